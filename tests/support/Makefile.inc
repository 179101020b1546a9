support_sources += tests/support/shapes.c
support_sources += tests/support/shapes.h
support_sources += tests/support/support.c
support_sources += tests/support/support.h
