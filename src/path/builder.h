/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* For modules that add building calls. Such a call is
 *
 *     if (_cpml_builder_begin(builder, __func__) && _cpml_check_number(x, "x", &builder->error))
 *         _cpml_builder_add_piece(builder, &piece);
 *
 * Any error that is set in `builder->error` after a begin gets that call as its place. */

#ifndef CPML_PATH_BUILDER_H
#define CPML_PATH_BUILDER_H

#include "cpml/cpml-builder.h"
#include "path/writer.h"

struct _CpmlBuilder {
    Writer writer;  /* keeps arcs, since the tolerance is not known until the path is taken */
    bool has_point; /* whether the writer's current point means anything */
    GError *error;
    size_t n_calls;   /* these two stop at the call that failed */
    const char *call; /* static */
};

/* Counts a building call. False after an earlier failure: the call must then do nothing. */
bool _cpml_builder_begin(CpmlBuilder *builder, const char *call);

/* Adds the piece, after a move to its start if there is no current point, or after a line if the
 * current point is more than a rounding away. False, with the error set, if it is out of range. */
bool _cpml_builder_add_piece(CpmlBuilder *builder, const Piece *piece);

/* A move, or a line that is a move if there is no current point. The point must be in range. */
static inline void builder_move(CpmlBuilder *builder, Vec2 to)
{
    writer_move(&builder->writer, to);
    builder->has_point = true;
}

static inline void builder_line(CpmlBuilder *builder, Vec2 to)
{
    if (builder->has_point)
        writer_line(&builder->writer, to);
    else
        builder_move(builder, to);
}

/* Whether the points are in range; if not, the error is set. */
bool _cpml_builder_check_points(CpmlBuilder *builder, const Vec2 *points, size_t n_points);

#endif
