EXTRA_DIST += tests/ops/checks.h
