/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which parts weld into one, and at whose place in the order of painting. */

#ifndef CPML_DRAWING_PARTS_WELD_GROUPS_H
#define CPML_DRAWING_PARTS_WELD_GROUPS_H

#include "containers/union-find.h"
#include "drawing/parts/nesting.h"
#include "drawing/parts/path-tree.h"
#include "drawing/parts/weld.h"

/* Of the progress, roughly: where the groups are known. */
#define GROUPS_FORMED 0.4

typedef struct {
    Ring ring; /* first, so that a ring leads back to its member */
    const Part *part;
    double reach; /* of its stroke beyond the line */

    /* For a leader. */
    int floor;       /* the highest place of what the group must stay above */
    bool is_covered; /* something may lie on it, so it cannot rise */
} Member;

typedef struct Summary Summary;

typedef struct {
    const Call *call;
    const CpmlOptions *options;
    Member *members; /* in the order of painting */
    guint n;
    size_t *groups; /* a union-find over them */
    Welding *welding;

    /* Only while the groups form. */
    PathTree *tree;     /* of what the members paint */
    Summary *summaries; /* of its nodes */
} Welder;

Member member_of(const Part *part);

static inline Member *leader_of(const Welder *welder, const Member *member)
{
    return welder->members + union_find_leader(welder->groups, (size_t)(member - welder->members));
}

/* Merges the groups, which start as one member each. */
bool form_groups(Welder welder, ProgressStage whole, GError **error);

#endif
