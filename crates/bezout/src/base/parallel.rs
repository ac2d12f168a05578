//! Loops that use all threads when there is enough to do.

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

pub(crate) use bezout_kernels::join;
use bezout_kernels::keep_awake;
use rayon::prelude::*;

use crate::base::context::checkpoint;

/// WebAssembly has neither threads nor a clock.
const HAS_THREADS: bool = !cfg!(target_family = "wasm");
/// Less work than this is done before another thread would wake.
const WORTH_SHARING: Duration = Duration::from_micros(60);
/// Rounds of about this length keep the caller's observer informed.
const ROUND: Duration = Duration::from_millis(50);

/// `(0..count).map(work)`. The clock decides only how the work is shared, never the result.
pub(crate) fn map<T: Send>(stage: &'static str, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    if count <= 1 {
        return (0..count).map(work).collect();
    }
    if !HAS_THREADS {
        return in_turn(stage, count, &work);
    }
    let (mut results, start) = (Vec::with_capacity(count), Instant::now());
    while results.len() < count && start.elapsed() < WORTH_SHARING {
        let done = results.len();
        results.extend((done..count.min(2 * done + 1)).map(&work));
    }
    extend(stage, &mut results, count, start, &work);
    results
}

/// The same for items that are each known to be worth a thread.
pub(crate) fn map_heavy<T: Send>(stage: &'static str, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    if !HAS_THREADS {
        return in_turn(stage, count, &work);
    }
    let mut results = Vec::with_capacity(count);
    extend(stage, &mut results, count, Instant::now(), &work);
    results
}

fn in_turn<T>(stage: &'static str, count: usize, work: &dyn Fn(usize) -> T) -> Vec<T> {
    let item = |index| {
        checkpoint(stage, index, count);
        work(index)
    };
    (0..count).map(item).collect()
}

/// Calls `work` on each chunk of a list, with the index of its start. The chunks are each worth a thread.
pub(crate) fn in_chunks<T: Send>(list: &mut [T], len: usize, work: impl Fn(usize, &mut [T]) + Sync) {
    if list.len() <= len {
        return work(0, list);
    }
    let chunks = Vec::from_iter(list.chunks_mut(len).map(Mutex::new));
    for_each(chunks.len(), &|k| work(k * len, &mut chunks[k].lock().unwrap_or_else(PoisonError::into_inner)));
}

/// Runs `main` on this thread, where its progress is seen, and `side` on another if there is one, or else afterwards.
pub(crate) fn beside<T>(main: impl FnOnce() -> T, side: &(dyn Fn() + Sync)) -> T {
    if rayon::current_num_threads() == 1 {
        return (main(), side()).0;
    }
    rayon::in_place_scope(|scope| {
        scope.spawn(|_| side());
        main()
    })
}

fn extend<T: Send>(
    stage: &'static str,
    results: &mut Vec<T>,
    count: usize,
    start: Instant,
    work: &(dyn Fn(usize) -> T + Sync),
) {
    /// Enough that threads finish a round at about the same time.
    const SHARES_PER_THREAD: usize = 16;
    while results.len() < count {
        let (done, threads) = (results.len(), rayon::current_num_threads());
        checkpoint(stage, done, count);
        let round = (done as f64 * ROUND.div_duration_f64(start.elapsed())) as usize;
        let round = round.clamp(1, count).next_multiple_of(threads).min(count - done);
        let share_count = round.min(SHARES_PER_THREAD * threads);
        let shares = Vec::from_iter((0..share_count).map(|_| Mutex::new(Vec::new())));
        for_each(share_count, &|k| {
            let found = (done + k * round / share_count..done + (k + 1) * round / share_count).map(work).collect();
            *shares[k].lock().unwrap_or_else(PoisonError::into_inner) = found;
        });
        for share in shares {
            results.append(&mut share.into_inner().unwrap_or_else(PoisonError::into_inner));
        }
    }
}

/// It is not generic, so that rayon's machinery is compiled once and not for every type of result.
fn for_each(count: usize, work: &(dyn Fn(usize) + Sync)) {
    keep_awake();
    (0..count).into_par_iter().for_each(work);
}
