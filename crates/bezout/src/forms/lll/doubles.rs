//! LLL on short entries, which doubles hold exactly.
//!
//! A round finds the triangular factor afresh, reduces its diagonal blocks one by one with Givens rotations, and applies
//! their transforms to the rows. The blocks move by half between rounds. So a swap costs the side of a block and not of
//! the matrix, and errors do not add up. Only the speed depends on the rounding: every step is exact and unimodular.
//! See Ducas, Pulles and Stevens, "Towards a modern LLL implementation" (2025).

use std::ops::Range;

use bezout_kernels::Kernel;

use crate::base::Matrix;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::rings::Integers;

/// The longest entries that are taken. The other bits of a double are room for the multipliers.
pub const BITS: usize = 34;
const EXACT: f64 = (1u64 << 52) as f64;
/// A coefficient of just 1/2 must not change sides for ever.
const NEARLY_HALF: f64 = 0.500_001;
const BLOCK: usize = 32;

#[inline(always)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (mut sums, (chunks, rest)) = ([0.0; 16], a.as_chunks::<16>());
    for (x, y) in chunks.iter().zip(b.as_chunks::<16>().0) {
        (0..16).for_each(|k| sums[k] += x[k] * y[k]);
    }
    let tail: f64 = rest.iter().zip(&b[a.len() - rest.len()..]).map(|(x, y)| x * y).sum();
    tail + (0..4).map(|k| (sums[k] + sums[k + 4]) + (sums[k + 8] + sums[k + 12])).sum::<f64>()
}

#[inline(always)]
pub fn subtract(target: &mut [f64], source: &[f64], factor: f64) {
    target.iter_mut().zip(source).for_each(|(x, y)| *x -= factor * y);
}

#[inline(always)]
fn largest(row: &[f64]) -> f64 {
    f64::from_bits(row.iter().map(|x| x.abs().to_bits()).max().unwrap_or(0))
}

/// Rows of integers, which are kept below a limit.
pub struct Rows {
    pub rows: Vec<Vec<f64>>,
    /// Upper bounds for their entries.
    sizes: Vec<f64>,
    limit: f64,
}

impl Rows {
    fn new(rows: Vec<Vec<f64>>, limit: f64) -> Self {
        Self { sizes: rows.iter().map(|row| largest(row)).collect(), rows, limit }
    }

    /// Takes the nearest multiple of row j from a later row i, here and in the triangle. `None` at the limit.
    #[inline(always)]
    fn shorten(&mut self, triangle: &mut [Vec<f64>], i: usize, j: usize) -> Option<()> {
        if triangle[i][j].abs() <= NEARLY_HALF * triangle[j][j].abs() {
            return Some(());
        }
        let factor = (triangle[i][j] / triangle[j][j]).round_ties_even();
        if self.sizes[i] + factor.abs() * self.sizes[j] >= self.limit {
            (self.sizes[i], self.sizes[j]) = (largest(&self.rows[i]), largest(&self.rows[j]));
        }
        self.sizes[i] = Some(self.sizes[i] + factor.abs() * self.sizes[j]).filter(|&size| size < self.limit)?;
        let ((earlier, later), (above, below)) = (self.rows.split_at_mut(i), triangle.split_at_mut(i));
        subtract(&mut later[0], &earlier[j], factor);
        subtract(&mut below[0][..=j], &above[j], factor);
        Some(())
    }

    /// Size-reduces row i, and gives the largest multiplier. `None`, with the row unchanged, if that would pass the limit.
    #[inline(always)]
    fn size_reduce(&mut self, triangle: &mut [Vec<f64>], i: usize) -> Option<f64> {
        let ((above, below), mut factors) = (triangle.split_at_mut(i), Vec::new());
        for (j, other) in above.iter().enumerate().rev() {
            if below[0][j].abs() > NEARLY_HALF * other[j] {
                let factor = (below[0][j] / other[j]).round_ties_even();
                subtract(&mut below[0][..=j], other, factor);
                factors.push((j, factor));
            }
        }
        (factors.iter().fold(self.sizes[i], |sum, (j, factor)| sum + factor.abs() * self.sizes[*j]) < self.limit)
            .then_some(())?;
        let (earlier, later) = self.rows.split_at_mut(i);
        for &(j, factor) in &factors {
            subtract(&mut later[0], &earlier[j], factor);
        }
        self.sizes[i] = largest(&later[0]);
        Some(factors.iter().fold(0.0, |most, (_, factor)| factor.abs().max(most)))
    }

    /// Size-reduces the rows, and gives their coordinates in an orthonormal basis, by modified Gram-Schmidt. It ends
    /// at a row that must wait until those before it are better.
    #[inline(always)]
    fn triangle(&mut self) -> Vec<Vec<f64>> {
        let count = self.rows.len();
        let (mut triangle, mut axes) = (vec![vec![0.0; count]; count], Vec::<Vec<f64>>::new());
        'rows: for i in 0..count {
            let mut rest = Vec::new();
            // Large multipliers spoil the coordinates, which are then found again.
            for _ in 0..4 {
                rest.clone_from(&self.rows[i]);
                for (j, axis) in axes.iter().enumerate() {
                    triangle[i][j] = dot(&rest, axis);
                    subtract(&mut rest, axis, triangle[i][j]);
                }
                match self.size_reduce(&mut triangle, i) {
                    None => break 'rows,
                    Some(..64.0) => break,
                    Some(_) => {}
                }
            }
            let Some(length) = Some(dot(&rest, &rest).sqrt()).filter(|length| length.is_normal()) else { break };
            rest.iter_mut().for_each(|x| *x /= length);
            triangle[i][i] = length;
            axes.push(rest);
        }
        triangle.truncate(axes.len());
        triangle
    }
}

/// The transform that reduces a lower triangular basis, as far as its entries stay below the limit.
/// `None` if it makes no swap.
pub fn reduce_block(mut triangle: Vec<Vec<f64>>, delta: f64, limit: f64) -> Option<Rows> {
    let count = triangle.len();
    let identity = (0..count).map(|i| (0..count).map(|j| f64::from(i == j)).collect()).collect();
    let (mut transform, mut k, mut swaps) = (Rows::new(identity, limit), 1, 0);
    Kernel::current().vectorize(
        #[inline(always)]
        || {
            // The cap ends a cycle that rounding may cause.
            while k < count && swaps < 2000 * count * count {
                transform.shorten(&mut triangle, k, k - 1)?;
                let (before, x, y) = (triangle[k - 1][k - 1], triangle[k][k - 1], triangle[k][k]);
                if x * x + y * y < delta * before * before {
                    triangle.swap(k - 1, k);
                    transform.rows.swap(k - 1, k);
                    transform.sizes.swap(k - 1, k);
                    let scale = (x * x + y * y).sqrt().recip();
                    let (cosine, sine) = (x * scale, y * scale);
                    for row in &mut triangle[k - 1..] {
                        (row[k - 1], row[k]) =
                            (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
                    }
                    (k, swaps) = (k.max(2) - 1, swaps + 1);
                } else {
                    for j in (0..k - 1).rev() {
                        transform.shorten(&mut triangle, k, j)?;
                    }
                    k += 1;
                }
            }
            Some(())
        },
    );
    (swaps > 0).then_some(transform)
}

/// The blocks of a round. Each pair of neighbours lies in a block in at least every second one.
fn blocks(count: usize, round: usize) -> Vec<Range<usize>> {
    let (side, shift) = if count <= BLOCK + BLOCK / 4 { (count.max(1), 0) } else { (BLOCK, round % 2 * BLOCK / 2) };
    (0..count + shift).step_by(side).map(|start| start.saturating_sub(shift)..count.min(start + side - shift)).collect()
}

/// Counts the rounds, and tells when they have stopped lowering the potential.
#[derive(Default)]
pub struct Progress {
    round: usize,
    lowest: Option<f64>,
    idle: usize,
}

impl Progress {
    /// From the logarithms of the orthogonal lengths.
    pub fn goes_on(&mut self, logarithms: impl DoubleEndedIterator<Item = f64>) -> bool {
        let potential = logarithms.rev().zip(1u32..).map(|(log, weight)| log * f64::from(weight)).sum::<f64>();
        self.idle += 1;
        if self.lowest.is_none_or(|lowest| potential < lowest - 1e-4) {
            (self.lowest, self.idle) = (Some(potential), 0);
        }
        self.idle < 4
    }

    /// Whether a block improves in the next round or, failing that, in the shifted one after it.
    pub fn improves(&mut self, count: usize, mut improve: impl FnMut(Range<usize>) -> Option<()>) -> bool {
        (0..2).any(|_| {
            self.round += 1;
            blocks(count, self.round - 1).into_iter().filter_map(&mut improve).count() > 0
        })
    }
}

/// A basis of the same lattice that is as a rule reduced. The rows are independent, with at most [`BITS`] bits.
pub fn reduce(basis: &Matrix<Integers>, delta: f64) -> Matrix<Integers> {
    let (count, cols) = basis.shape();
    let mut basis = Rows::new((0..count).map(|i| basis.row(i).iter().map(Integer::to_f64).collect()).collect(), EXACT);
    let (kernel, mut progress) = (Kernel::current(), Progress::default());
    loop {
        let triangle = kernel.vectorize(
            #[inline(always)]
            || basis.triangle(),
        );
        checkpoint("LLL", progress.round, None);
        let improve = |block: Range<usize>| {
            let own = Vec::from_iter(triangle[block.clone()].iter().map(|row| row[block.clone()].to_vec()));
            let rows = &mut basis.rows[block.clone()];
            let transform = reduce_block(own, delta, EXACT / rows.iter().map(|row| largest(row)).sum::<f64>())?;
            let mut combined = vec![vec![0.0; cols]; rows.len()];
            kernel.vectorize(
                #[inline(always)]
                || {
                    for (sum, weights) in combined.iter_mut().zip(&transform.rows) {
                        for (row, &weight) in rows.iter().zip(weights).filter(|term| *term.1 != 0.0) {
                            subtract(sum, row, -weight);
                        }
                    }
                },
            );
            rows.swap_with_slice(&mut combined);
            block.for_each(|i| basis.sizes[i] = largest(&basis.rows[i]));
            Some(())
        };
        let goes_on = match triangle.len() == count {
            true => progress.goes_on((0..count).map(|i| triangle[i][i].log2())),
            false => progress.round < 100 * count * count,
        };
        if !goes_on || !progress.improves(triangle.len(), improve) {
            break;
        }
    }
    Matrix::from_fn(Integers, count, cols, |i, j| (basis.rows[i][j] as i64).into())
}
