EXTRA_DIST += tests/fuzz/fuzz-path.c
EXTRA_DIST += tests/fuzz/fuzz-style.c
EXTRA_DIST += tests/fuzz/fuzz-svg.c
EXTRA_DIST += tests/fuzz/fuzz.h
EXTRA_DIST += tests/fuzz/run
EXTRA_DIST += tests/fuzz/style.dict
EXTRA_DIST += tests/fuzz/svg.dict
