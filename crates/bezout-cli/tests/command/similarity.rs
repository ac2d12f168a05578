use serde_json::json;

use crate::support::{assert_error, matrix, refusal, report};

#[test]
fn polynomials_take_a_free_variable() {
    assert_eq!(report(&["charpoly", "[1 2; 3 4]"])["polynomial"], "x^2 - 5*x - 2");
    assert_eq!(report(&["minpoly", "[x 0; 0 x]", "--ring", "Z[x]"])["polynomial"], "t - x");
}

#[test]
fn forms_follow_the_conventions() {
    assert_eq!(report(&["frobenius", "[1 2; 3 4]"])["form"], matrix(&[["0", "2"], ["1", "5"]]));
    assert_eq!(report(&["jordan", "[3 1; -1 1]"])["form"], matrix(&[["2", "1"], ["0", "2"]]));
    assert_eq!(report(&["jordan", "[0 -1; 1 0]"])["blocks"], json!([{"factor": "x^2 + 1", "power": 1}]));
    assert_eq!(report(&["diagonalizable", "[0 -1; 1 0]", "--ring", "Q[i]"])["over_field"], true);
}

#[test]
fn refusals_say_why() {
    refusal(&["similar", "[1 1; 0 1]", "[1 0; 0 1]"], "invariant factor 1");
    refusal(&["diagonalizable", "[1 1; 0 1]"], "repeated root");
    assert_error(&["charpoly", "[1 2]"], &["square", "1 x 2"]);
    assert_error(&["minpoly", "[2]", "--ring", "Z/4"], &["zero divisors"]);
    assert_error(&["frobenius", "[2]", "--ring", "Z/4"], &["needs a field"]);
}
