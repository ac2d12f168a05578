//! Sharing out work that takes microseconds.
//!
//! A thread of the pool that finds nothing to do soon sleeps, and waking it takes longer than a step of a lifting or a
//! small block of an elimination. So for a short while after shared work, the others keep looking for more.

use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// A few times what it takes to wake a thread.
const PATIENCE: Duration = Duration::from_micros(300);

/// The threads that are looking, or have been asked to.
static LOOKING: AtomicUsize = AtomicUsize::new(0);

/// Keeps the other threads of this pool awake until they have had no work for a while.
pub fn keep_awake() {
    let Some(owner) = rayon::current_thread_index() else { return };
    for _ in LOOKING.load(Ordering::Relaxed)..rayon::current_num_threads() - 1 {
        LOOKING.fetch_add(1, Ordering::Relaxed);
        rayon::spawn(move || {
            let mut since = Instant::now();
            while rayon::current_thread_index() != Some(owner) && since.elapsed() < PATIENCE {
                if rayon::yield_now() == Some(rayon::Yield::Executed) {
                    since = Instant::now();
                }
            }
            LOOKING.fetch_sub(1, Ordering::Relaxed);
        });
    }
}

/// Runs both, on two threads if one is free. It is not generic, so that it is compiled once.
pub fn join(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    const RUNNING: u8 = 1;
    if rayon::current_num_threads() == 1 {
        first();
        return second();
    }
    keep_awake();
    let state = AtomicU8::new(0);
    let near = || {
        first();
        let since = Instant::now();
        while state.load(Ordering::Relaxed) == RUNNING && since.elapsed() < PATIENCE / 4 {
            rayon::yield_now();
        }
    };
    rayon::join(near, || {
        state.store(RUNNING, Ordering::Relaxed);
        second();
        state.store(0, Ordering::Relaxed);
    });
}
