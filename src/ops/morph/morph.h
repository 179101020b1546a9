/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of cpml_path_interpolate() for one pair of subpaths. */

#ifndef CPML_OPS_MORPH_MORPH_H
#define CPML_OPS_MORPH_MORPH_H

#include "geom/curve/piece-list.h"
#include "path/writer.h"

/* A subpath without its pieces of no length, unless it is a point. It must not be copied. */
typedef struct {
    PieceList list;
    double *shares; /* of the length before each piece, and then 1 */
    double length;
    Box box;
    bool is_closed;
} MorphOutline;

void _cpml_outline_init(MorphOutline *outline, Chain chain);
void _cpml_outline_clear(MorphOutline *outline);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MorphOutline, _cpml_outline_clear)

void _cpml_outline_reverse(MorphOutline *outline);

/* For a closed one. A joint within `slack` of length from the share is taken in its place. */
void _cpml_outline_start_at(MorphOutline *outline, double share, double slack);

/* The piece at a share of the length. */
size_t _cpml_outline_find(const MorphOutline *outline, double share);

/* Joint i is the start of piece i. These two are joints that go to each other. */
typedef struct {
    size_t joints[2];
} Tie;

/* Gives b the direction and start that suit a, or a the start that suits an open b. Returns an array
 * of Tie, rising from the starts to the ends. */
GArray *_cpml_morph_match(MorphOutline *a, MorphOutline *b, double slack, Progress *progress);

/* Writes the subpath at t. Fitting may err by `error`, and so may taking joints for each other. */
void _cpml_morph_blend(const MorphOutline *a, const MorphOutline *b, const GArray *ties, double t,
                       double error, Writer *writer);

#endif
