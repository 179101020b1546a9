core_sources += src/path/error.c
core_sources += src/path/error.h
core_sources += src/path/options.h
core_sources += src/path/shape.c
core_sources += src/path/shape.h
core_sources += src/path/tolerance.c
core_sources += src/path/writer.c
core_sources += src/path/writer.h
