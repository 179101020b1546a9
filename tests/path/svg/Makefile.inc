suites += tests/path/svg/test-svg-read
suites += tests/path/svg/test-svg-write
