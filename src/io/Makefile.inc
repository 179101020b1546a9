io_sources =
io_sources += src/io/decode.c
io_sources += src/io/decode.h
io_sources += src/io/fail.c
io_sources += src/io/fail.h
io_sources += src/io/gunzip.c
io_sources += src/io/gunzip.h
io_sources += src/io/notation.c
io_sources += src/io/notation.h
io_sources += src/io/path-data.c
io_sources += src/io/path-data.h
io_sources += src/io/too-fine.c
io_sources += src/io/too-fine.h

# Decoding, numbers and units, which both libcpml-drawing-1 and the command link.
if ENABLE_DRAWING
noinst_LTLIBRARIES += src/libio.la
src_libio_la_SOURCES = $(io_sources)
endif
