core_sources += src/primitive/convert.h
core_sources += src/primitive/vtable.h
