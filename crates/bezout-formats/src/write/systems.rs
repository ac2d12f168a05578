//! The notations of PARI, Sage, MATLAB and Mathematica.

use crate::any_matrix::AnyMatrix;

/// The rows with commas between their entries, and with `I` for the imaginary unit if `capital_i`.
fn rows(matrix: &dyn AnyMatrix, capital_i: bool, quote: &str) -> Vec<String> {
    let capital_i = capital_i && matches!(matrix.ring_name().as_str(), "Z[i]" | "Q[i]");
    let row = |i| format!("{quote}{}{quote}", matrix.row_texts(i).join(&format!("{quote}, {quote}")));
    (0..if matrix.cells() == 0 { 0 } else { matrix.shape().0 })
        .map(row)
        .map(|row| if capital_i { row.replace('i', "I") } else { row })
        .collect()
}

/// The n of a ring that is named GF(n) or Z/n, and what follows in its name.
fn modulus(ring: &str) -> Option<(&str, &str)> {
    let of_residues = || ring.strip_prefix("Z/").map(|rest| rest.split_at(rest.find(['[', '(']).unwrap_or(rest.len())));
    ring.strip_prefix("GF(").and_then(|rest| rest.split_once(')')).or_else(of_residues)
}

pub fn pari(matrix: &dyn AnyMatrix) -> String {
    let text = match matrix.shape() {
        (rows @ 0, cols) | (rows, cols @ 0) => return format!("matrix({rows}, {cols})"),
        // Without a semicolon it would be a vector.
        (1, _) => format!("Mat([{}])", rows(matrix, true, "").concat()),
        _ => format!("[{}]", rows(matrix, true, "").join("; ")),
    };
    let name = matrix.ring_name();
    let relation = name.split_once("]/").map(|(_, relation)| relation).filter(|_| !name.contains(','));
    let moduli = modulus(&name).map(|found| found.0).into_iter().chain(relation);
    moduli.fold(text, |text, modulus| format!("{text} * Mod(1, {modulus})"))
}

pub fn sage(matrix: &dyn AnyMatrix) -> String {
    let name = matrix.ring_name();
    let (scalars, rest) = match modulus(&name) {
        Some((modulus, rest)) => (format!("{}({modulus})", if name.starts_with('Z') { "Zmod" } else { "GF" }), rest),
        None => (name[..1].repeat(2), &name[1..]),
    };
    // Sage reads polynomials from strings, so that no variable has to be declared first.
    let polynomials = |variables: &str| format!("{scalars}['{}']", variables.trim_matches(['[', ']', '(', ')']));
    let (ring, quote) = match (rest, rest.split_once("]/")) {
        ("", _) => (scalars.clone(), ""),
        ("[i]", _) => (format!("{scalars}[I]"), ""),
        (_, Some((variables, relations))) => {
            let relations = relations[1..relations.len() - 1].replace(',', "', '");
            (format!("{}.quotient(['{relations}'], '{}')", polynomials(variables), &variables[1..]), "'")
        }
        _ if rest.starts_with('(') => (format!("{}.fraction_field()", polynomials(rest)), "'"),
        _ => (polynomials(rest), "'"),
    };
    match matrix.shape() {
        (rows @ 0, cols) | (rows, cols @ 0) => format!("matrix({ring}, {rows}, {cols})"),
        _ => format!("matrix({ring}, [[{}]])", rows(matrix, true, quote).join("],\n  [")),
    }
}

pub fn matlab(matrix: &dyn AnyMatrix) -> String {
    let is_double = |(i, j)| matrix.rational(i, j).is_some_and(|(n, d)| d.is_one() && n.bits() <= 53);
    match (matrix.shape(), rows(matrix, false, "").join("; ")) {
        ((rows @ 0, cols) | (rows, cols @ 0), _) => format!("zeros({rows}, {cols})"),
        (_, text) if matrix.nonzeros().into_iter().all(is_double) => format!("[{text}]"),
        (_, text) => format!("str2sym('[{text}]')"),
    }
}

pub fn mathematica(matrix: &dyn AnyMatrix) -> String {
    match matrix.shape() {
        (rows @ 0, cols) | (rows, cols @ 0) => format!("ConstantArray[0, {{{rows}, {cols}}}]"),
        _ => format!("{{{{{}}}}}", rows(matrix, true, "").join("},\n {")),
    }
}
