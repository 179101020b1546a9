drawing_sources += src/drawing/cutting/cut-lines.c
drawing_sources += src/drawing/cutting/cut-lines.h
drawing_sources += src/drawing/cutting/kerf-settings.c
drawing_sources += src/drawing/cutting/kerf-settings.h
drawing_sources += src/drawing/cutting/kerf.c
drawing_sources += src/drawing/cutting/occlude.c
drawing_sources += src/drawing/cutting/sheet.c
drawing_sources += src/drawing/cutting/sheet.h
