//! Matrix Market and SMS, which hold numbers alone.

use bezout::{Error, GaussianRationals, Integer, Result, Ring};

use crate::any_matrix::AnyMatrix;
use crate::message::{Place, quoted};

type Ratio = (Integer, Integer);

fn not_a_number(matrix: &dyn AnyMatrix, row: usize, col: usize, format: &str) -> Error {
    let entry = quoted(&matrix.text(row, col));
    Error::Argument(format!("{format} cannot hold {entry}: try --to json")).at(Place { line: None, row, col })
}

/// The real and the imaginary part of an entry.
fn parts(matrix: &dyn AnyMatrix, i: usize, j: usize) -> Option<[Ratio; 2]> {
    matrix.rational(i, j).map(|real| [real, (Integer::ZERO, Integer::ONE)]).or_else(|| {
        let number = GaussianRationals
            .parse(&matrix.text(i, j))
            .ok()
            .filter(|number| GaussianRationals.format(number) == matrix.text(i, j))?;
        Some([number.re, number.im].map(|part| (part.numerator().clone(), part.denominator().clone())))
    })
}

/// The exact decimal, if it ends.
fn decimal((numerator, denominator): &Ratio) -> Option<String> {
    if denominator.is_one() {
        return Some(numerator.to_string());
    }
    let (scaled, rest) = (numerator * Integer::from(10).pow(denominator.bits())).abs().div_rem_euclid(denominator);
    rest.is_zero().then(|| {
        let digits = "0".repeat(denominator.bits()) + &scaled.to_string();
        let (whole, decimals) = digits.split_at(digits.len() - denominator.bits());
        let sign = if numerator.is_negative() { "-" } else { "" };
        format!("{sign}{:0>1}.{}", whole.trim_start_matches('0'), decimals.trim_end_matches('0'))
    })
}

fn fraction((numerator, denominator): &Ratio) -> String {
    if denominator.is_one() { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

pub fn matrix_market(matrix: &dyn AnyMatrix, comment: &str) -> Result<String> {
    let ((rows, cols), is_sparse) = (matrix.shape(), matrix.is_sparse());
    let places =
        if is_sparse { matrix.nonzeros() } else { (0..matrix.cells()).map(|at| (at % rows, at / rows)).collect() };
    let number =
        |&(i, j): &(usize, usize)| parts(matrix, i, j).ok_or_else(|| not_a_number(matrix, i, j, "Matrix Market"));
    let numbers = places.iter().map(number).collect::<Result<Vec<_>>>()?;
    let are_decimals = numbers.iter().flatten().all(|part| part.1.is_one() || decimal(part).is_some());
    let field = match () {
        () if numbers.iter().any(|[_, imaginary]| !imaginary.0.is_zero()) => "complex",
        () if numbers.iter().all(|[real, _]| real.1.is_one()) => "integer",
        () if are_decimals => "real",
        () => "rational",
    };
    let (layout, count) =
        if is_sparse { ("coordinate", format!(" {}", places.len())) } else { ("array", String::new()) };
    let mut text = format!("%%MatrixMarket matrix {layout} {field} general\n{comment}{rows} {cols}{count}\n");
    let spelled = |part| are_decimals.then(|| decimal(part)).flatten().unwrap_or_else(|| fraction(part));
    for ((i, j), [real, imaginary]) in places.iter().zip(&numbers) {
        text.extend(is_sparse.then(|| format!("{} {} ", i + 1, j + 1)));
        text += &spelled(real);
        text.extend((field == "complex").then(|| format!(" {}", spelled(imaginary))));
        text.push('\n');
    }
    Ok(text)
}

pub fn sms(matrix: &dyn AnyMatrix) -> Result<String> {
    let mut text = format!("{} {} M\n", matrix.shape().0, matrix.shape().1);
    for (i, j) in matrix.nonzeros() {
        let [real, _] = parts(matrix, i, j)
            .filter(|parts| parts[1].0.is_zero())
            .ok_or_else(|| not_a_number(matrix, i, j, "SMS"))?;
        text += &format!("{} {} {}\n", i + 1, j + 1, fraction(&real));
    }
    Ok(text + "0 0 0\n")
}
