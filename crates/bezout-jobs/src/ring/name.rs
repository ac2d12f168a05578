//! The name of a ring, as plain data.

use std::fmt;

use bezout::Integer;

/// A ring as the user names it. Parse one from text, and [`build`](Self::build) it to compute in it.
///
/// ```
/// use bezout_jobs::RingName;
///
/// let name: RingName = "zz[t]".parse()?;
/// assert_eq!(name.to_string(), "Z[t]");
/// assert_eq!(name.fractions(), Some("Q(t)".parse()?));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RingName {
    pub(super) coefficients: Coefficients,
    pub(super) shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Coefficients {
    Integers,
    Rationals,
    /// GF(p). Building the ring checks that p is prime.
    PrimeField(Integer),
    /// Z/n for n >= 2, prime or not.
    Residues(Integer),
}

/// What is built on the coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Scalars,
    /// Over Z or Q only.
    Gaussian,
    Polynomials {
        variables: Vec<String>,
        relations: Vec<String>,
    },
    RationalFunctions {
        variables: Vec<String>,
    },
}

impl RingName {
    /// The field of fractions, where the name shows that the ring is a domain in at most one variable. A field is its own.
    pub fn fractions(&self) -> Option<Self> {
        let has_several = matches!(&self.shape, Shape::Polynomials { variables, .. } if variables.len() > 1);
        let is_domain = !has_several && !self.has_relations() && !self.coefficients.has_zero_divisors();
        is_domain.then(|| self.nearby_field())
    }

    /// The names that its elements may use.
    pub fn variables(&self) -> Vec<String> {
        match &self.shape {
            Shape::Scalars => Vec::new(),
            Shape::Gaussian => ["i", "I", "j"].map(String::from).into(),
            Shape::Polynomials { variables, .. } | Shape::RationalFunctions { variables } => variables.clone(),
        }
    }

    /// The same ring without its relations, and over Z if its modulus is composite: a domain that maps onto it.
    pub(crate) fn cover(&self) -> Self {
        let coefficients =
            if self.coefficients.has_zero_divisors() { Coefficients::Integers } else { self.coefficients.clone() };
        match &self.shape {
            Shape::Polynomials { variables, .. } => {
                Self { coefficients, shape: Shape::Polynomials { variables: variables.clone(), relations: Vec::new() } }
            }
            shape => Self { coefficients, shape: shape.clone() },
        }
    }

    /// Z for Q, and K\[s\] for K(s).
    pub(crate) fn numerators(&self) -> Option<Self> {
        match &self.shape {
            Shape::Scalars if self.coefficients == Coefficients::Rationals => {
                Some(Self { coefficients: Coefficients::Integers, shape: Shape::Scalars })
            }
            Shape::RationalFunctions { variables } => Some(Self {
                coefficients: self.coefficients.clone(),
                shape: Shape::Polynomials { variables: variables.clone(), relations: Vec::new() },
            }),
            _ => None,
        }
    }

    pub(crate) fn has_relations(&self) -> bool {
        matches!(&self.shape, Shape::Polynomials { relations, .. } if !relations.is_empty())
    }

    /// A field in which the same entries can be read: the fractions of a domain, and otherwise a suggestion.
    pub(crate) fn nearby_field(&self) -> Self {
        let shape = match &self.shape {
            Shape::Polynomials { variables, .. } if variables.len() > 1 => {
                Shape::RationalFunctions { variables: variables[..1].to_vec() }
            }
            Shape::Polynomials { .. } if self.coefficients == Coefficients::Integers && self.has_relations() => {
                self.shape.clone()
            }
            Shape::Polynomials { variables, .. } => Shape::RationalFunctions { variables: variables.clone() },
            shape => shape.clone(),
        };
        Self { coefficients: self.coefficients.nearby_field(), shape }
    }

    /// A principal ideal ring to suggest in place of one that is not.
    pub(crate) fn nearby_principal_ring(&self) -> Self {
        match &self.shape {
            Shape::Polynomials { variables, .. } if variables.len() > 1 => self.nearby_field(),
            shape => Self { coefficients: self.coefficients.nearby_field(), shape: shape.clone() },
        }
    }
}

impl Coefficients {
    fn has_zero_divisors(&self) -> bool {
        matches!(self, Self::Residues(modulus) if !modulus.is_prime())
    }

    fn nearby_field(&self) -> Self {
        match self {
            Self::Integers => Self::Rationals,
            Self::Residues(modulus) if self.has_zero_divisors() => {
                // A suggestion is not worth more than trial division.
                let factor = (2..1 << 16).map(Integer::from).find(|divisor| modulus.rem_euclid(divisor).is_zero());
                factor.map_or(Self::Rationals, Self::PrimeField)
            }
            field => field.clone(),
        }
    }
}

impl fmt::Display for Coefficients {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integers => f.write_str("Z"),
            Self::Rationals => f.write_str("Q"),
            Self::PrimeField(prime) => write!(f, "GF({prime})"),
            Self::Residues(modulus) => write!(f, "Z/{modulus}"),
        }
    }
}

impl fmt::Display for RingName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.coefficients)?;
        match &self.shape {
            Shape::Scalars => Ok(()),
            Shape::Gaussian => f.write_str("[i]"),
            Shape::Polynomials { variables, relations } if relations.is_empty() => {
                write!(f, "[{}]", variables.join(","))
            }
            Shape::Polynomials { variables, relations } => {
                write!(f, "[{}]/({})", variables.join(","), relations.join(","))
            }
            Shape::RationalFunctions { variables } => write!(f, "({})", variables.join(",")),
        }
    }
}
