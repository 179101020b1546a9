suites += tests/region/test-clean
suites += tests/region/test-clip
suites += tests/region/test-coincidences
suites += tests/region/test-combine
suites += tests/region/test-grow
suites += tests/region/test-random
suites += tests/region/test-threads
EXTRA_DIST += tests/region/regions.h
