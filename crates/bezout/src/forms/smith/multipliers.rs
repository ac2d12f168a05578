//! Small Smith transforms over Z.
//!
//! A few small column operations make the pivots of the Hermite form the invariant factors. The form is then S T,
//! with T unit triangular, and V comes from the inverse of T with each column reduced by its invariant. `A V S^-1`
//! is unimodular and has small entries, and U is its inverse.

use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::{Matrix, Ring, SmithParts};
use crate::elimination::Rows;
use crate::forms::hermite::projection::row_lattice;
use crate::forms::hermite::{Hermite, insertion, rounding, with_transform};
use crate::images::{Nonsingular, rank_profiles};
use crate::linear::inverse::inverse;
use crate::matrix::complement;
use crate::rings::Integers;

type IntegerMatrix = Matrix<Integers>;

pub fn smith(a: &IntegerMatrix) -> SmithParts<Integers> {
    let (rows, cols) = a.shape();
    let invertible = a.is_square().then(|| rank_profiles(a).next().filter(|pluq| pluq.rank() == rows)).flatten();
    if let Some(pluq) = invertible {
        return of_nonsingular(&Nonsingular::on_pivots(a, pluq));
    }
    if rows < cols {
        return smith(&a.transpose()).transposed();
    }
    let (form, left) = with_transform(a);
    let mut square = Hermite::of_form(form).basis();
    let (rank, mut right) = (square.rows(), Matrix::identity(Integers, cols));
    if rank < cols {
        let (form, transform) = with_transform(&square.transpose());
        (square, right) = (form.pick_rows(0..rank).transpose(), transform.transpose());
    }
    let SmithParts { invariants, transforms } = of_nonsingular(&Nonsingular::new(&square));
    let transforms = transforms.map(|[u, v]| {
        let left = (u * left.pick_rows(0..rank)).above(&left.pick_rows(rank..rows));
        [left, (right.pick_cols(0..rank) * v).beside(&right.pick_cols(rank..cols))]
    });
    SmithParts { invariants, transforms }
}

fn of_nonsingular(a: &Nonsingular) -> SmithParts<Integers> {
    let (lattice, n) = (row_lattice(a, None), a.matrix().rows());
    let (core, units) = (lattice.core(), complement(lattice.core(), n));
    let (triangle, mixing) = order_pivots(&lattice.core_block());
    let chain: Vec<Integer> = (0..core.len()).map(|i| triangle[(i, i)].clone()).collect();
    let core_right = mixing * reduced_inverse(&triangle, &chain);
    let mut unit_right = -(lattice.core_columns().pick_rows(&units) * &core_right);
    (0..units.len()).for_each(|i| unit_right.row_mut(i).iter_mut().zip(&chain).for_each(|(x, s)| *x = x.centered(s)));

    let (mut right, last) = (Matrix::zeros(Integers, n, n), (units.len()..n).collect::<Vec<_>>());
    units.iter().enumerate().for_each(|(k, &j)| right[(j, k)] = Integer::ONE);
    right.place(units.iter().copied(), &last, unit_right.clone());
    right.place(core.iter().copied(), &last, core_right.clone());
    // U is also `S V^-1 A^-1`, and `S V^-1` is a unit matrix outside the core.
    let by_rounding = || {
        let core_inverse = inverse(&core_right)?;
        let columns = (-unit_right).above(&Matrix::diagonal(Integers, &chain)) * core_inverse;
        let units = Vec::from_iter((0..n).map(|i| units.get(i).copied()));
        rounding::quotient(a.matrix(), &units, core, &columns)
    };
    let left = rounding::suits(a.matrix(), core.len()).then(by_rounding).flatten().unwrap_or_else(|| {
        let mut images = a.matrix() * right.pick_cols(&last);
        (0..n).for_each(|i| images.row_mut(i).iter_mut().zip(&chain).for_each(|(x, s)| *x /= s));
        let left_inverse = a.matrix().pick_cols(&units).beside(&images);
        Nonsingular::new(&left_inverse).solve(&Matrix::identity(Integers, n)).numerators
    });
    SmithParts { invariants: [vec![Integer::ONE; units.len()], chain].concat(), transforms: Some([left, right]) }
}

/// A Hermite form of `triangle * W` in which each pivot divides all entries from its row on, and the small unit
/// lower triangular W.
fn order_pivots(triangle: &IntegerMatrix) -> (IntegerMatrix, IntegerMatrix) {
    let size = triangle.rows();
    let (mut work, mut mixing) = (Rows::of(triangle), Matrix::identity(Integers, size));
    for i in 0..size {
        checkpoint("Smith transforms", i, size);
        let column_gcd = |rows: &[Vec<Integer>], j: usize, c: i64| {
            rows[i..=j]
                .iter()
                .fold(Integer::ZERO, |gcd, row| if gcd.is_one() { gcd } else { gcd.gcd(&(&row[i] + &row[j] * c)) })
        };
        let (mut reached, mut mixed) = (work.rows[i][i].clone(), false);
        for j in i + 1..size {
            let goal = work.rows[i..=j].iter().fold(reached.clone(), |gcd, row| gcd.gcd(&row[j]));
            if goal == reached {
                continue;
            }
            // Each prime rules out at most one class of multipliers, so a small one works.
            let c = (1..).find(|&c| column_gcd(&work.rows, j, c) == goal).expect("the search is endless");
            for row in &mut work.rows[..=j] {
                let term = &row[j] * c;
                row[i] += term;
            }
            (mixing[(j, i)], reached, mixed) = (c.into(), goal, true);
        }
        if mixed {
            work = Rows::of(&insertion::hermite(&work.into_matrix(&Integers), None).form);
        }
    }
    (work.into_matrix(&Integers), mixing)
}

/// A unit upper triangular V with column j of `triangle * V` divisible by `chain[j]`, and `|V[i][j]|` below
/// `chain[j] / chain[i]`.
fn reduced_inverse(triangle: &IntegerMatrix, chain: &[Integer]) -> IntegerMatrix {
    let columns = crate::base::parallel::map("Smith transforms", chain.len(), |j| {
        let mut column = vec![Integer::ZERO; chain.len()];
        column[j] = Integer::ONE;
        for i in (0..j).rev() {
            column[i] = -Integers.dot(&triangle.row(i)[i + 1..=j], &column[i + 1..]).centered(&chain[j]) / &chain[i];
        }
        column
    });
    Matrix::of_rows(Integers, chain.len(), columns).transpose()
}
