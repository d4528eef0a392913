//! The partition of unity, its extensions and their energies.

use super::{Extension, Subject, tables};
use crate::error::{Result, bad_input};
use crate::fem::energy;
use crate::feti::{InterfaceValues, Piece, Torn, extend_by_zero, extend_harmonically};
use crate::figure::chart::{Axis, Chart, Series, Trace};
use crate::figure::field::{FieldPlot, Values};
use crate::figure::scale::{Spacing, range_of};
use crate::figure::sheet::Sheet;
use crate::figure::table::{Entry, Table};
use crate::mesh::{Point, Rect};
use crate::notation::{indexed, number, significant, subscripted};
use nalgebra::Vector2;
use std::sync::Arc;

fn no_interface() -> crate::error::Error {
    bad_input!("this decomposition has no interface, so there is nothing to extend")
}

fn theta_symbol(piece: Piece) -> String {
    subscripted("θ", if matches!(piece, Piece::Vertex(_)) { "V" } else { "E" })
}

impl Subject<'_> {
    /// The values to extend, and their name. With `all`, they are the sum of all θ.
    fn interface_values(&self, all: bool) -> Result<(InterfaceValues, Vec<Piece>, String)> {
        let (layout, focus) = (&self.results.model.layout, self.focus);
        let nearest = layout.nearest_piece(focus.pick(layout)).ok_or_else(no_interface)?.0;
        if all {
            return Ok((layout.interface.theta(layout.interface.pieces()), vec![], "the sum of all θ".to_owned()));
        }
        let pieces =
            if focus.picks.is_empty() && focus.drawn.is_empty() { vec![nearest] } else { focus.pieces(layout) };
        let mut values = layout.interface.theta(pieces.iter().copied());
        values.extend(focus.drawn.iter());
        let name = match pieces[..] {
            _ if !focus.drawn.is_empty() => "the drawn values".to_owned(),
            [piece] => format!("{}, {}", theta_symbol(piece), layout.piece_name(piece)),
            _ => format!("the sum of {} θ", pieces.len()),
        };
        Ok((values, pieces, name))
    }

    fn harmonic(&self, values: &InterfaceValues) -> Result<Torn> {
        Ok(extend_harmonically(
            &self.results.model.layout.interface,
            &self.results.analysis(self.monitor)?.subdomains,
            values,
        ))
    }

    /// A function with the energy written into each subdomain that it reaches.
    fn with_energies(&self, title: &str, function: Torn, range: [f64; 2]) -> (FieldPlot, Vec<Option<f64>>) {
        let reached = function.iter().map(|local| local.iter().any(|&value| value != 0.0));
        let energies: Vec<Option<f64>> = reached
            .zip(self.results.model.energies(&function))
            .map(|(reached, energy)| reached.then_some(energy))
            .collect();
        let spacing = if range[0] < -0.05 * range[1] { Spacing::Symmetric } else { Spacing::Linear };
        let mut field = FieldPlot {
            title: title.to_owned(),
            ..self.field("u", Values::Function(Arc::new(function)), range, spacing)
        };
        field.marks.jumps = true;
        field.marks.notes = energies
            .iter()
            .map(|energy| energy.map_or_else(String::new, |energy| format!("a = {}", number(energy))))
            .collect();
        (field, energies)
    }

    pub(super) fn extension(&self, kind: Extension, all: bool) -> Result<Sheet> {
        let (interface, (values, pieces, name)) = (&self.results.model.layout.interface, self.interface_values(all)?);
        let harmonic = self.harmonic(&values)?;
        let range = range_of(self.range(&harmonic).into_iter().chain(values.values().copied()).chain([0.0]));
        let (harmonic, energies) = self.with_energies("harmonic extension", harmonic, range);
        let by_zero = || self.with_energies("extension by zero", extend_by_zero(interface, &values), range);
        let theta = || {
            let dofs = interface
                .edges
                .iter()
                .flat_map(|edge| &edge.dofs)
                .chain(interface.vertices.iter().map(|vertex| &vertex.dof));
            let on_interface =
                Values::Interface(Arc::new(dofs.map(|dof| values.get(dof).copied().unwrap_or(0.0)).collect()));
            FieldPlot {
                title: "on the interface".to_owned(),
                values: on_interface,
                marks: Default::default(),
                ..harmonic.clone()
            }
        };
        let (title, mut fields, energies) = match kind {
            Extension::Theta => (format!("Interface values of {name}"), vec![theta()], energies),
            Extension::Zero => {
                let (field, energies) = by_zero();
                (format!("Extension by zero of {name}"), vec![field], energies)
            }
            Extension::Harmonic => (format!("Harmonic extension of {name}"), vec![harmonic], energies),
            Extension::All => (format!("Extensions of {name}"), vec![theta(), by_zero().0, harmonic], energies),
        };
        // The function shows what is selected, and a line on top would hide its peak.
        for field in &mut fields {
            field.marks.pieces = if pieces.len() > 1 { pieces.clone() } else { vec![] };
        }
        let title = match self.focus.only.zip(self.focus.only.and_then(|only| energies[only])) {
            Some((only, energy)) => format!("{title}; a = {} on {}", number(energy), indexed("Ω", only + 1)),
            None => title,
        };
        let total = significant(energies.iter().flatten().sum(), 5);
        let note = match all {
            true => {
                format!("a(u, u) = {total}. On a floating subdomain the sum is the constant 1, which has no energy.")
            }
            false => format!("a(u, u) = {total}; each subdomain shows its share."),
        };
        Ok(Sheet { fields, table: Some(tables::energies(interface, &energies)), note, ..Sheet::new(title) })
    }

    /// v = u + t b for the harmonic extension u and a bump b that vanishes on the interface.
    pub(super) fn minimality(&self) -> Result<Sheet> {
        let (model, layout, height) = (&self.results.model, &self.results.model.layout, self.focus.bump.height);
        let mut function = self.harmonic(&self.interface_values(false)?.0)?;
        let energies = self.results.model.energies(&function);
        let busiest = self
            .focus
            .only
            .or_else(|| (0..energies.len()).max_by(|&a, &b| energies[a].total_cmp(&energies[b])))
            .unwrap_or(0);
        let chosen = self.focus.bump.at.and_then(|at| Some((model.mesh().cell_at(at)?, at)));
        let (cell, center) = chosen.unwrap_or(layout.outlines()[busiest].middle);
        let (subdomain, least) = (layout.domain.partition.find(cell).0, energies.iter().sum::<f64>());
        let (index, stiffness) = (&layout.interface.subdomains[subdomain], model.stiffness(subdomain));
        let radius = (0.35 * layout.outlines()[subdomain].bounds.size().min()).max(1.5 * model.mesh().spacing());
        let bump = |place: usize| {
            let distance = (layout.space.position(index.dofs[place] as usize) - center).norm() / radius;
            if place < index.interior { (1.0 - distance * distance).max(0.0).powi(2) } else { 0.0 }
        };
        let harmonic = function[subdomain].clone();
        let pushed =
            |t: f64| harmonic.iter().enumerate().map(|(place, value)| value + t * bump(place)).collect::<Vec<f64>>();
        let total = |t: f64| least - energies[subdomain] + energy(&stiffness, &pushed(t));
        function[subdomain] = pushed(height);

        let range = range_of(self.range(&function).into_iter().chain([0.0, 1.0]));
        let (mut field, _) = self.with_energies("v = u + t·bump", function, range);
        (field.symbol, field.marks.pieces, field.marks.subdomain) = ("v".to_owned(), vec![], None);
        let reach = height.abs().max(1.0);
        let curve = (-20..=20).map(|step| reach * f64::from(step) / 20.0).map(|t| [t, total(t)]);
        let series = vec![
            Series::new("a(v, v)", Trace::Line, 0, curve),
            Series::new("a(u, u)", Trace::Dashed, 3, [[-reach, least], [reach, least]]),
            Series::new("", Trace::Dots, 1, [[height, total(height)]]),
        ];
        let chart = Chart::new("energy", Axis::linear("height t of the bump"), Axis::linear("energy"), series);
        let rows = [("harmonic extension u", least), ("v = u + t·bump", total(height))];
        let table =
            Table::new(&["function", "energy"], rows.map(|(name, energy)| vec![name.into(), Entry::Number(energy, 6)]));
        let title = format!("a(v, v) = {} ≥ a(u, u) = {}", significant(total(height), 5), significant(least, 5));
        let note = format!(
            "The bump vanishes on the interface of {}, so a(u, bump) = 0 and the energy can only rise.",
            indexed("Ω", subdomain + 1)
        );
        Ok(Sheet { fields: vec![field], charts: vec![chart], table: Some(table), note, ..Sheet::new(title) })
    }

    /// θ·v and its interpolant for a linear v, on a line that crosses the interface.
    pub(super) fn product(&self) -> Result<Sheet> {
        let (layout, mesh) = (&self.results.model.layout, self.results.model.mesh());
        let (piece, dof) = layout.nearest_piece(self.focus.pick(layout)).ok_or_else(no_interface)?;
        let (origin, center_cell) =
            (layout.space.position(dof as usize), mesh.nearest_cell(layout.space.position(dof as usize)));
        let extent = Rect::around(mesh.corners(center_cell).iter().copied()).size();
        let axis = match piece {
            Piece::Edge(edge) => Rect::around(layout.edge_path(edge)).size().imin(),
            Piece::Vertex(_) => 0,
        };
        let (direction, h) = (Vector2::ith(axis, 1.0), extent[axis]);
        let v = |point: Point| 1.6 + 0.8 * (point - origin)[axis] / h;
        let theta = layout.interface.theta([piece]);
        let interpolant = theta.keys().map(|&dof| (dof, v(layout.space.position(dof as usize)))).collect();
        let [theta, interpolant] = [theta, interpolant].map(|values| extend_by_zero(&layout.interface, &values));
        let segment = [-1.5, 1.5].map(|cells| origin + cells * h * direction);
        let points = (0..=120).map(|step| segment[0].lerp(&segment[1], f64::from(step) / 120.0));
        let samples: Vec<(usize, Point)> = points.filter_map(|point| Some((mesh.cell_at(point)?, point))).collect();
        let curve = |value: &dyn Fn(usize, Point) -> f64| {
            samples.iter().map(|&(cell, point)| [point[axis], value(cell, point)]).collect::<Vec<_>>()
        };
        let symbol = theta_symbol(piece);
        let series = vec![
            Series::new("v", Trace::Dashed, 3, curve(&|_, point| v(point))),
            Series::new(&symbol, Trace::Dashed, 2, curve(&|cell, point| layout.evaluate(&theta, cell, point))),
            Series::new(
                format!("{symbol}·v"),
                Trace::Line,
                1,
                curve(&|cell, point| layout.evaluate(&theta, cell, point) * v(point)),
            ),
            Series::new(
                "its interpolant",
                Trace::Line,
                0,
                curve(&|cell, point| layout.evaluate(&interpolant, cell, point)),
            ),
        ];
        let line = format!("along {} = {}", ["y", "x"][axis], number(origin[1 - axis]));
        let chart = Chart::new(line, Axis::linear(["x", "y"][axis]), Axis::linear("value"), series);
        let mut field = FieldPlot {
            title: format!("{symbol}, extended by zero"),
            ..self.function("θ", Arc::new(theta), Spacing::Linear)
        };
        (field.marks.segment, field.marks.pieces) = (Some(segment), vec![]);
        let note =
            "On an element the product has a higher degree than its factors, so it differs from its interpolant."
                .to_owned();
        Ok(Sheet {
            fields: vec![field],
            charts: vec![chart],
            note,
            ..Sheet::new(format!("The product {symbol}·v is not in Vʰ"))
        })
    }
}
