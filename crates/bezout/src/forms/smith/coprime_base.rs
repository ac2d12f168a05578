//! Integer invariant factors from the Hermite form, one factor of a coprime base of its pivots at a time.
//!
//! Rows with pivot 1 split off, which leaves a small triangle. Gcds split its pivots into coprime numbers q, with no
//! factoring. The Smith form modulo a power of q shows the q-part of every invariant that the power exceeds, and the
//! determinant gives that of the last. The Hermite form is most of the cost.

use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{Matrix, Ring};
use crate::forms::hermite::insertion;
use crate::forms::hermite::projection::Echelonized;
use crate::images::{Nonsingular, image};
use crate::linear::echelon::by_profile::Lifted;
use crate::rings::{Integers, IntegersMod, QuotientRing};

/// Further rows are cheap here, and each further column needs a solve.
pub fn by_hermite_form(a: &Matrix<Integers>, lifted: Lifted) -> Vec<Integer> {
    let is_nonsingular = a.is_square() && lifted.echelon.pivots.len() == a.rows() && a.rows() > 0;
    if let Some(invariants) = is_nonsingular.then(|| by_last_invariant(&lifted.square)).flatten() {
        return invariants;
    }
    let hermite = Echelonized::of(a, lifted);
    let (core, mut triangle) = (hermite.lattice.core(), hermite.lattice.core_block());
    if hermite.echelon.numerators.cols() > 0 {
        // Rows with pivot 1 split off. Of the others take the column lattice, reversed so that it starts triangular.
        let free = hermite.free_columns(&(&triangle * hermite.echelon.numerators.pick_rows(core)));
        let reversed = || (0..core.len()).rev();
        let columns = triangle.pick(reversed(), reversed()).beside(&free.pick_rows(reversed())).transpose();
        triangle = insertion::hermite(&columns, None).form.pick_rows(0..core.len());
    }
    [vec![Integer::ONE; hermite.lattice.size() - core.len()], of_triangle(&triangle)].concat()
}

/// The denominator of a solution divides the last invariant. The others divide the rest of the determinant, and if that
/// is small, they are seen whole modulo it.
fn by_last_invariant(a: &Nonsingular) -> Option<Vec<Integer>> {
    let (n, divisor) = (a.matrix().rows(), &a.projection().denominator);
    let determinant = a.det(divisor).abs();
    let (modulus, mut invariants) = ((&determinant / divisor).to_u64()?, Vec::new());
    if let Ok(ring) = IntegersMod::new(modulus) {
        let [rest, _] = a.modulo(ring);
        invariants.resize(n - rest.rows(), Integer::ONE);
        invariants.extend(rest.smith().invariants().iter().map(|&s| Integer::from(s)));
    }
    invariants.resize(n - 1, modulus.into());
    invariants.push(determinant / invariants.iter().product::<Integer>());
    Some(invariants)
}

/// The invariants of a triangular matrix with a positive diagonal.
fn of_triangle(triangle: &Matrix<Integers>) -> Vec<Integer> {
    let pivots: Vec<Integer> = (0..triangle.rows()).map(|i| triangle[(i, i)].clone()).collect();
    let base = coprime_base(&pivots);
    let parts = parallel::map("Smith form", base.len(), |k| part_at(triangle, &pivots, &base[k]));
    (0..pivots.len()).map(|i| parts.iter().map(|part| &part[i]).product()).collect()
}

/// Pairwise coprime numbers above 1 of which each of `numbers` is a product.
fn coprime_base(numbers: &[Integer]) -> Vec<Integer> {
    let (mut base, mut pending) = (Vec::<Integer>::new(), numbers.to_vec());
    pending.dedup();
    while let Some(n) = pending.pop() {
        match base.iter().map(|q| q.gcd(&n)).enumerate().find(|(_, common)| !common.is_one()) {
            Some((k, common)) => {
                let rests = [base.swap_remove(k), n].map(|m| without_powers(m, &common).0);
                pending.extend(rests.into_iter().filter(|rest| !rest.is_one()).chain([common]));
            }
            None if n.is_one() => {}
            None => base.push(n),
        }
    }
    base
}

/// `(rest, k)` with `n = rest * q^k` and k as large as possible.
fn without_powers(mut n: Integer, q: &Integer) -> (Integer, usize) {
    let mut count = 0;
    while let Some(quotient) = Integers.divide(&n, q) {
        (n, count) = (quotient, count + 1);
    }
    (n, count)
}

/// The part of each invariant that divides a power of `q`.
fn part_at(triangle: &Matrix<Integers>, pivots: &[Integer], q: &Integer) -> Vec<Integer> {
    let powers: Vec<usize> = pivots.iter().map(|pivot| without_powers(pivot.clone(), q).1).collect();
    let (total, size) = (powers.iter().sum::<usize>(), pivots.len());
    // Each pivot divides the last invariant, so the others divide q to this power.
    let certain = total - powers.iter().max().unwrap_or(&0);
    let mut power = ((63.9 / q.log2()) as usize).max(1).min(certain);
    loop {
        let (modulus, mut part) = (q.pow(power), vec![Integer::ONE; size]);
        if power > 0 {
            part = match modulus.to_u64().map(IntegersMod::new) {
                Some(Ok(ring)) => image(triangle, ring).smith().invariants().iter().map(|&s| s.into()).collect(),
                _ => image(triangle, QuotientRing::of_normalized(Integers, modulus.clone()))
                    .smith()
                    .invariants()
                    .to_vec(),
            };
        }
        part.resize(size - 1, modulus.clone());
        // An invariant is seen whole if the modulus has more of every prime than it has.
        if power == certain || part.last().is_none_or(|s| (&modulus % (s * q)).is_zero()) {
            part.push(q.pow(total) / part.iter().product::<Integer>());
            return part;
        }
        power = (2 * power).min(certain);
    }
}
