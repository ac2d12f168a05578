//! The examples of the manual. In a `console` block, a line `...` stands for the rest of the output.

use std::fs;
use std::path::Path;

use crate::support::{bezout, finish};

/// The words of a command line, where double quotes keep spaces.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    parts.flat_map(|(k, part)| if k % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }).collect()
}

#[test]
fn every_example_prints_what_the_manual_shows() {
    let (root, folder, mut count) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), tempfile::tempdir().unwrap(), 0);
    for page in
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")])
    {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        for (line, shown) in
            blocks.flat_map(|block| block.split("$ bezout ").skip(1)).map(|example| example.split_once('\n').unwrap())
        {
            let printed = finish(bezout(&words(line)).current_dir(&folder), "").stdout;
            let matches = shown.strip_suffix("...\n").map_or(printed == shown, |start| printed.starts_with(start));
            assert!(matches, "{}: {line}\n{printed}", page.display());
            count += 1;
        }
    }
    assert!(count >= 6);
}
