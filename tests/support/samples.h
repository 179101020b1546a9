/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Whole paths to try operations on. All are freed when the test ends. */

#ifndef CPML_TESTS_SUPPORT_SAMPLES_H
#define CPML_TESTS_SUPPORT_SAMPLES_H

#include "cpml/cpml-options.h"
#include "support/shapes.h"

/* A random_placement() that leaves room within the limit on coordinates. */
Placement sample_placement(void);

/* One subpath. Each piece is drawn from the end of the one before. */
cairo_path_t *sample_of_pieces(const Piece *pieces, size_t n, bool is_closed);

/* One subpath of 1 to 5 lines, arcs and awkward cubics, long and short, a few units in size. */
cairo_path_t *sample_chain(Placement placement, bool is_closed);

/* One subpath of lines within 32 of (64, 64). Vertices and lengths are whole numbers, so cairo holds
 * them exactly, and whole dashes often end on a corner but never just beside one. */
cairo_path_t *sample_whole_polyline(bool is_closed);

/* Sets 1 to 5 whole dashes, zeros among them, and a whole offset of either sign. */
void set_whole_dashes(CpmlOptions *options);

/* The outline of a character in whatever serif font is installed, with its origin at `origin`. */
cairo_path_t *sample_glyph(char character, double size, Vec2 origin);

/* Whether the path comes back within the tolerance of a point that it passes in this direction. Either
 * pass may then hide the other's parallel. */
bool is_retraced(const cairo_path_t *path, Vec2 point, Vec2 direction, double tolerance);

/* How many primitives of a type the path has. */
int count_primitives(const cairo_path_t *path, int type);

/* Every digit of a path as test_path() reads it, and of the options, which may be NULL. It is for
 * a failure's message, and valid until the next call. */
const char *describe_case(const cairo_path_t *path, const CpmlOptions *options);

/* The operation failed with this code, and a message that holds the word. Clears the error. */
#define assert_refusal(result, error, code, word)                                                  \
    assert_refusal_at(__FILE__, __LINE__, result, error, code, word)
void assert_refusal_at(const char *file, int line, const cairo_path_t *result, GError **error,
                       int code, const char *word);

#endif
