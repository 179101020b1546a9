/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a library offers to be measured. */

#ifndef CPML_TESTS_BENCH_LIBRARY_H
#define CPML_TESTS_BENCH_LIBRARY_H

#include "bench/work.h"

G_BEGIN_DECLS

typedef enum {
    /* on each cubic */
    OP_LENGTH,
    OP_POINT_AT,
    OP_CLOSEST,
    OP_EXTENTS,
    OP_INTERSECT,
    OP_CURVE_OFFSET,
    OP_QUADRATICS,
    OP_OFFSET,
    /* on each shape */
    OP_STROKE,
    OP_FLATTEN,
    OP_READ_SVG,
    OP_UNION,
    OP_GROW,
    N_OPERATIONS
} Operation;

typedef struct {
    size_t n_pieces; /* of the resulting paths, or points of intersection */
    size_t n_failures;
} Tally;

/* Does one operation on all of the work. `tally` is NULL while the clock runs. */
typedef void (*Pass)(void *data, Tally *tally);

typedef struct {
    const char *name;
    void *(*prepare)(const Work *work); /* puts the work in the library's own types, untimed */
    void (*release)(void *data);
    Pass passes[N_OPERATIONS]; /* NULL where the library lacks the operation */
} Library;

const Library *with_cpml(void);
const Library *with_cairo(void);
const Library *with_lib2geom(void);

G_END_DECLS

#endif
