suites += tests/region/growth/test-grow
