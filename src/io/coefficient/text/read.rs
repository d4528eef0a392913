//! From a text to a block of numbers.

use super::decimal::{decimal_sign, looks_numeric, parse};
use super::delimiter::Delimiter;
use super::printout::tidy;
use super::row::Row;
use super::titles;
use crate::error::{Result, bad_input, require};
use crate::io::account::Account;
use crate::io::coefficient::block::{Block, Origin};
use crate::io::coefficient::keys::Decimal;
use crate::io::coefficient::names::is_index_name;
use crate::io::text::excerpt;
use crate::notation::{counted, typed};
use crate::platform::giving_way;

/// `grid` is that of the mesh: on one that is two cells wide, lines like `48,67` are two numbers.
pub fn read(text: &str, decimal: Option<Decimal>, grid: Option<[usize; 2]>) -> Result<Block> {
    let printout = tidy(text)?;
    let delimiter = Delimiter::of(&printout.lines, decimal, grid)?;
    let mut all_rows: Vec<Row> = giving_way(&printout.lines).map(|line| Row::split(line, delimiter)).collect();
    all_rows.retain(|row| !row.fields.is_empty());
    let (title_rows, rows) = all_rows.split_at(titles::count(&all_rows));
    require!(!rows.is_empty(), "the file holds no numbers");

    let width = rows[0].fields.len();
    let (label_columns, mut columns): (Vec<usize>, Vec<usize>) =
        (0..width).partition(|&column| holds_labels(rows, column));
    require!(!columns.is_empty(), "the file holds no numbers");
    check_lengths(rows, columns[0])?;

    let mut names = None;
    if let Some(title) = title_rows.last() {
        titles::check(title, width, delimiter)?;
        names = titles::column_names(title, width, delimiter);
    }
    if let Some(names) = &names
        && rows.iter().all(|row| row.fields.len() == width)
    {
        move_index_to_front(&mut columns, names);
    }

    let decimal = match decimal {
        Some(given) => given,
        None => decimal_sign(rows, delimiter)?,
    };
    let mut block = numbers(rows, &columns, decimal, printout.factor.unwrap_or(1.0))?;
    let mut unused_titles = title_rows.len();
    if let Some(names) = names {
        block.header = columns.iter().map(|&column| names[column].clone()).collect();
        unused_titles -= 1;
    }
    note_notation(printout.factor, decimal, &mut block.account);
    note_words(unused_titles, &label_columns, &rows[0], &mut block.account);
    Ok(block)
}

fn holds_labels(rows: &[Row], column: usize) -> bool {
    rows.iter().filter_map(|row| row.fields.get(column)).all(|field| is_label(field))
}

/// Nothing, or a name. `12 mD` and `#N/A` are values that went wrong.
fn is_label(field: &str) -> bool {
    field.is_empty() || (field.starts_with(char::is_alphabetic) && !looks_numeric(field) && field != "NA")
}

/// A list may be wrapped into lines, with a short last one that still reaches the `first` column of numbers.
fn check_lengths(rows: &[Row], first: usize) -> Result<()> {
    let width = rows[0].fields.len();
    for (place, row) in rows.iter().enumerate() {
        let length = row.fields.len();
        let is_short_end = place + 1 == rows.len() && first < length && length < width;
        require!(
            length == width || is_short_end,
            "line {} has {length} fields, but line {} has {width}",
            row.line,
            rows[0].line
        );
    }
    Ok(())
}

/// A column that numbers the rows is later looked for in front.
fn move_index_to_front(columns: &mut [usize], names: &[String]) {
    if let Some(place) = columns.iter().position(|&column| is_index_name(&names[column])) {
        columns[..=place].rotate_right(1);
    }
}

/// The block of these `columns`, each value times `factor`.
fn numbers(rows: &[Row], columns: &[usize], decimal: Decimal, factor: f64) -> Result<Block> {
    let mut numbers = vec![];
    for row in giving_way(rows) {
        let mut values = vec![];
        for &column in columns.iter().filter(|&&column| column < row.fields.len()) {
            values.push(factor * value(row, column, decimal)?);
        }
        numbers.push(values);
    }
    let origin = Origin::Text {
        lines: rows.iter().map(|row| row.line).collect(),
        columns: columns.iter().map(|column| column + 1).collect(),
    };
    Ok(Block::new("", numbers, origin))
}

fn value(row: &Row, column: usize, decimal: Decimal) -> Result<f64> {
    let field = &row.fields[column];
    if let Some(value) = parse(field, decimal) {
        return Ok(value);
    }
    let flaw = if field.is_empty() {
        "the value is missing".to_owned()
    } else {
        format!("`{}` is not a number", excerpt(field))
    };
    Err(bad_input!("line {}, column {}: {flaw}", row.line, column + 1))
}

fn note_notation(factor: Option<f64>, decimal: Decimal, account: &mut Account) {
    if let Some(factor) = factor {
        account.note(format!("the common factor {}", typed(factor, 6)));
    }
    if decimal == Decimal::Comma {
        account.note("decimal commas");
    }
}

/// The words above and beside the numbers, which were passed over.
fn note_words(title_lines: usize, label_columns: &[usize], first_row: &Row, account: &mut Account) {
    if title_lines > 0 {
        account.leave_out(counted(title_lines, "title line"));
    }
    for &column in label_columns {
        if !first_row.fields[column].is_empty() {
            account.leave_out(format!("the text in column {}", column + 1));
        }
    }
}
