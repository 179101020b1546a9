EXTRA_DIST += docs/vala.md
EXTRA_DIST += src/bindings/vala/cpml-1.deps
EXTRA_DIST += src/bindings/vala/cpml-drawing-1.deps
EXTRA_DIST += src/bindings/vala/make-vapi.py

if ENABLE_INTROSPECTION
vapidir = $(datadir)/vala/vapi
vapi_DATA = src/bindings/vala/cpml-1.vapi src/bindings/vala/cpml-1.deps
if ENABLE_DRAWING
vapi_DATA += src/bindings/vala/cpml-drawing-1.vapi src/bindings/vala/cpml-drawing-1.deps
endif
CLEANFILES += src/bindings/vala/cpml-1.vapi src/bindings/vala/cpml-drawing-1.vapi

make_vapi = $(MKDIR_P) src/bindings/vala && $(PYTHON) $(srcdir)/src/bindings/vala/make-vapi.py

src/bindings/vala/cpml-1.vapi: src/bindings/scanned.xml $(srcdir)/src/bindings/vala/make-vapi.py
	$(AM_V_GEN)$(make_vapi) src/bindings/scanned.xml $@

src/bindings/vala/cpml-drawing-1.vapi: src/bindings/CpmlDrawing-1.0.gir $(srcdir)/src/bindings/vala/make-vapi.py
	$(AM_V_GEN)$(make_vapi) src/bindings/CpmlDrawing-1.0.gir $@
endif
