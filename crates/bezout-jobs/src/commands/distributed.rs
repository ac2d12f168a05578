//! The commands whose primes can go to other machines.

use bezout::{Error, Rationals, Result, remote};

use super::systems::{describe, refute};
use crate::job::Job;
use crate::report::{Report, Value};
use crate::ring::AnyRing;

pub(super) fn run(job: &mut Job, command: &str) -> Result<Report> {
    let workers = job.workers.take().expect("the command has seen that there are workers");
    let is_rational = matches!(job.ring(), AnyRing::Rationals(_));
    if !is_rational && (command == "solve" || !matches!(job.ring(), AnyRing::Integers(_)))
        || job.options.reduce
        || job.options.least_squares
    {
        let rings = if command == "solve" { "Q, with no other options" } else { "Z and Q" };
        return Err(Error::Ring(format!(
            "{command} spreads over workers only over {rings}, and the ring is {}",
            job.ring()
        )));
    }
    job.require_entries_in_ring()?;
    answer(job, command, &*workers)
}

fn answer(job: &mut Job, command: &str, workers: remote::Workers) -> Result<Report> {
    let a = job.matrix(&Rationals)?;
    Ok(match command {
        "det" => job.report().with("det", "Determinant", Value::element(&Rationals, remote::determinant(&a, workers)?)),
        "charpoly" => job.report().with(
            "polynomial",
            "Characteristic polynomial",
            Value::polynomial(&Rationals, &remote::charpoly(&a, workers)?),
        ),
        _ => match remote::solve(&a, &job.matrix(&Rationals)?, workers)? {
            Ok(found) => describe(job.report(), &found),
            Err(no) => refute(&Rationals, job, &no),
        },
    })
}
