//! The domain, its mesh, its subdomains and its boundary.

use crate::app::App;
use crate::app::canvas::Tool;
use crate::app::files::Purpose;
use crate::app::widgets::{choice, counter, more, number, row};
use crate::mesh::{Diagonal, MeshData};
use crate::scene::{ElementName, MeshSpec, Shape, Split};
use eframe::egui::Ui;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Grid,
    Shape(Shape),
    File,
}

impl Kind {
    const ALL: [Self; 6] = [
        Self::Grid,
        Self::Shape(Shape::Rectangle),
        Self::Shape(Shape::Ell),
        Self::Shape(Shape::Disc),
        Self::Shape(Shape::Polygon),
        Self::File,
    ];

    fn of(mesh: &MeshSpec) -> Self {
        if mesh.data.is_some() { Self::File } else { mesh.shape.map_or(Self::Grid, Self::Shape) }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Grid => "grid",
            Self::Shape(Shape::Rectangle) => "rectangle",
            Self::Shape(Shape::Ell) => "L-shape",
            Self::Shape(Shape::Disc) => "disc",
            Self::Shape(Shape::Polygon) => "polygon…",
            Self::File => "mesh file…",
        }
    }
}

/// Two counts side by side.
fn pair(ui: &mut Ui, counts: &mut [usize; 2]) -> eframe::egui::Response {
    let along_x = ui.add(counter(&mut counts[0], 1..=300));
    ui.label("×");
    ui.add(counter(&mut counts[1], 1..=300)).accessible_name("subdomains along y");
    along_x
}

impl App {
    pub(super) fn domain_panel(&mut self, ui: &mut Ui) {
        let before = self.document.scene.mesh.clone();
        let (mut mesh, mut kind) = (before.clone(), Kind::of(&before));
        row(ui, "shape", "The course's structured grid, a Delaunay mesh of a shape, or a mesh of your own", |ui| {
            choice(ui, &mut kind, &Kind::ALL, Kind::label)
        });
        self.subdomain_counts(ui, &mut mesh);
        if mesh.is_grid() {
            let mut cells = mesh.cells_per_side();
            if row(ui, "H/h", "Cells along a side of a subdomain", |ui| ui.add(counter(&mut cells, 1..=2000))).changed()
            {
                mesh.cells = Some(cells);
            }
        } else if mesh.shape.is_some() {
            let (mut spacing, extent) = (mesh.target_spacing(), mesh.bounds().size().max());
            if row(ui, "mesh size h", "The length of a triangle's side", |ui| {
                ui.add(number(&mut spacing, 4e-4 * extent..=extent))
            })
            .changed()
            {
                mesh.spacing = Some(spacing);
            }
        }
        if mesh.shape == Some(Shape::Polygon) {
            ui.horizontal(|ui| {
                for tool in [Tool::Outline, Tool::Hole] {
                    self.tool_button(ui, tool);
                }
            });
        }
        more(ui, "Elements and partition", |ui| {
            elements(ui, &mut mesh);
            self.partition(ui, &mut mesh);
        });
        more(ui, "Boundary sides", |ui| self.boundary(ui));

        let plain = MeshSpec { element: before.element, size: before.size, ..MeshSpec::default() };
        match kind {
            _ if kind == Kind::of(&before) => {}
            Kind::File => self.ask(Purpose::Mesh),
            Kind::Shape(Shape::Polygon) => self.take_tool(Tool::Outline),
            Kind::Shape(shape) => {
                mesh = MeshSpec { shape: Some(shape), parts: Some(before.parts.unwrap_or(9)), ..plain }
            }
            Kind::Grid => mesh = plain,
        }
        if mesh != before {
            self.change_mesh(mesh);
        }
    }

    fn subdomain_counts(&self, ui: &mut Ui, mesh: &mut MeshSpec) {
        if mesh.is_grid() || mesh.subdomains.is_some() {
            let mut boxes = mesh.boxes();
            row(ui, "subdomains", "Along x and along y. The painting stays where it is.", |ui| pair(ui, &mut boxes));
            mesh.subdomains = if boxes == mesh.boxes() { mesh.subdomains } else { Some(boxes) };
        }
        if let Split::Metis(parts) = mesh.split() {
            let mut parts = parts.unwrap_or_else(|| self.now.model().map_or(1, |model| model.layout.patches.len()));
            if row(ui, "METIS parts", "METIS makes them about equally large, with short borders", |ui| {
                ui.add(counter(&mut parts, 1..=10_000))
            })
            .changed()
            {
                mesh.parts = Some(parts);
            }
        }
    }

    fn partition(&mut self, ui: &mut Ui, mesh: &mut MeshSpec) {
        let was_metis = matches!(mesh.split(), Split::Metis(_));
        let mut is_metis = was_metis;
        row(ui, "partition", "How the elements are given to subdomains", |ui| {
            choice(ui, &mut is_metis, &[false, true], |metis| if metis { "METIS" } else { "boxes" })
        });
        if is_metis != was_metis {
            mesh.parts = is_metis.then(|| mesh.boxes().iter().product());
            mesh.subdomains = if mesh.is_grid() { mesh.subdomains } else { (!is_metis).then_some([3, 3]) };
            mesh.painted.clear();
        }
        ui.horizontal_wrapped(|ui| {
            for tool in [Tool::GrowPart, Tool::NewPart] {
                self.tool_button(ui, tool);
            }
            if !mesh.painted.is_empty()
                && ui.button("Reset the partition").on_hover_text("Removes the subdomains that were painted").clicked()
            {
                mesh.painted.clear();
            }
        });
    }

    fn boundary(&mut self, ui: &mut Ui) {
        let Some(model) = self.now.model().cloned() else { return };
        let (names, problem): (Vec<&String>, _) = (
            model.mesh().boundaries.iter().map(|group| &group.0).take(200).collect(),
            &mut self.document.scene.problem,
        );
        let has_course_group = names.iter().any(|name| *name == MeshData::DIRICHLET);
        let usual = || {
            names
                .iter()
                .filter(|name| !has_course_group || name.as_str() == MeshData::DIRICHLET)
                .map(|&name| name.clone())
                .collect()
        };
        let mut chosen: Vec<String> = problem.dirichlet.clone().unwrap_or_else(usual);
        ui.weak("Ticked sides are Dirichlet.");
        ui.horizontal_wrapped(|ui| {
            for &name in &names {
                let mut is_dirichlet = chosen.contains(name);
                if ui
                    .checkbox(&mut is_dirichlet, name)
                    .on_hover_text("Dirichlet: u = g. Neumann: ρ ∂u/∂n = flux.")
                    .changed()
                {
                    chosen.retain(|other| other != name);
                    chosen.extend(is_dirichlet.then(|| name.clone()));
                    (problem.dirichlet, problem.switches) = (Some(chosen.clone()), vec![]);
                }
            }
        });
        self.tool_button(ui, Tool::Boundary);
    }
}

fn elements(ui: &mut Ui, mesh: &mut MeshSpec) {
    let (all, is_grid) = ([ElementName::P1, ElementName::P2, ElementName::Q1, ElementName::Q2], mesh.is_grid());
    let name = |element: ElementName| match (is_grid, element.order()) {
        (true, _) => format!("{element:?}"),
        (false, order) => format!("{order:?}").to_lowercase(),
    };
    row(ui, "element", "Lagrange elements of order 1 or 2: P on triangles, Q on quadrilaterals", |ui| {
        choice(ui, &mut mesh.element, &all[..if is_grid { 4 } else { 2 }], name)
    });
    if is_grid && matches!(mesh.element, ElementName::P1 | ElementName::P2) {
        let name = |diagonal: Diagonal| if diagonal == Diagonal::Down { "down  ╲" } else { "up  ╱" };
        row(ui, "diagonal", "How a cell is cut into two triangles", |ui| {
            choice(ui, &mut mesh.diagonal, &[Diagonal::Down, Diagonal::Up], name)
        });
    }
    if mesh.data.is_none() && mesh.polygon.is_empty() {
        row(ui, "size", "Width and height of the domain", |ui| {
            let width = ui.add(number(&mut mesh.size[0], 1e-6..=1e6));
            ui.label("×");
            ui.add(number(&mut mesh.size[1], 1e-6..=1e6)).accessible_name("height of the domain");
            width
        });
    }
    row(ui, "refinements", "Each cuts every element into four, and keeps the subdomains", |ui| {
        ui.add(counter(&mut mesh.refine, 0..=10).speed(0.03))
    });
}
