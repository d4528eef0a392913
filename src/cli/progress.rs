//! A progress line on the terminal.

use crate::monitor::Monitor;
use indicatif::ProgressBar;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// Runs `work`. If it takes a while and standard error is a terminal, its progress shows there.
pub fn watch<T>(work: impl FnOnce(&Monitor) -> T) -> T {
    let (monitor, (working, ended)) = (&Monitor::default(), channel::<()>());
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let (line, mut pause) = (ProgressBar::new_spinner(), Duration::from_millis(400));
            while ended.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                let progress = monitor.progress();
                let share =
                    progress.fraction.map_or_else(String::new, |fraction| format!("{:3.0}%  ", 100.0 * fraction));
                line.set_message(share + &progress.text);
                line.tick();
                pause = Duration::from_millis(100);
            }
            line.finish_and_clear();
        });
        let _ends_the_line_when_dropped = working;
        work(monitor)
    })
}
