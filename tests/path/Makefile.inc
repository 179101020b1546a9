suites += tests/path/test-svg-read
suites += tests/path/test-svg-write
