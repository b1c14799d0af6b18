#!/usr/bin/env bash
# Installs what is missing, and says so first: `scripts/setup.sh PART...`, where a part is
#   rust      a Rust compiler and a linker
#   wasm      a wasm target for it, and wasm-bindgen
#   node      the packages of package-lock.json, into node_modules
#   office    LibreOffice, which recomputes the exported workbooks
#   curl      curl, which a test runs against its own mock of the exchange
#   python    Python, which runs the scorer of the whole market
#   browsers  what the browser tests drive: LibreOffice, Chromium, Firefox and pdftotext
#   lint      rustfmt and Clippy
#   trunk     Trunk
#   bench     a Python environment with the benchmark's rivals
# Programs that are built here go to ~/.cache/fairbond, or to $FAIRBOND_CACHE.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/toolchain.sh

TRUNK_VERSION=0.21.14

say() { echo "setup: $*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Whether version $1 is $2 or later.
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

apt_install() {
    has apt-get || fail "please install these, or their like on this system: $*"
    say "installing Debian packages: $*"
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    [ -n "${apt_updated:-}" ] || "${as_root[@]}" apt-get -qq update || say "some package lists could not be updated"
    apt_updated=yes
    "${as_root[@]}" apt-get -qq install --yes --no-install-recommends "$@" >/dev/null
}

install_debian_rust() {
    has apt-get || fail "please install Rust with rustup, then run: rustup target add $WASM_TARGET"
    apt_install "${DEBIAN_RUST[@]}"
    apt_install "$(debian_linker)"
}

# cargo_install PROGRAM VERSION ARGUMENT...: unoptimised, since building these takes far longer than running them.
cargo_install() {
    local program=$1 version=$2
    shift 2
    [ "$("$program" --version 2>/dev/null)" != "$program $version" ] || return 0
    say "building $program $version into $FAIRBOND_CACHE/bin; this takes a few minutes, once"
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --force --root "$FAIRBOND_CACHE" --version "$version" "$@"
}

setup_rust() {
    has cc || apt_install gcc libc6-dev
    has cargo || install_debian_rust
    local needed found
    needed=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    found=$(rustc --version | cut -d ' ' -f 2)
    at_least "$found" "$needed" || fail "Rust $needed or later is needed, and this is $found: run 'rustup update'"
}

setup_wasm() {
    setup_rust
    if ! has_wasm_target && ! has_debian_rust; then
        if ! { has rustup && say "adding rustup's $WASM_TARGET target" && rustup target add $WASM_TARGET; }; then
            say "rustup's wasm target cannot be had, so wasm will be built with Debian's Rust"
            install_debian_rust
        fi
    fi
    # The program has to be of the library's version exactly.
    cargo_install wasm-bindgen "$(sed -n 's/^wasm-bindgen = "=\(.*\)"/\1/p' Cargo.toml)" wasm-bindgen-cli --bin wasm-bindgen
}

setup_node() {
    { has node && has npm && at_least "$(node -p process.versions.node)" 20; } || fail "please install Node.js 20 or later, with npm"
    cmp -s package-lock.json node_modules/.installed-from && return
    say "installing the npm packages of package-lock.json into node_modules"
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-from
}

setup_office() {
    has soffice || apt_install libreoffice-calc-nogui
}

setup_curl() {
    has curl || apt_install curl
}

setup_python() {
    has python3 || apt_install python3
}

setup_browsers() {
    setup_office
    local missing=()
    [ -n "${FAIRBOND_CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
        [ -d "/Applications/Google Chrome.app" ] || missing+=(chromium)
    [ -n "${FAIRBOND_FIREFOX:-}" ] || has firefox-esr || has firefox || [ -d /Applications/Firefox.app ] || missing+=(firefox-esr)
    has pdftotext || missing+=(poppler-utils)
    # The tests of layout and print need a font with Cyrillic and known widths.
    ! has apt-get || has_packages fonts-liberation fonts-dejavu-core || missing+=(fonts-liberation fonts-dejavu-core)
    [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

setup_lint() {
    { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 && return
    has rustup || fail "please install rustfmt and Clippy"
    say "adding rustup's rustfmt and Clippy"
    rustup component add rustfmt clippy
}

setup_trunk() {
    cargo_install trunk $TRUNK_VERSION --locked trunk
}

setup_bench() {
    local venv=$FAIRBOND_CACHE/venv
    cmp -s bench/requirements.txt "$venv/installed-from" && return
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "installing the Python packages of bench/requirements.txt into $venv"
    python3 -m venv "$venv"
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --requirement bench/requirements.txt
    cp bench/requirements.txt "$venv/installed-from"
}

for part in "$@"; do
    declare -F "setup_$part" >/dev/null || fail "there is no part named '$part'"
    "setup_$part"
done
