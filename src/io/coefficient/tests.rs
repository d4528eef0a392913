use super::*;
use crate::error::Result;
use crate::io::matlab::{self, Value};
use crate::io::picture::Picture;
use crate::io::text::decode;
use crate::linalg::Matrix;
use crate::mesh::{Diagonal, Mesh};

/// 3 × 2 cells, and so 12 triangles.
const GRID: [usize; 2] = [3, 2];

fn mesh() -> Mesh {
    Mesh::grid(GRID, [3.0, 2.0], Some(Diagonal::Down)).unwrap()
}

fn try_read(bytes: impl AsRef<[u8]>, keys: Keys) -> Result<Reading> {
    examine(bytes.as_ref(), "", &keys, Target { mesh: &mesh(), grid: Some(GRID) })?.only()
}

#[track_caller]
fn field(bytes: impl AsRef<[u8]>) -> Field {
    try_read(&bytes, Keys::default()).unwrap_or_else(|error| panic!("{error}: {}", decode(bytes.as_ref()))).field
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    try_read(bytes, Keys::default()).unwrap_err().to_string()
}

fn table() -> Field {
    Field::Table(vec![vec![1.5, 2.0, 1e3], vec![4.0, 5.0, 6.25]])
}

/// 100, 200, … for the elements.
fn list() -> Field {
    Field::List((1..=12).map(|element| f64::from(100 * element)).collect())
}

fn lines(line: impl Fn(usize) -> String) -> String {
    (1..=12).map(|element| line(element) + "\n").collect()
}

fn npy(header: &str, data: &[u8]) -> Vec<u8> {
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

#[test]
fn the_dialects_of_a_table_read_alike() {
    let utf16: Vec<u8> =
        "\u{feff}Größe\r\n\r\n1.5\t2\t1e3\r\n4\t5\t6.25\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let dialects: [&[u8]; 19] = [
        b"1.5,2,1000\n4,5,6.25",
        b"\xef\xbb\xbf1,5;2;1.000\r\n4;5;6,25\r\n;;\r\n",
        &utf16,
        b"Durchl\xe4ssigkeit, Schicht 84\n1,5 2 1000\n4 5 6,25\n",
        b"sep=;\r;1.5;2;1 000;\r;4;5;6.25;\r",
        b"\"1.5\",\"2\",\"1,000\"\n\"4\",\"5\",\"6.25\"\n",
        b"\"1,5\",2,1000\n4,5,\"6,25\"\n",
        b"% from MATLAB\n   1.5000000e+00   2.0000000e+00   1.0D+03\n 4 5 6.25\n",
        b"a,b,c\n1.5, 2, 1000\n4, 5, 6.25\n",
        b"\"rho, as measured\"\n1.5 2 1000\n4 5 6.25\n",
        b"K =\n\n   1.0e+03 *\n\n 0.0015 0.0020 1.0000\n 0.0040 0.0050 0.00625\n",
        b"K =\n Columns 1 through 2\n 1.5 2\n 4 5\n Column 3\n 1000\n 6.25\n",
        b"K = [1.5, 2, 1000; 4, 5, 6.25];\n",
        b"[[1.5 2.\n  1000.]\n [4. 5. 6.25]]\n",
        b",0,1,2\n0,1.5,2,1000\n1,4,5,6.25\n",
        b"0,1,2\n1.5,2,1000\n4,5,6.25\n",
        b"\"V1\" \"V2\" \"V3\"\n\"1\" 1.5 2 1000\n\"2\" 4 5 6.25\n",
        b"north,1.5,2,1000\nsouth,4,5,6.25\n",
        b"ncols 3\nnrows 2\ncellsize 1\nNODATA_value -9999\n1.5 2 1000\n4 5 6.25\n",
    ];
    for bytes in dialects {
        assert_eq!(field(bytes), table(), "{}", decode(bytes));
    }
}

#[test]
fn the_dialects_of_a_list_read_alike() {
    let centroid = |element: usize| mesh().centroid(element - 1);
    let dialects = [
        lines(|k| format!("{k}00")),
        lines(|k| format!("{k}00,0")),
        format!("element,rho\n{}", lines(|k| format!("{k},{k}00"))),
        format!("rho;element\n{}", lines(|k| format!("{}00;{}", 13 - k, 13 - k))),
        lines(|k| format!("{},{k}00", k - 1)),
        lines(|k| format!("{} {}00", 13 - k, 13 - k)),
        format!("name;rock;phi;k\n{}", lines(|k| format!("e{k};clay;0,25;{k}00"))),
        format!("x,y,k\n{}", lines(|k| format!("{:.4},{:.4},{}00", centroid(13 - k).x, centroid(13 - k).y, 13 - k))),
        lines(|k| format!("{:.4} {:.4} {k}00", centroid(k).x, centroid(k).y)),
        "100 200 300 400 500\n600 700 800 900 1000\n1100 1200\n".to_owned(),
        "100 200 300 400\n500 600 700 800\n900 1000 1100 1200\n".to_owned(),
        format!("-- a comment\nPERMX\n{}/\n", lines(|k| format!("1*{k}00"))),
    ];
    for text in dialects {
        assert_eq!(field(&text), list(), "{text}");
    }
}

#[test]
fn the_account_names_the_column_and_what_was_left_out() {
    let text = format!("Well 7\nid,phi,k\n{}", lines(|k| format!("{k},0.25,{k}00")));
    assert_eq!(
        try_read(text, Keys::default()).unwrap().account.to_string(),
        "column 3 (k), one value for each element by the numbers in the first column; not used: 1 title line, column 2 (phi)"
    );
}

#[test]
fn arrays_of_matlab_and_numpy_are_read() {
    let matrix = Matrix::from_row_slice(2, 3, &[1.5, 2.0, 1e3, 4.0, 5.0, 6.25]);
    let doubles = |values: &[f64]| values.iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<u8>>();
    assert_eq!(field(matlab::write(&[("n", Value::column([3.0])), ("K", Value::Dense(matrix.clone()))])), table());
    assert_eq!(field(matlab::write(&[("rho", Value::column((1..=12).map(|k| f64::from(100 * k))))])), list());
    assert_eq!(
        field(npy("{'descr': '<f8', 'fortran_order': True, 'shape': (2, 3), }", &doubles(matrix.as_slice()))),
        table()
    );
    let by_rows = doubles(matrix.transpose().as_slice());
    assert_eq!(field(npy("{'descr': '<f8', 'fortran_order': False, 'shape': (2, 3), }", &by_rows)), table());
    let integers: Vec<u8> = (1..=12).flat_map(|k: i16| (100 * k).to_be_bytes()).collect();
    assert_eq!(field(npy("{'descr': '>i2', 'fortran_order': False, 'shape': (12,), }", &integers)), list());
    let stack =
        npy("{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2, 3), }", &[doubles(&[9.0; 6]), by_rows].concat());
    assert_eq!(try_read(stack, Keys { layer: Some(2), ..Keys::default() }).unwrap().field, table());
}

#[test]
fn an_eclipse_file_brings_its_grid_and_its_repeats() {
    let text = "DIMENS\n3 2 2 /\nPERMX -- in mD\n6*7\n4 5 6.25 1.5 2 1e3 /\nPORO\n12*0.2 /\n";
    assert!(refusal(text).contains("coefficient.variable = \"PERMX\""));
    let keys = Keys { variable: Some("PERMX".to_owned()), layer: Some(2), ..Keys::default() };
    assert_eq!(try_read(text, keys).unwrap().field, table());
    assert!(refusal("PERMX\n99999999999*1 /\n").contains("limit"));
}

#[test]
fn two_plausible_readings_are_refused_with_the_key_that_chooses() {
    let two_columns = format!("a,b\n{}", lines(|k| format!("7.5,{k}00")));
    assert!(refusal(&two_columns).contains("coefficient.column = 2"));
    let second = Keys { column: Some(Column::Name("b".to_owned())), ..Keys::default() };
    assert_eq!(try_read(two_columns, second).unwrap().field, list());
    assert!(refusal("1,000;2;3\n3;4;5\n").contains("coefficient.decimal"));
    let point = Keys { decimal: Some(Decimal::Point), ..Keys::default() };
    assert_eq!(try_read("1.5;2;1,000\n4;5;6.25\n", point).unwrap().field, table());
    let oblong = matlab::write(&[("K", Value::Dense(Matrix::repeat(3, 4, 7.0)))]);
    assert!(refusal(oblong).contains("coefficient.layout = \"elements\""));
}

#[test]
fn a_bare_list_gets_the_grids_that_fit() {
    let message = refusal("7\n".repeat(24));
    assert!(
        message.contains("24 values, but the mesh has 12 elements") && message.contains("[3, 2] (4 layers) or [6, 4]"),
        "{message}"
    );
    // Six numbered values are no twelve.
    assert!(refusal("1 7\n2 7\n3 7\n4 7\n5 7\n6 7\n").contains("6 values"));
    let elsewhere = format!("x,y,k\n{}", lines(|k| format!("{k}00,{},5", 50 * (k % 4))));
    assert!(refusal(elsewhere).contains("the points reach from"));
}

#[test]
fn row_numbers_are_not_taken_for_values_that_are_missing() {
    assert!(refusal(format!("element\n{}", lines(|k| k.to_string()))).contains("no coefficient"));
    assert!(refusal(format!("element,rho\n{}", lines(|k| format!("{k},")))).contains("no coefficient"));
    assert!(refusal(format!("x,y,k\n{}", lines(|k| format!("0.{k},0.5,")))).contains("names 3 columns"));
}

#[test]
fn bad_values_are_refused_with_their_position() {
    for bad in ["0", "-2", "NaN", "abc", "", "inf", "1e99"] {
        assert!(refusal(format!("title\n1,2,3\n4,{bad},6.5\n")).starts_with("line 3, column 2:"), "{bad}");
    }
    assert!(refusal("x,2,3\n4,5,6\n").starts_with("line 1, column 1:"));
    assert!(refusal("1\n#N/A\n3\n").starts_with("line 2, column 1:"));
}

#[test]
fn one_comma_in_a_line_separates_on_a_grid_that_is_two_cells_wide() {
    let mesh = Mesh::grid([2, 2], [1.0, 1.0], None).unwrap();
    let reading =
        examine(b"1,5\n2,25\n", "", &Keys::default(), Target { mesh: &mesh, grid: Some([2, 2]) }).unwrap().only();
    assert_eq!(reading.unwrap().field, Field::Table(vec![vec![1.0, 5.0], vec![2.0, 25.0]]));
}

#[test]
fn a_picture_of_16_bits_keeps_them_also_in_a_scene() {
    let mut png = std::io::Cursor::new(vec![]);
    image::ImageBuffer::from_pixel(1, 1, image::Luma([1000_u16])).write_to(&mut png, image::ImageFormat::Png).unwrap();
    let Field::Picture(picture) = field(png.into_inner()) else { panic!("no picture") };
    // 10⁶ to the power 1 − 1000/65535, correctly rounded. MinGW's `pow` ends in 197.
    assert_eq!(picture.value([0, 0], [1.0, 1e6]), 809_926.984_381_196_8);
    assert_eq!(toml::Value::try_from(&picture).unwrap().try_into::<Picture>().unwrap(), picture);
}

proptest::proptest! {
    #![proptest_config(crate::study::tests::seeded(2000))]

    #[test]
    fn any_text_gives_usable_values_or_a_message(text in "([0-9]{1,4}|[,;.\\t \\n\"#%e+'*/xy\\[\\]-]|\\r\\n|é|−|sep=|\u{a0}|PERMX){0,40}") {
        let as_table = Keys { layout: Some(Layout::Table), ..Keys::default() };
        match try_read(&text, as_table).or_else(|_| try_read(&text, Keys::default())) {
            Ok(Reading { field: Field::Table(rows), .. }) => {
                assert!(rows.iter().all(|row| row.len() == rows[0].len()));
                assert!(rows.iter().flatten().all(|&value| value > 0.0));
            }
            Ok(Reading { field, .. }) => assert!(matches!(field, Field::List(values) if values.len() == 12)),
            Err(error) => assert!(matches!(error, crate::Error::Input(_))),
        }
    }
}
