use crate::testing::{Sampler, on_euclidean_rings};
use crate::*;

#[test]
fn products_follow_the_definition() {
    fn check<R: Ring>(mut s: Sampler<R>) {
        for (rows, depth, cols) in [(0, 2, 3), (2, 0, 3), (2, 3, 0), (1, 1, 1), (9, 10, 11)] {
            let (a, b) = (s.matrix(rows, depth), s.matrix(depth, cols));
            assert_eq!(&a * &b, Matrix::from_fn(s.ring.clone(), rows, cols, |i, j| s.ring.dot(a.row(i), &b.column(j))));
            assert_eq!((&a * &b).transpose(), b.transpose() * a.transpose());
            assert!((&a + -&a).is_zero() && (&a - &a).is_zero());
        }
    }
    on_euclidean_rings!(check);
}

#[test]
fn blocks_fit_together() {
    let a = Matrix::from_rows(Integers, [[1, 2], [3, 4]]).unwrap();
    let zero = Matrix::zeros(Integers, 2, 2);
    let both = a.augment(&zero).unwrap().stack(&zero.augment(&a).unwrap()).unwrap();
    assert_eq!(Matrix::block_diagonal(Integers, &[a.clone(), a.clone()]), Ok(both.clone()));
    assert_eq!(both.view(2..4, 2..4).unwrap().to_matrix(), a);
    assert_eq!(both.submatrix(&[3], &[3, 2]), Matrix::from_rows(Integers, [[4, 3]]));
    assert_eq!(both.trace(), Ok(10.into()));
}

#[test]
fn wrong_shapes_and_rings_are_errors() {
    let wide = Matrix::zeros(Integers, 1, 2);
    let ragged = Matrix::from_rows(Integers, [vec![1, 2], vec![3]]);
    assert_eq!(ragged, Err(Error::Shape("row 2 has 1 entries, but row 1 has 2".into())));
    assert_eq!(Matrix::parse(Integers, "1; 1/2"), Err(Error::Ring("row 2, column 1: `1/2` is not in Z".into())));
    assert!(wide.try_mul(&wide).is_err() && wide.try_add(&wide.transpose()).is_err() && wide.det().is_err());
    assert!(wide.view(0..2, 0..1).is_err() && wide.submatrix(&[1], &[]).is_err() && wide.get(0, 2).is_none());
    let [a, b] = [5, 7].map(|p| Matrix::identity(PrimeField::new(p).unwrap(), 1));
    assert!(matches!(a.try_mul(&b), Err(Error::Ring(_))));
}
