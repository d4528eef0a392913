//! A web page. `web/page/host.js` is the other half.

mod c_memory;
pub mod files;
mod host;
pub mod page;
mod storage;
mod tasks;

pub use page::ask_for_path;
pub use storage::{Slot, recovery_folder};
pub use tasks::{Runner, give_way, pause, spawn, time_given_away};
pub use web_time::Instant;

/// A page cannot ask. Its addresses end at 4 GB, and a phone gives less.
pub fn free_memory() -> f64 {
    1e9
}
