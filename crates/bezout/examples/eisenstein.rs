//! A ring from outside the crate: the Eisenstein integers a + b w, where w^2 + w + 1 = 0.

use std::cmp::Ordering;
use std::fmt;

use bezout::{Domain, EuclideanRing, Integer, Matrix, Ring, axioms};

#[derive(Clone, Debug, PartialEq)]
struct Eisenstein;

type Number = (Integer, Integer);

fn norm((a, b): &Number) -> Integer {
    a * a - a * b + b * b
}

impl fmt::Display for Eisenstein {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Z[w]")
    }
}

impl Ring for Eisenstein {
    type Element = Number;

    fn integer(&self, n: &Integer) -> Number {
        (n.clone(), Integer::ZERO)
    }

    fn add(&self, (a, b): &Number, (c, d): &Number) -> Number {
        (a + c, b + d)
    }

    fn neg(&self, (a, b): &Number) -> Number {
        (-a, -b)
    }

    fn mul(&self, (a, b): &Number, (c, d): &Number) -> Number {
        (a * c - b * d, a * d + b * c - b * d)
    }

    fn divide(&self, x: &Number, y: &Number) -> Option<Number> {
        let (quotient, rest) = if self.is_zero(y) { (self.zero(), x.clone()) } else { self.div_rem(x, y) };
        self.is_zero(&rest).then_some(quotient)
    }

    fn conjugate(&self, (a, b): &Number) -> Number {
        (a - b, -b)
    }

    fn format(&self, (a, b): &Number) -> String {
        if b.is_zero() { a.to_string() } else { format!("{a}{b:+}*w") }
    }

    fn variable(&self, name: &str) -> Option<Number> {
        (name == "w").then_some((Integer::ZERO, Integer::ONE))
    }

    fn is_domain(&self) -> bool {
        true
    }
}

impl Domain for Eisenstein {}

impl EuclideanRing for Eisenstein {
    fn div_rem(&self, x: &Number, y: &Number) -> (Number, Number) {
        let ((a, b), n) = (self.mul(x, &self.conjugate(y)), norm(y));
        let nearest = |k: Integer| (k * 2 + &n).div_rem_euclid(&(&n * 2)).0;
        let quotient = (nearest(a), nearest(b));
        let rest = self.sub(x, &self.mul(&quotient, y));
        (quotient, rest)
    }

    fn compare_size(&self, x: &Number, y: &Number) -> Ordering {
        norm(x).cmp(&norm(y))
    }

    /// Of the six associates, takes the one whose argument lies in [0, 60) degrees.
    fn normalizing_unit(&self, x: &Number) -> Number {
        let units = [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)].map(|(a, b)| (a.into(), b.into()));
        let in_sector = |(a, b): Number| b >= 0 && a > b;
        units.into_iter().find(|unit| in_sector(self.mul(x, unit))).unwrap_or_else(|| self.one())
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let a = Matrix::parse(Eisenstein, "3, 1 + 2w, 0; 2 + w, 6, 3w; 3, 3, 4 + 2w")?;
    axioms::check_domain(&Eisenstein, a.entries())?;
    axioms::check_euclidean(&Eisenstein, a.entries())?;

    let (hermite, smith) = (a.hermite_with_transform(), a.smith_with_transforms());
    assert!(hermite.verify(&a) && smith.verify(&a));
    assert_eq!(smith.invariants()[0], Eisenstein.parse("2 + w")?);
    println!("Hermite form:\n{}\n\nSmith form:\n{}", hermite.form(), smith.form());
    Ok(())
}

#[test]
fn the_example_holds() {
    main().unwrap();
}
