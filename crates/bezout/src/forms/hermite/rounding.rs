//! The integer matrix `G A^-1`, for a G that is a unit matrix but for a few columns, from the rows of `A^-1` for those.
//!
//! Those rows Y and columns K give `U = K Y + E`, where E has rows of `A^-1`, whose entries are usually small. So U is
//! `K Y` rounded, plus a small correction that is read modulo one prime. For the result U', `U' A - G` vanishes modulo the
//! prime. It is also the difference of `(U' - K Y) A` and unit rows, and if that is below the prime, it is zero. The cost
//! is one product of long numbers for each entry, where a solve takes O(n) of those.

use bezout_kernels::{LIMB_BITS, WordPowers};

use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::{Matrix, Ring, parallel};
use crate::images::{Nonsingular, Scaled, image, limb_planes, max_bits};
use crate::rings::Integers;

/// Smaller matrices are solved for in less time.
const LEAST_SIZE: usize = 24;
/// Columns of the result that go through one product.
const BAND: usize = 10;

/// Whether the method has a chance, and would gain, for this many columns.
pub fn suits(a: &Matrix<Integers>, core: usize) -> bool {
    a.rows() >= LEAST_SIZE
        && 16 * core <= a.rows() + 16
        && (a.rows() as u64) << max_bits(a.entries()).min(20) <= 1 << 21
}

/// Row i of G has a 1 in the column `units[i]`, if any, and row i of `columns` in the columns `core`.
pub fn quotient(
    a: &Matrix<Integers>,
    units: &[Option<usize>],
    core: &[usize],
    columns: &Matrix<Integers>,
) -> Option<Matrix<Integers>> {
    let n = a.rows();
    let column_sum = suits(a, core.len()).then(|| (n as u64) << max_bits(a.entries()))?;
    let transposed = a.transpose();
    let system = Nonsingular::new(&transposed);
    let (field, inverse) = (*system.pluq().ring(), system.pluq().inverse().transpose());
    let allowed = (field.modulus() - 2).checked_div(column_sum)?.checked_sub(2)?;
    let Scaled { numerators, denominator } =
        system.solve(&Matrix::from_fn(Integers, n, core.len(), |i, k| u8::from(core[k] == i).into()));
    checkpoint("transform", 0, n);
    // K is cut into limbs, each of which meets Y to just the precision that it needs.
    let (mut places, mut limbs) = (Vec::new(), Vec::new());
    for k in 0..core.len() {
        let column = columns.column(k);
        places.push(max_bits(&column).div_ceil(LIMB_BITS).max(1));
        limbs.extend(limb_planes(&column, places[k]));
    }
    let limbs = Matrix::from_fn(Integers, n, limbs.len() / n, |i, place| limbs[place * n + i].into());
    // With this many bits after the point, a rounded entry of K Y is off by less than 2.
    let shift = LIMB_BITS + 2 + limbs.cols().next_power_of_two().ilog2() as usize;
    let weights = |j: usize| {
        let of_place = |(y, &count): (&Integer, &usize)| {
            let top = (y << (LIMB_BITS * (count - 1) + shift)) / &denominator;
            let mut list = Vec::from_iter(std::iter::successors(Some(top), |x| Some(x >> LIMB_BITS)).take(count));
            list.reverse();
            list
        };
        Vec::from_iter(numerators.row(j).iter().zip(&places).flat_map(of_place))
    };
    let mut residues = image(columns, field) * inverse.pick_rows(core);
    for (i, unit) in units.iter().enumerate() {
        unit.iter().for_each(|&k| field.add_multiple(residues.row_mut(i), inverse.row(k), &1));
    }
    let band = |index: usize| {
        let cols = index * BAND..n.min((index + 1) * BAND);
        let sums = &limbs * Matrix::of_rows(Integers, limbs.cols(), cols.clone().map(weights).collect()).transpose();
        let powers = WordPowers::new(field.arithmetic(), max_bits(sums.entries()).div_ceil(64));
        let entry = |(at, sum): (usize, Integer)| {
            let (rounded, residue) = (sum >> shift, &residues[(at / cols.len(), cols.start + at % cols.len())]);
            let correction = field.arithmetic().centered(field.sub(residue, &rounded.residue_by(&powers)));
            (correction.unsigned_abs() <= allowed).then(|| rounded + correction)
        };
        sums.into_entries().into_iter().enumerate().map(entry).collect::<Option<Vec<_>>>().map(Vec::into_iter)
    };
    let mut bands = parallel::map_heavy("transform", n.div_ceil(BAND), band).into_iter().collect::<Option<Vec<_>>>()?;
    Some(Matrix::from_fn(Integers, n, n, |_, j| bands[j / BAND].next().expect("the band has all rows")))
}
