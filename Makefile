VENV ?= .venv
PYTHON := $(VENV)/bin/python
READY := $(VENV)/ready
export QT_QPA_PLATFORM := offscreen

.PHONY: setup demo test lint zip bench scorecard i18n docs test-other-debian clean

setup: $(READY)

$(READY): scripts/setup.sh scripts/debian-packages.txt scripts/requirements-dev.txt
	sh scripts/setup.sh $(VENV)
	touch $@

zip:
	python3 scripts/build_zip.py

demo: $(READY)
	$(PYTHON) scripts/demo.py build/demo

test: lint
	$(PYTHON) -m pytest -q -n 2 --dist worksteal $(ARGS)

# mypy needs the package under its real name, whatever this folder is called.
lint: $(READY)
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	@folder=$$(mktemp -d) && ln -s "$(CURDIR)" $$folder/clusterscape && cd $$folder && \
		"$(abspath $(VENV))/bin/mypy" --config-file clusterscape/pyproject.toml \
		--cache-dir "$(abspath $(VENV))/mypy" -p clusterscape; status=$$?; rm -r $$folder; exit $$status
	$(VENV)/bin/bandit -q -r __init__.py plugin algorithms core

# The peers need a newer NumPy than Debian's, so they have an environment of their own.
.venv-bench/ready: benchmarks/requirements.txt | $(READY)
	/usr/bin/python3 -m venv .venv-bench
	.venv-bench/bin/pip install -q -r benchmarks/requirements.txt
	.venv-bench/bin/pip install -q --no-deps sconce-scms
	touch $@

# OpenQuake is AGPL and large, and with its own list of dependencies it would build GDAL.
.venv-openquake/ready: benchmarks/requirements-openquake.txt | $(READY)
	/usr/bin/python3 -m venv .venv-openquake
	.venv-openquake/bin/pip install -q -r benchmarks/requirements-openquake.txt
	.venv-openquake/bin/pip install -q --no-deps openquake.engine
	touch $@

bench: .venv-bench/ready .venv-openquake/ready
	.venv-bench/bin/python -m benchmarks $(ARGS)

scorecard: $(READY)
	$(PYTHON) -W "ignore:Valid PROJ" -m benchmarks.scorecard $(ARGS) $(if $(SEED),--seed $(SEED))

i18n:
	python3 scripts/translations.py

docs: $(READY)
	$(PYTHON) scripts/reference.py
	$(PYTHON) scripts/pictures.py
	$(PYTHON) scripts/screenshots.py

test-other-debian:
	ARGS="$(ARGS)" sh scripts/other-debian.sh

clean:
	rm -rf build dist i18n/*.qm
