//! The `fetilab` program.

/// The iteration makes many small vectors and streams large matrices. This allocator is quicker with
/// the first than the system's, and puts the second on huge pages.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    fetilab::run()
}
