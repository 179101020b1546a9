include docs/examples/Makefile.inc
include docs/reference/Makefile.inc

EXTRA_DIST += docs/architecture.md
EXTRA_DIST += docs/building.md
EXTRA_DIST += docs/contributing.md
EXTRA_DIST += docs/command.md
EXTRA_DIST += docs/migrating.md
EXTRA_DIST += docs/other-libraries.md
EXTRA_DIST += docs/performance.md
