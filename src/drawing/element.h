/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A drawing: paths in one system of units, each with its name and its paint. */

#ifndef CPML_DRAWING_ELEMENT_H
#define CPML_DRAWING_ELEMENT_H

#include "drawing/call.h"
#include "drawing/dxf/colours.h"
#include "drawing/names.h"
#include "drawing/svg/xml.h"
#include "math/box.h"

/* Far more than any drawing program writes. */
#define MAX_DASHES 16

typedef struct {
    double width, miter_limit;
    cairo_line_cap_t cap;
    cairo_line_join_t join;
    double dashes[MAX_DASHES], dash_offset;
    size_t n_dashes;

    /* A stroke is made in the space that this maps from. It keeps areas, and is the identity
     * unless the element was stretched or skewed. */
    cairo_matrix_t shape;
} Pen;

/* Its strings are among the drawing's Names, so they are compared by address. */
typedef struct {
    const char *fill, *stroke; /* colours, or NULL for none */
    double opacity, fill_opacity, stroke_opacity;
    cairo_fill_rule_t fill_rule;
    Pen pen;
    const char *fill_server; /* the address of a gradient or pattern that `fill` stands for */
    bool is_stroke_first;    /* the fill is painted over it */
} Finish;

/* One drawing of what a <use> refers to. Instances are numbered from 1; 0 stands for none. */
typedef struct {
    const Node *use;
    guint outer; /* the instance that the <use> itself is drawn in */
} Instance;

/* Of svg/clip.h. */
typedef struct Clips Clips;

typedef struct {
    Path *path;
    const char *id; /* borrowed, or NULL */
    int line;       /* in its file, or 0 */
    Finish finish;
    const char *layer;    /* its name, borrowed; or NULL */
    DxfColour dxf_colour; /* as it was read from DXF */
    guint n_above;        /* while it is isolated, how many of the others lie above it */

    /* Where it comes from. What an operation makes of an element inherits all of this. */
    guint origin;          /* 1 + its place among the drawing's originals, or 0 if it was added */
    const Node *node;      /* the shape, or NULL if it was added */
    const Node *use;       /* the outermost <use> that draws it, or NULL */
    guint instance;        /* the innermost that it is drawn in */
    cairo_matrix_t matrix; /* from the units of the shape's data to working units */
    const Clips *clips;    /* the document's, which apply to the original; or NULL */
    double group_opacity;  /* of the groups round the shape */
    bool is_changed;       /* its path is no longer the original's shape */
    bool is_outline;       /* it is filled with the paint of the original's stroke */
    bool fades_with_previous; /* it was one shape with the element before it, and fades with that */

    /* Owned, or NULL: a line that a clip has cut, or its outline, as it is without the clip. A
     * document that is saved in place still has that clip. Only whole copies of a drawing hand it on. */
    Path *uncut;
} Element;

/* Of Element, whose paths it owns. */
typedef GArray Drawing;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drawing, g_array_unref)

/* SVG's initial values: filled in black. */
Finish default_finish(void);

/* Makes the pen what it is after the matrix. */
void pen_transform(Pen *pen, const cairo_matrix_t *matrix);
bool pen_is_round(const Pen *pen);

/* How far its paint may lie from the line. */
double pen_reach(const Pen *pen);

/* The most that a matrix lengthens anything by. */
double largest_stretch(const cairo_matrix_t *matrix);

static inline bool are_same_matrix(const cairo_matrix_t *a, const cairo_matrix_t *b)
{
    return a->xx == b->xx && a->yx == b->yx && a->xy == b->xy && a->yy == b->yy && a->x0 == b->x0 &&
           a->y0 == b->y0;
}

static inline bool matrix_is_identity(const cairo_matrix_t *matrix)
{
    return are_same_matrix(matrix, &(cairo_matrix_t){.xx = 1, .yy = 1});
}

Drawing *drawing_new(void);

/* One that borrows the paths of its elements. */
static inline Drawing *drawing_new_view(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Element));
}

static inline Element *drawing_at(const Drawing *drawing, guint i)
{
    return &g_array_index(drawing, Element, i);
}

/* Adds a changed element like the model, with a path that it takes; an empty one is dropped.
 * Returns false for NULL, so that it can be given a result that may have failed. */
bool drawing_add(Drawing *drawing, const Element *model, Path *path);

/* The same for a path that is still the model's shape: it is changed only if the model is. */
bool drawing_add_same(Drawing *drawing, const Element *model, Path *path);

/* Takes the path for a new element, which may have been dropped as empty. False for NULL. */
bool drawing_set_uncut(Drawing *drawing, guint i, Path *uncut);

/* Of a call's progress, for finish_arcs(). */
#define FINISHING_SHARE 0.03

/* Ends a chain of steps that kept arcs: a copy with them as the options ask, in one step's share. */
Drawing *finish_arcs(const Call *call, const Drawing *drawing, GError **error);

/* Around the paths, without their pens. */
Box drawing_box(const Drawing *drawing);

Path *drawing_to_path(const Drawing *drawing, const CpmlOptions *options, GError **error);

/* Moves an element to the end of another drawing, and leaves it without its paths. */
void drawing_take(Drawing *drawing, Element *element);

void drawing_add_clones(Drawing *drawing, const Drawing *other);

/* How many elements from this one on fade as one: 2 for a translucent fill and its outline. */
guint drawing_count_fading_as_one(const Drawing *drawing, guint i);

/* Its path in the space where its pen is round. */
Path *element_in_pen_space(const Element *element, const CpmlOptions *options, GError **error);

static inline const char *element_layer(const Element *element)
{
    return element->layer;
}

/* That of its stroke, or else of its fill. */
static inline const char *element_colour(const Element *element)
{
    return element->finish.stroke != NULL ? element->finish.stroke : element->finish.fill;
}

/* Whether it is one straight line, on which a fill does not show. */
bool element_is_straight(const Element *element);

static inline bool element_is_bare_line(const Element *element)
{
    return element->finish.stroke != NULL &&
           (element->finish.fill == NULL || element_is_straight(element));
}

/* Puts the element's line before the message, and returns false. */
bool element_blame(const Element *element, GError **error);

#endif
