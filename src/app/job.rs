//! Work that the user asked for by name, such as saving or exporting, on a thread of its own.

use super::App;
use super::dialogs::Dialog;
use crate::error::{Error, Result, contain};
use crate::monitor::Monitor;
use std::sync::mpsc::{Receiver, TryRecvError, channel};

/// What the window does when the work is done.
type Sequel = Box<dyn FnOnce(&mut App) + Send>;

pub struct Job {
    /// Such as "Saving".
    pub name: &'static str,
    pub monitor: Monitor,
    outcome: Receiver<Result<Sequel>>,
}

impl App {
    /// Runs `work`, and then `sequel` with its result. An error becomes a message.
    pub(super) fn spawn<T: Send + 'static>(
        &mut self,
        name: &'static str,
        work: impl FnOnce(&Monitor) -> Result<T> + Send + 'static,
        sequel: impl FnOnce(&mut App, T) + Send + 'static,
    ) {
        let (monitor, context, (sender, outcome)) = (Monitor::default(), self.context.clone(), channel());
        self.jobs.push(Job { name, monitor: monitor.clone(), outcome });
        std::thread::spawn(move || {
            let result =
                contain(|| work(&monitor)).map(|value| Box::new(move |app: &mut App| sequel(app, value)) as Sequel);
            // If the window has closed, nobody waits for it.
            let _ = sender.send(result);
            context.request_repaint();
        });
    }

    pub(super) fn finish_jobs(&mut self) {
        for job in std::mem::take(&mut self.jobs) {
            match job.outcome.try_recv() {
                Err(TryRecvError::Empty) => self.jobs.push(job),
                Ok(Ok(sequel)) => sequel(self),
                Ok(Err(Error::Cancelled)) | Err(TryRecvError::Disconnected) => {
                    self.notify(format!("{} was cancelled.", job.name))
                }
                Ok(Err(error)) => self.dialogs.push(Dialog::failure(format!("{} failed", job.name), &error)),
            }
        }
    }
}
