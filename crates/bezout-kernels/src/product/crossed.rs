//! What a [crossed](crate::tile::Tile::is_crossed) tile sums in excess: one term for each row, and one for each column.

use crate::Kernel;

/// The width of such a tile.
const COLS: usize = 16;

#[inline(always)]
fn excess(near: [i16; 2], far: [i16; 2]) -> i32 {
    i32::from(near[0]) * i32::from(far[0]) + i32::from(near[1]) * i32::from(far[1])
}

/// For the packed rows of the left factor.
pub fn of_rows(kernel: Kernel, packed: &[i16], depth: usize) -> Vec<i32> {
    let mut terms = vec![0; packed.len() / depth];
    kernel.vectorize(
        #[inline(always)]
        || {
            for (term, row) in terms.iter_mut().zip(packed.chunks(depth)) {
                for &[a, b, c, d] in row.as_chunks().0 {
                    *term = excess([a, b], [c, d]).wrapping_add(*term);
                }
            }
        },
    );
    terms
}

/// For the packed panels of the right factor.
pub fn of_columns(kernel: Kernel, packed: &[i16], depth: usize) -> Vec<i32> {
    let mut terms = vec![[0; COLS]; packed.len() / depth / COLS];
    kernel.vectorize(
        #[inline(always)]
        || {
            for (terms, panel) in terms.iter_mut().zip(packed.chunks(COLS * depth)) {
                for [near, far] in bytemuck::cast_slice::<_, [[[i16; 2]; COLS]; 2]>(panel) {
                    (0..COLS).for_each(|j| terms[j] = excess(near[j], far[j]).wrapping_add(terms[j]));
                }
            }
        },
    );
    terms.into_flattened()
}

/// Takes both from a row of sums.
#[inline(always)]
pub fn correct(sums: &mut [i32], row: i32, columns: &[i32]) {
    sums.iter_mut().zip(columns).for_each(|(sum, column)| *sum = sum.wrapping_sub(row).wrapping_sub(*column));
}
