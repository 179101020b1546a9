suites += tests/ops/corners/test-fillet
