# Source this for `cargo_for TARGET COMMAND…`, which runs cargo for another target.
#
# It takes rustup's standard library for that target if it is installed. Otherwise it takes Debian's compiler, from the
# packages rustc-web, cargo-web and rust-web-src, and builds the library too.

has_library_for() { [ -d "$(rustc --print target-libdir --target "$1")" ]; }

cargo_for() {
    local target=$1 command=$2
    shift 2
    if has_library_for "$target"; then
        cargo "$command" --locked --target "$target" "$@"
    elif [ -x /usr/bin/cargo ] && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
        local library=std
        [[ $target == wasm* ]] && library=std,panic_abort
        RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc RUSTC_BOOTSTRAP=1 \
            /usr/bin/cargo "$command" --locked --target "$target" "-Zbuild-std=$library" "$@"
    else
        echo "There is no Rust for $target. Run \`rustup target add $target\`," \
            "or install Debian's rustc-web, cargo-web and rust-web-src." >&2
        return 1
    fi
}

# Prints the first of these programs that is installed.
first_of() {
    for program in "$@"; do
        command -v "$program" && return
    done
    echo "None of these programs is installed: $*" >&2
    return 1
}

# A flag that keeps the builder's home folder out of the messages of a panic.
without_paths() { echo "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"; }

cargo_for_windows() {
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUSTFLAGS=$(without_paths) cargo_for x86_64-pc-windows-gnu "$@"
}
