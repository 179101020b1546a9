EXTRA_DIST += playground/README.md

if ENABLE_PLAYGROUND
# A directory with "exec" in its name belongs to install-exec.
playgroundexecdir = $(bindir)
playgroundexec_PROGRAMS = playground/cpml-playground
playground_cpml_playground_SOURCES =
playground_cpml_playground_SOURCES += playground/actions.c
playground_cpml_playground_SOURCES += playground/actions.h
playground_cpml_playground_SOURCES += playground/canvas.c
playground_cpml_playground_SOURCES += playground/canvas.h
playground_cpml_playground_SOURCES += playground/clipboard.c
playground_cpml_playground_SOURCES += playground/clipboard.h
playground_cpml_playground_SOURCES += playground/code.c
playground_cpml_playground_SOURCES += playground/code.h
playground_cpml_playground_SOURCES += playground/document.c
playground_cpml_playground_SOURCES += playground/document.h
playground_cpml_playground_SOURCES += playground/drawing.c
playground_cpml_playground_SOURCES += playground/drawing.h
playground_cpml_playground_SOURCES += playground/files.c
playground_cpml_playground_SOURCES += playground/files.h
playground_cpml_playground_SOURCES += playground/import.c
playground_cpml_playground_SOURCES += playground/import.h
playground_cpml_playground_SOURCES += playground/loader.c
playground_cpml_playground_SOURCES += playground/loader.h
playground_cpml_playground_SOURCES += playground/main.c
playground_cpml_playground_SOURCES += playground/operations.c
playground_cpml_playground_SOURCES += playground/operations.h
playground_cpml_playground_SOURCES += playground/run.c
playground_cpml_playground_SOURCES += playground/run.h
playground_cpml_playground_SOURCES += playground/scene.c
playground_cpml_playground_SOURCES += playground/scene.h
playground_cpml_playground_SOURCES += playground/shapes.c
playground_cpml_playground_SOURCES += playground/shapes.h
playground_cpml_playground_SOURCES += playground/sidebar.c
playground_cpml_playground_SOURCES += playground/sidebar.h
playground_cpml_playground_SOURCES += playground/view.c
playground_cpml_playground_SOURCES += playground/view.h
playground_cpml_playground_SOURCES += playground/imported.h
playground_cpml_playground_SOURCES += playground/messages.c
playground_cpml_playground_SOURCES += playground/messages.h
playground_cpml_playground_SOURCES += playground/playground.h
playground_cpml_playground_SOURCES += playground/window.c
playground_cpml_playground_SOURCES += playground/window.h
playground_cpml_playground_SOURCES += playground/worker.c
playground_cpml_playground_SOURCES += playground/worker.h
playground_cpml_playground_CPPFLAGS = -I$(srcdir)/src $(GTK_CFLAGS) $(DEPS_CFLAGS)
playground_cpml_playground_LDADD = src/libcpml-1.la $(GTK_LIBS) $(DEPS_LIBS) $(LIBM)
if ENABLE_DRAWING
playground_cpml_playground_LDADD += src/libcpml-drawing-1.la
else
playground_cpml_playground_CPPFLAGS += -DWITHOUT_DRAWING
endif
endif
