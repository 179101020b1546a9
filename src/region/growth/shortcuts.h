/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a few lines may stand for a stretch of the border.
 *
 * A point beside the border is swept along with its nearest point of it, unless that is a bevelled corner and
 * the point lies beyond the bevel. So away from sharp corners the pen leaves nothing bare that is within half the
 * distance, and there it makes no difference which way the border runs. */

#ifndef CPML_REGION_GROWTH_SHORTCUTS_H
#define CPML_REGION_GROWTH_SHORTCUTS_H

#include "region/growth/growth.h"

/* The corners whose bevels pass within half the distance of them, for _cpml_box_tree_free(). */
BoxTree *_cpml_growth_sharp_corners(const Growth *growth);

/* Whether the chord of some pieces in a row may replace them. Then writes a step from that chord, away from the
 * pen, that leads past them all and keeps within the same bounds. */
bool _cpml_growth_find_shortcut(const Growth *growth, const BoxTree *sharp_corners, Operand stretch,
                                Vec2 *behind);

#endif
