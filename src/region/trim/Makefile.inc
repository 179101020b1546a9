core_sources += src/region/trim/offset-trimmed.c
core_sources += src/region/trim/side-stretches.c
core_sources += src/region/trim/side-stretches.h
