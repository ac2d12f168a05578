//! The tuned integer methods against the generic ones, on both sides of every cutoff.

use crate::elimination::{FractionFree, Words};
use crate::forms::{hermite, similarity, smith};
use crate::linear::{determinant, echelon};
use crate::testing::{SHAPES, Sampler, random_integers};
use crate::*;

fn compare(a: &Matrix<Integers>) {
    let (plain, form) = (FractionFree::new(a), hermite::insertion::hermite(a, None).form);
    assert_eq!(echelon::by_profile::rank(a), plain.rank());
    if a.is_square() {
        assert_eq!([determinant::by_divisor::determinant(a), a.det().unwrap()], [(); 2].map(|()| plain.det()));
    }
    if a.is_square() && a.rows() <= 22 {
        assert_eq!(similarity::multimodular::charpoly(a).coefficients(), determinant::berkowitz::characteristic(a));
    }
    let slow = plain.into_echelon();
    for fast in FractionFree::within(Words::default(), a, a.cols())
        .and_then(FractionFree::substitute)
        .into_iter()
        .chain([echelon::by_profile::echelon(a)])
    {
        assert_eq!(
            (&fast.pivots, fast.numerators.scaled(&slow.denominator)),
            (&slow.pivots, slow.numerators.scaled(&fast.denominator))
        );
    }
    assert_eq!(hermite::integer_projection::hermite(a, false).form, form);
    let parts = hermite::integer_projection::hermite(a, true);
    let transform = parts.transform.unwrap();
    assert!(parts.form == form && &transform * a == form && transform.is_unimodular());
    let invariants = smith::alternating::smith(&form, false).invariants;
    assert_eq!(smith::compression::invariants(a), invariants);
    let parts = smith::multipliers::smith(a);
    let [left, right] = parts.transforms.unwrap();
    assert_eq!(parts.invariants, invariants);
    assert_eq!(&left * a * &right, Matrix::padded_diagonal(Integers, a.rows(), a.cols(), &invariants));
    assert!(left.is_unimodular() && right.is_unimodular());
}

#[test]
fn all_shapes_and_ranks() {
    let mut s = Sampler::new(Integers, &["1"]);
    for (rows, cols) in SHAPES.into_iter().chain([(12, 12), (19, 11), (11, 19), (42, 42), (70, 52), (76, 76)]) {
        for rank in [0, rows.min(cols) / 2, rows.min(cols)] {
            for rarity in [1, 6] {
                let (a, invariants) = s.planted(rows, cols, rank, rarity);
                assert_eq!(a.smith().invariants(), invariants);
                compare(&a);
            }
            compare(&(s.matrix(rows, rank) * s.matrix(rank, cols)));
        }
    }
}

#[test]
fn long_entries_and_long_invariants() {
    let mut s = Sampler::new(Integers, &["1"]);
    for (rows, cols, bits) in [(4, 4, 700), (9, 7, 64), (7, 9, 63), (13, 13, 23), (13, 13, 24)] {
        compare(&random_integers(&mut s.random, rows, cols, bits));
    }
    for large in [Integer::ONE << 63, Integer::ONE << 64, Integer::from(6).pow(50), (Integer::ONE << 89) - 1] {
        for step in [3, 8, 20] {
            let diagonal: Vec<_> = (0..22).map(|i| large.pow((i + 1) / step)).collect();
            compare(&(s.unimodular(22, 50) * Matrix::diagonal(Integers, &diagonal) * s.unimodular(22, 50)));
        }
    }
    compare(&Matrix::from_fn(Integers, 37, 37, |i, j| Integer::from(i).pow(j) % 37));
}

#[test]
fn small_invariants_and_large_inverses_beside_a_long_determinant() {
    let mut s = Sampler::new(Integers, &["1"]);
    for factors in [&[1][..], &[2, 2], &[4, 6, 9], &[1009, 1009]] {
        let mut a = random_integers(&mut s.random, 40, 40, 3);
        factors.iter().enumerate().for_each(|(i, &factor)| Integers.scale(a.row_mut(i), &factor.into()));
        compare(&a);
        compare(&(s.unimodular(40, 60) * a));
    }
    // The inverse has entries up to 2^38, which no rounding can find.
    compare(&Matrix::from_fn(Integers, 40, 40, |i, j| {
        (i64::from(i == j) * (1 + i64::from(i == 0)) - i64::from(i < j)).into()
    }));
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let a = random_integers(&mut fastrand::Rng::with_seed(5), 270, 270, 2);
    let [one, five] =
        [1, 5].map(|count| rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap().install(|| a.hermite()));
    assert!(one == five && one.coordinates(&a).is_some());
    assert_eq!((0..270).map(|i| &one.form()[(i, i)]).product::<Integer>(), a.det().unwrap().abs());
}

#[test]
fn powers_and_one_huge_entry() {
    for (rows, cols) in [(9, 9), (14, 10), (10, 14), (24, 24)] {
        let powers = Matrix::from_fn(Integers, rows, cols, |i, j| Integer::from(i + 1).pow(j));
        assert!(hermite::dividing_pivots::echelon(&powers).is_some());
        let mut lopsided = random_integers(&mut fastrand::Rng::with_seed(6), rows, cols, 5);
        lopsided[(3, 2)] = Integer::from(3).pow(1500);
        for a in [powers, lopsided] {
            assert_eq!(*a.hermite().form(), hermite::integer_projection::hermite(&a, false).form);
            assert_eq!(a.smith().invariants(), smith::compression::invariants(&a));
        }
    }
}

#[test]
fn unlucky_primes_change_nothing() {
    let mut s = Sampler::new(Integers, &["1"]);
    for count in [1, 2, 7] {
        let unlucky: Integer = images::primes().take(count).map(|field| field.modulus() as i64).product();
        for (rows, cols, rank) in [(6, 6, 6), (6, 6, 4), (8, 5, 5), (5, 8, 5), (41, 41, 41), (60, 50, 12)] {
            let mut diagonal = vec![Integer::ONE; rank];
            diagonal[rank - 1] = unlucky.clone();
            compare(
                &(s.unimodular(rows, 20)
                    * Matrix::padded_diagonal(Integers, rows, cols, &diagonal)
                    * s.unimodular(cols, 20)),
            );
            // The rank stays, but the first column looks dependent.
            let mut a = s.matrix(rows, cols);
            (0..rows).for_each(|i| a[(i, 0)] *= &unlucky);
            compare(&a);
        }
    }
}

#[test]
fn transforms_are_hardly_longer_than_the_determinant() {
    let mut random = fastrand::Rng::with_seed(4);
    for size in [20, 30, 40].repeat(8) {
        let a = random_integers(&mut random, size, size, 7);
        let (smith, bound) = (a.smith_with_transforms(), a.det().unwrap().bits() * 6 / 5);
        for transform in [smith.left(), smith.right(), a.hermite_with_transform().transform()] {
            assert!(images::max_bits(transform.entries()) <= bound);
        }
    }
}

#[test]
fn lanes_agree_with_the_methods_for_larger_matrices() {
    let mut s = Sampler::new(Integers, &["1"]);
    let (cyclic, block) = (random_integers(&mut s.random, 66, 66, 3), random_integers(&mut s.random, 35, 35, 2));
    let derogatory = Matrix::block_diagonal(Integers, &[block.clone(), block]).unwrap();
    assert_eq!(images::lanes::charpoly(&cyclic, true), cyclic.charpoly().ok());
    assert_eq!(images::lanes::determinant(&cyclic), cyclic.det().ok());
    assert_eq!(images::lanes::charpoly(&derogatory, true), None);
    assert_eq!(derogatory.charpoly(), derogatory.minpoly().map(|f| Polynomials::over(Integers).mul(&f, &f)));
}

#[test]
fn diagonal_and_triangular_matrices_agree_with_their_conjugates() {
    let mut s = Sampler::new(Integers, &["1"]);
    for (size, width) in [(1, 0), (5, 0), (5, 3), (14, 0), (14, 14)] {
        let a = Matrix::from_fn(Integers, size, size, |i, j| {
            if (i..=i + width).contains(&j) { s.random.i32(-4..=6) } else { 0 }.into()
        });
        let u = s.unimodular(size, 30);
        let b = &u * &a * u.inverse().unwrap().unwrap();
        assert_eq!((a.det(), a.charpoly(), a.minpoly()), (b.det(), b.charpoly(), b.minpoly()));
        assert_eq!((a.rank(), a.smith(), a.hermite()), (b.rank(), b.smith(), (u * &a).hermite()));
    }
}

#[test]
fn products_agree_with_the_definition_for_every_length() {
    let mut random = fastrand::Rng::with_seed(7);
    for [rows, depth, cols] in [[2, 2, 2], [5, 7, 6], [13, 13, 13], [40, 41, 3], [35, 30, 20]] {
        for (left, right) in
            [(7, 7), (63, 63), (26, 26), (64, 23), (100, 72), (448, 448), (449, 448), (3000, 3000), (3000, 10)]
        {
            let (a, b) =
                (random_integers(&mut random, rows, depth, left), random_integers(&mut random, depth, cols, right));
            assert_eq!(
                &a * &b,
                Matrix::from_fn(Integers, rows, cols, |i, j| (0..depth).map(|k| &a[(i, k)] * &b[(k, j)]).sum())
            );
        }
    }
}
