//! The `bezout` command.

#![forbid(unsafe_code)]

#[global_allocator]
static ALLOCATOR: bezout_kernels::HugePages = bezout_kernels::HugePages;

fn main() -> std::process::ExitCode {
    bezout_cli::main(std::env::args_os()).into()
}
