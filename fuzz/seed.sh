#!/usr/bin/env bash
# Fills fuzz/corpus with every file that the importer's tests read, and with the tests' fixtures.
set -euo pipefail
cd "$(dirname "$0")/.."
inputs=$(mktemp -d)
trap 'rm -r "$inputs"' EXIT
FAIRBOND_KEEP_INPUTS="$inputs" cargo test --lib import::
cargo run --manifest-path fuzz/Cargo.toml --example sort_seeds -- \
  fuzz/corpus "$inputs"/* tests/fixtures/*.* tests/examples/*/*.csv
