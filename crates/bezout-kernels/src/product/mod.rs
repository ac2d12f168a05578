//! Matrix products: the choice of method, and the division of work among threads.

mod approximate;
mod crossed;
mod exact;
pub(crate) mod float;
mod narrow;
mod packed;
mod residue_system;
mod schemes;
mod scratch;
mod strassen;
#[cfg(test)]
mod tests;
mod thin;

use bytemuck::Pod;
pub use narrow::NarrowMatrix;
use packed::Scheme;
use residue_system::ResidueSystem;
use schemes::{Doubles, LEAST_DEPTH, Shorts, WideHalves};
use scratch::Scratch;
use strassen::Strassen;

use crate::{Kernel, Modulus, View, ViewMut, join};

/// With fewer rows or columns than this in the result, packing a factor costs more than it saves.
const THIN: usize = 5;
/// The multiplications that pay for waking another thread.
const THREAD_WORK: usize = 1 << 20;

/// What a product does to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// `target = a * b`
    Assign,
    /// `target += a * b`
    Add,
    /// `target -= a * b`
    Subtract,
}

impl Kernel {
    /// Updates `target` by `a * b` modulo `modulus`, on all threads. Panics if the shapes do not fit.
    pub fn product(self, modulus: Modulus, update: Update, target: ViewMut<u64>, a: View<u64>, b: View<u64>) {
        assert!(a.cols() == b.rows() && target.rows() == a.rows() && target.cols() == b.cols());
        // The dearer a multiplication is, the sooner it pays to trade one for additions.
        let cutoff = match modulus.value() {
            ..0x2000 => 3200,
            0x2000..0x200_0000 => 1600,
            _ => 1000,
        };
        Strassen { kernel: self, modulus, cutoff }.multiply(update, target, a, b);
    }

    fn classical_product(self, modulus: Modulus, update: Update, mut target: ViewMut<u64>, a: View<u64>, b: View<u64>) {
        let small = modulus.value() < 1 << 25;
        let least = if small { THIN } else { LEAST_DEPTH };
        let plain = a.rows().min(a.cols()).min(b.cols()) < least || (!self.fuses() && !small);
        if a.cols() < THIN.min(b.cols()).max(1) || (a.rows() < THIN && b.cols() >= THIN) {
            for i in 0..a.rows() {
                let row = target.row_mut(i);
                if update == Update::Assign {
                    row.fill(0);
                }
                for (k, &factor) in a.row(i).iter().enumerate() {
                    let factor = if update == Update::Subtract { modulus.neg(factor) } else { factor };
                    self.add_multiple(modulus, row, b.row(k), factor);
                }
            }
        } else if plain {
            let apply = self.merger(modulus, update);
            share(target, a, b, &|target, a, b| {
                by_dot_products(
                    self,
                    target,
                    a,
                    b,
                    #[inline(always)]
                    |x, y| modulus.dot(x, y),
                    &apply,
                )
            });
        } else if let Some(scheme) = Shorts::new(self, modulus).filter(|_| self != Self::PORTABLE) {
            self.run(&scheme, modulus, update, target, a, b);
        } else if let Some(scheme) = Doubles::new(self, modulus) {
            self.run(&scheme, modulus, update, target, a, b);
        } else if let Some(scheme) = self.wide_halves().and_then(|tiles| WideHalves::new(tiles, modulus)) {
            self.run(&scheme, modulus, update, target, a, b);
        } else {
            self.run(&ResidueSystem::new(self, modulus), modulus, update, target, a, b);
        }
    }

    fn run<S>(self, scheme: &S, modulus: Modulus, update: Update, target: ViewMut<u64>, a: View<u64>, b: View<u64>)
    where
        S: Scheme<Entry = u64, Value = u64>,
    {
        let apply = self.merger(modulus, update);
        share(target, a, b, &|target, a, b| packed::multiply(self, scheme, target, a, b, &apply));
    }

    /// Merges a row of a partial product into the target.
    fn merger(self, modulus: Modulus, update: Update) -> impl Fn(bool, &mut [u64], &[u64]) + Sync {
        move |first, row, values| {
            self.vectorize(
                #[inline(always)]
                || match update {
                    Update::Assign if first => row.copy_from_slice(values),
                    Update::Subtract => row.iter_mut().zip(values).for_each(|(x, &y)| *x = modulus.sub(*x, y)),
                    _ => row.iter_mut().zip(values).for_each(|(x, &y)| *x = modulus.add(*x, y)),
                },
            )
        }
    }
}

type Part<'a, E, V> = dyn Fn(ViewMut<V>, View<E>, View<E>) + Sync + 'a;

/// Cuts a product into one independent part for each thread.
fn share<E: Sync, V: Send>(target: ViewMut<V>, a: View<E>, b: View<E>, multiply: &Part<E, V>) {
    // A thin product is bound by memory and by its reductions, and takes as long as a thicker one.
    let work = a.rows().max(16).saturating_mul(a.cols().max(32)).saturating_mul(b.cols().max(16));
    let parts = if work < THREAD_WORK { 1 } else { rayon::current_num_threads().min(2 * (work / THREAD_WORK)) };
    share_among(parts, target, a, b, multiply);
}

fn share_among<E: Sync, V: Send>(parts: usize, target: ViewMut<V>, a: View<E>, b: View<E>, multiply: &Part<E, V>) {
    let (rows, depth, cols, first) = (a.rows(), a.cols(), b.cols(), parts / 2);
    if rows == 0 || cols == 0 {
        return;
    }
    let (mut near, mut far) = if parts == 1 {
        return multiply(target, a, b);
    } else if rows > cols {
        let at = rows * first / parts;
        let (top, bottom) = target.split_rows(at);
        ((top, a.block(0..at, 0..depth), b), (bottom, a.block(at..rows, 0..depth), b))
    } else {
        let at = cols * first / parts;
        let (left, right) = target.split_cols(at);
        ((left, a, b.block(0..depth, 0..at)), (right, a, b.block(0..depth, at..cols)))
    };
    join(&mut || share_among(first, near.0.reborrow(), near.1, near.2, multiply), &mut || {
        share_among(parts - first, far.0.reborrow(), far.1, far.2, multiply)
    });
}

/// The plain method, on a few transposed columns of `b` at a time. The depth must not be zero.
#[inline(always)]
fn by_dot_products<E: Pod, V: Pod>(
    kernel: Kernel,
    mut target: ViewMut<V>,
    a: View<E>,
    b: View<E>,
    dot: impl Fn(&[E], &[E]) -> V,
    apply: &impl Fn(bool, &mut [V], &[V]),
) {
    const COLUMNS: usize = 32;
    let mut scratch = Scratch::take();
    for start in (0..b.cols()).step_by(COLUMNS) {
        let width = COLUMNS.min(b.cols() - start);
        let columns: &mut [E] = scratch.slice(width * b.rows());
        for k in 0..b.rows() {
            b.row(k)[start..start + width].iter().enumerate().for_each(|(j, &x)| columns[j * b.rows() + k] = x);
        }
        kernel.vectorize(
            #[inline(always)]
            || {
                let mut values = [V::zeroed(); COLUMNS];
                for i in 0..a.rows() {
                    for (value, column) in values.iter_mut().zip(columns.chunks_exact(b.rows())) {
                        *value = dot(a.row(i), column);
                    }
                    apply(true, &mut target.row_mut(i)[start..start + width], &values[..width]);
                }
            },
        );
    }
}
