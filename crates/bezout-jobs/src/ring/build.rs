//! From the name of a ring to its arithmetic.

use bezout::{
    DynamicRing, Error, EuclideanRing, Field, Fractions, GaussianIntegers, GaussianRationals, Integer, Integers,
    IntegersMod, Polynomials, PrimeField, QuotientField, QuotientRing, Rationals, Result, Ring,
};

use super::any::AnyRing;
use super::name::{Coefficients, RingName, Shape};

impl RingName {
    /// The ring itself. Fails for a composite modulus of GF, and for a ring that is not supported.
    pub fn build(&self) -> Result<AnyRing> {
        if let Some(ring) = self.discrete()? {
            return Ok(AnyRing::Dynamic(ring.erased()));
        }
        match &self.coefficients {
            Coefficients::Integers => self.over_integers(),
            Coefficients::Rationals if self.shape == Shape::Gaussian => Ok(erased(GaussianRationals)),
            Coefficients::Rationals => self.over_field(Rationals, AnyRing::Rationals),
            Coefficients::Residues(modulus) if !modulus.is_prime() => self.over_composite(modulus),
            Coefficients::Residues(prime) | Coefficients::PrimeField(prime) => match prime.to_u64() {
                Some(word) => self.over_field(PrimeField::new(word)?, AnyRing::PrimeField),
                None => self.over_field(QuotientField::prime(prime.clone())?, erased),
            },
        }
    }

    /// The ring with its type erased, for work whose speed matters less than compiling it once.
    pub(crate) fn erased(&self) -> Result<DynamicRing> {
        Ok(match self.build()? {
            AnyRing::Integers(ring) => DynamicRing::euclidean(ring),
            AnyRing::Rationals(ring) => DynamicRing::euclidean(ring),
            AnyRing::PrimeField(ring) => DynamicRing::euclidean(ring),
            AnyRing::IntegersMod(ring) => DynamicRing::euclidean(ring),
            AnyRing::Dynamic(ring) => ring,
        })
    }

    fn over_integers(&self) -> Result<AnyRing> {
        match &self.shape {
            Shape::Scalars => Ok(AnyRing::Integers(Integers)),
            Shape::Gaussian => Ok(erased(GaussianIntegers)),
            Shape::Polynomials { variables, relations } if relations.is_empty() => {
                let polynomials = Polynomials::new(Integers, self.only_variable(variables)?)?;
                Ok(AnyRing::Dynamic(DynamicRing::general(polynomials)))
            }
            _ => Err(self.unsupported("over Z a quotient has one variable and one monic relation")),
        }
    }

    fn over_composite(&self, modulus: &Integer) -> Result<AnyRing> {
        match (&self.shape, modulus.to_u64()) {
            (Shape::Scalars, Some(word)) => IntegersMod::new(word).map(AnyRing::IntegersMod),
            (Shape::Scalars, None) => QuotientRing::new(Integers, modulus.clone()).map(erased),
            _ => Err(self.unsupported("coefficients need a prime modulus")),
        }
    }

    fn over_field<K: Field>(&self, field: K, as_scalars: fn(K) -> AnyRing) -> Result<AnyRing> {
        match &self.shape {
            Shape::Scalars => Ok(as_scalars(field)),
            Shape::Gaussian => Err(self.unsupported("i needs coefficients in Z or Q")),
            Shape::RationalFunctions { variables } => {
                Ok(erased(Fractions::new(Polynomials::new(field, self.only_variable(variables)?)?)))
            }
            Shape::Polynomials { variables, relations } => {
                let polynomials = Polynomials::new(field, self.only_variable(variables)?)?;
                if relations.is_empty() {
                    return Ok(erased(polynomials));
                }
                let relations = relations.iter().map(|text| polynomials.parse(text)).collect::<Result<Vec<_>>>()?;
                let modulus = relations.iter().fold(polynomials.zero(), |gcd, f| polynomials.gcd(&gcd, f));
                let ring = QuotientRing::new(polynomials, modulus)?;
                Ok(ring.to_field()?.map_or_else(|| erased(ring), erased))
            }
        }
    }

    fn only_variable<'a>(&self, variables: &'a [String]) -> Result<&'a str> {
        match variables {
            [variable] => Ok(variable),
            _ => Err(self.unsupported("there can be only one variable")),
        }
    }

    fn unsupported(&self, why: &str) -> Error {
        Error::Ring(format!("the ring {self} is not supported: {why}"))
    }
}

fn erased<R: EuclideanRing>(ring: R) -> AnyRing {
    AnyRing::Dynamic(DynamicRing::euclidean(ring))
}
