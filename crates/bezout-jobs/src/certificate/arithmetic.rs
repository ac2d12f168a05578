//! All the matrix arithmetic that the checker has.

use bezout::{
    DynamicRing, Error, Integer, Integers, Matrix, Polynomials, PrimeField, Rationals, Result, Ring, written_exponents,
};
use rayon::prelude::*;

use crate::ring::{Element, Erased};

pub const MAX_CELLS: usize = 1 << 24;

pub fn ensure(holds: bool, claim: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Argument(format!("it is not true that {claim}"))) }
}

/// The product by its definition. Fails unless the shapes fit.
pub fn times(a: &Erased, b: &Erased) -> Result<Erased> {
    ensure(a.cols() == b.rows() && a.rows() * b.cols() <= MAX_CELLS, "the shapes of the matrices fit")?;
    let ring = a.ring();
    let parts = |x: &Element| ring.to_rational(x).expect("it is a number");
    // Words and integers are multiplied as such, which is many times faster.
    if let (Some(a), Some(b)) = (in_words(a), in_words(b)) {
        let (field, columns) = (a.ring(), b.transpose());
        let entry = |i, j| ring.integer(&field.dot(a.row(i), columns.row(j)).into());
        return Ok(Matrix::from_fn(ring.clone(), a.rows(), b.cols(), entry));
    }
    if !is_rational(ring) {
        return by_rows(a, b);
    }
    let cleared = |m: Erased| {
        let row = |i| {
            let parts = Vec::from_iter(m.row(i).iter().map(parts));
            let common = parts.iter().fold(Integer::ONE, |lcm, (_, d)| if *d == lcm { lcm } else { lcm.lcm(d) });
            (Vec::from_iter(parts.into_iter().map(|(n, d)| if d == common { n } else { n * (&common / d) })), common)
        };
        Vec::from_iter((0..m.rows()).map(row))
    };
    let (rows, cols) = (cleared(a.clone()), cleared(b.transpose()));
    let entry = |(row, above): &(Vec<Integer>, Integer), (col, below): &(Vec<Integer>, Integer)| {
        let [n, d] = [Integers.dot(row, col), above * below].map(|x| ring.integer(&x));
        if ring.is_one(&d) { n } else { ring.divide(&n, &d).expect("a denominator is not zero") }
    };
    let entries = rows.par_iter().flat_map_iter(|row| cols.iter().map(move |col| entry(row, col))).collect();
    Matrix::from_entries(ring.clone(), a.rows(), b.cols(), entries)
}

/// The same matrix, if its ring is a prime field of word size.
pub fn in_words(a: &Erased) -> Option<Matrix<PrimeField>> {
    let &field = a.ring().typed::<PrimeField>()?;
    Some(a.map(field, |x| field.integer(&a.ring().to_rational(x).expect("it is a number").0)))
}

fn by_rows<R: Ring>(a: &Matrix<R>, b: &Matrix<R>) -> Result<Matrix<R>> {
    let ring = a.ring();
    let row = |i| {
        let (mut sum, terms) = (vec![ring.zero(); b.cols()], a.row(i).iter().enumerate());
        terms
            .filter(|term| !ring.is_zero(term.1))
            .for_each(|(k, factor)| ring.add_multiple(&mut sum, b.row(k), factor));
        sum
    };
    Matrix::from_entries(ring.clone(), a.rows(), b.cols(), (0..a.rows()).into_par_iter().flat_map_iter(row).collect())
}

/// A power is the one thing that a check computes and the file does not hold, so its cost is counted.
#[derive(Default)]
pub struct PowerBudget {
    spent: f64,
}

impl PowerBudget {
    pub fn times(&mut self, power: &Erased, a: &Erased) -> Result<Erased> {
        const LIMIT: f64 = 2e8;
        let next = times(power, a)?;
        // An entry of high degree is long, however short its text, and a long entry costs more than its length.
        let cost = |text: String| {
            let length = written_exponents(&text).fold(text.len() as f64, f64::max);
            4.0 + length * (1.0 + length / 1e4)
        };
        self.spent += next.entries().iter().map(|entry| cost(a.ring().format(entry))).sum::<f64>();
        let refusal = || Error::Limit("the powers of A that this check needs take over 200 million digits".into());
        (self.spent <= LIMIT).then_some(next).ok_or_else(refusal)
    }
}

pub fn product<R: Ring>(ring: &R, factors: impl IntoIterator<Item = R::Element>) -> R::Element {
    factors.into_iter().fold(ring.one(), |product, factor| ring.mul(&product, &factor))
}

/// Over a commutative ring, a square matrix with an inverse on one side is invertible.
pub fn ensure_inverse(a: &Erased, inverse: &Erased, name: &str) -> Result<()> {
    ensure(a.is_square() && times(a, inverse)?.is_identity(), &format!("{name} times its inverse is the identity"))
}

pub fn divides<R: Ring>(ring: &R, divisor: &R::Element, a: &R::Element) -> bool {
    if ring.is_zero(divisor) {
        ring.is_zero(a)
    } else {
        ring.divide(a, divisor).is_some_and(|q| ring.mul(&q, divisor) == *a)
    }
}

pub fn is_chain<R: Ring>(ring: &R, list: &[R::Element]) -> bool {
    list.windows(2).all(|pair| divides(ring, &pair[0], &pair[1]))
}

/// Whether `a` has these entries first on its diagonal, and is zero elsewhere.
pub fn has_diagonal(a: &Erased, diagonal: &[Element]) -> bool {
    let expected = |i, j| diagonal.get(i).filter(|_| i == j).cloned().unwrap_or_else(|| a.ring().zero());
    diagonal.len() <= a.rows().min(a.cols()) && *a == Matrix::from_fn(a.ring().clone(), a.rows(), a.cols(), expected)
}

/// The matrix with the same texts over another ring: a lift to a domain, or the image under a homomorphism.
pub fn converted(a: &Erased, target: &DynamicRing) -> Result<Erased> {
    let integer = |x| is_rational(a.ring()).then(|| a.ring().to_rational(x))?.filter(|parts| parts.1.is_one());
    let image = |x| integer(x).map_or_else(|| target.parse(&a.ring().format(x)), |(n, _)| Ok(target.integer(&n)));
    let entries = a.entries().iter().map(image).collect::<Result<_>>()?;
    Matrix::from_entries(target.clone(), a.rows(), a.cols(), entries)
}

/// The polynomials in the first free variable.
pub fn polynomials(ring: &DynamicRing) -> Result<Polynomials<DynamicRing>> {
    Polynomials::new(ring.clone(), &ring.free_variable())
}

/// Whether the ring is Z or Q.
pub fn is_rational(ring: &DynamicRing) -> bool {
    ring.typed::<Integers>().is_some() || ring.typed::<Rationals>().is_some()
}
