PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-containers fuzz soak lint docs clean

demo: .venv/.run
	@$(BIN)/rbc demo

test: .venv/.test
	$(BIN)/pytest -n auto

test-containers: .venv/.test
	$(BIN)/pytest --exitfirst --verbose --durations=0 tests/containers

fuzz: .venv/.test .venv/.fuzz
	$(BIN)/python -m tests.fuzz.run $(FUZZ)

soak: .venv/.run
	$(BIN)/python -m tests.soak $(SOAK)

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.test
	$(BIN)/python -m tests.conformance
	$(BIN)/python -m tests.rbc.config.option_tables

clean:
	rm -rf .venv build dist

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/.test .venv/.lint .venv/.fuzz: .venv/.%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	@touch $@ .venv/.run
