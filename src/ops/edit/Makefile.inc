core_sources += src/ops/edit/drag.c
core_sources += src/ops/edit/nodes.c
core_sources += src/ops/edit/subpath-edit.c
core_sources += src/ops/edit/subpath-edit.h
core_sources += src/ops/edit/two-as-one.c
core_sources += src/ops/edit/two-as-one.h
