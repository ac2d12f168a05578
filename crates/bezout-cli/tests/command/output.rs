//! The layout of reports, and the streams and files that carry them.

use std::fs;

use crate::support::{assert_error, bezout, finish, report, run, text};

/// A column and a row whose product outgrows a pipe's buffer and a batch of the JSON writer.
fn long_factors() -> [String; 2] {
    let numbers: Vec<String> = (0..300).map(|n| n.to_string()).collect();
    ["; ", " "].map(|separator| format!("[{}]", numbers.join(separator)))
}

#[test]
fn text_aligns_matrices_and_counts_from_one() {
    assert_eq!(
        text(&["hermite", "[10 0 -300; 0 2 5]"]),
        "Ring: Z\nRank: 2\nPivot columns: 1, 2\nHermite form H:\n  [10  0  -300]\n  [ 0  2     5]\n"
    );
}

#[test]
fn text_groups_invariants_and_states_the_identity() {
    assert_eq!(text(&["smith", "[1 0 0; 0 6 0; 0 0 1]"]), "Ring: Z\nRank: 3\nInvariants: 1 (x 2), 6\n");
    assert!(text(&["smith", "[2]", "--transforms"]).contains("U A V = S"));
}

#[test]
fn text_aligns_entries_of_any_length() {
    assert!(text(&["mul", "[10^70000; 1]", "[1]"]).ends_with(&format!("[{}1]\n", " ".repeat(70_000))));
}

#[test]
fn a_large_matrix_keeps_its_order_on_any_number_of_threads() {
    let [column, row] = long_factors();
    let expected: Vec<Vec<String>> = (0..300).map(|i| (0..300).map(|j| (i * j).to_string()).collect()).collect();
    for threads in ["1", "3"] {
        let entries = &report(&["mul", &column, &row, "--threads", threads])["product"]["entries"];
        assert_eq!(*entries, serde_json::json!(expected));
    }
}

#[test]
fn a_dash_reads_standard_input() {
    assert_eq!(finish(&mut bezout(&["det", "-"]), "1 2\n3 4\n").stdout, "Ring: Z\nDeterminant: -2\n");
}

#[test]
fn a_negative_number_is_not_taken_for_a_flag() {
    assert!(!run(&["det", "-5"]).stderr.contains("unexpected argument"));
}

#[test]
fn a_file_is_replaced_only_by_a_whole_report() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("report.txt");
    let name = path.to_str().unwrap();
    assert_eq!(text(&["det", "[2]", "-o", name]), "");
    assert_eq!(text(&["det", "[3]", "-o", name]), "");
    assert_error(&["det", "[1 2]", "-o", name], &["square"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "Ring: Z\nDeterminant: 3\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    assert_error(&["det", "[3]", "-o", folder.path().join("absent/report.txt").to_str().unwrap()], &["absent"]);
}

#[cfg(unix)]
#[test]
fn a_named_pipe_is_written_and_not_replaced() {
    use std::os::unix::fs::FileTypeExt;

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&path).status().unwrap().success());
    let pipe = path.clone();
    let reader = std::thread::spawn(|| fs::read_to_string(pipe).unwrap());
    text(&["det", "[3]", "-o", path.to_str().unwrap()]);
    assert!(fs::metadata(&path).unwrap().file_type().is_fifo());
    assert_eq!(reader.join().unwrap(), "Ring: Z\nDeterminant: 3\n");
}

#[test]
fn a_closed_pipe_is_quiet() {
    let [column, row] = long_factors();
    for format in ["text", "json"] {
        let mut child = bezout(&["mul", &column, &row, "--format", format]).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn time_goes_to_standard_error() {
    let layout = run(&["det", "[3]", "--time"]).stderr.replace(|c: char| c.is_ascii_digit(), "0");
    assert_eq!(layout, "read 0.000000 s, compute 0.000000 s, write 0.000000 s\n");
}

#[test]
fn the_version_names_the_kernel() {
    let outcome = finish(bezout(&["--version"]).env("BEZOUT_KERNEL", "portable"), "");
    assert!(outcome.stdout.contains("kernel: portable"), "{outcome:?}");
}
