//! The Smith and Hermite normal forms.

use bezout::{EuclideanRing, Hermite, Result, Smith};

use super::ANY_MATRIX;
use crate::command::Command;
use crate::dispatch::over_euclidean_rings;
use crate::job::Job;
use crate::options::{COLUMNS, RING, TRANSFORMS};
use crate::report::{Report, Value};

pub(super) const SMITH: Command = Command {
    name: "smith",
    summary: "The Smith normal form U A V = S, as its invariant factors",
    example: &["[10 14; 6 7]", "--transforms"],
    inputs: &[ANY_MATRIX],
    flags: &[RING, TRANSFORMS],
    function: |job| over_euclidean_rings!(job, smith),
};

fn smith<R: EuclideanRing>(ring: &R, job: &mut Job) -> Result<Report> {
    let a = job.matrix(ring)?;
    let describe = |report: Report, smith: &Smith<R>| {
        let invariants = Value::factors(ring, smith.invariants());
        report.with("rank", "Rank", smith.rank()).with("invariants", "Invariants", invariants)
    };
    if !job.options.transforms {
        let smith = job.compute(|| a.smith());
        return Ok(describe(job.report(), &smith));
    }
    let smith = job.compute(|| a.smith_with_transforms());
    Ok(describe(job.report(), &smith)
        .with("left", "Left transform U", smith.left())
        .with("right", "Right transform V", smith.right())
        .remark("U A V = S, where S has the invariants on its diagonal and is zero elsewhere."))
}

pub(super) const HERMITE: Command = Command {
    name: "hermite",
    summary: "The Hermite normal form U A = H; over a ring with zero divisors, the Howell form",
    example: &["[4 16 2; 0 0 4; 0 5 5]", "--transforms"],
    inputs: &[ANY_MATRIX],
    flags: &[RING, TRANSFORMS, COLUMNS],
    function: |job| over_euclidean_rings!(job, hermite),
};

fn hermite<R: EuclideanRing>(ring: &R, job: &mut Job) -> Result<Report> {
    let (a, columns) = (job.matrix(ring)?, job.options.columns);
    let describe = |report: Report, hermite: &Hermite<R>| {
        report
            .with("rank", "Rank", hermite.rank())
            .with("pivots", if columns { "Pivot rows" } else { "Pivot columns" }, Value::indices(hermite.pivots()))
            .with("form", if ring.is_domain() { "Hermite form H" } else { "Howell form H" }, hermite.form())
    };
    if !job.options.transforms {
        let hermite = job.compute(|| if columns { a.column_hermite() } else { a.hermite() });
        return Ok(describe(job.report(), &hermite));
    }
    let hermite = job.compute(|| if columns { a.column_hermite_with_transform() } else { a.hermite_with_transform() });
    let (name, label, identity) =
        if columns { ("right", "Right transform V", "A V = H.") } else { ("left", "Left transform U", "U A = H.") };
    Ok(describe(job.report(), &hermite).with(name, label, hermite.transform()).remark(identity))
}
