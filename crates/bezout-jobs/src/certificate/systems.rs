//! Kernels and solutions.

use bezout::{EuclideanRing, Integer, Integers, Matrix, Result, Ring};
use serde_json::Value;

use super::arithmetic::{divides, ensure, times};
use super::document::{Fields, ensure_only};
use super::forms::{popov_pivots, row_degrees, smith_form};
use super::minors::domain_rank;
use crate::ring::Erased;

pub fn kernel(fields: &Fields) -> Result<()> {
    let turn = fields.turning("left")?;
    let ([a], kernel) = (fields.inputs()?.map(turn), turn(fields.matrix("kernel")?));
    whole_kernel(fields, &a, &kernel)?;
    if fields.has("degrees") {
        // A basis in Popov form has the least degrees.
        popov_pivots(fields, &kernel.transpose(), &[])?;
        let mut degrees = row_degrees(fields, &kernel.transpose())?;
        degrees.sort_unstable();
        fields.expect("degrees", degrees)?;
    }
    Ok(())
}

/// Gives the size of the kernel, over a finite principal ring.
fn whole_kernel(fields: &Fields, a: &Erased, kernel: &Erased) -> Result<Option<Integer>> {
    let (ring, unknowns, coordinates) = (fields.ring, a.cols(), fields.matrix("coordinates")?);
    ensure(times(a, kernel)?.is_zero(), "A K = 0")?;
    if !ring.is_euclidean() || fields.has("ginv") {
        // If K C + X A = I, then x = K C x for each x with A x = 0.
        let sum = times(kernel, &coordinates)?.try_add(&times(&fields.matrix("ginv")?, a)?)?;
        return ensure(sum.is_identity(), "K C + X A = I").map(|()| None);
    }
    if ring.is_domain() {
        ensure(
            domain_rank(fields, a, unknowns.checked_sub(kernel.cols()))? + kernel.cols() == unknowns,
            "the rank and the columns of K add up to the unknowns",
        )?;
        ensure(times(&coordinates, kernel)?.is_identity(), "C K = I")?;
        return Ok(ring.cardinality().map(|size| size.pow(kernel.cols())));
    }
    let (mut diagonal, right) = smith_form(fields, a)?;
    diagonal.resize(unknowns, ring.zero());
    let annihilators = Matrix::diagonal(ring.clone(), &Vec::from_iter(diagonal.iter().map(|s| ring.annihilator(s))));
    ensure(
        times(kernel, &coordinates)? == times(&right, &annihilators)?,
        "K generates the kernel that the Smith form shows",
    )?;
    Ok(diagonal.iter().map(|s| ring.residue_count(s)).product())
}

pub fn solution(fields: &Fields) -> Result<()> {
    let [a, b] = fields.inputs()?;
    ensure(times(&a, &fields.matrix("solution")?)? == b, "A X = B")?;
    if !fields.ring.is_euclidean() && !fields.has("kernel") {
        return Ok(());
    }
    let size = whole_kernel(fields, &a, &fields.matrix("kernel")?)?;
    if fields.has("count") {
        let count = fields.element("count", &Integers)?;
        let is_right =
            size.is_some_and(|size| (size.bits() - 1) * b.cols() <= count.bits() && size.pow(b.cols()) == count);
        ensure(is_right, "`count` is the number of solutions")?;
    }
    Ok(())
}

pub fn no_solution(fields: &Fields) -> Result<()> {
    let [a, b] = fields.inputs()?;
    refutation(fields, fields.value("witness")?, &a, &b)
}

/// A modulus divides all of `y A`, and not `y b`.
pub fn refutation(fields: &Fields, witness: &Value, a: &Erased, b: &Erased) -> Result<()> {
    ensure_only(witness, &["combination", "modulus", "column"])?;
    let ring = fields.ring;
    let (y, modulus) =
        (fields.matrix_of(&witness["combination"], ring)?, fields.element_of(&witness["modulus"], ring)?);
    ensure(
        y.rows() == 1 && (ring.is_euclidean() || ring.is_domain() || ring.is_zero(&modulus)),
        "the combination is one row, and divisibility can be decided",
    )?;
    ensure(times(&y, a)?.entries().iter().all(|x| divides(ring, &modulus, x)), "the modulus divides the left side")?;
    let right =
        witness["column"].as_u64().and_then(|column| times(&y, b).ok()?.get(0, column.try_into().ok()?).cloned());
    ensure(right.is_some_and(|x| !divides(ring, &modulus, &x)), "the modulus fails to divide the right side")
}
