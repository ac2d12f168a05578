//! Determinants and kernels of sparse matrices that elimination would fill in, in memory linear in the input and the answer.
//!
//! Random row operations make the matrix square and its invariant factors few, as block Wiedemann needs. Over Z and Q
//! the answers are lifted from their images modulo primes: a determinant up to Hadamard's bound, and a kernel until it
//! passes an exact check. Each method declines when it has spent its budget, or when the kernel proves large.

use std::borrow::Cow;
use std::cell::Cell;

use bezout_kernels::Kernel;

use super::elimination::Eliminated;
use super::wiedemann::{Apply, Relations, random_unit};
use super::words::reduce_within;
use super::{SparseMatrix, combine};
use crate::base::integer::Integer;
use crate::base::memory::require_room;
use crate::base::{Matrix, Ring};
use crate::images::{Gathering, Image, Luck, log_norm};
use crate::linear::echelon::scaled_echelon;
use crate::linear::polynomial::{is_finite_field, is_rational};
use crate::matrix::is_odd;
use crate::rings::{Integers, PrimeField, Rationals};

/// Below this side the dense methods win whatever the fill.
const LEAST_SIDE: usize = 2000;
/// Fill has won once the entries that remain are this many times those of the input.
const CROWDED: usize = 8;
/// The vectors beyond the nullity that the shape implies.
const SPARE_VECTORS: usize = 5;
const MAX_WIDTH: usize = 128;

/// The time that may still be spent, in nanoseconds.
pub struct Budget(pub Cell<f64>);

impl Budget {
    fn spend(&self, time: f64) -> Option<()> {
        self.0.set(self.0.get() - time);
        (self.0.get() >= 0.0).then_some(())
    }
}

/// The time of one run over a word-size field.
fn cost(size: usize, entries: usize, width: usize) -> f64 {
    size as f64 * (0.8 * entries as f64 + 10.0 * size as f64 + 2e3 * (width * width) as f64)
}

/// Eliminates. If fill wins, takes only the steps that add no entries, and lets `finish` try what they leave.
pub fn reduce_or_finish<R: Ring, T>(
    a: &SparseMatrix<R>,
    records: bool,
    finish: impl FnOnce(&Eliminated<R>, Budget) -> Option<T>,
) -> (Eliminated<R>, Option<T>) {
    let (ring, entries) = (&a.ring, a.entry_count());
    let reduce = |most| reduce_within(Cow::Borrowed(a), records, most);
    let suits = a.rows().min(a.cols) >= LEAST_SIDE && (is_finite_field(ring) || is_rational(ring));
    let tried = reduce(if suits { CROWDED * entries } else { usize::MAX });
    if !tried.is_crowded {
        return (tried, None);
    }
    let rows = tried.rest.nonzero_rows();
    let [rows, cols] = [rows.len(), tried.rest.support(&rows).len()].map(|side| side - side / 8);
    drop(tried);
    let dense = rows as f64 * cols as f64 * (rows.min(cols) as f64 / 40.0 + 50.0);
    let budget = match word_field(ring).map(|field| field.modulus()) {
        Some(2) if require_room::<u64>(rows, cols / 64).is_ok() => 0.0,
        _ if require_room::<R::Element>(rows, cols).is_err() => f64::INFINITY,
        None if is_finite_field(ring) => 0.0,
        _ => dense,
    };
    if budget > cost(rows.min(cols), entries, 8) {
        let light = reduce(entries);
        if let Some(found) = finish(&light, Budget(budget.into())) {
            return (light, Some(found));
        }
    }
    (reduce(usize::MAX), None)
}

fn word_field<R: Ring>(ring: &R) -> Option<PrimeField> {
    let size = ring.cardinality()?.to_u64().filter(|&size| ring.is_field() && Integer::from(size).is_prime())?;
    ring.to_rational(&ring.one()).map(|_| PrimeField::of_known_prime(size))
}

fn in_words(a: &SparseMatrix<PrimeField>, x: &Matrix<PrimeField>) -> Matrix<PrimeField> {
    let mut product = Matrix::zeros(a.ring, a.rows(), x.cols());
    Kernel::current().sparse_product(a.ring.arithmetic(), product.whole_mut(), &a.rows, x.whole());
    product
}

/// Where the entries are integers, or residues of them.
fn converted<R: Ring, S: Ring>(a: &SparseMatrix<R>, target: &S) -> SparseMatrix<S> {
    a.map(target, |x| target.integer(&a.ring.to_rational(x).expect("it is a number").0))
}

/// Each row times its denominator, and the product of those.
fn cleared<R: Ring>(a: &SparseMatrix<R>) -> (SparseMatrix<Integers>, Integer) {
    let (mut rows, mut scale) = (Vec::with_capacity(a.rows()), Integer::ONE);
    for row in &a.rows {
        let parts = row.iter().map(|entry| a.ring.to_rational(&entry.1).expect("it is a number"));
        let (numerators, denominator) =
            Rationals.clear_denominators(&Vec::from_iter(parts.map(|(n, d)| Rationals.normalized(n, d))));
        rows.push(row.iter().map(|entry| entry.0).zip(numerators).collect());
        scale *= denominator;
    }
    (SparseMatrix::new(&Integers, a.cols, rows), scale)
}

/// The relations of a square `P A`, and det P if A is square.
fn relations<K: Ring>(a: &SparseMatrix<K>, apply: Apply<K>, budget: &Budget) -> Option<(Relations<K>, K::Element)> {
    /// The rows that a surplus one is added to.
    const COPIES: usize = 3;
    let (field, n, mut random) = (&a.ring, a.cols, fastrand::Rng::with_seed(0));
    let mut width = (n.saturating_sub(a.rows()) + SPARE_VECTORS).next_multiple_of(8);
    while width <= MAX_WIDTH {
        let (mut places, mut mixing, mut scale) =
            (Vec::from_iter(0..a.rows().max(n) as u32), vec![Vec::new(); n], field.one());
        (1..places.len()).for_each(|i| places.swap(i, random.u32(..=i as u32) as usize));
        for (i, &place) in (0..a.rows() as u32).zip(&places) {
            for _ in 0..if (place as usize) < n { 1 } else { COPIES } {
                let factor = random_unit(field, &mut random);
                scale = field.mul(&scale, &factor);
                mixing[if (place as usize) < n { place } else { random.u32(..n as u32) } as usize].push((i, factor));
            }
        }
        let square = SparseMatrix::new(field, n, mixing.iter().map(|row| combine(field, row, &a.rows)).collect());
        budget.spend(cost(n, square.entry_count(), width))?;
        match Relations::new(square, apply, width, &mut random) {
            Ok(found) if is_odd(places.iter().map(|&place| place as usize).collect()) => {
                return Some((found, field.neg(&scale)));
            }
            Ok(found) => return Some((found, scale)),
            // Each invariant factor beyond the width hides at least one dimension, and mostly just one.
            Err(missing) => width = (width + missing + 1).next_multiple_of(8),
        }
    }
    None
}

fn field_determinant<K: Ring>(a: &SparseMatrix<K>, apply: Apply<K>, budget: &Budget) -> Option<K::Element> {
    relations(a, apply, budget).and_then(|(found, scale)| a.ring.divide(&found.determinant(), &scale))
}

fn field_kernel<K: Ring>(a: &SparseMatrix<K>, apply: Apply<K>, budget: &Budget) -> Option<Matrix<K>> {
    // The square matrix may kill more than A does.
    let vectors = relations(a, apply, budget)?.0.kernel();
    Some(&vectors * scaled_echelon(&apply(a, &vectors)).kernel(vectors.cols()))
}

/// Of a square matrix.
pub fn determinant<R: Ring>(a: &SparseMatrix<R>, budget: &Budget) -> Option<R::Element> {
    let ring = &a.ring;
    if let Some(field) = word_field(ring) {
        return Some(ring.integer(&field_determinant(&converted(a, &field), in_words, budget)?.into()));
    } else if is_finite_field(ring) {
        return field_determinant(a, SparseMatrix::times, budget);
    }
    let (a, scale) = cleared(a);
    let bits = 1.0 + a.rows.iter().map(|row| log_norm(row.iter().map(|entry| &entry.1))).sum::<f64>();
    (bits / 23.0 * cost(a.cols, a.entry_count(), 8) <= budget.0.get()).then_some(())?;
    let image = |&field: &PrimeField| {
        let found = field_determinant(&converted(&a, &field), in_words, budget).ok_or(())?;
        Ok::<_, ()>(Some(Image::new(field, Vec::new(), [found])))
    };
    let mut images = Gathering::new(Luck::Commonest);
    let found = images.take_beyond(bits, &mut |fields| fields.iter().map(image).collect()).ok()?;
    ring.divide(&ring.integer(&found.recombine(&Integer::ONE).0[0]), &ring.integer(&scale))
}

/// Columns that are a basis of the kernel over the fractions.
pub fn kernel<R: Ring>(a: &SparseMatrix<R>, budget: &Budget) -> Option<Matrix<R>> {
    let ring = &a.ring;
    if let Some(field) = word_field(ring) {
        let found = field_kernel(&converted(a, &field), in_words, budget)?;
        return Some(found.map(ring.clone(), |&x| ring.integer(&x.into())));
    } else if is_finite_field(ring) {
        return field_kernel(a, SparseMatrix::times, budget);
    }
    // An unlucky prime has a larger kernel, or one whose echelon form has later pivots.
    let a = cleared(a).0;
    let image = |&field: &PrimeField| {
        let echelon = scaled_echelon(&field_kernel(&converted(&a, &field), in_words, budget).ok_or(())?.transpose());
        let shape = [&[echelon.pivots.len()], &echelon.pivots[..]].concat();
        let form = echelon.into_form(shape[0]).transpose();
        Ok::<_, ()>(Some(Image::new(field, shape, form.into_entries())))
    };
    let (mut images, mut bits) = (Gathering::new(Luck::Least), 0.0);
    loop {
        let found = images.take_beyond(bits, &mut |fields| fields.iter().map(image).collect()).ok()?;
        bits = 1.25 * bits + 23.0;
        let Some(fractions) = found.fractions(found.fields[0]) else { continue };
        let entries = fractions.iter().map(|(n, d)| Rationals.ratio(n, d)).collect();
        let vectors = Matrix::new(Rationals, a.cols, found.shape[0], entries).clear_denominators().0;
        if a.times(&vectors).is_zero() {
            return Some(vectors.map(ring.clone(), |x| ring.integer(x)));
        }
    }
}
