core_sources += src/ops/corners/fillet-clearance.c
core_sources += src/ops/corners/fillet-draw.c
core_sources += src/ops/corners/fillet-plan.c
core_sources += src/ops/corners/fillet-plan.h
core_sources += src/ops/corners/fillet.c
