core_sources += src/ops/nodes/flatten.c
core_sources += src/ops/nodes/simplify.c
core_sources += src/ops/nodes/to-arcs.c
