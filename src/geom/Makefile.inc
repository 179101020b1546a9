core_sources += src/geom/arc.h
core_sources += src/geom/cubic-length.h
core_sources += src/geom/cubic-offset.h
core_sources += src/geom/cubic.h
core_sources += src/geom/intersect.h
core_sources += src/geom/piece.h
