core_sources += src/types/convert.h
core_sources += src/types/enum-type.h
core_sources += src/types/version.c
