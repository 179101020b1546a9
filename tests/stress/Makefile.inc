suites += tests/stress/test-stress
EXTRA_DIST += tests/stress/inputs.h

# 200 times the rounds of `make check`, on a new seed unless SEED is given.
STRESS_SCALE = 200
PHONY_TARGETS += stress
stress: tests/stress/test-stress$(EXEEXT)
	@seed='$(SEED)'; seed=$${seed:-`date +%s`}; echo "Seed $$seed"; \
	CPML_TEST_SEED=$$seed CPML_TEST_SCALE=$(STRESS_SCALE) $(TEST_WRAPPER) tests/stress/test-stress$(EXEEXT)
