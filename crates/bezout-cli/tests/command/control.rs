use serde_json::json;

use crate::support::{assert_error, matrix, report, text};

#[test]
fn poles_and_zeros_are_exact_or_correctly_rounded() {
    let found = report(&["mcmillan", "[(s^2-2)/((s+0.5)^2 (s-0.25))]"]);
    assert_eq!(found["poles"], json!([{"value": "-1/2", "multiplicity": 2}, {"value": "1/4", "multiplicity": 1}]));
    assert_eq!(found["zeros"], json!([{"factor": "s^2 - 2", "roots": ["-1.41421", "1.41421"], "multiplicity": 1}]));
    assert_eq!((&found["stable"], &found["degree"]), (&json!(false), &json!(3)));
    assert!(text(&["mcmillan", "[1/(z-0.25)]", "--discrete"]).contains("inside the unit circle: yes"));
}

#[test]
fn a_realisation_gives_its_matrix_back() {
    let model = report(&["realize", "[1/(s+1), s/(s+2)]"]);
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|name| model[name].to_string());
    assert_eq!(report(&["transfer", &a, &b, &c, &d])["transfer"], matrix(&[["1/(s + 1)", "s/(s + 2)"]]));
}

#[test]
fn polynomial_forms() {
    assert_eq!(report(&["popov", "[x, x^2+1]", "--shift", "3,0"])["pivots"], json!([0]));
    assert_eq!(report(&["kernel", "[1, x, x^3]"])["degrees"], json!([1, 2]));
    assert_eq!(report(&["split", "[1, s^2+1]"])["outputs"], json!([1]));
    assert_eq!(report(&["coprime", "[1/2 1/3]", "--left"])["denominator"], matrix(&[["6"]]));
}

#[test]
fn bad_input_is_named() {
    assert_error(&["realize", "[1, s^2/(s+1)]"], &["column 2", "improper"]);
    assert_error(&["mcmillan", "[1/(s-s)]"], &["divides by zero"]);
    assert_error(&["divide", "[s, 1]", "[s, s; 1, 1]"], &["singular"]);
    assert_error(&["popov", "[1]", "--ring", "Z/4"], &["one variable"]);
}
