suites += tests/geom/fit/test-catmull-rom
suites += tests/geom/fit/test-fitting
