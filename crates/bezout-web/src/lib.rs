//! Bezout as a WebAssembly module. The host fills buffers, the first with a request in JSON and the others with its
//! files, and calls [`answer`]. Everything that comes back is a message in JSON: progress, and then the reply.
//!
//! Nothing unwinds here. A job that gives up sends its error and traps, and the host then starts the module anew.

mod catalog;
mod session;

use std::cell::RefCell;

use serde_json::{Value as Json, json};

use crate::session::Session;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Takes a message.
    safe fn receive(text: *const u8, len: usize);
    /// Milliseconds.
    safe fn clock() -> f64;
}

thread_local! {
    static BUFFERS: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
    static SESSION: RefCell<Session> = RefCell::default();
}

getrandom::register_custom_getrandom!(seeded);

/// `num-prime` asks for random numbers, which change its time and never its answer.
fn seeded(bytes: &mut [u8]) -> Result<(), getrandom::Error> {
    fastrand::Rng::with_seed(0).fill(bytes);
    Ok(())
}

fn send(message: &Json) {
    let text = message.to_string();
    receive(text.as_ptr(), text.len());
}

/// Adds a buffer to the next request, for the host to fill.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(len: usize) -> *mut u8 {
    let mut bytes = vec![0; len];
    let start = bytes.as_mut_ptr();
    BUFFERS.with_borrow_mut(|buffers| buffers.push(bytes));
    start
}

/// Sends `{reply}` or `{error}` for the request in the buffers.
#[unsafe(no_mangle)]
pub extern "C" fn answer() {
    std::panic::set_hook(Box::new(|panic| {
        let payload = panic.payload();
        let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        let is_overflow = text.is_none_or(|text| text.contains("overflow"));
        let text = text.filter(|_| !is_overflow).unwrap_or("a size in this job is beyond the 32 bits of WebAssembly");
        send(&json!({"error": text}));
    }));
    let buffers = BUFFERS.take();
    let request = buffers.first().and_then(|text| serde_json::from_slice(text).ok()).unwrap_or_default();
    send(&match SESSION.with_borrow_mut(|session| session.answer(&request, buffers.get(1..).unwrap_or_default())) {
        Ok(reply) => json!({"reply": reply}),
        Err(error) => json!({"error": error.to_string()}),
    });
}
