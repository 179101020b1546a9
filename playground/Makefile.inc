EXTRA_DIST += playground/README.md

if ENABLE_PLAYGROUND
# A directory with "exec" in its name belongs to install-exec.
playgroundexecdir = $(bindir)
playgroundexec_PROGRAMS = playground/cpml-playground
playground_cpml_playground_SOURCES =
playground_cpml_playground_SOURCES += playground/drawing.c
playground_cpml_playground_SOURCES += playground/drawing.h
playground_cpml_playground_SOURCES += playground/main.c
playground_cpml_playground_SOURCES += playground/operations.c
playground_cpml_playground_SOURCES += playground/operations.h
playground_cpml_playground_SOURCES += playground/scene.c
playground_cpml_playground_SOURCES += playground/scene.h
playground_cpml_playground_CPPFLAGS = -I$(srcdir)/src $(GTK_CFLAGS) $(DEPS_CFLAGS)
playground_cpml_playground_LDADD = src/libcpml-1.la $(GTK_LIBS) $(DEPS_LIBS)
endif
