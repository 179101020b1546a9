python_modules = src/bindings/python/_cpml/__init__.py
python_modules += src/bindings/python/_cpml/arguments.py
python_modules += src/bindings/python/_cpml/bulk.py
python_modules += src/bindings/python/_cpml/calls.py
python_modules += src/bindings/python/_cpml/classes.py
python_modules += src/bindings/python/_cpml/defaults.py
python_modules += src/bindings/python/_cpml/drawing.py
python_modules += src/bindings/python/_cpml/interrupts.py
python_modules += src/bindings/python/_cpml/options.py
python_modules += src/bindings/python/_cpml/path.py
python_modules += src/bindings/python/_cpml/pens.py
python_modules += src/bindings/python/_cpml/tables.py
python_modules += src/bindings/python/_cpml/values.py
python_modules += src/bindings/python/_cpml/views.py

EXTRA_DIST += $(python_modules) src/bindings/python/make-stubs.py src/bindings/python/make-table.py
EXTRA_DIST += src/bindings/python/overrides/Cpml.py src/bindings/python/overrides/CpmlDrawing.py

if ENABLE_INTROSPECTION
pymodulesdir = $(python_sitedir)/_cpml
pyoverridesdir = $(python_sitedir)/gi/overrides
pystubsdir = $(python_sitedir)/gi-stubs/repository

python_tables = src/bindings/Cpml.json
pymodules_DATA = $(python_modules) $(python_tables)
pyoverrides_DATA = src/bindings/python/overrides/Cpml.py
pystubs_DATA = src/bindings/Cpml.pyi
if ENABLE_DRAWING
python_tables += src/bindings/CpmlDrawing.json
pyoverrides_DATA += src/bindings/python/overrides/CpmlDrawing.py
pystubs_DATA += src/bindings/CpmlDrawing.pyi
endif
CLEANFILES += $(python_tables) $(pystubs_DATA)

make_table = $(srcdir)/src/bindings/python/make-table.py
make_stubs = $(srcdir)/src/bindings/python/make-stubs.py

src/bindings/Cpml.json: src/bindings/Cpml-1.0.gir $(make_table) $(python_modules)
	$(AM_V_GEN)$(PYTHON) $(make_table) src/bindings/Cpml-1.0.gir $@

src/bindings/CpmlDrawing.json: src/bindings/CpmlDrawing-1.0.gir $(make_table) $(python_modules)
	$(AM_V_GEN)$(PYTHON) $(make_table) src/bindings/CpmlDrawing-1.0.gir $@

src/bindings/Cpml.pyi: src/bindings/Cpml.json $(make_stubs)
	$(AM_V_GEN)$(PYTHON) $(make_stubs) src/bindings/Cpml.json $@

src/bindings/CpmlDrawing.pyi: src/bindings/CpmlDrawing.json $(make_stubs)
	$(AM_V_GEN)$(PYTHON) $(make_stubs) src/bindings/CpmlDrawing.json $@
endif

# Python leaves compiled copies beside what it imports.
PHONY_TARGETS += uninstall-python installcheck-python
uninstall-python:
if ENABLE_INTROSPECTION
	rm -rf '$(DESTDIR)$(pymodulesdir)/__pycache__'
	rm -f '$(DESTDIR)$(pyoverridesdir)'/__pycache__/Cpml.*.pyc \
	    '$(DESTDIR)$(pyoverridesdir)'/__pycache__/CpmlDrawing.*.pyc
endif

installcheck-python:
if ENABLE_INTROSPECTION
	PYTHON='$(PYTHON)' $(SHELL) $(srcdir)/tests/bindings/installed-python.sh \
	    '$(libdir)' '$(python_sitedir)'
endif
