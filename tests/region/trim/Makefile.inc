suites += tests/region/trim/test-offset-trimmed
