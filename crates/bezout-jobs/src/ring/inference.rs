//! The ring of a request that names none.

use std::collections::BTreeSet;

use bezout::{Error, Result};
use bezout_formats::Table;

use super::name::{Coefficients, RingName, Shape};

/// The ring that the inputs declare, or else the first of `Z`, `Q`, `Z[i]`, `Q[i]`, `Q[x]`, `Q(x)`, `Q[x,y,...]` that
/// holds all their entries.
pub(crate) fn infer(inputs: &[Table]) -> Result<RingName> {
    if let Some(name) = declared(inputs)? {
        return Ok(name);
    }
    let variables = Vec::from_iter(inputs.iter().flat_map(Table::variables).collect::<BTreeSet<_>>());
    let over_integers = |shape| RingName { coefficients: Coefficients::Integers, shape };
    let polynomials = |variables| RingName {
        coefficients: Coefficients::Rationals,
        shape: Shape::Polynomials { variables, relations: Vec::new() },
    };
    let domain = match variables.as_slice() {
        [] => over_integers(Shape::Scalars),
        [name] if matches!(name.as_str(), "i" | "I" | "j") => over_integers(Shape::Gaussian),
        [_] => polynomials(variables),
        _ => return Ok(polynomials(variables)),
    };
    // The fractions are not tried: if they fail too, reading the matrix over them tells where.
    let ring = domain.build()?;
    Ok(if inputs.iter().all(|table| ring.holds(table)) { domain } else { domain.nearby_field() })
}

fn declared(inputs: &[Table]) -> Result<Option<RingName>> {
    let names = inputs.iter().filter_map(Table::ring_hint).map(str::parse).collect::<Result<Vec<RingName>>>()?;
    match names.windows(2).find(|pair| pair[0] != pair[1]) {
        Some([one, other]) => {
            Err(Error::Ring(format!("the inputs declare two rings, {one} and {other}: choose with --ring")))
        }
        _ => Ok(names.into_iter().next()),
    }
}
