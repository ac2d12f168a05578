//! Determinants and ranks.

use bezout::{Integer, Integers, Matrix, Result, Ring};
use rayon::prelude::*;

use super::arithmetic::{converted, ensure, has_diagonal, in_words, is_rational, product, times};
use super::document::Fields;
use super::forms::smith_form;
use crate::ring::{Element, Erased};

pub fn det(fields: &Fields) -> Result<()> {
    let [a] = fields.inputs()?;
    if fields.has("divisor") {
        return by_divisor(fields, &a);
    }
    ensure(determinant(fields, &a)? == fields.element("det", fields.ring)?, "`det` is the determinant")
}

/// The square of Hadamard's bound, for a matrix over Z.
pub fn squared_bound(a: &Erased) -> Integer {
    let a = a.map(Integers, |x| a.ring().to_rational(x).expect("it is an integer").0);
    (0..a.rows()).map(|i| Integers.dot(a.row(i), a.row(i))).product()
}

/// The denominator of a solution divides the determinant, and a few primes settle the rest.
fn by_divisor(fields: &Fields, a: &Erased) -> Result<()> {
    ensure(fields.ring.typed::<Integers>().is_some() && a.is_square(), "A is a square matrix over Z")?;
    let (claimed, mut modulus) = (fields.element("det", &Integers)?, fields.element("divisor", &Integers)?);
    let numerators = fields.elements("numerators", &Integers)?;
    let x = Matrix::column_vector(fields.ring.clone(), numerators.iter().map(|n| fields.ring.integer(n)).collect());
    let (image, divisor) = (times(a, &x)?, fields.ring.integer(&modulus));
    let is_lowest = !modulus.is_zero() && numerators.iter().fold(modulus.abs(), |gcd, n| gcd.gcd(n)).is_one();
    ensure(
        is_lowest && image.entries().iter().all(|y| fields.ring.divide(y, &divisor).is_some()),
        "d divides A x, and is coprime to x",
    )?;
    ensure((&claimed % &modulus).is_zero(), "d divides `det`")?;
    for prime in (0..).map(|k| fields.under(&format!("prime{k}_"))).take_while(|prime| prime.has("modulus")) {
        let field = prime.prime_field()?;
        ensure(
            over_domain(&prime, &converted(a, &field)?)? == field.integer(&claimed),
            "`det` is right modulo each prime",
        )?;
        modulus = modulus.lcm(&field.cardinality().expect("it is finite"));
    }
    let room = modulus.abs() - claimed.abs();
    ensure(
        !room.is_negative() && &room * &room > squared_bound(a),
        "the moduli leave one determinant within Hadamard's bound",
    )
}

/// With zero divisors, the determinant is the image of that of a lift.
pub fn determinant(fields: &Fields, a: &Erased) -> Result<Element> {
    if fields.ring.is_domain() {
        return over_domain(fields, a);
    }
    let cover = fields.ring_name.cover().build()?;
    fields.ring.parse(&cover.format(&over_domain(fields, &converted(a, &cover)?)?))
}

/// A lower triangular L makes the rows of A upper triangular, in some order.
pub fn over_domain(fields: &Fields, a: &Erased) -> Result<Element> {
    let (lower, order) = (fields.matrix_over("lower", a.ring())?, fields.indices("order", a.rows())?);
    let is_square = a.is_square() && order.len() == a.rows() && lower.shape() == a.shape();
    ensure(a.ring().is_domain() && is_square, "the matrices are square")?;
    match (in_words(a), in_words(&lower)) {
        (Some(words), Some(lower)) => Ok(a.ring().integer(&by_triangles(&words, &order, &lower)?.into())),
        _ => by_triangles(a, &order, &lower),
    }
}

fn by_triangles<R: Ring>(a: &Matrix<R>, order: &[usize], lower: &Matrix<R>) -> Result<R::Element> {
    let (ring, size) = (a.ring(), a.rows());
    let columns = Matrix::from_fn(ring.clone(), size, size, |j, k| a[(order[k], j)].clone());
    let entry = |i: usize, j: usize| ring.dot(&lower.row(i)[..=i], &columns.row(j)[..=i]);
    let is_triangular = |i| (0..i).all(|j| ring.is_zero(&entry(i, j)) && ring.is_zero(&lower[(j, i)]));
    ensure(
        (0..size).into_par_iter().all(|i| is_triangular(i) && !ring.is_zero(&lower[(i, i)])),
        "L is nonsingular and lower triangular, and L P A upper triangular",
    )?;
    // Equal factors cancel at once, which in a fraction-free elimination are all but one.
    let pairs = (0..size).map(|i| (entry(i, i), lower[((i + 1) % size, (i + 1) % size)].clone()));
    let (above, below): (Vec<_>, Vec<_>) = pairs.filter(|pair| pair.0 != pair.1).unzip();
    let det = ring.divide(&product(ring, above), &product(ring, below)).expect("the quotient is a determinant");
    let inversions: usize = (0..size).map(|i| order[..i].iter().filter(|&&earlier| earlier > order[i]).count()).sum();
    Ok(if inversions.is_multiple_of(2) { det } else { ring.neg(&det) })
}

pub fn rank(fields: &Fields) -> Result<()> {
    let [a] = fields.inputs()?;
    fields.expect(
        "rank",
        if fields.ring.is_domain() { domain_rank(fields, &a, None)? } else { smith_form(fields, &a)?.0.len() },
    )
}

/// A submatrix is nonsingular, and a multiple of A is a product of matrices with as few columns. That is not needed if
/// the caller knows that the rank is `at_most` the size of the submatrix.
pub fn domain_rank(fields: &Fields, a: &Erased, at_most: Option<usize>) -> Result<usize> {
    let (rows, cols) = (fields.indices("minor_rows", a.rows())?, fields.indices("minor_cols", a.cols())?);
    if !fields.has("adjugate") {
        let (block, is_reduced) = (a.submatrix(&rows, &cols)?, is_rational(fields.ring));
        let block = if is_reduced { converted(&block, &fields.prime_field()?)? } else { block };
        ensure(!block.ring().is_zero(&over_domain(fields, &block)?), "the submatrix is nonsingular")?;
        if ![Some(a.rows()), Some(a.cols()), at_most].contains(&Some(rows.len())) {
            let (scale, spanning) =
                (fields.element("scale", fields.ring)?, a.submatrix(&Vec::from_iter(0..a.rows()), &cols)?);
            let is_spanned =
                !fields.ring.is_zero(&scale) && times(&spanning, &fields.matrix("combinations")?)? == a.scaled(&scale);
            ensure(is_spanned, "the columns of the submatrix span all columns")?;
        }
        return Ok(rows.len());
    }
    // The other witness is a W with M W = d I.
    let (minor, adjugate) = (fields.element("minor", fields.ring)?, fields.matrix("adjugate")?);
    let scalar = times(&a.submatrix(&rows, &cols)?, &adjugate)?;
    let is_nonsingular = rows.len() == cols.len()
        && !fields.ring.is_zero(&minor)
        && has_diagonal(&scalar, &vec![minor.clone(); rows.len()]);
    ensure(is_nonsingular, "the submatrix times W is d I, with d not zero")?;
    let all = |count| Vec::from_iter(0..count);
    let spanned =
        times(&times(&a.submatrix(&all(a.rows()), &cols)?, &adjugate)?, &a.submatrix(&rows, &all(a.cols()))?)?;
    ensure(spanned == a.scaled(&minor), "the rows of the submatrix span all rows")?;
    Ok(rows.len())
}
