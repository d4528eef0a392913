//! Reads level 5 MAT-files: a sequence of elements, each a type, a length and data.

use super::array::Array;
use super::code;
use super::workspace::{MOST_LEVELS, Workspace};
use crate::error::{Result, bad_input, require};
use crate::io::bits::{ByteOrder, NumberType};
use crate::io::file::inflate;
use crate::io::text::whole;
use crate::limits;
use crate::platform::give_way;

const HEADER_BYTES: usize = 128;
/// An element begins with a tag of so many bytes, and is padded to a multiple of them.
const TAG_BYTES: usize = 8;
/// MATLAB's limit for the letters of a name.
const LONGEST_NAME: usize = 63;
/// A damaged struct must not claim countless fields.
const MOST_FIELDS: usize = 10_000;
/// What is set aside of the allowance for the name and the bookkeeping of each array.
const BYTES_PER_ARRAY: usize = 100;

struct Reader {
    order: ByteOrder,
    /// The bytes that may still be unpacked or stored.
    allowance: usize,
    workspace: Workspace,
}

/// The header ends with the version 0x0100 and the letters MI, as two integers of 16 bits. Other files give `None`.
pub fn byte_order(file: &[u8]) -> Option<ByteOrder> {
    match file.get(HEADER_BYTES - 4..HEADER_BYTES)? {
        b"\x00\x01IM" => Some(ByteOrder::Little),
        b"\x01\x00MI" => Some(ByteOrder::Big),
        _ => None,
    }
}

/// `order` is the [`byte_order`] of the `file`.
pub fn read(file: &[u8], order: ByteOrder) -> Result<Workspace> {
    let mut reader = Reader { order, allowance: limits::FILE_BYTES, workspace: Workspace::default() };
    let mut bytes = &file[HEADER_BYTES..];
    let mut variable = 1;
    while !bytes.is_empty() {
        give_way();
        reader.variable(&mut bytes).map_err(|error| error.at(format!("variable {variable}")))?;
        variable += 1;
    }
    Ok(reader.workspace)
}

impl Reader {
    /// Takes the next element's type and data off the front of `bytes`.
    fn element<'a>(&self, bytes: &mut &'a [u8]) -> Result<(u32, &'a [u8])> {
        let truncated = || bad_input!("the file is truncated");
        let (tag, rest) = bytes.split_at_checked(TAG_BYTES).ok_or_else(truncated)?;
        let (first_half, second_half) = tag.split_at(TAG_BYTES / 2);
        let kind = self.order.bits(first_half) as u32;

        // Up to four bytes of data sit in the tag itself, with their length in the upper half of the type.
        let short_length = (kind >> 16) as usize;
        if short_length != 0 {
            *bytes = rest;
            let data = second_half.get(..short_length).ok_or_else(truncated)?;
            return Ok((kind & 0xffff, data));
        }

        let length = self.order.bits(second_half) as usize;
        let data = rest.get(..length).ok_or_else(truncated)?;
        let padded_length = if kind == code::COMPRESSED { length } else { length.next_multiple_of(TAG_BYTES) };
        *bytes = rest.get(padded_length..).unwrap_or(&[]);
        Ok((kind, data))
    }

    /// Takes the next element off the front of `bytes`, whatever its type.
    fn data<'a>(&self, bytes: &mut &'a [u8]) -> Result<&'a [u8]> {
        let (_, data) = self.element(bytes)?;
        Ok(data)
    }

    fn variable(&mut self, bytes: &mut &[u8]) -> Result<()> {
        match self.element(bytes)? {
            (code::MATRIX, data) => self.matrix(data, None, 0),
            (code::COMPRESSED, data) => {
                let unpacked = inflate(|| flate2::read::ZlibDecoder::new(data), self.allowance)?;
                self.allowance -= unpacked.len();
                let data = self.data(&mut unpacked.as_slice())?;
                self.matrix(data, None, 0)
            }
            (other, _) => Err(bad_input!("the file is damaged: there is no element type {other}")),
        }
    }

    /// The next element as numbers. MATLAB stores them in the smallest type that holds them.
    fn numbers(&mut self, bytes: &mut &[u8]) -> Result<Vec<f64>> {
        let (kind, data) = self.element(bytes)?;
        let number_type = match kind {
            code::INT8 => NumberType::I8,
            code::UINT8 => NumberType::U8,
            code::INT16 => NumberType::I16,
            code::UINT16 => NumberType::U16,
            code::INT32 => NumberType::I32,
            code::UINT32 => NumberType::U32,
            code::SINGLE => NumberType::F32,
            code::DOUBLE => NumberType::F64,
            code::INT64 => NumberType::I64,
            code::UINT64 => NumberType::U64,
            other => return Err(bad_input!("the file is damaged: type {other} holds no numbers")),
        };
        let count = data.len() / number_type.width;
        let growth = size_of::<f64>() - number_type.width;
        self.spend(count * growth)?;
        Ok(number_type.read(data, self.order))
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        require!(bytes <= self.allowance, "the unpacked data exceeds the limit of {} MB", limits::FILE_BYTES >> 20);
        self.allowance -= bytes;
        Ok(())
    }

    /// `path` is the name of a field or a cell, which has none of its own.
    fn matrix(&mut self, mut bytes: &[u8], path: Option<String>, level: usize) -> Result<()> {
        if bytes.is_empty() || level > MOST_LEVELS {
            return Ok(());
        }
        let flags = self.numbers(&mut bytes)?.first().map_or(0, |&flags| flags as u32);
        let class = flags & code::CLASS_MASK;
        // Objects, such as tables and strings, have their name where all others have their shape.
        let shape = if class == code::OPAQUE_CLASS { None } else { self.shape(&mut bytes)? };
        let own_name = text(self.data(&mut bytes)?);
        let name = path.unwrap_or(own_name);
        self.spend(BYTES_PER_ARRAY + name.len())?;
        // What has no name is MATLAB's own record of the objects.
        if name.is_empty() {
            return Ok(());
        }
        let is_real = flags & code::COMPLEX_FLAG == 0;
        match class {
            code::DOUBLE_CLASS..=code::UINT64_CLASS if is_real => {
                let values = self.numbers(&mut bytes).map_err(|error| error.at(&name))?;
                self.keep(name, &shape.unwrap_or_default(), values)
            }
            code::CELL_CLASS | code::STRUCT_CLASS => {
                let fields = if class == code::STRUCT_CLASS { self.field_names(&mut bytes)? } else { vec![] };
                let is_scalar = shape.is_some_and(|shape| shape.iter().all(|&extent| extent == 1));
                self.members(bytes, &Container { name, fields, is_scalar }, level)
            }
            _ => {
                self.workspace.others.push(name);
                Ok(())
            }
        }
    }

    /// `None` if an extent is no count.
    fn shape(&mut self, bytes: &mut &[u8]) -> Result<Option<Vec<usize>>> {
        Ok(self.numbers(bytes)?.into_iter().map(whole).collect())
    }

    /// One element gives the width that all names are padded to, and the next the names.
    fn field_names(&mut self, bytes: &mut &[u8]) -> Result<Vec<String>> {
        let width = self.numbers(bytes)?.first().map_or(1, |&width| width as usize).max(1);
        Ok(self.data(bytes)?.chunks(width).take(MOST_FIELDS).map(text).collect())
    }

    /// All `bytes` are the members of the `container`, which is at this `level`.
    fn members(&mut self, mut bytes: &[u8], container: &Container, level: usize) -> Result<()> {
        let mut index = 0;
        while !bytes.is_empty() {
            let data = self.data(&mut bytes)?;
            self.matrix(data, Some(container.member_name(index)), level + 1)?;
            index += 1;
        }
        Ok(())
    }

    fn keep(&mut self, name: String, shape: &[usize], values: Vec<f64>) -> Result<()> {
        let (rows, columns, layers) = match *shape {
            [rows, columns] => (rows, columns, 1),
            [rows, columns, layers] => (rows, columns, layers),
            _ => {
                self.workspace.others.push(name);
                return Ok(());
            }
        };
        let array = Array { name, shape: [rows, columns], layers, values };
        let size = Array::size(array.shape, layers);
        require!(size == Some(array.values.len()), "{} has {} values", array.label(), array.values.len());
        self.workspace.arrays.push(array);
        Ok(())
    }
}

/// A cell array, or an array of structs.
struct Container {
    name: String,
    /// None for a cell array.
    fields: Vec<String>,
    is_scalar: bool,
}

impl Container {
    /// `list{2}`, `mesh.p` or `meshes(2).p`. The members are all fields of one struct, then those of the next.
    fn member_name(&self, index: usize) -> String {
        let name = &self.name;
        if self.fields.is_empty() {
            return format!("{name}{{{}}}", index + 1);
        }
        let field = &self.fields[index % self.fields.len()];
        let number = index / self.fields.len() + 1;
        if self.is_scalar { format!("{name}.{field}") } else { format!("{name}({number}).{field}") }
    }
}

/// A name, which ends at a zero byte.
fn text(bytes: &[u8]) -> String {
    bytes.iter().take_while(|&&byte| byte != 0).take(LONGEST_NAME).map(|&byte| char::from(byte)).collect()
}
