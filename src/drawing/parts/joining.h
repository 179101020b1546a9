/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Joining the loose lines of many elements in one go. */

#ifndef CPML_DRAWING_PARTS_JOINING_H
#define CPML_DRAWING_PARTS_JOINING_H

#include "drawing/element.h"

/* More than exports lose by rounding, and far less than any beam is wide. */
#define DEFAULT_GAP_MM 0.01

/* A subpath of the result. */
typedef struct {
    Path *path;
    guint owner; /* the element of its earliest piece */
    guint group;
    bool is_closed;
    bool is_joined; /* it is made of several pieces */
} JoinedLine;

typedef struct {
    const Drawing *drawing;
    CpmlBuilder *builder;
    GHashTable *pens; /* the group of each colour and layer */
    GArray *sources;  /* what is known of each subpath that has been added */

    /* What line_joiner_join() finds. */
    GArray *lines;    /* of JoinedLine, in the order of their owners; it frees their paths */
    bool *is_changed; /* for each element */
    bool has_dropped_lines;
} LineJoiner;

LineJoiner line_joiner_new(const Drawing *drawing);
void line_joiner_clear(LineJoiner *joiner);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LineJoiner, line_joiner_clear)

GHashTable *pens_new(void);

/* The first element that has been asked about with this one's layer, and this name for its paint. */
guint pens_find(GHashTable *pens, const Drawing *drawing, guint element, const char *paint);

/* Elements are added in their order. Only lines of one group are joined. */
void line_joiner_add(LineJoiner *joiner, guint element, const Path *path, guint group);

bool line_joiner_join(LineJoiner *joiner, double gap, CpmlJoinFlags flags,
                      const CpmlOptions *options, GError **error);

static inline JoinedLine *joined_line_at(const LineJoiner *joiner, guint i)
{
    return &g_array_index(joiner->lines, JoinedLine, i);
}

/* A copy in which unfilled lines of one pen that form a loop are that loop, in the element of the first.
 * All other lines stay as they are. */
Drawing *close_loose_loops(const Call *call, const Drawing *drawing, double gap, GError **error);

#endif
