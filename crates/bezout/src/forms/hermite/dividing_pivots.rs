//! Gaussian elimination over Z, for as long as a pivot divides its whole column and nothing grows.
//!
//! Matrices of powers and of binomial coefficients are like that, and have so many long invariants that solving systems
//! is the slow way to their forms. Others show at their first columns that they are not.

use crate::base::context::checkpoint;
use crate::base::{Matrix, Ring};
use crate::elimination::Rows;
use crate::images::max_bits;
use crate::rings::Integers;

/// An echelon form with the same lattice of rows.
pub fn echelon(a: &Matrix<Integers>) -> Option<Matrix<Integers>> {
    let pivot_row = |column: &[&_]| {
        let nonzero = (0..column.len()).filter(|&i| !Integers.is_zero(column[i]));
        let least = nonzero.min_by(|&i, &k| column[i].cmp_abs(column[k]))?;
        column.iter().all(|x| Integers.divide(x, column[least]).is_some()).then_some(least)
    };
    (a.cols() > 0).then(|| pivot_row(&Vec::from_iter(a.iter_rows().map(|row| &row[0]))))??;
    let (mut work, most) = (Rows::of(a), max_bits(a.entries()) + 8);
    for j in 0..a.rows().min(a.cols()) {
        checkpoint("eliminating", j, a.cols());
        let found = pivot_row(&Vec::from_iter(work.rows[j..].iter().map(|row| &row[j])))?;
        work.rows.swap(j, j + found);
        let (source, below) = work.rows[j..].split_first_mut()?;
        for row in below {
            let factor = -(&row[j] / &source[j]);
            Integers.add_multiple(&mut row[j..], &source[j..], &factor);
            (max_bits(row) <= most).then_some(())?;
        }
    }
    Some(work.into_matrix(&Integers))
}
