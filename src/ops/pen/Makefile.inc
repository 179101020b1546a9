core_sources += src/ops/pen/stroke-variable.c
core_sources += src/ops/pen/taper-outline.c
core_sources += src/ops/pen/taper-plan.c
core_sources += src/ops/pen/taper-side.c
core_sources += src/ops/pen/taper.h
