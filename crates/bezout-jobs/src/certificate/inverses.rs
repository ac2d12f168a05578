//! Inverses and generalized inverses.

use bezout::{Error, Matrix, Result, Ring};
use serde_json::Value;

use super::arithmetic::{MAX_CELLS, PowerBudget, divides, ensure, ensure_inverse, polynomials, times};
use super::document::{Fields, ensure_only};
use super::forms::smith_form;
use super::minors::{det, domain_rank};
use super::similarity::characteristic_polynomial;
use super::systems::refutation;
use crate::ring::Erased;

pub fn inverse(fields: &Fields) -> Result<()> {
    let [a] = fields.inputs()?;
    ensure_inverse(&a, &fields.matrix("inverse")?, "A")
}

pub fn no_inverse(fields: &Fields) -> Result<()> {
    det(fields)?;
    ensure(!fields.ring.is_unit(&fields.element("det", fields.ring)?), "the determinant is not a unit")
}

fn adjoint(a: &Erased) -> Erased {
    a.transpose().map(a.ring().clone(), |x| a.ring().conjugate(x))
}

/// The kind, A, and the C of `--via`.
fn question<'a>(fields: &Fields<'a>) -> Result<(&'a str, Erased, Option<Erased>)> {
    let kind = fields.option("kind")?.as_str().unwrap_or_default();
    ensure(["reflexive", "moore-penrose", "group", "drazin", "via"].contains(&kind), "the kind is known")?;
    let (a, via) =
        if kind == "via" { fields.inputs().map(|[a, c]| (a, Some(c))) } else { fields.inputs().map(|[a]| (a, None)) }?;
    Ok((kind, a, via))
}

pub fn generalized(fields: &Fields) -> Result<()> {
    let ((kind, a, via), x) = (question(fields)?, fields.matrix("inverse")?);
    let (ax, xa) = (times(&a, &x)?, times(&x, &a)?);
    let complement = fields.matrix("kernel_projection")?;
    ensure(
        fields.matrix("image_projection")? == ax && complement.try_add(&xa)?.is_identity(),
        "the projections are A X and I - X A",
    )?;
    ensure(times(&xa, &x)? == x, "X A X = X")?;
    ensure(kind == "drazin" || times(&ax, &a)? == a, "A X A = A")?;
    ensure(!matches!(kind, "group" | "drazin") || ax == xa, "A X = X A")?;
    match (kind, via) {
        ("reflexive", _) => ranks(fields, &a, &ax),
        ("moore-penrose", _) => ensure(adjoint(&ax) == ax && adjoint(&xa) == xa, "A X and X A are self-adjoint"),
        ("drazin", _) => {
            let index = fields.value("index")?.as_u64().filter(|&index| index <= 1 << 16);
            let index = index.ok_or_else(|| Error::Syntax("`index` is not a count up to 2^16".into()))?;
            ensure(
                !a.ring().is_domain() || index <= a.rows() as u64,
                "the index is at most the size, as over any domain",
            )?;
            let (mut rest, mut budget) = (complement, PowerBudget::default());
            for _ in 0..index {
                ensure(!rest.is_zero(), "the index is the least k with A^k (I - X A) = 0")?;
                rest = budget.times(&rest, &a)?;
            }
            ensure(rest.is_zero(), "A^k (I - X A) = 0 for the index k")
        }
        (_, Some(c)) => {
            ensure(times(&xa, &c)? == c && times(&c, &ax)? == c, "X A C = C = C A X")?;
            ensure(times(&times(&c, &fields.matrix("middle")?)?, &c)? == x, "X = C Z C")
        }
        _ => Ok(()),
    }
}

/// Where a projection has rank k, its characteristic polynomial is `x^(m-k) (x - 1)^k`.
fn ranks(fields: &Fields, a: &Erased, projection: &Erased) -> Result<()> {
    let ring = fields.ring;
    let part = |part: &Value| {
        ensure_only(part, &["rank", "idempotent"])?;
        let rank = part["rank"]
            .as_u64()
            .filter(|&rank| rank <= a.rows() as u64)
            .ok_or_else(|| Error::Syntax("a rank is out of range".into()))?;
        Ok((rank as usize, fields.element_of(&part["idempotent"], ring)?))
    };
    let parts = fields.value("ranks")?.as_array().into_iter().flatten().map(part).collect::<Result<Vec<_>>>()?;
    if ring.is_domain() {
        return ensure(parts == [(domain_rank(fields, a, None)?, ring.one())], "`ranks` holds the rank");
    }
    let (polynomials, mut sum) = (polynomials(ring)?, ring.zero());
    let (x, mut expected) = (polynomials.monomial(ring.one(), 1), polynomials.zero());
    for (k, (rank, e)) in parts.iter().enumerate() {
        let is_new = !ring.is_zero(e) && ring.mul(e, e) == *e && ring.is_zero(&ring.mul(e, &sum));
        ensure(
            is_new && parts[..k].iter().all(|earlier| earlier.0 < *rank),
            "the ranks ascend, with nonzero orthogonal idempotents",
        )?;
        sum = ring.add(&sum, e);
        let ones = polynomials.pow(&polynomials.sub(&x, &polynomials.one()), &(*rank).into());
        polynomials.add_product(&mut expected, &ones, &polynomials.monomial(e.clone(), a.rows() - rank));
    }
    ensure(
        characteristic_polynomial(&fields.under("projection_"), projection)? == expected,
        "the projection has these ranks",
    )
}

/// The systems `A C Y = A` and `C A Y = C` and their transposed partners, which the inverse of this kind would solve.
pub fn crossing_systems(kind: &str, a: Erased, via: Option<Erased>) -> Result<[[Erased; 2]; 4]> {
    let [a, c] = match (kind, via) {
        (_, Some(c)) => [a, c],
        ("moore-penrose", _) => [a.clone(), adjoint(&a)],
        ("drazin", _) => {
            // Over a domain the index is at most the size.
            ensure(
                a.ring().is_domain() && a.is_square() && a.rows().pow(2) <= MAX_CELLS,
                "the ring is a domain, and A is square",
            )?;
            let (identity, mut budget) = (Matrix::identity(a.ring().clone(), a.rows()), PowerBudget::default());
            let power = (0..a.rows()).try_fold(identity, |power, _| budget.times(&power, &a))?;
            [power.clone(), power]
        }
        _ => [a.clone(), a],
    };
    let (ac, ca) = (times(&a, &c)?, times(&c, &a)?);
    Ok([[ca.transpose(), a.transpose()], [ac.transpose(), c.transpose()], [ac, a], [ca, c]])
}

pub fn no_generalized(fields: &Fields) -> Result<()> {
    let (ring, (kind, a, via)) = (fields.ring, question(fields)?);
    if kind == "reflexive" {
        let invariants = smith_form(fields, &a)?.0;
        return ensure(
            invariants.iter().any(|s| !divides(ring, &ring.mul(s, s), s)),
            "some invariant is not a multiple of its square",
        );
    }
    let systems = crossing_systems(kind, a, via)?;
    let system = fields.value("system")?.as_u64().and_then(|index| systems.get(usize::try_from(index).ok()?));
    let [left, right] = system.ok_or_else(|| Error::Syntax("`system` is not 0, 1, 2 or 3".into()))?;
    refutation(fields, fields.value("refutation")?, left, right)
}
