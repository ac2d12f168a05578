//! The ways in which people spell a ring.

use std::str::FromStr;

use bezout::{Error, Expression, Integer, Integers, Result, Ring, is_variable_name};

use super::name::{Coefficients, RingName, Shape};

impl FromStr for RingName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse(text.trim()).map_err(|error| error.at(format_args!("ring `{text}`")))
    }
}

fn parse(text: &str) -> Result<RingName> {
    let (coefficients, shape) = split_shape(text)?;
    let coefficients = parse_coefficients(coefficients)?;
    let is_imaginary = |variables: &[String]| {
        matches!(coefficients, Coefficients::Integers | Coefficients::Rationals)
            && matches!(variables, [name] if name.eq_ignore_ascii_case("i"))
    };
    let shape = match shape {
        Shape::Polynomials { variables, relations } if relations.is_empty() && is_imaginary(&variables) => {
            Shape::Gaussian
        }
        Shape::RationalFunctions { variables } if coefficients == Coefficients::Integers => {
            let variables = variables.join(",");
            return Err(Error::Ring(format!("fractions need a field: write Q({variables}), or Z[{variables}]")));
        }
        Shape::RationalFunctions { variables } if is_imaginary(&variables) => Shape::Gaussian,
        shape => shape,
    };
    Ok(RingName { coefficients, shape })
}

/// The text of the coefficients, and the shape that follows it.
fn split_shape(text: &str) -> Result<(&str, Shape)> {
    if let Some((coefficients, rest)) = text.split_once('[') {
        let (variables, rest) = rest.split_once(']').ok_or_else(|| Error::Syntax("`[` is not closed".into()))?;
        let variables = parse_variables(variables)?;
        let relations = parse_relations(rest.trim(), &variables)?;
        return Ok((coefficients, Shape::Polynomials { variables, relations }));
    }
    // The parentheses of `Q(s)` hold a name, and those of `GF(7)` hold a number.
    match text.strip_suffix(')').and_then(|text| text.rsplit_once('(')) {
        Some((coefficients, variables)) if variables.trim_start().starts_with(char::is_alphabetic) => {
            Ok((coefficients, Shape::RationalFunctions { variables: parse_variables(variables)? }))
        }
        _ => Ok((text, Shape::Scalars)),
    }
}

fn parse_variables(list: &str) -> Result<Vec<String>> {
    let mut variables = Vec::new();
    for name in list.split(',').map(|name| name.trim().to_owned()) {
        if !is_variable_name(&name) {
            return Err(Error::Syntax(format!("`{name}` cannot name a variable: write a name such as x or s1")));
        }
        if variables.contains(&name) {
            return Err(Error::Ring(format!("the variable {name} is named twice")));
        }
        variables.push(name);
    }
    Ok(variables)
}

fn parse_relations(text: &str, variables: &[String]) -> Result<Vec<String>> {
    if text.is_empty() {
        return Ok(Vec::new());
    }
    let Some(list) = text.strip_prefix('/') else {
        return Err(Error::Syntax(format!("`{text}` cannot follow `]`: write Q[x,y], or Q[x]/(x^2+1) for a quotient")));
    };
    let parse_relation = |text: &str| {
        let relation: Expression = text.parse()?;
        match relation.variables().into_iter().find(|name| !variables.iter().any(|known| known == name)) {
            Some(name) => Err(Error::Ring(format!("a relation uses {name}, which is not one of the variables"))),
            None => Ok(relation.text().to_owned()),
        }
    };
    without_parentheses(list).split(',').map(parse_relation).collect()
}

fn parse_coefficients(text: &str) -> Result<Coefficients> {
    let text = without_parentheses(text).to_ascii_uppercase();
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let rest = rest.trim_start();
    match (word, rest.strip_prefix('/')) {
        ("Z" | "ZZ" | "ℤ", _) if rest.is_empty() => Ok(Coefficients::Integers),
        ("Q" | "QQ" | "ℚ", _) if rest.is_empty() => Ok(Coefficients::Rationals),
        ("Z" | "ZZ" | "ℤ", Some(ideal)) => {
            parse_modulus(ideal.trim_end_matches(['Z', 'ℤ'])).map(Coefficients::Residues)
        }
        ("ZMOD", None) => parse_modulus(rest).map(Coefficients::Residues),
        ("GF" | "F" | "FF" | "𝔽", None) => parse_modulus(rest.trim_start_matches('_')).map(Coefficients::PrimeField),
        _ => Err(Error::Ring(format!("there is no such ring: {}", suggestion(word, rest)))),
    }
}

fn parse_modulus(text: &str) -> Result<Integer> {
    match Integers.parse(text) {
        Ok(modulus) if modulus >= 2 => Ok(modulus),
        Err(limit @ Error::Limit(_)) => Err(limit),
        _ => Err(Error::Ring("the modulus must be an integer of at least 2, as in GF(7), Z/12 or Z/2^32".into())),
    }
}

/// Advice for unknown coefficients, from their leading `word` in capitals and the `rest`.
fn suggestion(word: &str, rest: &str) -> String {
    let modulus = parse_modulus(rest.trim_start_matches(['_', '/'])).ok();
    match (word, modulus) {
        ("R" | "RR" | "REAL" | "REALS", _) => "try Q, in which a decimal is the exact fraction that it spells".into(),
        ("C" | "CC" | "COMPLEX", _) => "try Q[i], the complex numbers with rational parts".into(),
        (_, Some(modulus)) if word.starts_with(['G', 'F']) => format!("did you mean GF({modulus})?"),
        (_, Some(modulus)) => format!("did you mean Z/{modulus}?"),
        _ if word == "ZI" || word.starts_with("GAUSS") => "did you mean Z[i]?".into(),
        _ if word.starts_with("INT") => "did you mean Z?".into(),
        _ if word.starts_with("RAT") => "did you mean Q?".into(),
        _ => "try one like Z, Q, Z/12, GF(7), Z[i], Q[x], Q(s) or GF(2)[a]/(a^2+a+1)".into(),
    }
}

/// Drops a pair of parentheses that encloses everything, which the outer ones of `(x-1)(x+1)` do not.
fn without_parentheses(text: &str) -> &str {
    let never_closes_early = |inner: &&str| {
        let step = |depth: usize, c| if c == ')' { depth.checked_sub(1) } else { Some(depth + usize::from(c == '(')) };
        inner.chars().try_fold(0, step).is_some()
    };
    let text = text.trim();
    text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).filter(never_closes_early).map_or(text, str::trim)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn habitual_spellings_have_one_name_that_reads_back() {
        let cases: &[(&str, &[&str])] = &[
            ("Z", &["z", "ZZ", " ℤ "]),
            ("Q", &["q", "QQ"]),
            ("GF(7)", &["F7", "gf7", "F_7", "GF(2^3 - 1)"]),
            ("Z/12", &["Z/12Z", "zz/12zz", "Z / (12)", "Zmod(12)"]),
            ("Z/4294967296", &["Z/2^32", "Z/2^32Z"]),
            ("Z[i]", &["ZZ[I]"]),
            ("Q[i]", &["Q(i)"]),
            ("Q[X]", &["qq[ X ]"]),
            ("GF(7)(s)", &["f7(s)"]),
            ("Z/7[x]", &["(Z/7Z)[x]"]),
            ("Q[x]/((x-1)(x+1))", &["Q[x]/(x-1)(x+1)"]),
            ("Q[x,y]/(x^2,y^2)", &["Q[x, y] / (x^2, y^2)"]),
        ];
        for (name, spellings) in cases {
            for spelling in spellings.iter().chain([name]) {
                assert_eq!(spelling.parse::<RingName>().unwrap().to_string(), *name);
            }
        }
    }

    #[test]
    fn mistakes_get_advice() {
        for (spelling, advice) in [
            ("", "try one like Z"),
            ("Z12", "did you mean Z/12?"),
            ("FG(7)", "did you mean GF(7)?"),
            ("RR[x]", "try Q"),
            ("Z/1", "at least 2"),
            ("GF(p)", "the modulus must be an integer"),
            ("Z(x)", "write Q(x)"),
            ("Q[x", "not closed"),
            ("Q[2]", "cannot name a variable"),
            ("Q[x,x]", "named twice"),
            ("Q[x][y]", "write Q[x,y]"),
            ("Q[x]/(y)", "uses y"),
        ] {
            let message = spelling.parse::<RingName>().unwrap_err().to_string();
            assert!(message.contains(advice), "{message}");
        }
    }
}
