/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a row of pieces has its corners and straight sides, as seen at a tolerance. */

#ifndef CPML_GEOM_FIT_CORNER_DETECTION_H
#define CPML_GEOM_FIT_CORNER_DETECTION_H

#include "containers/progress.h"
#include "geom/curve/piece.h"

/* Flags of the joint at the start of a piece. */
enum {
    JOINT_CORNER = 1,
    JOINT_SIDE_START = 2, /* lines from here to the next JOINT_SIDE_END are one straight side */
    JOINT_SIDE_END = 4
};

/* About how far the vertices between lines scatter to either side; 0 for clean data. */
double _cpml_pieces_noise(const Piece *pieces, size_t n, double tolerance);

/* Returns the flags of n + 1 joints, for g_free(). The ends of an open row are corners, and those
 * of a closed one have the same flags. No piece may be a point. Once cancelled, they mean nothing. The noise is measured, and taken to be at least what is given. */
guint8 *_cpml_pieces_find_corners(const Piece *pieces, size_t n, bool is_closed, double tolerance,
                                  double least_noise, Progress *progress);

#endif
