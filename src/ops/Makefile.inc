core_sources += src/ops/dash.h
