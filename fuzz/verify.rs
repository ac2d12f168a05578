//! Any text as a certificate.

#![no_main]

use bezout_jobs::{Command, Request, Stopwatch};

libfuzzer_sys::fuzz_target!(|text: &str| {
    // Arithmetic at high powers is slow by right, and would hide real hangs.
    let is_costly =
        |exponent: &str| !matches!(exponent.as_bytes(), [b'0'..=b'9', b' ' | b'"' | b')' | b'+' | b'-' | b'*', ..]);
    if !text.contains("**") && !text.split('^').skip(1).any(is_costly) {
        let request = Request { certificate: Some(text.into()), ..Request::default() };
        drop(Command::named("verify").unwrap().run(request, &mut Stopwatch::start()));
    }
});
