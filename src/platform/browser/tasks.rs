//! All work on the page's one thread.
//!
//! The page calls [`run_tasks`] on a stack that the browser can suspend. Long work asks its monitor often whether it is
//! cancelled, and there [`give_way`] lets the page have its events and its frame, and runs any task that is more urgent.
//! Each of these ends before the interrupted work goes on, so all can share one stack.

use super::host;
use crate::error::Result;
use crate::monitor::Monitor;
use crate::platform::kinds::{Cores, Urgency};
use std::cell::{Cell, RefCell};
use std::sync::{Arc, Mutex};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// Work keeps the page waiting for so long at a time.
const SLICE: Duration = Duration::from_millis(12);

struct Task {
    urgency: Urgency,
    work: Box<dyn FnOnce()>,
}

thread_local! {
    /// The oldest first.
    static WAITING: RefCell<Vec<Task>> = const { RefCell::new(vec![]) };
    /// That of the task that runs; `None` while it is the page's turn.
    static RUNNING: Cell<Option<Urgency>> = const { Cell::new(None) };
    static SLICE_START: Cell<Instant> = Cell::new(Instant::now());
    static GIVEN_AWAY: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

fn enqueue(urgency: Urgency, work: impl FnOnce() + 'static) {
    WAITING.with_borrow_mut(|waiting| waiting.push(Task { urgency, work: Box::new(work) }));
    host::wake();
}

/// Runs tasks until none is left.
#[wasm_bindgen]
pub fn run_tasks() {
    SLICE_START.set(Instant::now());
    run_above(None);
}

/// Runs the tasks that are more urgent than the `interrupted` one.
fn run_above(interrupted: Option<Urgency>) {
    while let Some(Task { urgency, work }) = WAITING.with_borrow_mut(|waiting| take_most_urgent(waiting, interrupted)) {
        RUNNING.set(Some(urgency));
        work();
        if is_slice_over() {
            give_page_its_turn();
        }
    }
    RUNNING.set(interrupted);
}

fn take_most_urgent(waiting: &mut Vec<Task>, above: Option<Urgency>) -> Option<Task> {
    let most = waiting.iter().map(|task| task.urgency).max().filter(|&most| Some(most) > above)?;
    let oldest = waiting.iter().position(|task| task.urgency == most)?;
    Some(waiting.remove(oldest))
}

fn is_slice_over() -> bool {
    SLICE_START.get().elapsed() >= SLICE
}

fn give_page_its_turn() {
    let running = RUNNING.take();
    host::suspend();
    RUNNING.set(running);
    SLICE_START.set(Instant::now());
}

/// The caller must hold no lock that the window or another task takes.
pub fn give_way() {
    if RUNNING.get().is_none() || !is_slice_over() {
        return;
    }
    // What the more urgent tasks give away lies within this time, and must not count twice.
    let given_before = GIVEN_AWAY.get();
    let start = Instant::now();
    give_page_its_turn();
    run_above(RUNNING.get());
    GIVEN_AWAY.set(given_before + start.elapsed());
}

/// All the time that has passed in [`give_way`].
pub fn time_given_away() -> Duration {
    GIVEN_AWAY.get()
}

/// Starts `work`, and does not wait for it.
pub fn spawn(work: impl FnOnce() + Send + 'static) {
    enqueue(Urgency::Job, work);
}

/// There is no other thread to wait for.
pub fn pause(monitor: &Monitor) -> Result<()> {
    monitor.check()
}

/// It calls one function whenever it is woken.
pub struct Runner {
    urgency: Urgency,
    serve: Arc<Mutex<dyn FnMut() + Send>>,
}

impl Runner {
    pub fn new(urgency: Urgency, _: Cores, serve: impl FnMut() + Send + 'static) -> Self {
        Self { urgency, serve: Arc::new(Mutex::new(serve)) }
    }

    pub fn wake(&self) {
        let serve = self.serve.clone();
        // No task interrupts one of its own urgency, so the lock is free.
        enqueue(self.urgency, move || {
            if let Ok(mut serve) = serve.lock() {
                serve();
            }
        });
    }
}
