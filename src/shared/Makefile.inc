shared_sources =
shared_sources += src/shared/clean-stroke.c
shared_sources += src/shared/clean-stroke.h
shared_sources += src/shared/decode.c
shared_sources += src/shared/decode.h
shared_sources += src/shared/fail.c
shared_sources += src/shared/fail.h
shared_sources += src/shared/gunzip.c
shared_sources += src/shared/gunzip.h
shared_sources += src/shared/notation.c
shared_sources += src/shared/notation.h
shared_sources += src/shared/path-data.c
shared_sources += src/shared/path-data.h

# Private helpers that both libcpml-drawing-1 and the command have a copy of.
if ENABLE_DRAWING
noinst_LTLIBRARIES += src/libshared.la
src_libshared_la_SOURCES = $(shared_sources)
endif
