core_sources += src/region/sweep/bends.c
core_sources += src/region/sweep/convolution.c
core_sources += src/region/sweep/convolution.h
core_sources += src/region/sweep/sweep.c
