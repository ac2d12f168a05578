//! Divisors and multiples of matrices.

use bezout::{EuclideanRing, Result};

use super::{ANY_MATRIX, side};
use crate::command::{Command, Input};
use crate::dispatch::over_euclidean_rings;
use crate::flags::{CERTIFICATE, LEFT, RIGHT, RING};
use crate::job::Job;
use crate::report::Report;

const PARTNER: Input = Input::one("B", "A matrix of the same width, or on the other side of the same height");

pub(super) const GCD: Command = Command {
    name: "gcd",
    summary: "The greatest common right divisor, with Bezout coefficients and cofactors",
    example: &["[s^2-1, 0; 0, s]", "[s+1, s]"],
    inputs: &[ANY_MATRIX, PARTNER],
    flags: &[RING, LEFT, CERTIFICATE],
    function: |job| over_euclidean_rings!(job, gcd),
};

fn gcd<R: EuclideanRing>(ring: &R, job: &mut Job) -> Result<Report> {
    let (a, b, left) = (job.matrix(ring)?, job.matrix(ring)?, job.options.left);
    let found = job.compute(|| a.gcd(&b, side(left)))?;
    Ok((job.report().with("coprime", "Coprime", found.coprime).with("gcd", "Divisor G", found.gcd))
        .with("x", "X", found.x)
        .with("y", "Y", found.y)
        .with("a_cofactor", "A'", found.a_cofactor)
        .with("b_cofactor", "B'", found.b_cofactor)
        .remark(if left { "A X + B Y = G, A = G A' and B = G B'." } else { "X A + Y B = G, A = A' G and B = B' G." }))
}

pub(super) const LCM: Command = Command {
    name: "lcm",
    summary: "The least common left multiple",
    example: &["[4 0; 0 1]", "[6 0; 0 5]"],
    inputs: &[ANY_MATRIX, PARTNER],
    flags: &[RING, RIGHT],
    function: |job| over_euclidean_rings!(job, lcm),
};

fn lcm<R: EuclideanRing>(ring: &R, job: &mut Job) -> Result<Report> {
    // A right multiple has the matrices as left divisors.
    let (a, b, divisors) = (job.matrix(ring)?, job.matrix(ring)?, side(job.options.right));
    let lcm = job.compute(|| a.lcm(&b, divisors))?;
    Ok(job.report().with("lcm", "Least common multiple", lcm))
}

pub(super) const DIVIDE: Command = Command {
    name: "divide",
    summary: "Division with remainder: N = Q D + R",
    example: &["[s^3, s]", "[s+1, 0; 0, s]"],
    inputs: &[Input::one("N", "The dividend"), Input::one("D", "A nonsingular divisor")],
    flags: &[RING, LEFT],
    function: |job| over_euclidean_rings!(job, divide),
};

fn divide<R: EuclideanRing>(ring: &R, job: &mut Job) -> Result<Report> {
    let (n, d, left) = (job.matrix(ring)?, job.matrix(ring)?, job.options.left);
    let division = job.compute(|| n.divide(&d, side(left)))?;
    Ok((job.report().with("quotient", "Quotient Q", division.quotient))
        .with("remainder", "Remainder R", division.remainder)
        .remark(if left { "N = D Q + R." } else { "N = Q D + R." }))
}
