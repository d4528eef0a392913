//! The `fetilab` program.

fn main() -> std::process::ExitCode {
    fetilab::run()
}
