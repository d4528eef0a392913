//! Describes the view and draws its fields into a texture, so that a frame of the window costs the
//! same for every mesh.

use super::{Revision, Snapshot};
use crate::app::canvas::Arrangement;
use crate::app::theme;
use crate::error::{Error, Result, contain};
use crate::figure::{Chart, Drawing, Focus, Ink, Look, Picker, Scratch, Sheet, Style, Subject, View};
use crate::monitor::Monitor;
use eframe::egui::{Context, TextureHandle, TextureOptions, Vec2};
use std::sync::Arc;

/// What the window wants to show.
#[derive(Clone, PartialEq)]
pub struct Wish {
    pub view: View,
    pub focus: Focus,
    pub look: Look,
    pub size: Vec2,
    pub with_table: bool,
    pub ink: Ink,
    pub pixels_per_point: f32,
}

/// A view, ready for the screen.
pub struct Frame {
    pub wish: Arc<Wish>,
    pub revision: Revision,
    /// The error says why this scene has no such view.
    pub sheet: Result<Sheet>,
    /// The sheet's charts, with no more points than the screen can show.
    pub charts: Vec<Chart>,
    pub arrangement: Arrangement,
    pub texture: Option<TextureHandle>,
    pub pickers: Vec<Picker>,
    /// The number of the scene whose constraints the badges show.
    badges: u64,
}

#[derive(Default)]
pub struct Studio {
    scratch: Scratch,
}

impl Studio {
    /// `None` if the snapshot's frame is as good as any that can be drawn now.
    pub fn frame(
        &mut self,
        wish: Arc<Wish>,
        snapshot: &Snapshot,
        context: &Context,
        monitor: &Monitor,
    ) -> Option<Frame> {
        let (revision, badges) = (
            snapshot.at(wish.view.needs())?,
            snapshot.analysed.as_ref().map_or(0, |analysed| analysed.revision.number),
        );
        let last = snapshot.frame.as_deref().filter(|last| last.revision.number == revision.number);
        if last.is_some_and(|last| last.wish == wish && (last.badges == badges || last.pickers.is_empty())) {
            return None;
        }
        let content = |wish: &Wish| (wish.view, wish.look.spacing, wish.look.map);
        let mut sheet = match last.filter(|last| content(&last.wish) == content(&wish) && last.wish.focus == wish.focus)
        {
            Some(last) => last.sheet.clone(),
            // After Cancel, a slow view must not start again by itself.
            None if snapshot.failure == Some(Error::Cancelled) && wish.view.is_slow() => return None,
            None => contain(|| {
                Subject { results: &revision.results, focus: &wish.focus, look: &wish.look, monitor }
                    .describe(wish.view)
            }),
        };
        if matches!(sheet, Err(Error::Cancelled)) {
            return None;
        }
        if let (Ok(sheet), Some(analysed)) = (&mut sheet, &snapshot.analysed) {
            sheet.show_constraints(&analysed.analysis);
        }
        let arrangement = sheet
            .as_ref()
            .map_or_else(|_| Arrangement::default(), |sheet| Arrangement::new(sheet, wish.size, wish.with_table));
        let (mut texture, mut pickers) = (None, vec![]);
        if let (Ok(content), Some(area)) = (&sheet, arrangement.picture) {
            match contain(|| self.picture(content, &wish, area.size(), context)) {
                Ok(picture) => (texture, pickers) = (Some(picture.0), picture.1),
                Err(error) => sheet = Err(error),
            }
        }
        let charts = sheet.iter().flat_map(|sheet| &sheet.charts).map(|chart| chart.thinned([240.0, 80.0])).collect();
        Some(Frame { wish, revision, sheet, charts, arrangement, texture, pickers, badges })
    }

    fn picture(
        &mut self,
        sheet: &Sheet,
        wish: &Wish,
        size: Vec2,
        context: &Context,
    ) -> Result<(TextureHandle, Vec<Picker>)> {
        let largest = context.input(|input| input.max_texture_side) as f32 - 1.0;
        let density = wish.pixels_per_point.min(largest / size.max_elem());
        let em = (size.min_elem() / 46.0).clamp(11.0, 17.0).round();
        let style = Style { ink: wish.ink, em, density, vector: false };
        let mut drawing = Drawing::new(size.into(), wish.ink.background());
        let area = drawing.area().expanded(-0.3 * em);
        let pickers = sheet.draw_pictures(&mut drawing, area, &wish.look, &style, &mut self.scratch);
        let image = theme::image(&drawing, density)?;
        Ok((context.load_texture("view", image, TextureOptions::LINEAR), pickers))
    }
}
