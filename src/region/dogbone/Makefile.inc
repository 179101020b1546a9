core_sources += src/region/dogbone/dogbone.c
core_sources += src/region/dogbone/medial-axis.c
core_sources += src/region/dogbone/medial-axis.h
