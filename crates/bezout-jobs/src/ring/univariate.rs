//! Rings of polynomials in one variable, for the jobs that look inside their elements.

use bezout::{Integers, Polynomials, PrimeField, QuotientField, Rationals, Result, Ring};

use super::name::{Coefficients, RingName, Shape};

/// K\[x\] for each type of K.
pub(crate) enum AnyPolynomials {
    Rational(Polynomials<Rationals>),
    Word(Polynomials<PrimeField>),
    Large(Polynomials<QuotientField<Integers>>),
}

impl RingName {
    /// Whether this is K\[x\] for a field K.
    pub(crate) fn is_univariate(&self) -> bool {
        self.coefficients != Coefficients::Integers
            && matches!(&self.shape, Shape::Polynomials { variables, relations } if variables.len() == 1 && relations.is_empty())
    }

    /// The K\[x\] that this ring is, or has as fractions. Constants get the variable s.
    pub(crate) fn polynomials(&self) -> Result<Option<AnyPolynomials>> {
        let variable = match &self.shape {
            Shape::Scalars => "s",
            Shape::Polynomials { variables, .. } | Shape::RationalFunctions { variables }
                if variables.len() == 1 && !self.has_relations() =>
            {
                &variables[0]
            }
            _ => return Ok(None),
        };
        Ok(Some(match &self.coefficients {
            Coefficients::Integers | Coefficients::Rationals => {
                AnyPolynomials::Rational(Polynomials::new(Rationals, variable)?)
            }
            Coefficients::Residues(modulus) if !modulus.is_prime() => return Ok(None),
            Coefficients::Residues(prime) | Coefficients::PrimeField(prime) => match prime.to_u64() {
                Some(word) => AnyPolynomials::Word(Polynomials::new(PrimeField::new(word)?, variable)?),
                None => AnyPolynomials::Large(Polynomials::new(QuotientField::prime(prime.clone())?, variable)?),
            },
        }))
    }
}

impl AnyPolynomials {
    /// The degree of the polynomial that `text` spells, or `None` for zero.
    pub fn degree(&self, text: &str) -> Result<Option<usize>> {
        Ok(match self {
            Self::Rational(ring) => ring.parse(text)?.degree(),
            Self::Word(ring) => ring.parse(text)?.degree(),
            Self::Large(ring) => ring.parse(text)?.degree(),
        })
    }
}
