use crate::linear::sparse::black_box::{self, Budget};
use crate::testing::{Sampler, on_quotients};
use crate::*;

fn compare<R: EuclideanRing>(a: &Matrix<R>, b: &Matrix<R>) {
    let (sparse, ring) = (a.to_sparse(), a.ring());
    let (smith, group) = (sparse.smith_with_transforms().unwrap(), sparse.group_with_generators().unwrap());
    assert_eq!([&sparse.smith().unwrap(), &*smith], [&a.smith(); 2], "{a:?}");
    let [left, right, generators, map] =
        [smith.left(), smith.right(), group.generators(), group.map()].map(|m| m.to_dense().unwrap());
    assert!(&left * a * &right == smith.form() && left.is_unimodular() && right.is_unimodular());
    assert_eq!((sparse.det(), &*group), (a.det(), &a.group()));
    let (relations, dense) = (a.row_module(), a.group_with_generators());
    assert!(
        (map * &generators - Matrix::identity(ring.clone(), a.cols()))
            .to_rows()
            .iter()
            .all(|row| relations.contains(row))
    );
    assert!(group.torsion().iter().enumerate().all(|(k, t)| dense.order(generators.row(k)).as_ref() == Ok(t)));
    match sparse.solve(&b.to_sparse()).unwrap() {
        Ok(found) => assert_eq!(Ok(found.to_dense().unwrap()), a.solve(b).unwrap()),
        Err(no) => assert!(no.verify(a, b)),
    }
}

#[test]
fn sparse_and_dense_paths_agree() {
    fn check<R: EuclideanRing>(mut s: Sampler<R>) {
        for (rows, cols) in [(0, 3), (3, 0), (1, 1), (6, 6), (14, 9), (9, 14), (22, 22)] {
            for rarity in [2, 7] {
                let a = Matrix::from_fn(s.ring.clone(), rows, cols, |_, _| {
                    if s.random.u8(..rarity) == 0 { s.element() } else { s.ring.zero() }
                });
                compare(&a, &(&a * s.matrix(cols, 2)));
                compare(&a, &s.matrix(rows, 1));
            }
        }
    }
    // The second has no unit entry, and the third overflows machine words.
    for basis in [&["1"][..], &["2", "6"], &["1", "2^27"]] {
        check(Sampler::new(Integers, basis));
    }
    check(Sampler::new(Rationals, &["1"]));
    check(Sampler::new(Rationals, &["1/2"]));
    check(Sampler::new(PrimeField::new(2).unwrap(), &["1"]));
    on_quotients!(check);
}

#[test]
fn growth_beyond_a_word_and_fill_beyond_the_dense_cutoff() {
    let doubling = (0..200).flat_map(|i| [(i, i, Integer::from(-2)), (i, (i + 1) % 200, Integer::ONE)]);
    let a = SparseMatrix::from_triplets(Integers, 200, 200, doubling).unwrap();
    assert_eq!(a.group().unwrap().torsion(), [(Integer::ONE << 200) - 1]);
    let mut s = Sampler::new(Integers, &["1"]);
    let filling = s.matrix(70, 50) * s.matrix(50, 70).map(Integers, |x| x / 3);
    assert_eq!((filling.to_sparse().rank(), filling.to_sparse().smith()), (Ok(filling.rank()), Ok(filling.smith())));
}

#[test]
fn a_core_that_cannot_fit_is_refused() {
    let n = 400_000;
    let chain = (0..n).flat_map(|i| [(i, i, Integer::from(2)), (i, (i + 1) % n, Integer::from(3))]);
    let refusal = SparseMatrix::from_triplets(Integers, n, n, chain).unwrap().smith().unwrap_err();
    assert!(refusal.to_string().contains("400000 x 400000"));
    assert!(SparseMatrix::from_triplets(Integers, 1, 1, [(0, 1, Integer::ONE)]).is_err());
}

#[test]
fn a_grid_whose_entries_outgrow_words_leaves_a_small_core() {
    let (side, ring) = (40, PrimeField::new(65521).unwrap());
    let entries = (0..side * side).flat_map(|v| {
        let neighbours = [(v % side + 1 < side).then_some(v + 1), (v + side < side * side).then_some(v + side)];
        neighbours.into_iter().flatten().flat_map(move |w| [(v, w, -1), (w, v, -1)]).chain([(v, v, 9)])
    });
    let a = SparseMatrix::from_triplets(Integers, side * side, side * side, entries.map(|(i, j, x)| (i, j, x.into())));
    let (a, ones) = (a.unwrap(), Matrix::from_fn(Integers, side * side, 1, |_, _| 1.into()).to_sparse());
    assert!(a.reduced().rest.nonzero_rows().len() <= 2 * side);
    let image = a.triplets().map(|(i, j, x)| (i, j, ring.integer(x)));
    let image = SparseMatrix::from_triplets(ring, a.rows(), a.cols(), image).unwrap();
    assert_eq!(ring.integer(&a.det().unwrap()), image.det().unwrap());
    assert_eq!(a.solve(&a.try_mul(&ones).unwrap()).unwrap().unwrap().solution, ones);
}

#[test]
fn the_black_box_agrees_with_the_dense_methods() {
    fn check<R: EuclideanRing + Domain>(mut s: Sampler<R>) {
        let budget = Budget(f64::INFINITY.into());
        for (rows, cols, rank) in
            [(1, 1, 1), (31, 31, 31), (30, 30, 29), (30, 30, 14), (50, 24, 24), (45, 24, 21), (20, 26, 20)]
        {
            let mut thin = |rows, cols| {
                Matrix::from_fn(s.ring.clone(), rows, cols, |i, j| {
                    if i == j || s.random.u8(..8) == 0 { s.element() } else { s.ring.zero() }
                })
            };
            let a = thin(rows, rank) * thin(rank, cols);
            let sparse = a.to_sparse();
            if rows == cols {
                assert_eq!(black_box::determinant(&sparse, &budget), a.det().ok(), "{}, {rows} of rank {rank}", s.ring);
            }
            for b in [&a * s.matrix(cols, 2), s.matrix(rows, 1)] {
                match (sparse.solve_as_black_box(&b, &budget), a.solve(&b).unwrap()) {
                    (Some(Ok(found)), expected) => {
                        assert_eq!(Ok(Solution::normalized(found.solution, &found.kernel)), expected)
                    }
                    (Some(Err(no)), _) => assert!(no.verify(&a, &b)),
                    // A solution in fractions alone is left to the dense method.
                    (None, expected) => assert!(expected.is_err() && !s.ring.is_field()),
                }
            }
        }
        assert!(black_box::kernel(&s.matrix(9, 9).to_sparse(), &Budget(0.0.into())).is_none());
    }
    [2, 3, 65521, (1 << 61) - 1].into_iter().for_each(|p| check(Sampler::new(PrimeField::new(p).unwrap(), &["1"])));
    check(Sampler::new(QuotientField::prime((Integer::ONE << 89) - 1).unwrap(), &["1"]));
    check(Sampler::new(Integers, &["1"]));
    check(Sampler::new(Rationals, &["1", "1/2"]));
}

#[test]
fn a_matrix_that_fills_in_goes_to_the_black_box() {
    let (n, field, mut random) = (6000, PrimeField::new(65521).unwrap(), fastrand::Rng::with_seed(1));
    let mut entries = Vec::from_iter((0..12 * n).map(|at| (at / 12, random.usize(..n), random.u64(1..65521))));
    // Each row sums to zero.
    entries.extend(entries.clone().into_iter().map(|(i, _, x)| (i, i, field.neg(&x))));
    let a = SparseMatrix::from_triplets(field, n, n, entries).unwrap();
    let used = std::rc::Rc::new(std::cell::Cell::new(false));
    let seen = used.clone();
    let watcher = Context::new(move |progress| {
        seen.set(seen.get() || progress.stage == "black box kernel");
        std::ops::ControlFlow::Continue(())
    });
    let kernel = watcher.run(|| a.kernel()).unwrap().unwrap().to_dense().unwrap();
    assert!(used.get() && kernel.cols() == 1 && kernel.entries().iter().all(|x| *x != 0 && *x == kernel[(0, 0)]));
}
