//! Worked steps: the eliminations of a textbook, with the pivots that a person would choose.

mod board;
mod elimination;
mod popov;
mod spectral;

use std::sync::Arc;

use bezout::{Error, Matrix, Result, Ring};
use bezout_formats::Table;

use crate::certificate::converted;
use crate::options::Options;
use crate::report::{Report, Steps, Value};
use crate::ring::{Erased, RingName};
use board::Board;

/// No one follows the work on more rows or columns than this.
const MAX_SIDE: usize = 24;

pub fn check_size(inputs: &[Table]) -> Result<()> {
    match inputs.iter().map(|table| table.shape().0.max(table.shape().1)).chain([inputs.len()]).max() {
        Some(side) if side > MAX_SIDE => {
            Err(Error::Limit(format!("--steps is for up to {MAX_SIDE} rows and columns, and not {side}")))
        }
        _ => Ok(()),
    }
}

fn beside_identity(a: &Erased) -> Result<Erased> {
    a.augment(&Matrix::identity(a.ring().clone(), a.rows()))
}

/// The matrix of a report of `mcmillan` times its common denominator, which is the first that the report has.
fn numerators(report: &Report, t: &Erased) -> Result<Erased> {
    let base = report.ring.parse::<RingName>()?.numerators().expect("the job has moved to fractions").0.build()?;
    let common = match report.get("denominators") {
        Some(Value::Elements(list) | Value::Factors(list)) if list.cells() > 0 => t.ring().parse(&list.text(0, 0))?,
        _ => t.ring().one(),
    };
    converted(&t.scaled(&common), &base)
}

/// Works the job of `report` again by hand.
pub fn add_to(report: &mut Report, inputs: &[Erased], options: &Options) -> Result<()> {
    let ring = inputs[0].ring().clone();
    if !ring.is_euclidean() || options.least_squares {
        let job = if options.least_squares { "--least-squares".into() } else { format!("the ring {ring}") };
        return Err(Error::Ring(format!("--steps shows an elimination with remainders, which {job} does not have")));
    }
    let turned = |a: &Erased| if options.left { a.transpose() } else { a.clone() };
    let (a, is_field) = (&turned(&inputs[0]), ring.is_field());
    let (rows, cols) = a.shape();
    let (start, bar, plan, conclusion) = match report.command {
        "smith" => (
            a.clone(),
            None,
            "Make A diagonal, with each entry dividing the next.",
            "The diagonal holds the invariants.",
        ),
        "det" => (
            a.clone(),
            None,
            "Make A triangular.",
            "The determinant is the product of the diagonal, with a change of sign for each swap.",
        ),
        "inverse" => (
            beside_identity(a)?,
            Some(cols),
            "Reduce [A | I].",
            "A has an inverse if the left block is I, and it is then the right block.",
        ),
        "solve" if is_field => (
            a.augment(&inputs[1])?,
            Some(cols),
            "Reduce [A | B].",
            "There is a solution unless a row is zero on the left alone. A column with no pivot is a free variable.",
        ),
        "solve" => (
            a.augment(&inputs[1])?.stack(&Matrix::identity(ring.clone(), cols).augment(&Matrix::zeros(
                ring.clone(),
                cols,
                inputs[1].cols(),
            ))?)?,
            Some(cols),
            "Make A diagonal in [A | B]. The identity below A follows the column operations.",
            "The matrix is now [D | C] with V below D. The solutions are X = V Y for all Y with D Y = C.",
        ),
        "kernel" if is_field => (
            a.clone(),
            None,
            if options.left { "Reduce the transpose of A." } else { "Reduce A." },
            "Each column with no pivot is a free variable, and gives one vector of the kernel.",
        ),
        "kernel" => (
            beside_identity(&a.transpose())?,
            Some(rows),
            if options.left { "Reduce the left block of [A | I]." } else { "Reduce the transpose of A, beside I." },
            "The rows that are zero on the left generate the kernel on the right. The answer is their normal form.",
        ),
        "gcd" => (
            beside_identity(&a.stack(&turned(&inputs[1]))?)?,
            Some(cols),
            if options.left { "Reduce the transposes of A above B, beside I." } else { "Reduce A above B, beside I." },
            "The nonzero rows of the left block are the divisor, with one choice of its coefficients beside them.",
        ),
        "mcmillan" => (
            numerators(report, a)?,
            None,
            "Multiply T by its common denominator, and make it diagonal, with each entry dividing the next.",
            "Over the common denominator and in lowest terms, the diagonal is the Smith-McMillan form.",
        ),
        "int gcd" => (
            beside_identity(&Matrix::column_vector(
                ring.clone(),
                inputs.iter().flat_map(|number| number.entries().to_vec()).collect(),
            ))?,
            Some(1),
            "Apply Euclid's algorithm to the numbers. The right block writes each as a combination of the first ones.",
            "The first row holds the gcd and its coefficients.",
        ),
        "eigen" | "diagonalize" => (
            a.clone(),
            None,
            "The eigenvalues are the roots of det(xI - A). Reduce A - r I for each such r.",
            "Each column with no pivot is a free variable, and gives one eigenvector.",
        ),
        "signature" => (
            a.clone(),
            None,
            "Make A diagonal. Each operation on the rows is followed by its conjugate on the columns.",
            "The diagonal has as many entries of each sign as A has eigenvalues.",
        ),
        "popov" => (
            a.clone(),
            None,
            "Cancel leading terms until the pivots stand apart, then reduce by them.",
            "This is the Popov form.",
        ),
        _ => (a.clone(), None, "Clear around one pivot after another.", "This is the normal form."),
    };
    let mut board = Board::new(start.clone(), options.columns);
    match report.command {
        "smith" | "mcmillan" => board.diagonalize(rows, cols, true),
        "det" => board.triangularize(),
        "solve" if !is_field => board.diagonalize(rows, cols, false),
        "inverse" | "solve" | "int gcd" => board.reduce(bar.unwrap_or(cols), false),
        "kernel" | "gcd" => board.reduce(bar.unwrap_or(cols), true),
        "eigen" | "diagonalize" => board.eigenvectors(a, &report.ring.parse()?),
        "signature" => board.congruence(a),
        "popov" => board.popov(&options.shift),
        _ => board.reduce(if options.columns { rows } else { cols }, true),
    }?;
    // Coefficients are not unique, and the answer should be the one that the steps show.
    if let Some(item) = report.items.iter_mut().find(|item| item.name == "coefficients") {
        item.value = Value::elements(&ring, &board.matrix().row(0)[1..]);
    }
    if options.transforms && report.command != "signature" {
        report.remarks.push("Transforms are not unique, and these need not be the products of the steps.".into());
    }
    report.steps = Some(Steps { plan, start: Arc::new(start), bar, steps: board.into_steps(), conclusion });
    Ok(())
}
