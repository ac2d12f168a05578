//! The checker of certificates. It uses ring arithmetic and the product by its definition, and none of the
//! algorithms whose results it checks. `docs/certificates.md` states each check, and why it is a proof.

mod arithmetic;
mod document;
mod forms;
mod fractions;
mod groups;
mod inverses;
mod minors;
mod similarity;
mod spectral;
mod systems;
mod tree;

use bezout::{Error, Result};

pub(crate) use arithmetic::{converted, in_words, is_rational};
pub(crate) use document::{Certificate, Fields};
pub(crate) use fractions::at_infinity;
pub(crate) use groups::boundaries;
pub(crate) use inverses::crossing_systems;
pub(crate) use minors::squared_bound;
pub(crate) use similarity::{characteristic_matrix, spectral_rings};
pub(crate) use tree::Tree;

/// Fails with the first flaw, unless the certificate proves all of its result.
pub(crate) fn check(certificate: &Certificate) -> Result<()> {
    let fields = certificate.fields();
    match (certificate.command(), certificate.is_yes()?) {
        ("smith", true) => forms::smith(&fields),
        ("hermite" | "howell" | "rref" | "popov", true) => forms::by_rows(&fields),
        ("gcd", true) => forms::gcd(&fields),
        ("det", true) => minors::det(&fields),
        ("rank", true) => minors::rank(&fields),
        ("kernel", true) => systems::kernel(&fields),
        ("solve", true) => systems::solution(&fields),
        ("solve", false) => systems::no_solution(&fields),
        ("inverse", true) => inverses::inverse(&fields),
        ("inverse", false) => inverses::no_inverse(&fields),
        ("ginv", true) => inverses::generalized(&fields),
        ("ginv", false) => inverses::no_generalized(&fields),
        ("charpoly", true) => similarity::charpoly(&fields),
        ("frobenius", true) => similarity::frobenius(&fields),
        ("similar", true) => similarity::similar(&fields),
        ("similar", false) => similarity::not_similar(&fields),
        ("minpoly", true) => spectral::minpoly(&fields),
        ("jordan", true) => spectral::jordan(&fields),
        ("eigen", true) => spectral::eigen(&fields),
        ("diagonalize", true) => spectral::diagonal(&fields),
        ("diagonalize", false) => spectral::not_diagonal(&fields),
        ("signature", true) => spectral::signature(&fields),
        ("group", true) => groups::group(&fields),
        ("homology", true) => groups::homology(&fields),
        ("lll", true) => groups::lll(&fields),
        ("mcmillan", true) => fractions::mcmillan(&fields),
        _ => Err(Error::Argument("this command has no certificate for this answer".into())),
    }?;
    certificate.require_all_read()
}
