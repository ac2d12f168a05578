//! From the ring of a job, known at run time, to a generic function `fn(&R, &mut Job) -> Result<Report>`.

use bezout::Error;

use crate::ring::{AnyRing, RingName};

/// What a command needs of its ring. `DynamicRing` has every ring trait, so the compiler cannot check this.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Need {
    Domain,
    Euclidean,
    Field,
}

impl Need {
    pub fn is_met_by(self, ring: &AnyRing) -> bool {
        match self {
            Self::Domain => ring.is_domain(),
            Self::Euclidean => ring.is_euclidean(),
            Self::Field => ring.is_field(),
        }
    }

    /// Says why `command` has no meaning in `ring`, and names a ring that would do.
    pub fn refusal(self, command: &str, name: &RingName, ring: &AnyRing) -> Error {
        let (needed, instead) = match self {
            Self::Domain => ("a ring without zero divisors", name.nearby_field()),
            Self::Euclidean => ("a principal ideal ring", name.nearby_principal_ring()),
            Self::Field => ("a field", name.nearby_field()),
        };
        // Relations in several variables are not tested for generating a prime ideal.
        let verdict =
            if name.has_relations() && !ring.is_euclidean() { "is not known to be one" } else { "is not one" };
        Error::Ring(format!("{command} needs {needed}, and {ring} {verdict}: try --ring '{instead}'"))
    }
}

/// Calls `$function` if the ring meets `$need`. It is compiled for the listed variants of [`AnyRing`] alone.
macro_rules! over_variants {
    ($job:ident, $function:ident, $need:ident, $($variant:ident)|+) => {{
        let need = $crate::dispatch::Need::$need;
        let is_met = need.is_met_by($job.ring());
        match $job.ring().clone() {
            $($crate::ring::AnyRing::$variant(ring) if is_met => $function(&ring, $job),)+
            _ => Err($job.refusal(need)),
        }
    }};
}

/// Calls a function that is generic over `R: Ring`.
macro_rules! over_rings {
    ($job:ident, $function:ident) => {
        $crate::ring::with_ring!($job.ring().clone(), ring => $function(&ring, $job))
    };
}

/// Calls a function that is generic over `R: Domain`.
macro_rules! over_domains {
    ($job:ident, $function:ident) => {
        $crate::dispatch::over_variants!($job, $function, Domain, Integers | Rationals | PrimeField | Dynamic)
    };
}

/// Calls a function that is generic over `R: EuclideanRing`.
macro_rules! over_euclidean_rings {
    ($job:ident, $function:ident) => {
        $crate::dispatch::over_variants!(
            $job,
            $function,
            Euclidean,
            Integers | Rationals | PrimeField | IntegersMod | Dynamic
        )
    };
}

/// Calls a function that is generic over `K: Field`, after moving a domain to its fractions.
macro_rules! over_fields {
    ($job:ident, $function:ident) => {{
        $job.move_to_fractions()?;
        $crate::dispatch::over_variants!($job, $function, Field, Rationals | PrimeField | Dynamic)
    }};
}

/// Calls a function that is generic over `Polynomials<K>`, for the K\[x\] that the ring is or has as fractions.
macro_rules! over_polynomials {
    ($job:ident, $function:ident) => {
        match $job.polynomials()? {
            $crate::ring::AnyPolynomials::Rational(ring) => $function(&ring, $job),
            $crate::ring::AnyPolynomials::Word(ring) => $function(&ring, $job),
            $crate::ring::AnyPolynomials::Large(ring) => $function(&ring, $job),
        }
    };
}

/// Calls a function that is generic over `R: StronglyDiscrete`, or for a principal ring the second function.
macro_rules! over_discrete_rings {
    ($job:ident, $function:ident) => {
        over_discrete_rings!($job, $function, $function)
    };
    ($job:ident, $function:ident, $principal:ident) => {
        match $job.ring_name().discrete()? {
            Some($crate::ring::AnyDiscrete::Order(ring)) => $function(&ring, $job),
            Some($crate::ring::AnyDiscrete::Rational(ring)) => $function(&ring, $job),
            Some($crate::ring::AnyDiscrete::Word(ring)) => $function(&ring, $job),
            Some($crate::ring::AnyDiscrete::Large(ring)) => $function(&ring, $job),
            None => $crate::dispatch::over_euclidean_rings!($job, $principal),
        }
    };
}

pub(crate) use {
    over_discrete_rings, over_domains, over_euclidean_rings, over_fields, over_polynomials, over_rings, over_variants,
};
