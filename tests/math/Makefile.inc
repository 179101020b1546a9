suites += tests/math/test-backend
suites += tests/math/test-oriented-box
suites += tests/math/test-roots
