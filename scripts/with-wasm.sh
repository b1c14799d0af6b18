#!/usr/bin/env bash
# Runs a command with a Rust that can build for wasm: `scripts/with-wasm.sh cargo build --target …`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
. "$root/scripts/toolchain.sh"

if ! has_wasm_target && has_debian_rust; then
    export PATH=$FAIRBOND_CACHE/bin:/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
fi
# A folder of its own, so that a wasm build and a native one neither wait for nor invalidate each other.
export CARGO_TARGET_DIR=$root/target/wasm-build
exec "$@"
