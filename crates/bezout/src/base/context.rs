//! Progress and cancellation.

use std::cell::RefCell;
use std::fmt;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use crate::base::error::{Error, Result};

/// How far one stage of a job has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a few words.
    pub stage: &'static str,
    /// The steps done.
    pub done: usize,
    /// The steps expected, where that is known.
    pub total: Option<usize>,
}

type Observer = Rc<dyn Fn(Progress) -> ControlFlow<()>>;

thread_local! {
    /// Those of all runs in progress, the outermost first.
    static OBSERVERS: RefCell<Vec<Observer>> = const { RefCell::new(Vec::new()) };
}

/// The payload that unwinds a cancelled job, so that no algorithm has to pass the news along. It names the run to stop.
struct Cancellation {
    depth: usize,
    error: Error,
}

/// Watches long work, and may stop it. Stopping unwinds, so it needs `panic = "unwind"`, Rust's default.
///
/// ```
/// use bezout::{Context, Error, Integers, Matrix};
/// use std::ops::ControlFlow;
///
/// let a = Matrix::from_fn(Integers, 50, 50, |i, j| ((i * i + 7 * j * j * i + j) % 101).into());
/// let impatient = Context::new(|_progress| ControlFlow::Break(()));
/// assert_eq!(impatient.run(|| a.smith()).err(), Some(Error::Cancelled));
/// ```
pub struct Context(Observer);

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").finish_non_exhaustive()
    }
}

impl Context {
    /// The observer is called often, on the thread that calls [`run`](Self::run), so it should be quick.
    pub fn new(observer: impl Fn(Progress) -> ControlFlow<()> + 'static) -> Self {
        Self(Rc::new(observer))
    }

    /// Runs `work`, or fails with [`Error::Cancelled`] once the observer breaks. If one of an enclosing run breaks,
    /// that run stops, and this one with it. A matrix that memory cannot hold gives [`Error::Limit`], and not a panic.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        let depth = OBSERVERS.with_borrow(Vec::len);
        OBSERVERS.with_borrow_mut(|observers| observers.push(self.0.clone()));
        let outcome = catch_unwind(AssertUnwindSafe(work));
        OBSERVERS.with_borrow_mut(|observers| observers.truncate(depth));
        outcome.map_err(|payload| match payload.downcast_ref::<Cancellation>() {
            Some(cancellation) if cancellation.depth == depth => cancellation.error.clone(),
            _ => resume_unwind(payload),
        })
    }
}

/// Reports progress, and leaves the job if it was cancelled.
pub(crate) fn checkpoint(stage: &'static str, done: usize, total: impl Into<Option<usize>>) {
    let progress = Progress { stage, done, total: total.into() };
    let mut observers = (0..).map_while(|depth| OBSERVERS.with_borrow(|observers| observers.get(depth).cloned()));
    if let Some(depth) = observers.position(|observer| observer(progress).is_break()) {
        resume_unwind(Box::new(Cancellation { depth, error: Error::Cancelled }));
    }
}

/// Leaves a job that cannot go on, from a place that returns no errors. Outside any run, or where nothing unwinds,
/// that is a panic.
#[cold]
pub(crate) fn give_up(error: Error) -> ! {
    match OBSERVERS.with_borrow(Vec::len).checked_sub(1).filter(|_| cfg!(panic = "unwind")) {
        Some(depth) => resume_unwind(Box::new(Cancellation { depth, error })),
        None => panic!("{error}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Integers, Matrix};

    fn patient() -> Context {
        Context::new(|_| ControlFlow::Continue(()))
    }

    #[test]
    fn an_inner_run_does_not_hide_the_outer_cancellation() {
        let impatient = Context::new(|_| ControlFlow::Break(()));
        assert_eq!(impatient.run(|| patient().run(|| checkpoint("test", 0, None))), Err(Error::Cancelled));
        assert_eq!(patient().run(|| impatient.run(|| checkpoint("test", 0, None))), Ok(Err(Error::Cancelled)));
    }

    #[test]
    fn a_matrix_beyond_memory_is_an_error() {
        let outcome = patient().run(|| Matrix::identity(Integers, 1 << 22));
        assert!(matches!(outcome, Err(Error::Limit(text)) if text.contains("4194304 x 4194304")));
    }
}
