use serde_json::json;

use crate::support::{assert_error, matrix, product, refusal, report};

#[test]
fn systems_give_all_solutions() {
    let found = report(&["solve", "[6]", "[4]", "--ring", "Z/10"]);
    assert_eq!(
        [&found["solution"], &found["kernel"], &found["count"]],
        [&matrix(&[["4"]]), &matrix(&[["5"]]), &json!("2")]
    );
    assert_eq!(report(&["kernel", "[2; 1; 1]", "--left"])["kernel"], matrix(&[["1", "0", "-2"], ["0", "1", "-1"]]));
    let short = report(&["solve", "[6 10 15]", "[1]", "--reduce"]);
    assert_eq!(short["solution"], matrix(&[["1"], ["1"], ["-1"]]));
    assert_eq!(product("Z", &[&matrix(&[["6", "10", "15"]]), &short["kernel"]]), matrix(&[["0", "0"]]));
}

#[test]
fn a_no_has_its_reason() {
    assert_eq!(refusal(&["solve", "[2 4]", "[3]"], "--ring Q")["witness"]["modulus"], "2");
    refusal(&["solve", "[1; 1]", "[1; 2]", "--ring", "Q"], "gives 0 = 1");
    refusal(&["inverse", "[2 1; 1 2]", "--ring", "Z/9"], "the determinant is 3");
    assert_error(&["solve", "[1 2]", "[1; 2]"], &["1 x 2", "2 x 1"]);
    assert_error(&["kernel", "[1/2 1]", "--reduce"], &["needs the ring Z"]);
}

#[test]
fn an_irreducible_modulus_makes_a_field() {
    assert_eq!(report(&["rref", "[a 1]", "--ring", "GF(2)[a]/(a^2+a+1)"])["form"], matrix(&[["1", "a + 1"]]));
    assert_error(&["rref", "[a 1]", "--ring", "GF(2)[a]/(a^2+1)"], &["needs a field"]);
}

#[test]
fn groups_have_generators_and_orders() {
    let group = report(&["group", "[4 0 0 0; 0 6 0 0]", "--element", "1,2,0,0", "--generators"]);
    assert_eq!((&group["structure"], &group["order"]), (&json!("Z^2 x Z/2 x Z/12"), &json!("12")));
    assert_eq!(group["generators"]["rows"], 4);
}

#[test]
fn integers() {
    assert_eq!(report(&["int", "crt", "-3:4", "3:6"])["residue"], "9");
    assert_eq!(report(&["int", "gcd", "-12", "18"])["gcd"], "6");
    assert_eq!(report(&["int", "factor", "2^64+1"])["factors"][0], json!({"prime": "274177", "power": 1}));
    refusal(&["int", "inverse", "4", "6"], "share the factor 2");
    refusal(&["int", "primitive-root", "8"], "not cyclic");
    assert_error(&["int", "phi", "0"], &["positive"]);
    assert_error(&["int", "crt", "5"], &["3:7"]);
}
