use serde_json::json;

use crate::support::{assert_error, bezout, finish, report, text};

#[test]
fn the_homology_of_a_circle_with_named_vertices() {
    let circle = r#"[["a", "b"], ["b", "c"], ["a", "c"]]"#;
    let found = report(&["homology", circle, "--generators"]);
    assert_eq!((&found["betti"], &found["euler_characteristic"]), (&json!([1, 1]), &json!(0)));
    assert_eq!(found["groups"][1]["generators"][0]["terms"].as_array().unwrap().len(), 3);
    assert_eq!(report(&["homology", circle, "--reduced"])["betti"], json!([0, 1]));
    assert!(text(&["homology", circle]).contains("Euler characteristic: 0"));
}

#[test]
fn boundary_matrices_must_form_a_complex() {
    assert_eq!(report(&["homology", "--boundaries", "[0]", "[2]"])["groups"][1]["torsion"], json!(["2"]));
    assert_error(&["homology", "--boundaries", "[1]", "[2]"], &["D1 and D2", "not zero"]);
    assert_error(&["homology", "--boundaries", "[0]", "[0]", "[1; 1]"], &["D2 and D3", "2 x 1"]);
    assert_error(&["homology", "[0]", "[2]"], &["--boundaries"]);
}

#[test]
fn a_sparse_file_never_becomes_dense() {
    let n = 100_000;
    let cycle = |a, b| (1..=n).map(|i| format!("{i} {i} {a}\n{i} {} {b}\n", i % n + 1)).collect::<String>();
    let run = |command, a, b| finish(&mut bezout(&[command, "-"]), &format!("{n} {n} M\n{}0 0 0\n", cycle(a, b)));
    assert!(run("rank", 1, -1).stdout.contains("Rank: 99999"));
    let refused = run("smith", 2, 3);
    assert!(refused.status == Some(2) && refused.stderr.contains("100000 x 100000"), "{refused:?}");
}
