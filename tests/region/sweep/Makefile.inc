suites += tests/region/sweep/test-sweep
