core_sources += src/path/specks/chords.c
core_sources += src/path/specks/handles.c
core_sources += src/path/specks/row.h
core_sources += src/path/specks/specks.c
core_sources += src/path/specks/specks.h
core_sources += src/path/specks/tiny-runs.c
