/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_JOIN_H
#define CPML_JOIN_H

#include "cpml-options.h"

G_BEGIN_DECLS

/**
 * CpmlJoinFlags:
 * @CPML_JOIN_DEFAULT: as cpml_path_join()
 * @CPML_JOIN_SHARED_EDGES: for the outlines of parts that are to be cut. An edge that is drawn twice
 *   may serve a loop on each side, and no closed subpath is dropped. Where a shared edge is drawn only
 *   once, the loop round both parts is closed. A line that runs on over its own start is closed there
 * @CPML_JOIN_LOOPS_ACROSS_GROUPS: pieces that are on no loop of their own group may close one with
 *   those of others
 *
 * How cpml_path_join_groups() closes loops.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_JOIN_DEFAULT = 0,
    CPML_JOIN_SHARED_EDGES = 1 << 0,
    CPML_JOIN_LOOPS_ACROSS_GROUPS = 1 << 1
} CpmlJoinFlags;

typedef struct _CpmlJoinedPiece CpmlJoinedPiece;

/**
 * CpmlJoinedPiece:
 * @source: a subpath of the input
 * @subpath: the subpath of the result that it went into
 * @is_reversed: whether it runs backwards there
 * @is_whole: %FALSE if some of it was dropped as a repeat
 *
 * Where a piece went when it was joined.
 *
 * Since: 1.1
 */
struct _CpmlJoinedPiece {
    size_t source;
    size_t subpath;
    gboolean is_reversed;
    gboolean is_whole;
};

/**
 * CPML_TYPE_JOINED_PIECE:
 *
 * The boxed type of #CpmlJoinedPiece.
 *
 * Since: 1.1
 */
#define CPML_TYPE_JOINED_PIECE (cpml_joined_piece_get_type())

CPML_API GType cpml_joined_piece_get_type(void);

CPML_API cairo_path_t *cpml_path_join_groups(const cairo_path_t *path, double gap,
                                             const guint *groups, size_t n_groups,
                                             CpmlJoinFlags flags, const CpmlOptions *options,
                                             CpmlJoinedPiece **pieces, size_t *n_pieces,
                                             GError **error);
CPML_API cairo_path_t *cpml_path_join(const cairo_path_t *path, double gap,
                                      const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
