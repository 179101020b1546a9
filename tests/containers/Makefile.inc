suites += tests/containers/test-containers
