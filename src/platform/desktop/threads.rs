//! Threads.

use crate::error::Result;
use crate::monitor::Monitor;
use crate::platform::kinds::{Cores, Urgency};
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

/// Starts `work`, and does not wait for it.
pub fn spawn(work: impl FnOnce() + Send + 'static) {
    std::thread::spawn(work);
}

/// Waits a moment for another thread, unless the work has been cancelled.
pub fn pause(monitor: &Monitor) -> Result<()> {
    monitor.check()?;
    std::thread::sleep(Duration::from_millis(2));
    Ok(())
}

/// With threads, long work need not make room for the window.
#[inline]
pub fn give_way() {}

pub fn time_given_away() -> Duration {
    Duration::ZERO
}

/// A thread that calls one function whenever it is woken. It ends when this is dropped.
pub struct Runner(Sender<()>);

impl Runner {
    pub fn new(_: Urgency, cores: Cores, mut serve: impl FnMut() + Send + 'static) -> Self {
        let (bell, rings) = channel();
        spawn(move || {
            // With a pool of its own, it never waits behind another worker's parallel loops.
            let pool = rayon::ThreadPoolBuilder::new().num_threads(count(cores)).build();
            for () in rings {
                match &pool {
                    Ok(pool) => pool.install(&mut serve),
                    Err(_) => serve(),
                }
            }
        });
        Self(bell)
    }

    pub fn wake(&self) {
        // If the thread has ended by a panic, there is nobody to wake.
        let _ = self.0.send(());
    }
}

fn count(cores: Cores) -> usize {
    match cores {
        Cores::All => rayon::current_num_threads(),
        Cores::AllButOne => (rayon::current_num_threads() - 1).max(1),
        Cores::One => 1,
    }
}
