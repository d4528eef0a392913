//! A precedence-climbing parser. It is our own because the expression crates read -x^2 as (-x)^2.

use super::{Formula, Mistake};
use crate::limits;
use crate::notation::nearest;
use std::ops::Range;

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

const CONSTANTS: [(&str, f64); 3] =
    [("pi", std::f64::consts::PI), ("π", std::f64::consts::PI), ("e", std::f64::consts::E)];

const UNARY_FUNCTIONS: [(&str, Unary); 20] = [
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
    ("asin", f64::asin),
    ("acos", f64::acos),
    ("atan", f64::atan),
    ("sinh", f64::sinh),
    ("cosh", f64::cosh),
    ("tanh", f64::tanh),
    ("exp", f64::exp),
    ("log", f64::ln),
    ("ln", f64::ln),
    ("log2", f64::log2),
    ("log10", f64::log10),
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
    ("atan2", f64::atan2),
    ("hypot", f64::hypot),
    ("pow", f64::powf),
    ("mod", |a, b| a - b * (a / b).floor()),
];

const COMPARISON: u8 = 3;
const SIGN: u8 = 6;
const POWER: u8 = 7;

const AND: Binary = |a, b| f64::from(a != 0.0 && b != 0.0);

/// Spellings, binding strength and meaning. A spelling stands before any that it starts with.
/// The dotted forms are MATLAB's, which students paste.
const OPERATORS: [(&[&str], u8, Binary); 13] = [
    (&["||", "|"], 1, |a, b| f64::from(a != 0.0 || b != 0.0)),
    (&["&&", "&"], 2, AND),
    (&["<=", "≤"], COMPARISON, |a, b| f64::from(a <= b)),
    (&[">=", "≥"], COMPARISON, |a, b| f64::from(a >= b)),
    (&["=="], COMPARISON, |a, b| f64::from(a == b)),
    (&["!=", "~="], COMPARISON, |a, b| f64::from(a != b)),
    (&["<"], COMPARISON, |a, b| f64::from(a < b)),
    (&[">"], COMPARISON, |a, b| f64::from(a > b)),
    (&["+"], 4, |a, b| a + b),
    (&["-", "−"], 4, |a, b| a - b),
    (&["^", "**", ".^"], POWER, f64::powf),
    (&["*", ".*", "·"], 5, |a, b| a * b),
    (&["/", "./"], 5, |a, b| a / b),
];

pub fn parse(text: &str, variables: &[&str]) -> Result<Formula, Mistake> {
    let mut parser = Parser { text: text.chars().take(limits::FORMULA_LENGTH + 1).collect(), at: 0, variables };
    if parser.text.len() > limits::FORMULA_LENGTH {
        let message = format!("the formula exceeds the limit of {} characters", limits::FORMULA_LENGTH);
        return Err(mistake(message, limits::FORMULA_LENGTH..parser.text.len()));
    }
    if parser.peek().is_none() {
        return Err(mistake("the formula is empty", 0..0));
    }
    let formula = parser.expression(0, 0)?;
    match parser.peek() {
        None => Ok(formula),
        Some(_) => Err(parser.stray_character()),
    }
}

fn mistake(message: impl Into<String>, span: Range<usize>) -> Mistake {
    Mistake { message: message.into(), span }
}

fn binary(function: Binary, left: Formula, right: Formula) -> Formula {
    match (left, right) {
        (Formula::Constant(a), Formula::Constant(b)) => Formula::Constant(function(a, b)),
        (left, right) => Formula::Binary(function, Box::new([left, right])),
    }
}

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

struct Parser<'a> {
    text: Vec<char>,
    at: usize,
    variables: &'a [&'a str],
}

impl Parser<'_> {
    /// The next character that is not white space.
    fn peek(&mut self) -> Option<char> {
        self.skip_while(char::is_whitespace);
        self.text.get(self.at).copied()
    }

    fn skip_while(&mut self, wanted: impl Fn(char) -> bool) {
        while self.text.get(self.at).is_some_and(|&character| wanted(character)) {
            self.at += 1;
        }
    }

    fn eat(&mut self, spelling: &str) -> bool {
        self.peek();
        let found = spelling.chars().enumerate().all(|(k, character)| self.text.get(self.at + k) == Some(&character));
        self.at += if found { spelling.chars().count() } else { 0 };
        found
    }

    /// Reads on while the operators bind at least as strongly as `weakest`.
    fn expression(&mut self, weakest: u8, depth: usize) -> Result<Formula, Mistake> {
        if depth > limits::FORMULA_NESTING {
            let message = format!("the nesting exceeds the limit of {} levels", limits::FORMULA_NESTING);
            return Err(mistake(message, self.at..self.at + 1));
        }
        let mut left = self.operand(depth + 1)?;
        let mut last_compared: Option<Formula> = None;
        loop {
            let start = self.at;
            let found = OPERATORS.iter().find(|(spellings, ..)| spellings.iter().any(|spelling| self.eat(spelling)));
            let Some(&(_, strength, function)) = found.filter(|operator| operator.1 >= weakest) else {
                self.at = start;
                return Ok(left);
            };
            let right = self.expression(if strength == POWER { SIGN } else { strength + 1 }, depth + 1)?;
            let compared = std::mem::replace(&mut last_compared, (strength == COMPARISON).then(|| right.clone()));
            left = match compared {
                // a < b < c means a < b && b < c. Only a plain b may be repeated, or nested chains would
                // double in size with every level.
                Some(middle @ (Formula::Constant(_) | Formula::Variable(_))) if strength == COMPARISON => {
                    binary(AND, left, binary(function, middle, right))
                }
                Some(_) if strength == COMPARISON => {
                    return Err(mistake("write this chain as a < b && b < c", start..self.at));
                }
                _ => binary(function, left, right),
            };
        }
    }

    fn operand(&mut self, depth: usize) -> Result<Formula, Mistake> {
        let prefixes: [(&str, Unary); 5] = [
            ("-", |a| -a),
            ("−", |a| -a),
            ("+", |a| a),
            ("!", |a| f64::from(a == 0.0)),
            ("~", |a| f64::from(a == 0.0)),
        ];
        if let Some(&(_, function)) = prefixes.iter().find(|prefix| self.eat(prefix.0)) {
            return Ok(match self.expression(SIGN, depth)? {
                Formula::Constant(value) => Formula::Constant(function(value)),
                operand => Formula::Unary(function, Box::new(operand)),
            });
        }
        let start = self.at;
        match self.peek() {
            Some('(') => self.arguments::<1>("a bracket", depth).map(|[inner]| inner),
            Some('0'..='9' | '.') => self.number(),
            Some(letter) if letter.is_alphabetic() => self.name(depth),
            Some(other) => Err(mistake(format!("expected a number, a name or `(`, not `{other}`"), start..start + 1)),
            None => Err(mistake("the formula ends too early", start.saturating_sub(1)..start)),
        }
    }

    fn number(&mut self) -> Result<Formula, Mistake> {
        let start = self.at;
        self.skip_while(|character| character.is_ascii_digit() || character == '.');
        let exponent = match self.text[self.at..] {
            ['e' | 'E', '0'..='9', ..] => 1,
            ['e' | 'E', '+' | '-', '0'..='9', ..] => 2,
            _ => 0,
        };
        self.at += exponent;
        self.skip_while(|character| character.is_ascii_digit());
        let digits: String = self.text[start..self.at].iter().collect();
        digits.parse().map(Formula::Constant).map_err(|_| mistake(format!("`{digits}` is no number"), start..self.at))
    }

    fn name(&mut self, depth: usize) -> Result<Formula, Mistake> {
        let start = self.at;
        self.skip_while(|character| character.is_alphanumeric() || character == '_');
        let name: String = self.text[start..self.at].iter().collect();
        let call = format!("`{name}`");
        if let Some(index) = self.variables.iter().position(|variable| *variable == name) {
            Ok(Formula::Variable(index))
        } else if let Some(value) = look_up(&CONSTANTS, &name) {
            Ok(Formula::Constant(value))
        } else if let Some(function) = look_up(&UNARY_FUNCTIONS, &name) {
            self.arguments(&call, depth).map(|[operand]| Formula::Unary(function, Box::new(operand)))
        } else if let Some(function) = look_up(&BINARY_FUNCTIONS, &name) {
            self.arguments(&call, depth).map(|[left, right]| binary(function, left, right))
        } else if name == "if" {
            self.arguments(&call, depth).map(|parts| Formula::Choice(Box::new(parts)))
        } else {
            let span = start..self.at;
            let functions = UNARY_FUNCTIONS.iter().map(|f| f.0).chain(BINARY_FUNCTIONS.iter().map(|f| f.0));
            let advice = match nearest(&name.to_lowercase(), functions) {
                Some(function) if self.peek() == Some('(') => format!("did you mean `{function}`?"),
                _ => format!("the formula may use {}, pi and e", self.variables.join(", ")),
            };
            Err(mistake(format!("unknown name `{name}`; {advice}"), span))
        }
    }

    fn arguments<const N: usize>(&mut self, owner: &str, depth: usize) -> Result<[Formula; N], Mistake> {
        let name_end = self.at;
        if !self.eat("(") {
            return Err(mistake(format!("{owner} needs its argument in brackets"), name_end - 1..name_end));
        }
        let bracket = self.at - 1;
        let mut arguments = vec![self.expression(0, depth)?];
        while N > 1 && self.eat(",") {
            arguments.push(self.expression(0, depth)?);
        }
        match self.peek() {
            Some(')') => self.at += 1,
            Some(_) => return Err(self.stray_character()),
            None => return Err(mistake("this `(` is never closed", bracket..bracket + 1)),
        }
        arguments.try_into().map_err(|_| mistake(format!("{owner} takes {N} arguments"), bracket..self.at))
    }

    fn stray_character(&self) -> Mistake {
        let message = match self.text[self.at] {
            ')' => "this `)` closes nothing".to_owned(),
            ',' => "unexpected `,`; numbers take a decimal point".to_owned(),
            '=' => "equality is written `==`".to_owned(),
            next if next.is_alphanumeric() || next == '(' => "an operator is missing; write products with *".to_owned(),
            next => format!("unexpected `{next}`"),
        };
        mistake(message, self.at..self.at + 1)
    }
}
