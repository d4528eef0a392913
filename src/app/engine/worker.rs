//! A thread that always takes the newest task, and forgets those that it had no time for.

use crate::monitor::Monitor;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

type Task<Memory> = Box<dyn FnOnce(&mut Memory, &Monitor) + Send>;

/// `Memory` is what one task leaves for the next.
pub struct Worker<Memory>(Arc<Desk<Memory>>);

struct Desk<Memory> {
    state: Mutex<State<Memory>>,
    changed: Condvar,
}

struct State<Memory> {
    waiting: Option<Task<Memory>>,
    running: Option<Monitor>,
    closed: bool,
}

/// A lock that outlives a panic of its holder. All state behind these locks is replaced whole.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<Memory: Default + Send + 'static> Worker<Memory> {
    /// Its parallel loops leave `spared` cores to others. `finished` is called after each task.
    pub fn spawn(spared: usize, finished: impl Fn() + Send + 'static) -> Self {
        let state = Mutex::new(State { waiting: None, running: None, closed: false });
        let worker = Self(Arc::new(Desk { state, changed: Condvar::new() }));
        let desk = worker.0.clone();
        std::thread::spawn(move || {
            // With a pool of its own, it never waits behind another worker's parallel loops.
            let threads = rayon::current_num_threads().saturating_sub(spared).max(1);
            let (mut memory, pool) = (Memory::default(), rayon::ThreadPoolBuilder::new().num_threads(threads).build());
            while let Some((task, monitor)) = desk.next() {
                match &pool {
                    Ok(pool) => pool.install(|| task(&mut memory, &monitor)),
                    Err(_) => task(&mut memory, &monitor),
                }
                lock(&desk.state).running = None;
                finished();
            }
        });
        worker
    }
}

impl<Memory> Desk<Memory> {
    fn next(&self) -> Option<(Task<Memory>, Monitor)> {
        let idle = |state: &mut State<Memory>| state.waiting.is_none() && !state.closed;
        let mut state = self.changed.wait_while(lock(&self.state), idle).unwrap_or_else(PoisonError::into_inner);
        let task = state.waiting.take().filter(|_| !state.closed)?;
        Some((task, state.running.insert(Monitor::default()).clone()))
    }
}

impl<Memory> Worker<Memory> {
    /// The running task may finish first, if it takes no longer than `patience` in all.
    pub fn submit(&self, patience: Duration, task: impl FnOnce(&mut Memory, &Monitor) + Send + 'static) {
        let mut state = lock(&self.0.state);
        state.running.iter().for_each(|monitor| monitor.cancel_after(patience));
        state.waiting = Some(Box::new(task));
        self.0.changed.notify_one();
    }

    pub fn cancel(&self) {
        let mut state = lock(&self.0.state);
        state.waiting = None;
        state.running.iter().for_each(Monitor::cancel);
    }

    pub fn running(&self) -> Option<Monitor> {
        lock(&self.0.state).running.clone()
    }

    pub fn is_idle(&self) -> bool {
        let state = lock(&self.0.state);
        state.waiting.is_none() && state.running.is_none()
    }

    /// Ends the thread after its task, which is cancelled.
    pub fn close(&self) {
        lock(&self.0.state).closed = true;
        self.cancel();
        self.0.changed.notify_one();
    }
}

impl<Memory> Drop for Worker<Memory> {
    fn drop(&mut self) {
        self.close();
    }
}
