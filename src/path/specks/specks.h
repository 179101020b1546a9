/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What is finer than the tolerance has no say. Rounded coordinates leave edges, handles, hooks and
 * kinks that nobody can see, yet whose directions would turn a whole join, cap, parallel or fillet.
 * Operations that go by directions take them out first, and keep their promise for what is left. */

#ifndef CPML_PATH_SPECKS_SPECKS_H
#define CPML_PATH_SPECKS_SPECKS_H

#include "path/shape.h"

/* Works in place, and moves the path by about the tolerance at most. Every subpath stays, and a
 * closed one still ends with a line. One that has no specks, or is all but a dot as a whole,
 * keeps its numbers; so does a dense run of tiny pieces that traces a smooth curve. */
void _cpml_shape_drop_specks(Shape *shape, double tolerance);

/* The same for pieces that follow on from each other. Returns how many are left: at least one. */
size_t _cpml_pieces_drop_specks(Piece *pieces, size_t n, bool is_closed, double tolerance,
                                Progress *progress);

/* Whether the diagonal of their box is at most the size. */
bool _cpml_pieces_fit_within(const Piece *pieces, size_t n, double size);

#endif
