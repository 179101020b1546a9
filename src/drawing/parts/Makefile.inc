drawing_sources += src/drawing/parts/parts.c
drawing_sources += src/drawing/parts/parts.h
drawing_sources += src/drawing/parts/regions.c
