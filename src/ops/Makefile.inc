core_sources += src/ops/dash-pattern.c
core_sources += src/ops/dash-pattern.h
core_sources += src/ops/dash.c
core_sources += src/ops/dash.h
core_sources += src/ops/flatten.c
