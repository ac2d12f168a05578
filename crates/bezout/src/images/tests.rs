use super::*;
use crate::testing::{random_integer, random_integers};
use crate::*;

#[test]
fn products_agree_with_the_definition() {
    let mut random = fastrand::Rng::with_seed(1);
    for (a_bits, b_bits) in [
        (1, 1),
        (23, 23),
        (24, 23),
        (25, 25),
        (25, 26),
        (31, 19),
        (32, 3),
        (64, 64),
        (300, 7),
        (23, 2000),
        (4000, 3000),
    ] {
        for (rows, depth, cols) in [(24, 40, 25), (3, 32, 9), (1, 1, 1)] {
            let (a, b) =
                (random_integers(&mut random, rows, depth, a_bits), random_integers(&mut random, depth, cols, b_bits));
            assert_eq!(&a * &b, Matrix::from_fn(Integers, rows, cols, |i, j| Integers.dot(a.row(i), &b.column(j))));
        }
    }
}

#[test]
fn long_sums_recombine() {
    let mut random = fastrand::Rng::with_seed(2);
    for (count, entries) in [(1, 1), (17, 1), (300, 3), (600, 300)] {
        let fields: Vec<_> = primes().take(count).collect();
        let a = Matrix::from_fn(Integers, 1, entries, |_, _| random_integer(&mut random, 23 * count - 3));
        let residues: Vec<_> = fields.iter().map(|&field| super::reduction::centered(&image(&a, field))).collect();
        assert_eq!(recombine::chinese(&fields, &recombine::slices(&residues), &2.into()).0, (&a + &a).entries());
        let digits = digits::Radix::new(fields[0].modulus()).expand(a.entries());
        assert_eq!(recombine::positional(fields[0].modulus(), &recombine::slices(&digits), &1.into()).0, a.entries());
    }
}

#[test]
fn multiples_agree_with_the_definition() {
    let mut random = fastrand::Rng::with_seed(4);
    for (count, bits) in [(0, 9), (3, 50), (60, 190), (60, 1000), (5, 30_000)] {
        let values = random_integers(&mut random, 1, count, bits).into_entries();
        let [factor, modulus] = [(); 2].map(|()| random_integer(&mut random, bits).abs() + 1);
        let expected = Vec::from_iter(values.iter().map(|x| (x * &factor).rem_euclid(&modulus)));
        assert_eq!(multiples_modulo(&values, &factor, &modulus), expected);
    }
}

#[test]
fn solutions_are_exact_and_in_lowest_terms() {
    let mut random = fastrand::Rng::with_seed(3);
    for (size, a_bits) in [(1, 5), (2, 900), (7, 23), (30, 4), (60, 70), (130, 250)] {
        for (cols, b_bits) in [(1, 3), (1, 500), (3, 30), (40, 8)] {
            let a =
                random_integers(&mut random, size, size, a_bits) + Matrix::identity(Integers, size).scaled(&99.into());
            let b = random_integers(&mut random, size, if size > 100 { 1 } else { cols }, b_bits);
            // The long solution of the largest system would take too long.
            for (a, b) in [(a.scaled(&6.into()), &a * &b), (a, b)].into_iter().take(1 + usize::from(size < 100)) {
                let Scaled { numerators, denominator } = Nonsingular::new(&a).solve(&b);
                assert_eq!(&a * &numerators, b.scaled(&denominator));
                assert_eq!(numerators.entries().iter().fold(denominator, |gcd, x| gcd.gcd(x)), 1);
            }
        }
    }
}

#[test]
fn the_sharper_bound_is_a_bound_and_is_sharp() {
    let mut s = crate::testing::Sampler::new(Integers, &["1"]);
    for (size, bits) in [(1, 9), (20, 3), (20, 30), (9, 700), (200, 7)] {
        let a = random_integers(&mut s.random, size, size, bits);
        let exact = Nonsingular::new(&a).det(&Integer::ONE);
        assert!(size > 20 || exact == crate::elimination::FractionFree::new(&a).det());
        assert!((0.0..2.0).contains(&(cholesky::determinant_bound(&Reducible::new(&a)).unwrap() - exact.log2())));
    }
    for steps in [20, 60, 100, 150] {
        assert!(
            cholesky::determinant_bound(&Reducible::new(&s.unimodular(20, steps))).is_none_or(|bound| bound >= 0.0)
        );
    }
}
