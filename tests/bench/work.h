/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The paths that are measured. They are about 1000 units across, like a glyph in font units. */

#ifndef CPML_TESTS_BENCH_WORK_H
#define CPML_TESTS_BENCH_WORK_H

#include "cpml/cpml.h"

G_BEGIN_DECLS

enum {
    N_SHAPES = '~' - '!' + 1 /* the printable characters of ASCII */
};

typedef struct {
    CpmlPair p[4];
} Cubic;

typedef struct {
    char *name;
    cairo_path_t *shapes[N_SHAPES]; /* closed */
    char *texts[N_SHAPES];          /* the same as SVG path data */
    size_t n_cubics;
    Cubic *cubics;
    Cubic *crossing;   /* crossing[i] crosses cubics[i] */
    CpmlPair *targets; /* targets[i] is near cubics[i] */
    CpmlOptions *fine, *coarse;
} Work;

#define FINE_TOLERANCE 0.01
#define COARSE_TOLERANCE 0.1
#define LINE_WIDTH 20.0
#define OFFSET 10.0
#define POSITION 0.37

/* The glyphs of FreeSerif, or of the font that stands in for it, and their cubics. */
Work *work_new_glyphs(void);
/* Seeded: cubics with their points anywhere in a square, and uneven rings of cubics as shapes. */
Work *work_new_random(void);
void work_free(Work *work);

/* One path of `n_shapes` shapes, set in rows so closely that neighbours overlap. */
cairo_path_t *work_page(const Work *work, size_t n_shapes);

/* Lines and curves. The line that closes a subpath is not counted. */
size_t count_pieces(const cairo_path_t *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Work, work_free)

G_END_DECLS

#endif
