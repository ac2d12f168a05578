//! The rings that decide membership in ideals without being principal.

use bezout::{
    AffineAlgebra, DynamicRing, Field, Integers, MonogenicOrder, Polynomials, PrimeField, QuotientField, Rationals,
    Result, Ring,
};

use super::name::{Coefficients, RingName, Shape};

/// Z\[x\]/(f), or several variables over each type of field.
#[derive(Clone)]
pub(crate) enum AnyDiscrete {
    Order(MonogenicOrder),
    Rational(AffineAlgebra<Rationals>),
    Word(AffineAlgebra<PrimeField>),
    Large(AffineAlgebra<QuotientField<Integers>>),
}

impl AnyDiscrete {
    pub fn erased(self) -> DynamicRing {
        match self {
            Self::Order(ring) => DynamicRing::general(ring),
            Self::Rational(ring) => DynamicRing::general(ring),
            Self::Word(ring) => DynamicRing::general(ring),
            Self::Large(ring) => DynamicRing::general(ring),
        }
    }
}

impl RingName {
    /// The ring, if it is one of these.
    pub(crate) fn discrete(&self) -> Result<Option<AnyDiscrete>> {
        let Shape::Polynomials { variables, relations } = &self.shape else { return Ok(None) };
        Ok(Some(match (&self.coefficients, &variables[..], &relations[..]) {
            (Coefficients::Integers, [variable], [modulus]) => {
                let base = Polynomials::new(Integers, variable)?;
                AnyDiscrete::Order(MonogenicOrder::new(base.clone(), base.parse(modulus)?)?)
            }
            (Coefficients::Integers, ..) | (_, [_], _) => return Ok(None),
            (Coefficients::Residues(modulus), ..) if !modulus.is_prime() => return Ok(None),
            (Coefficients::Rationals, ..) => AnyDiscrete::Rational(algebra(Rationals, variables, relations)?),
            (Coefficients::Residues(prime) | Coefficients::PrimeField(prime), ..) => match prime.to_u64() {
                Some(word) => AnyDiscrete::Word(algebra(PrimeField::new(word)?, variables, relations)?),
                None => AnyDiscrete::Large(algebra(QuotientField::prime(prime.clone())?, variables, relations)?),
            },
        }))
    }
}

fn algebra<K: Field>(field: K, variables: &[String], relations: &[String]) -> Result<AffineAlgebra<K>> {
    let ring = AffineAlgebra::new(field, variables)?;
    ring.modulo(&relations.iter().map(|text| ring.parse(text)).collect::<Result<Vec<_>>>()?)
}
