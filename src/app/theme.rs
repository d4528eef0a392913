//! Fonts and colours of the window.

use crate::error::Result;
use crate::figure::{BOLD, Color, Drawing, Ink, REGULAR, render};
use eframe::egui::{
    Color32, ColorImage, Context, FontData, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Theme, Ui, vec2,
};

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub fn color(Color([red, green, blue, alpha]): Color) -> Color32 {
    Color32::from_rgba_unmultiplied(red, green, blue, alpha)
}

/// The drawing at `density` pixels per unit, as egui takes it.
pub fn image(drawing: &Drawing, density: f32) -> Result<ColorImage> {
    let pixels = render(drawing, density)?;
    Ok(ColorImage::from_rgba_premultiplied([pixels.width() as usize, pixels.height() as usize], pixels.data()))
}

pub fn ink(ui: &Ui) -> Ink {
    if ui.visuals().dark_mode { Ink::Dark } else { Ink::Light }
}

pub fn install(context: &Context) {
    let mut fonts = FontDefinitions::empty();
    let families =
        [(FontFamily::Proportional, "regular"), (FontFamily::Monospace, "regular"), (bold(1.0).family, "bold")];
    fonts.families.extend(families.map(|(family, font)| (family, vec![font.to_owned(), "regular".to_owned()])));
    fonts.font_data.extend(
        [("regular", REGULAR), ("bold", BOLD)]
            .map(|(name, bytes)| (name.to_owned(), FontData::from_static(bytes).into())),
    );
    context.set_fonts(fonts);
    // Where the system names no theme, the one that suits a projector.
    context.options_mut(|options| options.fallback_theme = Theme::Light);

    let palettes = [
        (Theme::Light, Ink::Light, [0xf4f5f7, 0xffffff, 0xe3e6eb, 0xd3d8e0, 0xcfe2f7, 0x0f4c87, 0x5f6975]),
        (Theme::Dark, Ink::Dark, [0x1e2229, 0x252a32, 0x323843, 0x414956, 0x234d78, 0xd6eaff, 0x98a2af]),
    ];
    for (theme, ink, palette) in palettes {
        let [panel, window, control, hovered, selected, on_selected, weak] = palette.map(|hex| color(Color::hex(hex)));
        context.style_mut_of(theme, |style| {
            let sizes = [
                (TextStyle::Small, 11.0),
                (TextStyle::Body, 12.5),
                (TextStyle::Button, 12.5),
                (TextStyle::Monospace, 12.5),
            ];
            style.text_styles.extend(sizes.map(|(kind, size)| (kind, FontId::proportional(size))));
            style.text_styles.insert(TextStyle::Heading, bold(15.0));
            (style.spacing.item_spacing, style.spacing.button_padding) = (vec2(6.0, 5.0), vec2(6.0, 2.5));
            (style.spacing.interact_size.y, style.spacing.tooltip_width) = (20.0, 340.0);
            style.interaction.selectable_labels = false;

            let visuals = &mut style.visuals;
            (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color) =
                (panel, window, color(ink.background()));
            (visuals.selection.bg_fill, visuals.selection.stroke) = (selected, Stroke::new(1.0, on_selected));
            (visuals.weak_text_color, visuals.error_fg_color) = (Some(weak), color(ink.warning()));
            (visuals.warn_fg_color, visuals.slider_trailing_fill, visuals.indent_has_left_vline) =
                (color(ink.accent()), true, false);
            visuals.text_edit_bg_color = Some(control.lerp_to_gamma(window, 0.35));
            let widgets = &mut visuals.widgets;
            for (state, fill) in [
                (&mut widgets.inactive, control),
                (&mut widgets.hovered, hovered),
                (&mut widgets.active, hovered),
                (&mut widgets.open, hovered),
            ] {
                (state.bg_fill, state.weak_bg_fill, state.fg_stroke.color, state.corner_radius) =
                    (fill, fill, color(ink.text()), 4.into());
            }
            (widgets.noninteractive.fg_stroke.color, widgets.noninteractive.bg_stroke.color) =
                (color(ink.text()), control);
        });
    }
}
