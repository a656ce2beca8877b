PYTHON ?= python3
BIN := .venv/bin
# The checks load the settings, which must not touch a real installation.
SCRATCH := FMEA_DATA_DIR=.mypy_cache/data DATABASE_URL= REDIS_URL=
SCHEMA := $(SCRATCH) $(BIN)/fmea spectacular --validate --fail-on-warn
# Files stay in order, so that the browser tests come together and start their server once.
PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder
export PYTHON
# Tests and benchmarks start hundreds of processes, which would each compile the sources again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run install test lint format bench needs-run needs-test needs-lint needs-bench

# make run ARGS="--port 9000"
run: install
	$(BIN)/fmea serve $(ARGS)

install: needs-run .venv/run.installed

# The editor's logic in Node, then one pass on each database. make test ARGS="-k pareto"
test: needs-test .venv/dev.installed
	$(if $(ARGS),,node --test tests/editor/*.test.js)
	$(PYTEST) $(ARGS)
	TEST_DATABASE=postgres $(PYTEST) $(ARGS)

lint: needs-lint .venv/dev.installed node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(SCRATCH) $(BIN)/fmea makemigrations --check --dry-run
	$(SCRATCH) $(BIN)/mypy
	$(SCHEMA) --file .mypy_cache/openapi.yaml
	diff -u docs/openapi.yaml .mypy_cache/openapi.yaml
	npx --no-install biome ci --error-on-warnings
	npx --no-install tsc --project jsconfig.json

format: needs-lint .venv/dev.installed node_modules/.installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	npx --no-install biome check --write
	$(SCHEMA) --file docs/openapi.yaml

# make bench ARGS="editor reports"
bench: needs-bench .venv/dev.installed
	$(BIN)/python -m benchmarks $(ARGS)

needs-run needs-test needs-lint needs-bench:
	@scripts/system-packages $(@:needs-%=%)

$(BIN)/pip: | needs-run
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/%.installed: requirements/%.txt pyproject.toml | $(BIN)/pip
	@echo "Installing the Python packages. The first time takes a few minutes."
	@$(BIN)/pip install --quiet --disable-pip-version-check --requirement $< --editable .
	@touch $@

node_modules/.installed: package.json
	npm install --no-audit --no-fund --no-package-lock
	@touch $@
