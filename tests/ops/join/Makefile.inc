suites += tests/ops/join/test-join
suites += tests/ops/join/test-join-groups
