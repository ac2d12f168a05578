//! Files of format 1, which every later version must open. Never rewrite them.

use std::fs;

use crate::support::{matrix, report};

fn stored(kind: &str) -> Vec<String> {
    let folder = fs::read_dir(format!("{}/tests/format-1/{kind}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let paths = Vec::from_iter(folder.map(|entry| entry.unwrap().path().display().to_string()));
    assert!(!paths.is_empty());
    paths
}

#[test]
fn matrices_and_reports_open() {
    for path in stored("matrices").iter().chain(&stored("reports")) {
        let (ring, expected) = match path.rsplit(['/', '\\']).next().unwrap().split(['.', '-']).next().unwrap() {
            "rational" => ("Q", matrix(&[["1", "-2/3"], ["0", "100000000000000000000"]])),
            "polynomial" => ("GF(7)[x]", matrix(&[["x^2 + 1", "3"], ["0", "6*x"]])),
            "hermite" => ("GF(7)[x]", matrix(&[["x^2 + 1", "3"], ["0", "x"]])),
            "empty" => ("Z", matrix::<3>(&[])),
            _ => ("Z", serde_json::json!({"rows": 2000, "cols": 2000, "nonzeros": [[6, 8, "5"]]})),
        };
        let read = report(&["convert", path]);
        assert_eq!((read["ring"].as_str(), &read["matrix"]), (Some(ring), &expected), "{path}");
    }
}

#[test]
fn certificates_verify() {
    for path in stored("certificates") {
        assert_eq!(report(&["verify", &path])["valid"], true, "{path}");
    }
}
