suites += tests/region/faces/test-split-faces
