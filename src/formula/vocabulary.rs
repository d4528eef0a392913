//! The variables, constants, functions and operators that a formula may use. True is 1, and false is 0.
//!
//! pxfm's functions are correctly rounded. Those of the C libraries differ in their last bits, on which a comparison
//! can turn, and with it the ρ of an element.

use super::tree::{Binary, Unary};
use std::f64::consts::{E, PI};

/// The variables of a formula on the domain.
pub const POSITION: &[&str] = &["x", "y"];
/// The variables of a formula on the boundary: the position and the outward unit normal.
pub const POSITION_AND_NORMAL: &[&str] = &["x", "y", "nx", "ny"];

const CONSTANTS: [(&str, f64); 3] = [("pi", PI), ("π", PI), ("e", E)];

const UNARY_FUNCTIONS: [(&str, Unary); 20] = [
    ("sin", pxfm::f_sin),
    ("cos", pxfm::f_cos),
    ("tan", pxfm::f_tan),
    ("asin", pxfm::f_asin),
    ("acos", pxfm::f_acos),
    ("atan", pxfm::f_atan),
    ("sinh", pxfm::f_sinh),
    ("cosh", pxfm::f_cosh),
    ("tanh", pxfm::f_tanh),
    ("exp", pxfm::f_exp),
    ("log", pxfm::f_log),
    ("ln", pxfm::f_log),
    ("log2", pxfm::f_log2),
    ("log10", pxfm::f_log10),
    ("sqrt", f64::sqrt),
    ("abs", f64::abs),
    ("floor", f64::floor),
    ("ceil", f64::ceil),
    ("round", f64::round),
    ("sign", |a| if a == 0.0 { 0.0 } else { a.signum() }),
];

const BINARY_FUNCTIONS: [(&str, Binary); 6] = [
    ("min", f64::min),
    ("max", f64::max),
    ("atan2", pxfm::f_atan2),
    ("hypot", pxfm::f_hypot),
    ("pow", pxfm::f_pow),
    ("mod", |a, b| a - b * (a / b).floor()),
];

/// The operators that stand before their one operand.
pub const PREFIXES: [(&str, Unary); 5] =
    [("-", |a| -a), ("−", |a| -a), ("+", |a| a), ("!", |a| f64::from(a == 0.0)), ("~", |a| f64::from(a == 0.0))];

/// How strongly an operator binds, from the weakest up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    /// That of the [`PREFIXES`].
    Sign,
    Power,
}

impl Strength {
    pub const WEAKEST: Self = Self::Or;

    /// The weakest operator that still belongs to the right operand. It is the next stronger one, so that
    /// 1 − 2 − 3 is (1 − 2) − 3. Signs and powers group from the right: 2^3^2 is 2^(3^2).
    pub fn of_right_operand(self) -> Self {
        match self {
            Self::Or => Self::And,
            Self::And => Self::Comparison,
            Self::Comparison => Self::Sum,
            Self::Sum => Self::Product,
            Self::Product | Self::Sign | Self::Power => Self::Sign,
        }
    }
}

/// An operator between two operands.
pub struct Operator {
    pub spellings: &'static [&'static str],
    pub strength: Strength,
    pub function: Binary,
}

pub const TIMES: Binary = |a, b| a * b;
pub const AND: Binary = |a, b| f64::from(a != 0.0 && b != 0.0);

/// A spelling stands before any that it starts with. The dotted forms are MATLAB's, which students paste.
pub static OPERATORS: [Operator; 13] = [
    Operator { spellings: &["||", "|"], strength: Strength::Or, function: |a, b| f64::from(a != 0.0 || b != 0.0) },
    Operator { spellings: &["&&", "&"], strength: Strength::And, function: AND },
    Operator { spellings: &["<=", "≤"], strength: Strength::Comparison, function: |a, b| f64::from(a <= b) },
    Operator { spellings: &[">=", "≥"], strength: Strength::Comparison, function: |a, b| f64::from(a >= b) },
    Operator { spellings: &["=="], strength: Strength::Comparison, function: |a, b| f64::from(a == b) },
    Operator { spellings: &["!=", "~="], strength: Strength::Comparison, function: |a, b| f64::from(a != b) },
    Operator { spellings: &["<"], strength: Strength::Comparison, function: |a, b| f64::from(a < b) },
    Operator { spellings: &[">"], strength: Strength::Comparison, function: |a, b| f64::from(a > b) },
    Operator { spellings: &["+"], strength: Strength::Sum, function: |a, b| a + b },
    Operator { spellings: &["-", "−"], strength: Strength::Sum, function: |a, b| a - b },
    Operator { spellings: &["^", "**", ".^"], strength: Strength::Power, function: pxfm::f_pow },
    Operator { spellings: &["*", ".*", "·"], strength: Strength::Product, function: TIMES },
    Operator { spellings: &["/", "./"], strength: Strength::Product, function: |a, b| a / b },
];

pub fn constant(name: &str) -> Option<f64> {
    look_up(&CONSTANTS, name)
}

pub fn unary_function(name: &str) -> Option<Unary> {
    look_up(&UNARY_FUNCTIONS, name)
}

pub fn binary_function(name: &str) -> Option<Binary> {
    look_up(&BINARY_FUNCTIONS, name)
}

pub fn function_names() -> impl Iterator<Item = &'static str> {
    let unary = UNARY_FUNCTIONS.into_iter().map(|(name, _)| name);
    let binary = BINARY_FUNCTIONS.into_iter().map(|(name, _)| name);
    unary.chain(binary)
}

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    let &(_, meaning) = table.iter().find(|&&(known, _)| known == name)?;
    Some(meaning)
}
