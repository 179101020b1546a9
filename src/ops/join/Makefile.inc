core_sources += src/ops/join/join.c
core_sources += src/ops/join/loops.c
core_sources += src/ops/join/mates.c
core_sources += src/ops/join/overruns.c
core_sources += src/ops/join/repeats.c
core_sources += src/ops/join/stitch.c
core_sources += src/ops/join/strands.h
