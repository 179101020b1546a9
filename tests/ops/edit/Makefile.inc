suites += tests/ops/edit/test-drag
suites += tests/ops/edit/test-nodes
