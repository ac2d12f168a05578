//! The values that the commands give.

use serde_json::json;

use crate::support::{matrix, product, report};

#[test]
fn smith_gives_the_invariants() {
    assert_eq!(
        report(&["smith", "[10 14; 6 7]"]),
        json!({"format": 1, "command": "smith", "ring": "Z", "rank": 2, "invariants": ["1", "14"]})
    );
}

#[test]
fn smith_transforms_lead_to_the_form() {
    for (ring, a, form) in [
        ("Z", [["10", "14"], ["6", "7"]], [["1", "0"], ["0", "14"]]),
        ("Z/12", [["4", "0"], ["0", "6"]], [["2", "0"], ["0", "0"]]),
        ("Q[x]", [["x", "1"], ["0", "x"]], [["1", "0"], ["0", "x^2"]]),
    ] {
        let a = matrix(&a);
        let smith = report(&["smith", &a.to_string(), "--ring", ring, "--transforms"]);
        assert_eq!(product(ring, &[&smith["left"], &a, &smith["right"]]), matrix(&form));
    }
}

#[test]
fn hermite_works_by_rows_and_by_columns() {
    let a = matrix(&[["5", "8", "12"], ["0", "0", "1"]]);
    let rows = report(&["hermite", &a.to_string(), "--transforms"]);
    assert_eq!(rows["form"], matrix(&[["5", "8", "0"], ["0", "0", "1"]]));
    assert_eq!(rows["pivots"], json!([0, 2]));
    assert_eq!(product("Z", &[&rows["left"], &a]), rows["form"]);

    let columns = report(&["hermite", &a.to_string(), "--transforms", "--columns"]);
    assert_eq!(columns["form"], matrix(&[["1", "0", "0"], ["0", "1", "0"]]));
    assert_eq!(product("Z", &[&a, &columns["right"]]), columns["form"]);
}

#[test]
fn hermite_with_zero_divisors_is_the_howell_form() {
    assert_eq!(report(&["hermite", "[2 1]", "--ring", "Z/4"])["form"], matrix(&[["2", "1"], ["0", "2"]]));
}

#[test]
fn rref_gives_the_form_and_its_pivots() {
    let rref = report(&["rref", "[2 1 0; 4 2 3]"]);
    assert_eq!(rref["form"], matrix(&[["1", "1/2", "0"], ["0", "0", "1"]]));
    assert_eq!((&rref["rank"], &rref["pivots"]), (&json!(2), &json!([0, 2])));
}

#[test]
fn ple_multiplies_back() {
    let a = matrix(&[["0", "1", "2"], ["3", "4", "5"], ["3", "5", "0"]]);
    let ple = report(&["ple", &a.to_string(), "--ring", "GF(7)"]);
    assert_eq!(ple["rank"], 2);
    assert_eq!(product("GF(7)", &[&ple["p"], &ple["l"], &ple["e"]]), a);
}

#[test]
fn rank_depends_on_the_ring() {
    for (ring, rank) in [("Z", 2), ("GF(2)", 0), ("GF(3)", 1), ("Z/6", 1), ("Z/12", 2), ("Z[t]", 2)] {
        assert_eq!(report(&["rank", "[2 0; 0 6]", "--ring", ring])["rank"], rank, "{ring}");
    }
}

#[test]
fn empty_matrices_keep_their_shape() {
    let (wide, tall) = (matrix::<2>(&[]), matrix(&[[], []]));
    assert_eq!(report(&["hermite", &wide.to_string()])["form"], wide);
    assert_eq!(product("Z", &[&tall, &wide]), matrix(&[["0", "0"], ["0", "0"]]));
    assert_eq!(report(&["det", &matrix::<0>(&[]).to_string()])["det"], "1");
}
