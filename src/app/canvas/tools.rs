//! The tools, and the settings of the brush.

use crate::app::App;
use crate::app::widgets::rounded;
use crate::figure::View;
use crate::mesh::Mesh;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Brush,
    Element,
    Line,
    Rectangle,
    Fill,
    Picker,
    /// On the interface, to be extended.
    Values,
    Boundary,
    GrowPart,
    NewPart,
    Outline,
    Hole,
}

impl Tool {
    fn texts(self) -> [&'static str; 2] {
        match self {
            Self::Select => ["Select", "Click a vertex, an edge or a subdomain; drag to pan."],
            Self::Brush => ["Brush", "Drag to paint ρ; the right button erases."],
            Self::Element => ["Element", "Click or drag to paint single elements; the right button erases."],
            Self::Line => ["Line", "Drag a straight channel as wide as the brush; the right button erases."],
            Self::Rectangle => ["Rectangle", "Drag a rectangle; the right button erases."],
            Self::Fill => ["Fill", "Click a subdomain to fill it; the right button erases."],
            Self::Picker => ["Picker", "Click an element to take its ρ."],
            Self::Values => ["Draw values", "Drag along the interface to draw values there; the right button draws 0."],
            Self::Boundary => {
                ["Click sides", "Click or drag along the boundary to switch it between Dirichlet and Neumann."]
            }
            Self::GrowPart => ["Grow subdomain", "Drag out of a subdomain to give it the elements under the brush."],
            Self::NewPart => ["New subdomain", "Drag to make a new subdomain of the elements under the brush."],
            Self::Outline => {
                ["Draw outline", "Click the corners of the domain, and the first again to close it. Esc starts anew."]
            }
            Self::Hole => {
                ["Draw hole", "Click the corners of a hole, and the first again to close it. Esc starts anew."]
            }
        }
    }

    pub fn label(self) -> &'static str {
        self.texts()[0]
    }

    pub fn hint(self) -> &'static str {
        self.texts()[1]
    }

    pub fn paints_rho(self) -> bool {
        matches!(self, Self::Brush | Self::Element | Self::Line | Self::Rectangle | Self::Fill)
    }

    /// Whether it has the brush's size.
    pub fn is_round(self) -> bool {
        matches!(self, Self::Brush | Self::Line | Self::Values | Self::GrowPart | Self::NewPart)
    }
}

pub struct Tools {
    pub current: Tool,
    /// The brush's diameter, in percent of the domain's longer side.
    pub size: f64,
    pub rho: f64,
    /// What [`Tool::Values`] draws.
    pub value: f64,
}

impl Default for Tools {
    fn default() -> Self {
        Self { current: Tool::Brush, size: 6.0, rho: 1e6, value: 1.0 }
    }
}

impl Tools {
    pub const SIZES: RangeInclusive<f64> = 0.1..=50.0;

    pub fn radius(&self, mesh: &Mesh) -> f64 {
        rounded(self.size / 200.0 * mesh.bounds.size().max(), 4)
    }

    pub fn resize(&mut self, factor: f64) {
        self.size = rounded(self.size * factor, 2).clamp(*Self::SIZES.start(), *Self::SIZES.end());
    }
}

impl App {
    /// Takes the tool, and goes to a view in which its work shows.
    pub(in crate::app) fn take_tool(&mut self, tool: Tool) {
        self.tools.current = tool;
        self.canvas.corners.clear();
        match tool {
            Tool::Values => self.view = View::Extension,
            Tool::Boundary => self.view = if self.view == View::Solution { self.view } else { View::Decomposition },
            Tool::GrowPart | Tool::NewPart | Tool::Outline | Tool::Hole => self.view = View::Decomposition,
            _ => return,
        }
        if tool != Tool::Values {
            (self.look.surface, self.look.torn, self.focus.only) = (false, false, None);
        }
    }
}
