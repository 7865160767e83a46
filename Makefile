# Each target does its own set-up, in .venv. `make run ARGS="--port 8080"` passes options on.

PYTHON ?= python3
BIN = .venv/bin

.PHONY: run install test test-postgresql test-wheel benchmark messages lint tools

run: install
	@$(BIN)/python manage.py serve $(ARGS)

install: .venv/installed

test: .venv/installed-dev node_modules/.package-lock.json tools
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

# Again, on the server that TEST_POSTGRESQL_URL names, those tests that use the test database.
test-postgresql:
	DATABASE_URL=$${TEST_POSTGRESQL_URL:?} $(MAKE) test ARGS='-m "database and not browser" $(ARGS)'

test-wheel: .venv/installed-dev
	$(BIN)/pytest -m wheel tests/site/test_installing.py $(ARGS)

benchmark: .venv/installed-dev tools
	$(BIN)/python -m benchmarks $(ARGS)

messages: .venv/installed-dev
	$(BIN)/python -m tools.messages

lint: .venv/installed-dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npm run --silent check
	$(BIN)/python manage.py makemigrations --check --dry-run

tools: .venv/installed-dev
	@sh .ci/install-tools

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@

.venv/installed-dev: requirements-dev.txt .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund
