suites += tests/ops/warp/test-bend
suites += tests/ops/warp/test-stamp
suites += tests/ops/warp/test-warp
