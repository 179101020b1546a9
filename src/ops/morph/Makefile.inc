core_sources += src/ops/morph/morph-blend.c
core_sources += src/ops/morph/morph-match.c
core_sources += src/ops/morph/morph-outline.c
core_sources += src/ops/morph/morph-shared.c
core_sources += src/ops/morph/morph.c
core_sources += src/ops/morph/morph.h
