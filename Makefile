# Each target installs what it lacks, and says so: see scripts/setup.sh. `make help` lists them.

# `wasm` is what ships. `make run PROFILE=wasm-dev` rebuilds faster, and is larger and slower.
PROFILE ?= wasm
PORT ?= 8080
FAIRBOND_MARKET_DATA ?= ../shared/market-data
FAIRBOND_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/fairbond
export FAIRBOND_CACHE

WITH_WASM := scripts/with-wasm.sh
FOR_WASM := --locked --lib --no-default-features --target wasm32-unknown-unknown --profile $(PROFILE)
COMPILED := target/wasm-build/wasm32-unknown-unknown/$(PROFILE)/fairbond.wasm
BINDGEN := target/bindgen-$(PROFILE)
BIN := node_modules/.bin
NODE_TEST := node --test --test-reporter=spec

.PHONY: help run page package dist watch test test-native test-browser test-market test-package test-install \
	lint lint-rust lint-js bench clean FORCE
.DELETE_ON_ERROR:
.NOTPARALLEL:

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile

run: page ## Build the page and serve it on loopback
	node scripts/serve.js dist $(PORT)

watch: ## Serve the page with Trunk, rebuilding and reloading on each edit
	@scripts/setup.sh node wasm trunk
	$(WITH_WASM) trunk serve --skip-version-check --port $(PORT)

dist: package ## Write everything that ships to dist/, and build target/release/fairbond
	cargo build --locked --release --bin fairbond

page: $(BINDGEN)/fairbond_bg.wasm ## Write the single file, the web folder and the unpacked package
	node scripts/bundle.js $(BINDGEN)

package: page
	node scripts/pack.js

# Cargo knows whether this is stale, and leaves its date alone if it is not.
$(COMPILED): FORCE
	@scripts/setup.sh node wasm
	$(WITH_WASM) cargo build $(FOR_WASM)

$(BINDGEN)/fairbond_bg.wasm: $(COMPILED) Makefile
	$(WITH_WASM) wasm-bindgen --target no-modules --no-typescript --remove-name-section --remove-producers-section --out-dir $(BINDGEN) $<

test: test-native test-browser ## Run the native and the browser tests

test-native:
	@scripts/setup.sh rust office curl
	cargo test --locked

test-browser: page
	@scripts/setup.sh browsers
	cargo build --locked --bin fairbond --example value
	$(NODE_TEST) $(wildcard tests/browser/*.test.js tests/embed/*.test.js)

test-market: override export FAIRBOND_MARKET_DATA := $(abspath $(FAIRBOND_MARKET_DATA))
test-market: page ## Test on the real market files in FAIRBOND_MARKET_DATA
	@test -d "$$FAIRBOND_MARKET_DATA" || { echo "Set FAIRBOND_MARKET_DATA to the folder of market files." >&2; exit 1; }
	@scripts/setup.sh browsers python
	cargo test --locked --test market
	cargo build --locked --bin fairbond
	$(if $(wildcard tests/market/*.test.js),$(NODE_TEST) $(wildcard tests/market/*.test.js))

test-package: package ## Install the npm tarball outside the checkout, and use it
	@scripts/setup.sh browsers
	$(NODE_TEST) tests/embed/installed/tarball.test.js

test-install: ## Check `cargo package`, `cargo install` and a fresh clone, outside the checkout (slow)
	@scripts/setup.sh node wasm browsers
	$(NODE_TEST) tests/embed/installed/source.test.js

lint: lint-js lint-rust ## Run rustfmt, Clippy, ESLint and the type check

# Clippy uses the wasm build's profile, so that the two share their compiled macros.
lint-rust:
	@scripts/setup.sh wasm lint
	cargo fmt --check
	$(if $(wildcard fuzz/Cargo.toml),cargo fmt --check --manifest-path fuzz/Cargo.toml)
	cargo clippy --locked --all-targets -- --deny warnings
	cargo clippy --locked --test market -- --deny warnings
	$(WITH_WASM) cargo clippy $(FOR_WASM) -- --deny warnings

lint-js:
	@scripts/setup.sh node
	$(BIN)/eslint --max-warnings 0 .
	$(BIN)/tsc --project tsconfig.json

bench: dist ## Measure speed beside QuantLib and NumPy
	@scripts/setup.sh browsers bench
	FAIRBOND_PYTHON="$(FAIRBOND_CACHE)/venv/bin/python" node bench/run.js

clean: ## Remove what was built in the checkout
	rm -rf dist target node_modules
