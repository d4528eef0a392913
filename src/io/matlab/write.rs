//! Writes compressed level 5 MAT-files.

use super::code;
use crate::linalg::{Matrix, SparseMatrix};
use crate::platform::give_way;
use std::io::Read;

#[derive(Clone)]
pub enum Value {
    Dense(Matrix),
    Sparse(SparseMatrix),
    /// A column, for logical indexing.
    Logical(Vec<bool>),
    Text(String),
}

impl Value {
    pub fn column(values: impl IntoIterator<Item = f64>) -> Self {
        let values: Vec<f64> = values.into_iter().collect();
        Self::Dense(Matrix::from_vec(values.len(), 1, values))
    }

    /// A column of indices, which MATLAB counts from 1.
    pub fn indices(from_zero: impl IntoIterator<Item = usize>) -> Self {
        Self::column(from_zero.into_iter().map(|index| index as f64 + 1.0))
    }
}

/// A file that is filled variable by variable, so that only one at a time is held uncompressed.
pub struct Writer {
    file: Vec<u8>,
}

impl Writer {
    pub fn new() -> Self {
        // The header begins with 116 bytes of text.
        let mut file = format!("{:116}", "MATLAB 5.0 MAT-file, written by FETI Lab").into_bytes();
        // No subsystem data, then the version and the byte order.
        file.extend([0; 8]);
        file.extend(b"\x00\x01IM");
        Self { file }
    }

    pub fn add(&mut self, name: &str, value: Value) {
        let mut plain = vec![];
        matrix(&mut plain, name, &value);
        self.compress(&plain);
    }

    /// A column of cells. Each is dropped before the next is made.
    pub fn add_cells(&mut self, name: &str, cells: impl ExactSizeIterator<Item = Value>) {
        let mut plain = vec![];
        tagged(&mut plain, code::MATRIX, |bytes| {
            heading(bytes, name, code::CELL_CLASS, 0, [cells.len(), 1]);
            for cell in cells {
                matrix(bytes, "", &cell);
            }
        });
        self.compress(&plain);
    }

    pub fn finish(self) -> Vec<u8> {
        self.file
    }

    fn compress(&mut self, plain: &[u8]) {
        give_way();
        let mut encoder = flate2::read::ZlibEncoder::new(plain, flate2::Compression::fast());
        tagged(&mut self.file, code::COMPRESSED, |file| {
            encoder.read_to_end(file).expect("compressing in memory cannot fail");
        });
    }
}

/// A whole file.
#[cfg(test)]
pub fn write(variables: &[(&str, Value)]) -> Vec<u8> {
    let mut writer = Writer::new();
    for (name, value) in variables {
        writer.add(name, value.clone());
    }
    writer.finish()
}

/// Appends the type, the length, and the data that `fill` appends.
fn tagged(bytes: &mut Vec<u8>, kind: u32, fill: impl FnOnce(&mut Vec<u8>)) {
    bytes.extend(kind.to_le_bytes());
    let place_of_length = bytes.len();
    bytes.extend(0_u32.to_le_bytes());
    let start = bytes.len();
    fill(bytes);
    let length = (bytes.len() - start) as u32;
    bytes[place_of_length..start].copy_from_slice(&length.to_le_bytes());
}

/// The same, padded to a multiple of 8 bytes.
fn element(bytes: &mut Vec<u8>, kind: u32, data: impl IntoIterator<Item = u8>) {
    tagged(bytes, kind, |bytes| bytes.extend(data));
    bytes.resize(bytes.len().next_multiple_of(8), 0);
}

fn integers(bytes: &mut Vec<u8>, kind: u32, values: &[u32]) {
    element(bytes, kind, values.iter().flat_map(|value| value.to_le_bytes()));
}

fn doubles(bytes: &mut Vec<u8>, values: &[f64]) {
    element(bytes, code::DOUBLE, values.iter().flat_map(|value| value.to_le_bytes()));
}

/// What every matrix begins with. `capacity` is the room for entries in a sparse one.
fn heading(bytes: &mut Vec<u8>, name: &str, class: u32, capacity: usize, shape: [usize; 2]) {
    integers(bytes, code::UINT32, &[class, capacity as u32]);
    integers(bytes, code::INT32, &shape.map(|length| length as u32));
    element(bytes, code::INT8, name.bytes());
}

fn matrix(bytes: &mut Vec<u8>, name: &str, value: &Value) {
    tagged(bytes, code::MATRIX, |bytes| match value {
        Value::Dense(dense) => {
            heading(bytes, name, code::DOUBLE_CLASS, 0, [dense.nrows(), dense.ncols()]);
            doubles(bytes, dense.as_slice());
        }
        Value::Logical(flags) => {
            heading(bytes, name, code::UINT8_CLASS | code::LOGICAL_FLAG, 0, [flags.len(), 1]);
            element(bytes, code::UINT8, flags.iter().map(|&flag| u8::from(flag)));
        }
        Value::Text(text) => {
            heading(bytes, name, code::CHAR_CLASS, 0, [1, text.encode_utf16().count()]);
            element(bytes, code::UTF16, text.encode_utf16().flat_map(u16::to_le_bytes));
        }
        Value::Sparse(sparse) => {
            let ByColumns { offsets, rows, values } = ByColumns::of(sparse);
            heading(bytes, name, code::SPARSE_CLASS, values.len(), [sparse.nrows(), sparse.ncols()]);
            integers(bytes, code::INT32, &rows);
            integers(bytes, code::INT32, &offsets);
            doubles(bytes, &values);
        }
    });
}

/// A sparse matrix as MATLAB has it: it stores columns, never stores a zero, and always has room for one entry.
struct ByColumns {
    offsets: Vec<u32>,
    rows: Vec<u32>,
    values: Vec<f64>,
}

impl ByColumns {
    /// A counting sort: the first pass measures the columns, and the second fills them.
    fn of(sparse: &SparseMatrix) -> Self {
        let nonzeros = || sparse.triplet_iter().filter(|&(_, _, &entry)| entry != 0.0);
        let mut offsets = vec![0_u32; sparse.ncols() + 1];
        for (_, column, _) in nonzeros() {
            offsets[column + 1] += 1;
        }
        for column in 0..sparse.ncols() {
            offsets[column + 1] += offsets[column];
        }
        let capacity = offsets[sparse.ncols()].max(1) as usize;
        let mut rows = vec![0; capacity];
        let mut values = vec![0.0; capacity];
        let mut ends = offsets.clone();
        for (row, column, &entry) in nonzeros() {
            let place = ends[column] as usize;
            rows[place] = row as u32;
            values[place] = entry;
            ends[column] += 1;
        }
        Self { offsets, rows, values }
    }
}
