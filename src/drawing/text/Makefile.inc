drawing_sources += src/drawing/text/font.c
drawing_sources += src/drawing/text/font.h
drawing_sources += src/drawing/text/text.c
