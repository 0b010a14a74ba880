PYTHON ?= $(shell python3.11 -V >/dev/null 2>&1 && echo python3.11 || echo python3)
PORT ?= 8000
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test test-deploy lint docs translations bench

run: .venv/installed
	$(BIN)/mechcheck serve --port $(PORT)

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4

test-deploy: .venv/installed-dev
	$(BIN)/pytest deploy/tests

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	$(BIN)/python -m tools.reference_pages
	$(BIN)/python -m tools.validation_page
	$(BIN)/python -m tools.contract

translations: .venv/installed-dev
	$(BIN)/python -m tools.translations

bench: .venv/installed-bench
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml clients/python/pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable . --editable clients/python
	touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --editable '.[dev]'
	touch $@

.venv/installed-bench: .venv/installed
	$(INSTALL) --editable '.[bench]'
	touch $@
