//! The `[coefficient]` table: a background, and regions that are painted over it in order.
//!
//! The window's tools add regions too. A painting is therefore geometry, not values per element,
//! and looks the same on every mesh.

use super::mesh::MeshSpec;
use super::region::{Region, Selector};
use super::shared::Shared;
use super::values::{optional_formula, text};
use crate::error::{Result, require};
use crate::formula::Formula;
use crate::io::coefficient::{Column, Decimal, Keys, Layout, check_coefficient};
use crate::io::picture::Picture;
use crate::limits;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// ρ for white and for black, unless `range` is given.
const DEFAULT_IMAGE_RANGE: [f64; 2] = [1.0, 1e6];
const MOST_CONTRAST: f64 = 1e30;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CoefficientSpec {
    pub value: f64,
    /// Empty for none.
    #[serde(deserialize_with = "text", skip_serializing_if = "String::is_empty")]
    pub formula: String,
    /// Replaced on opening by `values`, `table` or `image`. The next six keys say how to read it.
    pub file: Option<PathBuf>,
    pub variable: Option<String>,
    pub column: Option<Column>,
    pub layout: Option<Layout>,
    pub grid: Option<[usize; 2]>,
    pub layer: Option<usize>,
    pub decimal: Option<Decimal>,
    /// ρ for the white and the black of an image.
    pub range: Option<[f64; 2]>,
    /// Stretches log ρ at the end, so that ρ_max/ρ_min is this.
    pub contrast: Option<f64>,
    /// One for each element.
    pub values: Option<Shared<Vec<f64>>>,
    /// Top row first. Like `image`, it is stretched over the mesh's bounding box.
    pub table: Option<Shared<Vec<Vec<f64>>>>,
    pub image: Option<Shared<Picture>>,
    /// The mesh that `values`, subdomain numbers and region names refer to, if not the scene's own.
    pub drawn_on: Option<Box<MeshSpec>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub regions: Vec<Region>,
}

impl Default for CoefficientSpec {
    fn default() -> Self {
        Self {
            value: 1.0,
            formula: String::new(),
            file: None,
            variable: None,
            column: None,
            layout: None,
            grid: None,
            layer: None,
            decimal: None,
            range: None,
            contrast: None,
            values: None,
            table: None,
            image: None,
            drawn_on: None,
            regions: vec![],
        }
    }
}

impl CoefficientSpec {
    pub fn formula(&self) -> Result<Option<Formula>> {
        optional_formula("coefficient.formula", &self.formula)
    }

    /// The keys that say how to read `file`.
    pub const READING_KEYS: [&str; 6] = ["variable", "column", "layout", "grid", "layer", "decimal"];

    fn keys(&self) -> Keys {
        Keys {
            variable: self.variable.clone(),
            column: self.column.clone(),
            layout: self.layout,
            grid: self.grid,
            layer: self.layer,
            decimal: self.decimal,
        }
    }

    /// Returns the old ones.
    pub fn replace_keys(&mut self, keys: Keys) -> Keys {
        let old = self.keys();
        self.variable = keys.variable;
        self.column = keys.column;
        self.layout = keys.layout;
        self.grid = keys.grid;
        self.layer = keys.layer;
        self.decimal = keys.decimal;
        old
    }

    pub fn image_range(&self) -> [f64; 2] {
        self.range.unwrap_or(DEFAULT_IMAGE_RANGE)
    }

    /// Whether a formula or data take the place of `value`.
    pub fn has_background(&self) -> bool {
        self.backgrounds() > 0
    }

    fn backgrounds(&self) -> usize {
        let given =
            [!self.formula.trim().is_empty(), self.values.is_some(), self.table.is_some(), self.image.is_some()];
        given.into_iter().filter(|&given| given).count()
    }

    pub fn clear_background(&mut self) {
        self.formula.clear();
        self.range = None;
        self.clear_data();
    }

    /// Removes what a file can give.
    pub(super) fn clear_data(&mut self) {
        self.values = None;
        self.table = None;
        self.image = None;
    }

    /// Whether anything is given by the numbers or names of one particular mesh.
    pub fn is_bound_to_mesh(&self) -> bool {
        let is_bound = |region: &Region| matches!(*region.selector, Selector::Subdomains(_) | Selector::Named(_));
        self.values.is_some() || self.regions.iter().any(is_bound)
    }

    pub fn validate(&self) -> Result<()> {
        check_coefficient(self.value).map_err(|error| error.at("coefficient.value"))?;
        for value in self.image_range() {
            check_coefficient(value).map_err(|error| error.at("coefficient.range"))?;
        }
        self.formula()?;
        require!(self.backgrounds() <= 1, "coefficient: give only one of formula, file, values, table and image");
        require!(
            self.keys() == Keys::default(),
            "coefficient: variable, column, layout, grid, layer and decimal need a file"
        );
        require!(
            self.contrast.is_none_or(|contrast| (1.0..=MOST_CONTRAST).contains(&contrast)),
            "coefficient.contrast must lie between 1 and 1e30"
        );
        if let Some(table) = &self.table {
            let values: usize = table.iter().map(Vec::len).sum();
            limits::check(values as f64, limits::TABLE_VALUES, "values of the coefficient's table")?;
        }
        if let Some(mesh) = &self.drawn_on {
            mesh.validate().map_err(|error| error.at("coefficient.drawn_on"))?;
        }
        for (number, region) in (1..).zip(&self.regions) {
            region.validate().map_err(|error| error.at(format!("coefficient.regions.{number}")))?;
        }
        Ok(())
    }

    /// Checks the bulk data, which [`Self::validate`] leaves out to stay cheap.
    pub fn validate_data(&self) -> Result<()> {
        if let Some(values) = &self.values {
            for (number, &value) in (1..).zip(values.iter()) {
                check_coefficient(value).map_err(|error| error.at(format!("coefficient.values, value {number}")))?;
            }
        }
        if let Some(table) = &self.table {
            validate_table(table)?;
        }
        Ok(())
    }
}

fn validate_table(table: &[Vec<f64>]) -> Result<()> {
    let width = table.first().map_or(0, Vec::len);
    require!(width > 0, "coefficient.table is empty");
    for (row, values) in (1..).zip(table) {
        require!(
            values.len() == width,
            "coefficient.table: row {row} has {} values, but row 1 has {width}",
            values.len()
        );
        for (column, &value) in (1..).zip(values) {
            check_coefficient(value)
                .map_err(|error| error.at(format!("coefficient.table, row {row}, column {column}")))?;
        }
    }
    Ok(())
}
