//! Exact products with very few columns, as in lifting and Krylov methods, on the matrix as it is stored.

use crate::account::record;
use crate::{Kernel, View, ViewMut};

const ROWS: usize = 4;

/// Sets `target = a * b`. All sums must fit.
pub fn multiply(kernel: Kernel, mut target: ViewMut<i64>, a: View<i32>, b: View<i32>) {
    record::<i64>(a.rows() as u64 * a.cols() as u64 * b.cols() as u64);
    let columns: Vec<Vec<i32>> = (0..b.cols()).map(|j| (0..b.rows()).map(|k| b.row(k)[j]).collect()).collect();
    for start in (0..a.rows()).step_by(ROWS) {
        let rows = std::array::from_fn(|i| a.row((start + i).min(a.rows() - 1)));
        for (j, column) in columns.iter().enumerate() {
            (start..a.rows()).zip(dots(kernel, rows, column)).for_each(|(i, sum)| target.row_mut(i)[j] = sum);
        }
    }
}

fn dots(kernel: Kernel, rows: [&[i32]; ROWS], column: &[i32]) -> [i64; ROWS] {
    let (mut sums, done) = match kernel {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every kernel of x86-64 but the portable one has AVX2.
        _ if kernel != Kernel::PORTABLE => (unsafe { whole_vectors(rows, column) }, column.len() / 8 * 8),
        _ => ([0; ROWS], 0),
    };
    for (sum, row) in sums.iter_mut().zip(rows) {
        *sum += row[done..].iter().zip(&column[done..]).map(|(&x, &y)| i64::from(x) * i64::from(y)).sum::<i64>();
    }
    sums
}

/// Memory bounds this product, so wider vectors would gain nothing.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn whole_vectors(rows: [&[i32]; ROWS], column: &[i32]) -> [i64; ROWS] {
    use std::arch::x86_64::*;
    let column = column.as_chunks::<8>().0;
    let (rows, mut sums) = (rows.map(|row| &row.as_chunks::<8>().0[..column.len()]), [_mm256_setzero_si256(); ROWS]);
    for (k, &x) in column.iter().enumerate() {
        // The multiplier reads the even entries, and a shift brings it the odd ones.
        let (even, odd) = (bytemuck::cast(x), _mm256_srli_epi64::<32>(bytemuck::cast(x)));
        for (sum, row) in sums.iter_mut().zip(rows) {
            let a = bytemuck::cast(row[k]);
            let products =
                _mm256_add_epi64(_mm256_mul_epi32(a, even), _mm256_mul_epi32(_mm256_srli_epi64::<32>(a), odd));
            *sum = _mm256_add_epi64(*sum, products);
        }
    }
    sums.map(|sum| bytemuck::cast::<_, [i64; 4]>(sum).iter().sum())
}
