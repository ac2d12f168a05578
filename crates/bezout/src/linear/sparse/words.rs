//! The start of an elimination over Z in machine words, and the weights of entries in every ring.

use std::borrow::Cow;
use std::fmt;

use super::elimination::{Eliminated, Policy, Step, eliminate};
use super::{SparseMatrix, propagation};
use crate::base::integer::Integer;
use crate::base::{FastPaths, Ring};

/// While all entries are below this, no step can overflow.
const LIMIT: u64 = 1 << 30;
/// A core with entries below this is still well conditioned, so that its determinant has a tight bound.
const SHORT_LIMIT: u64 = 1 << 13;

/// Z, for as long as the numbers stay small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Words;

impl fmt::Display for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Z")
    }
}

impl Ring for Words {
    type Element = i64;

    #[inline]
    fn integer(&self, n: &Integer) -> i64 {
        n.to_i64().expect("only small numbers come here")
    }

    #[inline]
    fn add(&self, a: &i64, b: &i64) -> i64 {
        a + b
    }

    #[inline]
    fn neg(&self, a: &i64) -> i64 {
        -a
    }

    #[inline]
    fn mul(&self, a: &i64, b: &i64) -> i64 {
        a * b
    }

    #[inline]
    fn add_product(&self, sum: &mut i64, a: &i64, b: &i64) {
        *sum += a * b;
    }

    #[inline]
    fn is_zero(&self, a: &i64) -> bool {
        *a == 0
    }

    #[inline]
    fn is_unit(&self, a: &i64) -> bool {
        a.abs() == 1
    }

    fn divide(&self, a: &i64, b: &i64) -> Option<i64> {
        if *a == 0 { Some(0) } else { (a.checked_rem(*b)? == 0).then(|| a / b) }
    }

    fn format(&self, a: &i64) -> String {
        a.to_string()
    }
}

fn core_side<R: Ring>(found: &Eliminated<R>) -> usize {
    let rows = found.rest.nonzero_rows();
    rows.len().min(found.rest.support(&rows).len())
}

/// Lets the entries grow to the limit only if that makes the core a good deal smaller.
fn in_words(a: SparseMatrix<Words>, records: bool, most_entries: usize) -> Eliminated<Words> {
    let run = |a, limit| {
        // Short rows in the Euclidean sense keep the entries small for longest.
        let weight = |n: &i64| Some(n.unsigned_abs()).filter(|&size| size < limit).map(|size| size.min(1 << 20).pow(2));
        eliminate(a, Policy { weight, records, most_entries, order: None })
    };
    let short = run(a, SHORT_LIMIT);
    if !short.overflowed || short.is_crowded {
        return short;
    }
    let long = run(short.rest.clone(), LIMIT);
    let is_in_vain =
        !short.steps.is_empty() && !long.is_crowded && core_side(&long) > 200.max(core_side(&short) * 2 / 3);
    if is_in_vain { Eliminated { overflowed: false, ..short } } else { long.after(short.steps) }
}

/// Pivots that leave a far smaller core than the words did, though with longer entries.
fn better_order<R: Ring>(a: &SparseMatrix<R>, first: &Eliminated<Words>) -> Option<Vec<(usize, u32)>> {
    let core = core_side(first);
    let order = (core > 100).then(|| propagation::order(a))?;
    let left = (core + first.steps.len()).saturating_sub(order.len());
    (4 * left < core).then_some(order)
}

/// Eliminates over any ring. Over Q it first takes the pivots that Z has, which keep the entries integers.
pub fn reduce<R: Ring>(given: Cow<SparseMatrix<R>>, records: bool) -> Eliminated<R> {
    reduce_within(given, records, usize::MAX)
}

/// The same, up to a number of entries.
pub fn reduce_within<R: Ring>(given: Cow<SparseMatrix<R>>, records: bool, most_entries: usize) -> Eliminated<R> {
    let ring = given.ring().clone();
    let run = |a, order| eliminate(a, Policy { weight: |_: &R::Element| Some(1), records, most_entries, order });
    let small = |x: &R::Element| {
        ring.to_rational(x).filter(|(_, d)| d.is_one())?.0.to_i64().filter(|n| n.unsigned_abs() < LIMIT)
    };
    if !ring.fast_paths().is_rational() || !given.triplets().all(|entry| small(entry.2).is_some()) {
        return run(given.into_owned(), None);
    }
    let first = in_words(given.map(&Words, |x| small(x).unwrap_or(0)), records, most_entries);
    if let Some(order) = (!first.is_crowded).then(|| better_order(&given, &first)).flatten() {
        return run(given.into_owned(), Some(order));
    }
    drop(given);
    let widen = |row: Vec<(u32, i64)>| row.into_iter().map(|(j, n)| (j, ring.integer(&n.into()))).collect();
    let widen_step = |Step { row, col, pivot, entries, multiples }: Step<i64>| Step {
        row,
        col,
        pivot: ring.integer(&pivot.into()),
        entries: widen(entries),
        multiples: widen(multiples),
    };
    let steps = Vec::from_iter(first.steps.into_iter().map(widen_step));
    let rest = SparseMatrix::new(&ring, first.rest.cols, first.rest.rows.into_iter().map(widen).collect());
    // Growing entries are better left to the dense methods, which work modulo primes.
    let has_long_rows = !steps.is_empty() && rest.rows.iter().any(|row| row.len() > 32);
    if first.is_crowded || has_long_rows || !first.overflowed && !ring.is_field() {
        return Eliminated { steps, rest, overflowed: false, is_crowded: first.is_crowded };
    }
    run(rest, None).after(steps)
}
