core_sources += src/common/convert.h
core_sources += src/common/enum-type.h
core_sources += src/common/version.c
