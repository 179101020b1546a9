core_sources += src/math/backend.c
core_sources += src/math/backend.h
core_sources += src/math/box.h
core_sources += src/math/roots.h
core_sources += src/math/scalar.h
core_sources += src/math/vec2.h
