core_sources += src/ops/warp/bend.c
core_sources += src/ops/warp/guide.c
core_sources += src/ops/warp/guide.h
core_sources += src/ops/warp/stamp.c
core_sources += src/ops/warp/warp.c
core_sources += src/ops/warp/warp.h
