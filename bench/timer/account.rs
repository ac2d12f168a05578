//! Where the time of a job goes, and how many multiply-adds each phase does in it.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Instant;

use bezout::Context;
use bezout_kernels::{Kernel, multiply_adds};

/// These are reported from inside many phases, and belong to the one that has begun.
const INNER_STAGES: [&str; 4] = ["eliminating", "multiplying", "dividing", "reducing"];

struct Phase {
    name: &'static str,
    seconds: f64,
    done: [u64; 2],
}

struct Account {
    phases: Vec<Phase>,
    current: usize,
    since: (Instant, [u64; 2]),
}

impl Account {
    fn enter(&mut self, name: &'static str) {
        let (now, phase) = ((Instant::now(), multiply_adds()), &mut self.phases[self.current]);
        phase.seconds += (now.0 - self.since.0).as_secs_f64();
        (0..2).for_each(|kind| phase.done[kind] += now.1[kind] - self.since.1[kind]);
        self.current = self.phases.iter().position(|phase| phase.name == name).unwrap_or(self.phases.len());
        if self.current == self.phases.len() {
            self.phases.push(Phase { name, seconds: 0.0, done: [0; 2] });
        }
        self.since = now;
    }
}

/// Prints a line for each phase: its seconds, the multiply-adds of this thread, their seconds at the peak, and its name.
pub fn print<T>(job: impl FnOnce() -> T) {
    let (peak, start) = (Kernel::current().peak(), Phase { name: "start", seconds: 0.0, done: [0; 2] });
    let account =
        Rc::new(RefCell::new(Account { phases: vec![start], current: 0, since: (Instant::now(), multiply_adds()) }));
    let seen = account.clone();
    let watcher = Context::new(move |progress| {
        if !INNER_STAGES.contains(&progress.stage) {
            seen.borrow_mut().enter(progress.stage);
        }
        ControlFlow::Continue(())
    });
    let _answer = watcher.run(job);
    account.borrow_mut().enter("start");
    for Phase { name, seconds, done: [long, short] } in &account.borrow().phases {
        println!("{seconds} {} {} {name}", long + short, *long as f64 / peak[0] + *short as f64 / peak[1]);
    }
}
