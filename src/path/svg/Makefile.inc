core_sources += src/path/svg/svg-error.c
core_sources += src/path/svg/svg-error.h
core_sources += src/path/svg/svg-number.c
core_sources += src/path/svg/svg-number.h
core_sources += src/path/svg/svg-read.c
core_sources += src/path/svg/svg-write.c
