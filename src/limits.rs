//! Sizes that are refused before anything is allocated. `docs/reference.md` lists them for users.

use crate::error::{Result, require};
use crate::notation::count;
use crate::platform::IS_BROWSER;

/// A browser has lower limits, so that no step which cannot be interrupted keeps its page waiting.
pub const fn by_platform(on_desktop: usize, in_browser: usize) -> usize {
    if IS_BROWSER { in_browser } else { on_desktop }
}

pub const DOFS: usize = by_platform(5_000_000, 50_000);
pub const ELEMENTS: usize = 2 * DOFS;
pub const SUBDOMAINS: usize = by_platform(100_000, 2500);
/// Interface DOFs of one subdomain, whose Schur complement is a dense matrix.
pub const LOCAL_INTERFACE: usize = by_platform(10_000, 600);
/// Entries of all local Schur complements together.
pub const SCHUR_ENTRIES: usize = 500_000_000;
/// A file's size, before and after decompression.
pub const FILE_BYTES: usize = by_platform(512, 16) * 1024 * 1024;
/// Pixels of an image that is written, and of a picture that is read.
pub const IMAGE_PIXELS: usize = by_platform(64_000_000, 8_000_000);
pub const PICTURE_PIXELS: usize = by_platform(64_000_000, 2_500_000);
/// A page writes all of a table anew with each edit that it keeps.
pub const TABLE_VALUES: usize = by_platform(usize::MAX, 250_000);
pub const FORMULA_LENGTH: usize = 2000;
pub const FORMULA_NESTING: usize = 64;
pub const POLYGON_CORNERS: usize = 10_000;
pub const ITERATIONS: usize = 1_000_000;
/// ρ and coordinates stay this many decades from 1, so that no product of them overflows.
pub const DECADES: i32 = 30;
/// Beyond this ρ_max/ρ_min, rounding errors can reach the leading digits.
pub const TRUSTED_CONTRAST: f64 = 1e12;

/// Below this, an `f64` holds every digit of a whole number, and messages show them all.
const EXACT_AMOUNT: f64 = 1e15;

/// Refuses `amount` above `limit`. The amount is a float, so that callers can multiply freely.
pub fn check(amount: f64, limit: usize, what: &str) -> Result<()> {
    let shown = if amount < EXACT_AMOUNT { count(amount as usize) } else { format!("{amount:.1e}") };
    let place = if IS_BROWSER { " in a browser" } else { "" };
    require!(amount <= limit as f64, "{shown} {what} exceed the limit of {}{place}", count(limit));
    Ok(())
}

/// The iterates in one figure: three rows of three. More would be too small to read.
pub const PANELS: usize = 9;
/// Enough to fill a figure with a few elements of the finest mesh.
pub const ZOOM: f64 = 2000.0;
/// The characters of a link after its address, and the bytes of the scene in it. Some browsers cut a longer address.
pub const LINK_LENGTH: usize = 30_000;
pub const LINKED_BYTES: usize = 1024 * 1024;
