suites += tests/ops/stroke/test-dash
suites += tests/ops/stroke/test-offset
suites += tests/ops/stroke/test-profile
suites += tests/ops/stroke/test-specks
suites += tests/ops/stroke/test-stroke-variable
suites += tests/ops/stroke/test-stroke
