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
    const char *transform; /* that gives a stretched pen, or NULL */
    Overrides overrides;
} Coat;

/* What a shape becomes: nothing, one coat, or a group of them. A group has only overrides. */
typedef struct {
    GArray *coats;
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
    GStringChunk *strings;
    GHashTable *edits, *instances, *links, *groups; /* by scope and node */
    guint *homes; /* by node: the scope that its own place shows */
    GPtrArray *copies;
    GHashTable *copies_by_key;
    guint n_ids;
    bool is_in_sheets[N_PROPERTIES]; /* a rule may set it */
    bool has_important, has_context_paint;
} Plan;

/* plan.c */

Plan *plan_new(const CpmlDrawing *drawing, const Markup *markup, int decimals);
void plan_free(Plan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plan, plan_free)

bool plan_edits(Plan *plan, const Drawing *elements, GError **error);

/* What a node inherits from: its parent, or the <use> that draws it, in an outer scope. */
const Node *plan_step_out(const Plan *plan, const Node *node, guint *scope);

/* NULL if the node stays as it is. */
const Edit *plan_find_edit(const Plan *plan, const Node *node, guint scope);

/* The id of the copy that a <use> or a <textPath> must now refer to, or NULL if it stays. */
const char *plan_relink(Plan *plan, const Node *link, guint scope);

/* Returns the id of a copy like the model, whose strings are the plan's. */
const char *plan_copy(Plan *plan, Copy model);

static inline const char *plan_keep(const Plan *plan, const char *text)
{
    return g_string_chunk_insert_const(plan->strings, text);
}

/* edit.c */

/* The originals are those of one shape in one scope, and the elements are what became of them. */
Edit *edit_new(Plan *plan, const Element *originals, guint n_originals, const GPtrArray *elements,
               GError **error);

/* For a group round an outline; NULL if it can stay. */
Edit *edit_new_for_group(Plan *plan, const Node *group);
void edit_free(Edit *edit);
bool edits_agree(const Edit *a, const Edit *b);
bool element_is_as_read(const Element *element, const Element *original);

/* bounding-box.c */

/* A value such as "url(#a)" that means for any geometry what the given one means for geometry
 * with this box. */
const char *fix_to_box(Plan *plan, const char *value, const CpmlExtents *box);

/* "matrix(...)", as a string of the plan. */
const char *matrix_text(const Plan *plan, const cairo_matrix_t *matrix);

#endif
