suites += tests/primitive/test-dup
suites += tests/primitive/test-extents
suites += tests/primitive/test-gobject
suites += tests/primitive/test-pair
suites += tests/primitive/test-segment-edit
suites += tests/primitive/test-segment-measure
suites += tests/primitive/test-segment
suites += tests/primitive/test-utils
