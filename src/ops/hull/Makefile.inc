core_sources += src/ops/hull/convex-polygon.c
core_sources += src/ops/hull/convex-polygon.h
core_sources += src/ops/hull/hull.c
