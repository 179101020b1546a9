suites += tests/math/test-backend
suites += tests/math/test-roots
