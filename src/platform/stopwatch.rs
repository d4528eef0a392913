//! Timing work.

use super::{Instant, time_given_away};
use std::time::Duration;

/// It stands still while the work has given way to the page or to other work.
pub struct Stopwatch {
    start: Instant,
    given_away_at_start: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { start: Instant::now(), given_away_at_start: time_given_away() }
    }

    pub fn elapsed(&self) -> Duration {
        self.start.elapsed().saturating_sub(time_given_away() - self.given_away_at_start)
    }
}
