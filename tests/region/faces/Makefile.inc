suites += tests/region/faces/test-line-faces
suites += tests/region/faces/test-split-faces
