/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The convolution of two closed curves: the sums of those of their points that have the same direction
 * (Guibas, Ramshaw and Stolfi 1983).
 *
 * Take for one curve the outline of a nib, and for the other a path, gone along there and back. The
 * convolution then winds round a point once for each stretch of the path along which the nib covers it.
 * That holds for any nib, concave or with holes, so its positive windings are all that the nib sweeps. */

#ifndef CPML_REGION_SWEEP_CONVOLUTION_H
#define CPML_REGION_SWEEP_CONVOLUTION_H

#include "containers/box-tree.h"
#include "containers/flat-array.h"
#include "path/options.h"

/* Part of a closed curve whose direction turns one way, by less than half a turn, and not past pi. A line
 * is one with a single angle, and a corner one with a single point. */
typedef struct {
    Piece piece;
    double angles[2], times[2]; /* at the end with the lower angle, and at the other */
    Vec2 ends[2];
    bool is_concave; /* it runs towards the lower angle */
} Bend;

/* As a box, for a tree. */
static inline Box bend_angles(const Bend *bend)
{
    return (Box){{bend->angles[0], 0}, {bend->angles[1], 0}};
}

/* Closed curves as bends. It starts as all zeros, but for its first three members. */
typedef struct {
    bool is_nib;
    double tolerance, noise;
    FLAT_ARRAY(Bend) all;
    BoxTree *by_angle; /* of a nib, once it is complete */
} Bends;

void _cpml_bends_add_contour(Bends *bends, Chain contour);

/* Adds the curve that goes along the pieces and back. They may all be points. */
void _cpml_bends_add_return(Bends *bends, const Piece *pieces, size_t n);

void _cpml_bends_index(Bends *nib);
void _cpml_bends_clear(Bends *bends);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bends, _cpml_bends_clear)

/* Counts the pairs of bends that have a direction in common, and stops once they pass the limit. */
size_t _cpml_convolution_size(const Bends *path, const Bends *nib, size_t limit);

/* Appends it as closed chains, within the tolerance of the path's bends. */
bool _cpml_convolve(const Bends *path, const Bends *nib, Progress *progress, PieceList *outlines,
                    GError **error);

#endif
