python_modules = src/bindings/python/_cpml/__init__.py
python_modules += src/bindings/python/_cpml/arguments.py
python_modules += src/bindings/python/_cpml/calls.py
python_modules += src/bindings/python/_cpml/classes.py
python_modules += src/bindings/python/_cpml/defaults.py
python_modules += src/bindings/python/_cpml/drawing.py
python_modules += src/bindings/python/_cpml/interrupts.py
python_modules += src/bindings/python/_cpml/options.py
python_modules += src/bindings/python/_cpml/path.py
python_modules += src/bindings/python/_cpml/pens.py
python_modules += src/bindings/python/_cpml/values.py

EXTRA_DIST += $(python_modules) src/bindings/python/make-stubs.py
EXTRA_DIST += src/bindings/python/overrides/Cpml.py src/bindings/python/overrides/CpmlDrawing.py

if ENABLE_INTROSPECTION
pymodulesdir = $(python_sitedir)/_cpml
pyoverridesdir = $(python_sitedir)/gi/overrides
pystubsdir = $(python_sitedir)/gi-stubs/repository

pymodules_DATA = $(python_modules)
pyoverrides_DATA = src/bindings/python/overrides/Cpml.py
pystubs_DATA = src/bindings/Cpml.pyi
if ENABLE_DRAWING
pyoverrides_DATA += src/bindings/python/overrides/CpmlDrawing.py
pystubs_DATA += src/bindings/CpmlDrawing.pyi
endif
CLEANFILES += $(pystubs_DATA)

make_stubs = $(srcdir)/src/bindings/python/make-stubs.py

src/bindings/Cpml.pyi: src/bindings/Cpml-1.0.gir $(make_stubs) $(python_modules)
	$(AM_V_GEN)$(PYTHON) $(make_stubs) src/bindings/Cpml-1.0.gir $@

src/bindings/CpmlDrawing.pyi: src/bindings/CpmlDrawing-1.0.gir $(make_stubs) $(python_modules)
	$(AM_V_GEN)$(PYTHON) $(make_stubs) src/bindings/CpmlDrawing-1.0.gir $@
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
