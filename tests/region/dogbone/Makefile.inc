suites += tests/region/dogbone/test-dogbone
