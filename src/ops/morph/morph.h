/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of cpml_path_interpolate() for one pair of subpaths. */

#ifndef CPML_OPS_MORPH_MORPH_H
#define CPML_OPS_MORPH_MORPH_H

#include "cpml/cpml-options.h"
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

/* Makes a joint at each of the rising shares, unless one is within `slack` of length from it, and
 * writes its number. */
void _cpml_outline_cut_at(MorphOutline *outline, const double *shares, size_t n, double slack,
                          size_t *joints);

/* The piece at a share of the length. */
size_t _cpml_outline_find(const MorphOutline *outline, double share);

/* Joint i is the start of piece i. These two are joints that go to each other. */
typedef struct {
    size_t joints[2];
} Tie;

/* A place that two outlines have in common, and at which one of them has a joint. */
typedef struct {
    double shares[2];
    bool is_joint_of_both;
} SharedPlace;

/* Returns an array of the most of them that lie in the same order on both. If both outlines are closed,
 * that order starts at the first place, and the shares are as they are. */
GArray *_cpml_morph_find_shared(const MorphOutline *a, const MorphOutline *b, double reach,
                                Progress *progress);

/* Gives b the direction and start that suit a, or a the start that suits an open b. Returns an array
 * of Tie, rising from the starts to the ends. */
GArray *_cpml_morph_match(MorphOutline *a, MorphOutline *b, double slack, Progress *progress);

/* Writes the subpath at t. Fitting may err by `error`, and so may taking joints for each other. */
void _cpml_morph_blend(const MorphOutline *a, const MorphOutline *b, const GArray *ties, double t,
                       double error, Writer *writer);

/* How far the progress gets. */
#define MORPH_PROGRESS 0.8

/* cpml_path_interpolate(), but for cleaning the result. Writes the tolerance that is left for that. */
cairo_path_t *_cpml_morph(const cairo_path_t *path, const cairo_path_t *path2, double t,
                          const CpmlOptions *options, Progress *progress, double *left,
                          GError **error);

#endif
