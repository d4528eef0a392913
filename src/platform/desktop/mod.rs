//! Linux, Windows and macOS.

mod console;
#[cfg(feature = "app")]
mod dialogs;
pub mod files;
mod free_memory;
#[cfg(feature = "app")]
pub mod page;
#[cfg(feature = "app")]
mod quitting;
#[cfg(feature = "app")]
mod storage;
mod threads;

pub use console::{join_console, tell_without_console};
#[cfg(feature = "app")]
pub use dialogs::ask_for_path;
pub use free_memory::free_memory;
#[cfg(feature = "app")]
pub use quitting::quit_by_key;
pub use std::time::Instant;
#[cfg(feature = "app")]
pub use storage::{Slot, recovery_folder};
pub use threads::{Runner, give_way, pause, spawn, time_given_away};
