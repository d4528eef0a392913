//! MATLAB's .mat (level 5, which `save -v6` and `-v7` write) and Octave's text format.
//!
//! Reader and writer are our own: the crates for this format reject or drop ordinary variables
//! when reading, and hide a full disk when writing.

mod binary;
mod octave;
mod write;

pub use write::{Value, write};

use super::text::decode;
use crate::error::{Result, bad_input};

/// A real numeric matrix. Fields and cells are named `mesh.p` and `list{2}`.
#[derive(Clone, Debug, PartialEq)]
pub struct Array {
    pub name: String,
    pub shape: [usize; 2],
    /// Column by column.
    pub values: Vec<f64>,
}

/// Structs and cells are opened to this depth.
const MOST_LEVELS: usize = 16;
const HDF5: &[u8] = b"\x89HDF";

/// The types of data elements, and the classes of arrays.
mod code {
    pub const INT8: u32 = 1;
    pub const INT32: u32 = 5;
    pub const UINT32: u32 = 6;
    pub const DOUBLE: u32 = 9;
    pub const MATRIX: u32 = 14;
    pub const COMPRESSED: u32 = 15;

    pub const CELL_CLASS: u32 = 1;
    pub const STRUCT_CLASS: u32 = 2;
    pub const SPARSE_CLASS: u32 = 5;
    pub const DOUBLE_CLASS: u32 = 6;
    pub const UINT8_CLASS: u32 = 9;
    pub const UINT64_CLASS: u32 = 15;
    pub const LOGICAL_FLAG: u32 = 0x200;
    pub const COMPLEX_FLAG: u32 = 0x800;
}

/// `start` is the beginning of `bytes` as text.
pub fn is_one(bytes: &[u8], start: &str) -> bool {
    [b"MATLAB", &b"Octave-1-"[..], HDF5].iter().any(|mark| bytes.starts_with(mark))
        || matches!(bytes.get(124..128), Some(b"\x00\x01IM" | b"\x01\x00MI"))
        || start.contains("# name:") && start.contains("# type:")
}

/// The numeric matrices of the file. Other variables are passed over.
pub fn read(bytes: &[u8]) -> Result<Vec<Array>> {
    if bytes.starts_with(b"MATLAB 7.3") || bytes.starts_with(HDF5) || bytes.get(512..516) == Some(HDF5) {
        return Err(bad_input!(
            "this is a v7.3 (HDF5) file, which cannot be read; save it with -v7: save('mesh.mat', '-v7')"
        ));
    }
    match bytes.get(126..128) {
        Some(b"IM") if bytes[125] == 1 => binary::read(&bytes[128..], false),
        Some(b"MI") if bytes[124] == 1 => binary::read(&bytes[128..], true),
        _ if bytes.starts_with(b"MATLAB") => Err(bad_input!("the MAT-file's header is truncated or damaged")),
        _ if bytes.starts_with(b"Octave-1-") => {
            Err(bad_input!("Octave's binary format cannot be read; save with -v7 or -text"))
        }
        _ => octave::read(&decode(bytes)),
    }
}
