# Examples link the real library, so they can use only what it exports.
example_libs = src/libcpml-1.la $(DEPS_LIBS) $(LIBM)

examples += docs/examples/demo
docs_examples_demo_LDADD = $(example_libs)

PHONY_TARGETS += examples
examples: $(examples)
