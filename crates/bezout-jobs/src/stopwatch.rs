//! Where the time of a job goes.

use std::fmt;
use std::time::{Duration, Instant};

/// A part of the time of a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Reading the inputs, building the ring, and turning the inputs into matrices over it.
    Read,
    /// The mathematics.
    Compute,
    /// Assembling and rendering the report.
    Write,
}

/// Charges each moment to one [`Phase`]. It displays as `read 0.012000 s, compute 0.345000 s, write 0.006000 s`.
#[derive(Clone, Debug)]
pub struct Stopwatch {
    totals: [Duration; 3],
    phase: Phase,
    since: Option<Instant>,
}

/// WebAssembly has no clock.
fn now() -> Option<Instant> {
    (!cfg!(target_family = "wasm")).then(Instant::now)
}

impl Stopwatch {
    /// Starts in [`Phase::Read`].
    pub fn start() -> Self {
        Self { totals: [Duration::ZERO; 3], phase: Phase::Read, since: now() }
    }

    /// Charges the time from now on to `phase`.
    pub fn enter(&mut self, phase: Phase) {
        if self.phase == Phase::Read {
            // glibc merges freed blocks at the next large allocation, which would charge the reader's to the job.
            drop(std::hint::black_box(Vec::<u8>::with_capacity(4096)));
        }
        self.totals[self.phase as usize] = self.elapsed(self.phase);
        (self.phase, self.since) = (phase, now());
    }

    /// The time charged to `phase` so far.
    pub fn elapsed(&self, phase: Phase) -> Duration {
        self.totals[phase as usize]
            + self.since.filter(|_| phase == self.phase).map_or(Duration::ZERO, |since| since.elapsed())
    }
}

impl fmt::Display for Stopwatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [read, compute, write] = [Phase::Read, Phase::Compute, Phase::Write].map(|p| self.elapsed(p).as_secs_f64());
        write!(f, "read {read:.6} s, compute {compute:.6} s, write {write:.6} s")
    }
}
