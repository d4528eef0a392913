//! Asking how the numbers of a coefficient file are meant.

use super::{buttons, heading};
use crate::app::App;
use crate::app::widgets::{counter, row};
use crate::error::{Result, require};
use crate::notation::count;
use crate::scene::{Imported, MeshSpec};
use eframe::egui::Ui;

#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Table,
    PerElement,
    Layers,
}

pub struct ImportDialog {
    /// In the order of the file.
    values: Vec<f64>,
    /// The length of the file's rows, if they make a table.
    columns: Option<usize>,
    elements: usize,
    reading: Reading,
    grid: [usize; 2],
    layer: usize,
    fits_domain: bool,
}

impl ImportDialog {
    /// Gives back a picture, and a table with the very shape of the grid: they leave nothing to ask.
    pub fn new(imported: Imported, mesh: &MeshSpec, elements: usize) -> Result<Self, Imported> {
        let (values, columns) = match imported {
            Imported::Table(rows) if mesh.grid_cells() != Some([rows[0].len(), rows.len()]) => {
                (rows.concat(), Some(rows[0].len()))
            }
            Imported::List(values) => (values, None),
            clear => return Err(clear),
        };
        let reading = match columns {
            Some(_) => Reading::Table,
            None if values.len() == elements => Reading::PerElement,
            None => Reading::Layers,
        };
        Ok(Self {
            values,
            columns,
            elements,
            reading,
            grid: mesh.grid_cells().unwrap_or([1, 1]),
            layer: 1,
            fits_domain: false,
        })
    }

    fn imported(&self) -> Result<Imported> {
        match self.reading {
            Reading::Table => {
                Ok(Imported::Table(self.values.chunks(self.columns.unwrap_or(1)).map(<[f64]>::to_vec).collect()))
            }
            Reading::PerElement => {
                let (values, elements) = (self.values.len(), self.elements);
                require!(values == elements, "there are {values} values, but the mesh has {elements} elements");
                Ok(Imported::List(self.values.clone()))
            }
            Reading::Layers => Imported::layer(&self.values, self.grid, self.layer),
        }
    }
}

/// A grid with one cell for each value, in square subdomains of about 20 cells if the counts allow it.
fn grid_for([nx, ny]: [usize; 2], old: &MeshSpec) -> MeshSpec {
    let common = (1..=nx.min(ny).min(200)).filter(|cells| nx.is_multiple_of(*cells) && ny.is_multiple_of(*cells));
    let cells = common.min_by_key(|cells| cells.abs_diff(20)).unwrap_or(1);
    let size = [nx, ny].map(|count| count as f64 / nx.max(ny) as f64);
    let parts = (cells < 4).then(|| (nx * ny).div_ceil(400));
    MeshSpec {
        subdomains: Some([nx / cells, ny / cells]),
        cells: Some(cells),
        size,
        parts,
        element: old.element,
        ..MeshSpec::default()
    }
}

impl App {
    pub(super) fn import_dialog(&mut self, ui: &mut Ui, mut dialog: ImportDialog) -> Option<ImportDialog> {
        heading(ui, "How are the numbers meant?", &format!("The file has {} values.", count(dialog.values.len())));
        if let Some(columns) = dialog.columns {
            let label =
                format!("A table of {} rows and {columns} columns, top row first", dialog.values.len() / columns);
            ui.radio_value(&mut dialog.reading, Reading::Table, label);
        }
        ui.radio_value(
            &mut dialog.reading,
            Reading::PerElement,
            format!("One for each of the {} elements", count(dialog.elements)),
        );
        ui.radio_value(&mut dialog.reading, Reading::Layers, "Layers of a grid, from the bottom left with x fastest");
        if dialog.reading == Reading::Layers {
            row(ui, "cells along x", "The number of values in a row", |ui| {
                ui.add(counter(&mut dialog.grid[0], 1..=1_000_000))
            });
            row(ui, "cells along y", "The number of rows in a layer", |ui| {
                ui.add(counter(&mut dialog.grid[1], 1..=1_000_000))
            });
            row(ui, "layer", "Counted from 1", |ui| ui.add(counter(&mut dialog.layer, 1..=1_000_000)));
        }
        if dialog.reading != Reading::PerElement {
            ui.checkbox(&mut dialog.fits_domain, "Make the domain a grid of these cells")
                .on_hover_text("Otherwise the values are stretched over the present mesh");
        }
        let imported = dialog.imported();
        if let Err(error) = &imported {
            ui.colored_label(ui.visuals().error_fg_color, crate::notation::sentence(&format!("{error}.")));
        }
        match (buttons(ui, &["Import", "Cancel"]), imported) {
            (Some(0), Ok(imported)) => {
                if let (Imported::Table(rows), true) = (&imported, dialog.fits_domain) {
                    self.change_mesh(grid_for([rows[0].len(), rows.len()], &self.document.scene.mesh));
                }
                self.take_coefficient(imported);
                None
            }
            (Some(1), _) => None,
            _ => Some(dialog),
        }
    }
}
