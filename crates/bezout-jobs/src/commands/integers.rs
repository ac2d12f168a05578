//! The `int` family: congruences, factoring and units.

use bezout::number_theory::{self, Incongruent, ResidueClass};
use bezout::{Decision, Error, EuclideanRing, Integer, Integers, Result};

use crate::command::{Arity, Command, Input};
use crate::flags::STEPS;
use crate::job::Job;
use crate::report::{Item, Report, Value};

const A: Input = Input::number("A", "An integer");
const MODULUS: Input = Input::number("N", "A positive modulus");

fn integer(n: Integer) -> Value {
    Value::element(&Integers, n)
}

/// Takes all the remaining inputs.
fn integers(job: &mut Job) -> Result<Vec<Integer>> {
    Ok(job.matrices(&Integers)?.into_iter().flat_map(|a| a.into_entries()).collect())
}

fn exactly<const COUNT: usize>(job: &mut Job) -> Result<[Integer; COUNT]> {
    integers(job)?.try_into().map_err(|_| Error::Argument("each input must be one integer".into()))
}

fn class(job: &mut Job, find: impl FnOnce() -> Decision<ResidueClass, Incongruent>) -> Result<Report> {
    Ok(match job.compute(find)? {
        Ok(class) => job.report().with("residue", "Residue", integer(class.residue)).with(
            "modulus",
            "Modulus",
            integer(class.modulus),
        ),
        Err(no) => job.report().no(no.to_string()),
    })
}

pub(super) const GCD: Command = Command {
    name: "int gcd",
    summary: "The greatest common divisor, as a combination of the numbers",
    example: &["12", "18", "27"],
    inputs: &[Input { arity: Arity::Many, ..A }],
    flags: &[STEPS],
    function: |job| {
        let numbers = integers(job)?;
        let (gcd, coefficients) = job.compute(|| Integers.extended_gcd_of(&numbers));
        Ok(job.report().with("gcd", "Gcd", integer(gcd)).with(
            "coefficients",
            "Coefficients",
            Value::elements(&Integers, &coefficients),
        ))
    },
};

pub(super) const INVERSE: Command = Command {
    name: "int inverse",
    summary: "The inverse of A modulo N",
    example: &["3", "7"],
    inputs: &[A, MODULUS],
    flags: &[],
    function: |job| exactly(job).and_then(|[a, n]| class(job, || number_theory::inverse(&a, &n))),
};

pub(super) const CONGRUENCE: Command = Command {
    name: "int congruence",
    summary: "All x with A x = B modulo N",
    example: &["6", "4", "10"],
    inputs: &[A, Input::number("B", "An integer"), MODULUS],
    flags: &[],
    function: |job| exactly(job).and_then(|[a, b, n]| class(job, || number_theory::congruence(&a, &b, &n))),
};

pub(super) const CRT: Command = Command {
    name: "int crt",
    summary: "The integers with these remainders; the moduli need not be coprime",
    example: &["1:4", "3:6"],
    inputs: &[Input { arity: Arity::Many, ..Input::number("R:N", "A residue and its modulus") }],
    flags: &[],
    function: |job| {
        let pair = |a: bezout::Matrix<Integers>| match a.entries() {
            [residue, modulus] => Ok(ResidueClass { residue: residue.clone(), modulus: modulus.clone() }),
            _ => Err(Error::Argument(format!("{a} is not a residue and a modulus, such as 3:7"))),
        };
        let classes = job.matrices(&Integers)?.into_iter().map(pair).collect::<Result<Vec<_>>>()?;
        class(job, || number_theory::crt(&classes))
    },
};

pub(super) const FACTOR: Command = Command {
    name: "int factor",
    summary: "The prime factors",
    example: &["2^64+1"],
    inputs: &[Input::number("N", "A nonzero integer")],
    flags: &[],
    function: |job| {
        let [n] = exactly(job)?;
        let factors = job.compute(|| number_theory::factor(&n))?.into_iter().map(|(prime, power)| {
            Value::Record(vec![Item::new("prime", "prime", integer(prime)), Item::new("power", "power", power)])
        });
        let sign = Value::Signed(if n.is_negative() { -1 } else { 1 });
        Ok(job.report().with("sign", "Sign", sign).with("factors", "Factors", Value::List(factors.collect())))
    },
};

pub(super) const PHI: Command = Command {
    name: "int phi",
    summary: "Euler's function: the number of units modulo N",
    example: &["40"],
    inputs: &[MODULUS],
    flags: &[],
    function: |job| {
        let phi = exactly(job).and_then(|[n]| job.compute(|| number_theory::phi(&n)))?;
        Ok(job.report().with("phi", "Phi", integer(phi)))
    },
};

pub(super) const ORDER: Command = Command {
    name: "int order",
    summary: "The multiplicative order of A modulo N",
    example: &["2", "7"],
    inputs: &[A, MODULUS],
    flags: &[],
    function: |job| {
        let [a, n] = exactly(job)?;
        Ok(match job.compute(|| number_theory::order(&a, &n))? {
            Some(order) => job.report().with("order", "Order", integer(order)),
            None => job.report().no(format!("no power of {a} is 1 modulo {n}: they share the factor {}", a.gcd(&n))),
        })
    },
};

pub(super) const PRIMITIVE_ROOT: Command = Command {
    name: "int primitive-root",
    summary: "The least generator of the units modulo N",
    example: &["23"],
    inputs: &[MODULUS],
    flags: &[],
    function: |job| {
        let [n] = exactly(job)?;
        Ok(match job.compute(|| number_theory::primitive_root(&n))? {
            Some(root) => job.report().with("root", "Primitive root", integer(root)),
            None => job
                .report()
                .no(format!("the units modulo {n} are not cyclic, as it is not 2, 4, p^k or 2 p^k for an odd prime p")),
        })
    },
};

pub(super) const UNITS: Command = Command {
    name: "int units",
    summary: "The structure of the group of units modulo N",
    example: &["40"],
    inputs: &[MODULUS],
    flags: &[],
    function: |job| {
        let torsion = exactly(job).and_then(|[n]| job.compute(|| number_theory::units(&n)))?;
        Ok(job.report().with("torsion", "Orders of the cyclic factors", Value::factors(&Integers, &torsion)))
    },
};
