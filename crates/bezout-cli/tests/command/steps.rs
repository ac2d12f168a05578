//! Worked steps, replayed.

use bezout::{Fractions, Integers, IntegersMod, Matrix, Operation, Polynomials, Rationals, Ring};
use serde_json::Value;

use crate::support::{assert_error, report, text};

fn read<R: Ring>(ring: &R, matrix: &Value) -> Matrix<R> {
    bezout_formats::read_json(matrix).unwrap().into_matrix(ring.clone()).unwrap()
}

/// The report, and the matrix that its operations lead to.
fn replay<R: Ring>(ring: &R, args: &[&str]) -> (Value, Matrix<R>) {
    let found =
        report(&[args, &["--steps", "--ring", &ring.to_string()][..if args[0] == "int" { 1 } else { 3 }]].concat());
    let mut a = read(ring, &found["start"]);
    for step in found["steps"].as_array().unwrap() {
        let turn = |a: Matrix<R>| if step["axis"] == "column" { a.transpose() } else { a };
        let [target, source] = ["target", "source"].map(|name| step[name].as_u64().unwrap_or(0) as usize);
        let factor = ring.parse(step["factor"].as_str().unwrap_or("1")).unwrap();
        a = turn(a);
        if step["operation"] == "append" {
            a = a.stack(&Matrix::zeros(ring.clone(), 1, a.cols())).unwrap();
        }
        let operation = match step["operation"].as_str().unwrap() {
            "swap" => Operation::Swap(target, source),
            "scale" => Operation::Scale { target, unit: Some(factor).filter(|unit| ring.is_unit(unit)).unwrap() },
            _ => Operation::AddMultiple { target, source, factor },
        };
        a.apply_to_rows(&operation).unwrap();
        a = turn(a);
        assert_eq!(a, read(ring, &step["matrix"]), "{args:?}: {step}");
    }
    (found, a)
}

fn block<R: Ring>(a: &Matrix<R>, rows: std::ops::Range<usize>, cols: std::ops::Range<usize>) -> Matrix<R> {
    a.view(rows, cols).unwrap().to_matrix()
}

fn assert_forms<R: Ring>(ring: R, commands: &[&[&str]], entries: &[&str]) {
    let mut random = fastrand::Rng::with_seed(8);
    for (rows, cols) in [(1, 1), (2, 3), (3, 2), (3, 3), (4, 4)] {
        let row = |_| Vec::from_iter((0..cols).map(|_| entries[random.usize(..entries.len())])).join(",");
        let a = format!("[{}]", Vec::from_iter((0..rows).map(row)).join(";"));
        for command in commands.iter().filter(|command| command[0] != "det" || rows == cols) {
            let (found, last) = replay(&ring, &[command, &[a.as_str()][..]].concat());
            let element = |text: &Value| ring.parse(text.as_str().unwrap()).unwrap();
            match command[0] {
                "smith" => {
                    let invariants = found["invariants"].as_array().unwrap();
                    let entry = |i, j| invariants.get(i).filter(|_| i == j).map_or_else(|| ring.zero(), element);
                    assert_eq!(last, Matrix::from_fn(ring.clone(), rows, cols, entry), "{a}");
                }
                "det" => {
                    let swaps =
                        found["steps"].as_array().unwrap().iter().filter(|step| step["operation"] == "swap").count();
                    let sign = ring.pow(&ring.neg(&ring.one()), &swaps.into());
                    assert_eq!(
                        (0..rows).fold(sign, |det, i| ring.mul(&det, &last[(i, i)])),
                        element(&found["det"]),
                        "{a}"
                    );
                }
                _ => {
                    let form = read(&ring, &found["form"]);
                    assert_eq!(block(&last, 0..form.rows(), 0..form.cols()), form, "{a}");
                    assert!(block(&last, form.rows()..last.rows(), 0..last.cols()).is_zero());
                }
            }
        }
    }
}

#[test]
fn steps_reach_the_forms() {
    let (common, numbers): (&[&[&str]], _) =
        (&[&["smith"], &["hermite"], &["hermite", "--columns"], &["det"]], ["0", "-4", "6", "9", "2", "-15", "10"]);
    let (line, polynomials) = (Polynomials::new(Rationals, "x").unwrap(), ["0", "x", "x^2-1", "2", "x+1"]);
    assert_forms(Integers, common, &numbers);
    assert_forms(IntegersMod::new(36).unwrap(), common, &numbers);
    assert_forms(Rationals, &[&["rref"], &["det"], &["smith"]], &numbers);
    assert_forms(line.clone(), common, &polynomials);
    assert_forms(line.clone(), &[&["popov"], &["popov", "--columns"]], &polynomials);
    assert_forms(Fractions::new(line.clone()), &[&["rref"]], &polynomials);
    let (found, last) = replay(&line, &["popov", "[x^2, x^3+1; x, x^2+x]", "--shift", "3,0"]);
    assert_eq!(last, read(&line, &found["form"]));
}

#[test]
fn steps_reach_inverses_solutions_and_gcds() {
    let (found, last) = replay(&Integers, &["inverse", "[4 7; 3 5]"]);
    assert_eq!(block(&last, 0..2, 2..4), read(&Integers, &found["inverse"]));
    let (found, last) = replay(&Rationals, &["solve", "[2 1; 4 5]", "[1; 7]"]);
    assert_eq!(block(&last, 0..2, 2..3), read(&Rationals, &found["solution"]));

    let (found, last) = replay(&Integers, &["solve", "[6 10 15]", "[7]"]);
    assert_eq!(last.row(0), [1, 0, 0, 7]);
    let combination = read(&Integers, &found["start"]).view(0..1, 0..3).unwrap().to_matrix() * block(&last, 1..4, 0..3);
    assert_eq!(combination.entries(), [1, 0, 0]);

    let (found, last) = replay(&Integers, &["int", "gcd", "12", "-18", "27"]);
    assert_eq!(found["gcd"], last[(0, 0)].to_string());
    assert_eq!(found["coefficients"], Value::from_iter(last.row(0)[1..].iter().map(ToString::to_string)));
}

#[test]
fn steps_read_as_in_a_textbook() {
    let shown = text(&["inverse", "[2 3; 1 2]", "--steps"]);
    assert!(shown.contains("1. R1 <-> R2\n  [1  2 | 0  1]\n  [2  3 | 1  0]\n2. R2 <- R2 - 2 R1\n"), "{shown}");
    assert!(
        text(&["rref", "[3 1]", "--steps", "--format", "latex"])
            .contains(r"\xrightarrow{R_{1} \leftarrow \frac{1}{3} R_{1}}")
    );
    assert_error(&["smith", "zeros(30, 30)", "--steps"], &["up to 24"]);
    assert_error(&["det", "[x y; y x]", "--steps"], &["Q[x,y]"]);
}
