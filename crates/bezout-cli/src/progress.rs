//! A line on the terminal that tells how long work is going.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use bezout::{Context, Progress, Result};
use indicatif::ProgressBar;

/// Shorter work shows nothing.
const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Runs `work`, and shows its progress if standard error is a terminal.
pub fn shown<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (latest, start) = (Arc::new(Mutex::new(None::<Progress>)), Instant::now());
    let (running, finished) = mpsc::channel::<()>();
    let posted = latest.clone();
    let context = Context::new(move |progress| {
        if let Ok(mut latest) = posted.try_lock() {
            *latest = Some(progress);
        }
        ControlFlow::Continue(())
    });
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut line = None;
            while finished.recv_timeout(if line.is_none() { DELAY } else { TICK }) == Err(RecvTimeoutError::Timeout) {
                let stage = match latest.lock().ok().and_then(|latest| *latest) {
                    Some(Progress { stage, done, total: Some(total), .. }) => format!("{stage}, {done} of {total}"),
                    progress => progress.map_or("working", |progress| progress.stage).into(),
                };
                let line = line.get_or_insert_with(ProgressBar::new_spinner);
                line.set_message(format!("{} s: {stage}", start.elapsed().as_secs()));
                line.tick();
            }
            line.iter().for_each(ProgressBar::finish_and_clear);
        });
        // Dropping it ends the other thread, even in a panic.
        let _running = running;
        context.run(work)?
    })
}
