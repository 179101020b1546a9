core_sources += src/geom/fit/quadratics/cubic-to-quadratics.h
core_sources += src/geom/fit/quadratics/quadratic-spline.h
lanes_sources += src/geom/fit/quadratics/cubic-to-quadratics-lanes.c
lanes_sources += src/geom/fit/quadratics/quadratic-spline-bound-lanes.c
lanes_sources += src/geom/fit/quadratics/quadratic-spline-step-lanes.c
