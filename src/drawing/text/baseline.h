/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A guide as the baseline of a traced layout: which distance along it each x of the text goes to. */

#ifndef CPML_DRAWING_TEXT_BASELINE_H
#define CPML_DRAWING_TEXT_BASELINE_H

#include "drawing/text/tracer.h"

typedef struct {
    CpmlMeasure *guide;
    bool wraps;
    double y;      /* of the text's first baseline */
    double way;    /* 1 if the text runs with the guide, and -1 if against it */
    GArray *knots; /* of CpmlPair: an x, rising, and its distance; the pace is even beyond them */
} Baseline;

/* Takes the x of `anchor` to the distance in its y. The baseline must start as zeros, and be cleared even
 * after a failure. */
bool baseline_init(Baseline *baseline, const cairo_path_t *guide, const Tracing *tracing,
                   CpmlPair anchor, GError **error);
void baseline_clear(Baseline *baseline);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Baseline, baseline_clear)

/* If the text would run leftwards, turns it half round, onto the same stretch of the guide. */
void baseline_turn_upright(Baseline *baseline, const Tracing *tracing);

/* Gives a letter more of the guide where the chord across it would be shorter than its advance. */
void baseline_space_by_chords(Baseline *baseline, const Tracing *tracing);

/* Takes a cluster to its place on the guide, and turns it by the chord across it. */
cairo_matrix_t baseline_frame(const Baseline *baseline, const Cluster *cluster);

/* Changes lines and curves of the text, in place, to what cpml_path_bend() takes. */
void baseline_unroll(const Baseline *baseline, const cairo_path_t *path);

#endif
