//! What the machine provides: clocks, threads, files, dialogs and storage.
//!
//! `desktop` and `browser` have the same items. The rest of the program reaches them through this module.

#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(not(target_arch = "wasm32"))]
mod desktop;
mod kinds;
mod long_loop;
mod stopwatch;
mod worker;

#[cfg(target_arch = "wasm32")]
pub use browser::*;
#[cfg(not(target_arch = "wasm32"))]
pub use desktop::*;
pub use kinds::{Arrival, Cores, PathAnswer, PathKind, Urgency};
pub use long_loop::giving_way;
pub use stopwatch::Stopwatch;
pub use worker::{Worker, lock};

/// A browser has one thread, little memory, and downloads in place of a file system.
pub const IS_BROWSER: bool = cfg!(target_arch = "wasm32");
