core_sources += src/ops/sort/enclosure.c
core_sources += src/ops/sort/enclosure.h
core_sources += src/ops/sort/greedy.c
core_sources += src/ops/sort/sort.c
core_sources += src/ops/sort/tour.h
core_sources += src/ops/sort/two-opt.c
