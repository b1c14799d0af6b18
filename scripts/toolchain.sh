# Where the tools are. Sourced by setup.sh and with-wasm.sh.

WASM_TARGET=wasm32-unknown-unknown
FAIRBOND_CACHE=${FAIRBOND_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fairbond}
PATH=$FAIRBOND_CACHE/bin:$PATH

# Whether the usual compiler has a standard library for wasm, as after `rustup target add`.
has_wasm_target() {
    [ -d "$(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null)" ]
}

# Whether these Debian packages are all installed.
has_packages() {
    [ "$(dpkg-query --show --showformat='${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" = $# ]
}

# The other route to wasm: Debian's compiler, which builds the standard library from Debian's source.
DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web)

# The linker that Debian's `rust-lld` links to, and does not depend on.
debian_linker() {
    /usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/lld-\1/p'
}

has_debian_rust() {
    has_packages "${DEBIAN_RUST[@]}" && has_packages "$(debian_linker)"
}
