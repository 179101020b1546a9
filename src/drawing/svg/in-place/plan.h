/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What saving in place is to do with each node of a document. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_PLAN_H
#define CPML_DRAWING_SVG_IN_PLACE_PLAN_H

#include "drawing/drawing.h"
#include "drawing/svg/css/cascade.h"
#include "drawing/svg/in-place/markup.h"

/* A scope is the number of an instance, 0 for what is drawn where it stands, or one of these. */
#define SCOPE_UNDRAWN G_MAXUINT    /* in a clip, a pattern or a hidden layer: nothing has changed */
#define SCOPE_HOME (G_MAXUINT - 1) /* each node as it is written at its own place */

/* NULL where a property stays. The strings are the plan's, so equal ones have one address. */
typedef struct {
    const char *values[N_PROPERTIES];
} Overrides;

typedef struct {
    Path *path;     /* in the shape's own units */
    bool is_intact; /* the shape's own geometry will do in place of the path */
    int decimals;
    const char *id;        /* a new one, which may be empty; or NULL */
    const char *transform; /* that gives a stretched pen, or NULL */
    Overrides overrides;
} PaintPass;

/* What a shape becomes: nothing, one paint pass, or a group of them. A group has only overrides. */
typedef struct {
    GArray *passes;
    Overrides overrides; /* of the whole */
    bool is_outlined;
} Edit;

/* A second version of a node and all that it holds. */
typedef struct {
    const Node *node;
    guint scope;
    const char *id;
    const char *attributes;                    /* as markup; they replace those of the same names */
    const char *content_transform;             /* or NULL */
    const char *context_fill, *context_stroke; /* the paints that a marker takes, or NULL */
} Copy;

typedef struct {
    const Document *document;
    const Page *page;
    const Markup *markup;
    int decimals;
    CpmlOptions *exact; /* they keep arcs */
    GStringChunk *strings;
    GHashTable *edits, *instances, *links, *groups; /* by scope and node */
    guint *homes;          /* by node: the scope that its own place shows */
    bool *is_touched;      /* by node: the box round it may have changed */
    GHashTable *additions; /* from a layer's group, or the root, to the elements that it gets */
    GPtrArray *copies;
    GHashTable *copies_by_key;
    GHashTable *taken_ids, *mentions; /* the second is NULL until it is needed */
    guint n_ids;
    bool is_in_sheets[N_PROPERTIES]; /* a rule may set it */
    bool has_important, has_context_paint;
} Plan;

void edit_free(Edit *edit);

/* Of the tables, by scope and node. */
GBytes *key_new(guint scope, const Node *node);
gpointer look_up(GHashTable *table, guint scope, const Node *node);

Plan *plan_new(const CpmlDrawing *drawing, const Markup *markup, int decimals);
void plan_free(Plan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plan, plan_free)

/* What a node inherits from: its parent, or the <use> that draws it, in an outer scope. */
const Node *plan_step_out(const Plan *plan, const Node *node, guint *scope);

/* Always makes a new one. */
const Copy *plan_add_copy(Plan *plan, Copy model);

/* Whether the text has this id after a "#", as a link or a selector would. */
bool plan_mentions(Plan *plan, const char *id);

/* Returns the id of a copy like the model, whose strings are the plan's. */
const char *plan_copy(Plan *plan, Copy model);

/* As spell_matrix(), as a string of the plan. */
const char *matrix_text(const Plan *plan, const cairo_matrix_t *matrix, char separator);

/* Notes that the geometry in a node has changed, and so that in all that draws it. */
void plan_touch(Plan *plan, const Node *node, guint scope);

/* The transform that a node had, if it goes by a box which may have changed; or NULL. */
static inline const cairo_matrix_t *plan_find_moved_transform(const Plan *plan, const Node *node)
{
    return plan->is_touched[node->index]
               ? g_hash_table_lookup(plan->document->findings.transforms, node)
               : NULL;
}

static inline const char *plan_keep(const Plan *plan, const char *text)
{
    return g_string_chunk_insert_const(plan->strings, text);
}

#endif
