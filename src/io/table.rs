//! Tables of positive numbers, as spreadsheets, MATLAB and people write them.

use super::text::{excerpt, number};
use crate::error::{Result, bad_input, require};
use crate::limits;
use serde::{Deserialize, Serialize};

/// The sign between the whole and the fractional part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decimal {
    #[serde(rename = ".")]
    Point,
    #[serde(rename = ",")]
    Comma,
}

/// The fields of one line, without empty ones at its end.
struct Row {
    line: usize,
    fields: Vec<String>,
}

/// Refuses a ρ that is not a positive number of workable size.
pub fn check_coefficient(value: f64) -> Result<f64> {
    require!(value > 0.0 && value.is_finite(), "ρ must be a positive number, but is {value}");
    let decades = limits::DECADES;
    require!(
        value.log10().abs() <= f64::from(decades),
        "ρ = {value:e} is outside the limits 1e-{decades} and 1e{decades}"
    );
    Ok(value)
}

/// The rows of values, top first. Lines like `48,67` are one number each, unless `two_columns` are expected.
pub fn read(text: &str, decimal: Option<Decimal>, two_columns: bool) -> Result<Vec<Vec<f64>>> {
    let delimiter = delimiter(text, decimal, two_columns);
    let mut rows = split(text, delimiter);
    let width = rows.last().map_or(0, |row| row.fields.len());
    let is_title = |row: &Row| {
        let (filled, numeric) =
            (row.fields.iter().filter(|field| !field.is_empty()), |field: &&String| looks_numeric(field));
        let numbers = filled.clone().filter(numeric).count();
        let words = filled.count() - numbers;
        words > numbers || words > 0 && row.fields.len() != width
    };
    rows.drain(..rows.iter().take_while(|row| is_title(row)).count());
    require!(!rows.is_empty(), "the file holds no numbers");
    let margin =
        rows.iter().map(|row| row.fields.iter().take_while(|field| field.is_empty()).count()).min().unwrap_or(0);
    let decimal = decimal.map_or_else(|| decimal_sign(&rows, delimiter), Ok)?;
    let values = |row: &Row| {
        let value = |(column, field): (usize, &String)| {
            let parsed = parse(field, decimal).ok_or_else(|| match field.is_empty() {
                true => bad_input!("the value is missing"),
                false => bad_input!("`{}` is not a number", excerpt(field)),
            });
            parsed
                .and_then(check_coefficient)
                .map_err(|error| error.at(format!("line {}, column {}", row.line, column + 1)))
        };
        row.fields.iter().enumerate().skip(margin).map(value).collect()
    };
    rows.iter().map(values).collect()
}

/// Judged by the lines that start with a number, so that a title cannot mislead. `None` is white space.
fn delimiter(text: &str, decimal: Option<Decimal>, two_columns: bool) -> Option<u8> {
    let starts_with_number = |line: &&str| {
        line.trim_start_matches([' ', '\t', ',', ';', '|', '"', '+', '-', '.'])
            .starts_with(|first: char| first.is_ascii_digit())
    };
    let lines: Vec<&str> = text.lines().filter(starts_with_number).map(str::trim).collect();
    let unquoted = |line: &str, sign: char| line.split('"').step_by(2).any(|part| part.contains(sign));
    let usual = |sign: char| 2 * lines.iter().filter(|line| unquoted(line, sign)).count() > lines.len();
    if let Some(sign) = [';', '\t', '|'].into_iter().find(|&sign| usual(sign)) {
        return Some(sign as u8);
    }
    let is_decimal_comma = |word: &str| match word.split_once(',') {
        Some((whole, fraction)) => {
            !whole.is_empty() && !fraction.is_empty() && !word.contains(['.', '"']) && !fraction.contains(',')
        }
        None => !word.contains('.'),
    };
    let commas_are_decimal = match decimal {
        Some(sign) => sign == Decimal::Comma && !text.contains('"'),
        None => !two_columns && lines.iter().all(|line| line.split_whitespace().all(is_decimal_comma)),
    };
    (text.contains('"') || usual(',') && !commas_are_decimal).then_some(b',')
}

fn split(text: &str, delimiter: Option<u8>) -> Vec<Row> {
    let fields = |line: &str| -> Vec<String> {
        match delimiter {
            None => line
                .split([' ', '\t'])
                .filter(|word| !word.trim().is_empty())
                .map(|word| word.trim().to_owned())
                .collect(),
            Some(sign) if !line.contains('"') => {
                line.split(char::from(sign)).map(|field| field.trim().to_owned()).collect()
            }
            Some(sign) => {
                let mut reader =
                    csv::ReaderBuilder::new().has_headers(false).delimiter(sign).from_reader(line.as_bytes());
                let record = reader.records().flatten().next().unwrap_or_default();
                record.iter().map(|field| field.trim().trim_matches('"').to_owned()).collect()
            }
        }
    };
    let is_comment = |line: &str| line.starts_with('%') || line.starts_with('#') && !is_spreadsheet_error(line);
    let content = text.lines().enumerate().filter(|(_, line)| !is_comment(line.trim_start()));
    let rows = content.map(|(index, line)| {
        let mut fields = fields(line);
        fields.truncate(fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1));
        Row { line: index + 1, fields }
    });
    rows.filter(|row| !row.fields.is_empty()).collect()
}

/// #N/A, #DIV/0! and their kin are values that went wrong, not comments.
fn is_spreadsheet_error(line: &str) -> bool {
    let first = line.split([',', ';', '\t', ' ']).next().unwrap_or("");
    matches!(first, "#N/A" | "#NV") || first.ends_with(['!', '?']) && first == first.to_uppercase()
}

fn looks_numeric(field: &str) -> bool {
    parse(field, Decimal::Point).or_else(|| parse(field, Decimal::Comma)).is_some()
}

/// The first value that can be read one way only decides. `1,000` can be read both ways.
fn decimal_sign(rows: &[Row], delimiter: Option<u8>) -> Result<Decimal> {
    let mut doubtful = None;
    for (row, field) in rows.iter().flat_map(|row| row.fields.iter().map(move |field| (row, field))) {
        match (parse(field, Decimal::Point), parse(field, Decimal::Comma)) {
            (Some(_), None) => return Ok(Decimal::Point),
            (None, Some(_)) => return Ok(Decimal::Comma),
            (Some(a), Some(b)) if a != b && (field.contains(',') || delimiter == Some(b';')) => {
                doubtful.get_or_insert((row.line, field));
            }
            _ => {}
        }
    }
    match doubtful {
        None => Ok(Decimal::Point),
        Some((line, field)) => Err(bad_input!(
            "line {line}: `{field}` may have a decimal sign or a thousands separator; set coefficient.decimal to \".\" or \",\""
        )),
    }
}

/// A number whose whole part may be grouped in threes.
fn parse(field: &str, decimal: Decimal) -> Option<f64> {
    if decimal == Decimal::Point
        && let Ok(plain) = field.parse()
    {
        return Some(plain);
    }
    let (sign, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = field.split_once(sign).unwrap_or((field, ""));
    let groups: Vec<&str> = whole.split([other, ' ', '\'', '’', '\u{a0}', '\u{202f}']).collect();
    let grouped = (1..=3).contains(&groups[0].trim_start_matches(['+', '-']).len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3 && group.bytes().all(|digit| digit.is_ascii_digit()));
    let point = if field.contains(sign) { "." } else { "" };
    (groups.len() == 1 || grouped).then(|| number(&format!("{}{point}{fraction}", groups.concat())))?
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::text::decode;

    fn refusal(text: &str) -> String {
        read(text, None, false).unwrap_err().to_string()
    }

    #[test]
    fn spreadsheet_dialects_read_alike() {
        let utf16: Vec<u8> =
            "\u{feff}Größe\r\n\r\n1.5\t2\t1e3\r\n4\t5\t6.25\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let dialects: [&[u8]; 9] = [
            b"1.5,2,1000\n4,5,6.25",
            b"\xef\xbb\xbf1,5;2;1.000\r\n4;5;6,25\r\n;;\r\n",
            &utf16,
            b"Durchl\xe4ssigkeit, Schicht 84\n1,5 2 1000\n4 5 6,25\n",
            b"sep=;\r;1.5;2;1 000;\r;4;5;6.25;\r",
            b"\"1.5\",\"2\",\"1,000\"\n\"4\",\"5\",\"6.25\"\n",
            b"\"1,5\",2,1000\n4,5,\"6,25\"\n",
            b"% from MATLAB\n   1.5000000e+00   2.0000000e+00   1.0D+03\n 4 5 6.25\n",
            b"a,b,c\n1.5, 2, 1000\n4, 5, 6.25\n",
        ];
        for bytes in dialects {
            let text = decode(bytes);
            assert_eq!(read(&text, None, false), Ok(vec![vec![1.5, 2.0, 1e3], vec![4.0, 5.0, 6.25]]), "{text}");
        }
    }

    #[test]
    fn one_comma_per_line_is_decimal_unless_two_columns_are_expected() {
        assert_eq!(read("1,5\n2,25\n", None, false).unwrap(), [[1.5], [2.25]]);
        assert_eq!(read("1,5\n2,25\n", None, true).unwrap(), [[1.0, 5.0], [2.0, 25.0]]);
    }

    #[test]
    fn bad_values_are_refused_with_their_position() {
        for bad in ["0", "-2", "NaN", "abc", "", "inf", "1e99"] {
            assert!(refusal(&format!("title\n1,2,3\n4,{bad},6.5\n")).starts_with("line 3, column 2:"), "{bad}");
        }
        assert!(refusal("x,2,3\n4,5,6\n").starts_with("line 1, column 1:"));
        assert!(refusal("1\n#N/A\n3\n").starts_with("line 2, column 1:"));
    }

    #[test]
    fn an_ambiguous_separator_is_not_guessed() {
        assert!(refusal("1,000;2\n3;4\n").contains("coefficient.decimal"));
        assert_eq!(read("1,000;2\n", Some(Decimal::Point), false).unwrap(), [[1000.0, 2.0]]);
    }

    proptest::proptest! {
        #![proptest_config(crate::study::tests::seeded(2000))]

        #[test]
        fn any_text_gives_usable_values_or_a_message(text in "([0-9]{1,4}|[,;.\\t \\n\"#%e+'-]|\\r\\n|é|−|sep=|\u{a0}){0,30}", two_columns: bool) {
            match read(&text, None, two_columns) {
                Ok(rows) => assert!(!rows.is_empty() && rows.iter().all(|row| !row.is_empty() && row.iter().all(|&value| value > 0.0))),
                Err(error) => assert!(error.to_string().starts_with("line ") || error.to_string().contains("no numbers")),
            }
        }
    }
}
