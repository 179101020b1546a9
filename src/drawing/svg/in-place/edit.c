/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The coats of paint that a shape becomes. Each inherits the shape's properties, and overrides only
 * those that differ. */

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/in-place/plan.h"
#include "drawing/svg/reader.h"

#include <math.h>
#include <string.h>

/* Two instances are one shape if they differ by this share of its size, which is a hundredth of the
 * automatic tolerance, and far above the rounding of a transform there and back. */
#define SAME_SHAPE 1e-7

/* The most that cpml_path_to_svg() can need; beyond it nothing is rounded. */
#define MAX_DECIMALS 15

typedef struct {
    Plan *plan;
    const Element *original;
    Finish finish;          /* of the whole shape, as it was read */
    cairo_matrix_t inverse; /* from working units to the shape's */
    CpmlExtents box;        /* in the shape's units */
    const Path *path;       /* as it was read, without its clips */
    bool is_outlined;
} Shape;

static bool pens_agree(const Pen *a, const Pen *b)
{
    bool agree = a->width == b->width && a->miter_limit == b->miter_limit && a->cap == b->cap &&
                 a->join == b->join && a->n_dashes == b->n_dashes &&
                 a->dash_offset == b->dash_offset && a->shape.xx == b->shape.xx &&
                 a->shape.yx == b->shape.yx && a->shape.xy == b->shape.xy &&
                 a->shape.yy == b->shape.yy;

    for (size_t i = 0; agree && i < a->n_dashes; i++)
        agree = a->dashes[i] == b->dashes[i];
    return agree;
}

bool element_is_as_read(const Element *element, const Element *original)
{
    const Finish *a = &element->finish, *b = &original->finish;

    return !element->is_changed && a->fill == b->fill && a->stroke == b->stroke &&
           a->opacity == b->opacity && a->fill_opacity == b->fill_opacity &&
           a->stroke_opacity == b->stroke_opacity && a->fill_rule == b->fill_rule &&
           pens_agree(&a->pen, &b->pen);
}

/* The value of an inherited property as the document words it. */
static const char *inherited(const Shape *shape, Property property, const char *initial)
{
    static const char *const from_parent[] = {"inherit", "unset", "revert", NULL};
    guint scope = shape->original->instance;

    for (const Node *node = shape->original->node; node != NULL;
         node = plan_step_out(shape->plan, node, &scope)) {
        const char *value = node_get_property(node, property);

        if (value != NULL && css_find_word(value, from_parent) < 0)
            return css_is_word(value, "initial") ? initial : value;
    }
    return initial;
}

static void set(const Shape *shape, Overrides *overrides, Property property, const char *value)
{
    overrides->values[property] = plan_keep(shape->plan, value);
}

/* For inherited properties. */
static void ensure(const Shape *shape, Coat *coat, Property property, const char *value,
                   const char *initial)
{
    if (strcmp(inherited(shape, property, initial), value) != 0)
        set(shape, &coat->overrides, property, value);
}

static void set_numbers(const Shape *shape, Overrides *overrides, Property property,
                        const double *numbers, size_t n_numbers)
{
    g_autoptr(GString) text = g_string_new(n_numbers > 0 ? "" : "none");

    append_list(text, numbers, n_numbers);
    set(shape, overrides, property, text->str);
}

static void set_pen(const Shape *shape, Coat *coat, const Pen *pen)
{
    Overrides *overrides = &coat->overrides;

    set_numbers(shape, overrides, PROPERTY_STROKE_WIDTH, &pen->width, 1);
    set_numbers(shape, overrides, PROPERTY_STROKE_MITERLIMIT, &pen->miter_limit, 1);
    set_numbers(shape, overrides, PROPERTY_STROKE_DASHARRAY, pen->dashes, pen->n_dashes);
    set_numbers(shape, overrides, PROPERTY_STROKE_DASHOFFSET, &pen->dash_offset, 1);
    ensure(shape, coat, PROPERTY_STROKE_LINECAP, cap_names[pen->cap], "butt");
    ensure(shape, coat, PROPERTY_STROKE_LINEJOIN, join_names[pen->join], "miter");
    if (node_get_property(shape->original->node, PROPERTY_VECTOR_EFFECT) != NULL)
        set(shape, overrides, PROPERTY_VECTOR_EFFECT, "none");
}

/* Colours may have an alpha of their own, so each is set together with its opacity. */
static void set_paint(const Shape *shape, Coat *coat, Property property, const char *colour,
                      double opacity)
{
    const bool is_fill = property == PROPERTY_FILL;
    const Finish *old = &shape->finish;

    if (colour == NULL) {
        ensure(shape, coat, property, "none", is_fill ? "black" : "none");
    } else if (colour != (is_fill ? old->fill : old->stroke) ||
               opacity != (is_fill ? old->fill_opacity : old->stroke_opacity)) {
        set(shape, &coat->overrides, property, colour);
        set_numbers(shape, &coat->overrides,
                    is_fill ? PROPERTY_FILL_OPACITY : PROPERTY_STROKE_OPACITY, &opacity, 1);
    }
}

static void set_fill(const Shape *shape, Coat *coat, const Element *element)
{
    const Finish *finish = &element->finish;

    if (element->is_outline && finish->fill != NULL && finish->fill == shape->finish.stroke &&
        finish->fill_opacity == shape->finish.stroke_opacity) {
        set(shape, &coat->overrides, PROPERTY_FILL,
            fix_to_box(shape->plan, inherited(shape, PROPERTY_STROKE, "none"), &shape->box));
        ensure(shape, coat, PROPERTY_FILL_OPACITY, inherited(shape, PROPERTY_STROKE_OPACITY, "1"),
               "1");
    } else {
        set_paint(shape, coat, PROPERTY_FILL, finish->fill, finish->fill_opacity);
    }
    if (finish->fill != NULL)
        ensure(shape, coat, PROPERTY_FILL_RULE, fill_rule_names[finish->fill_rule], "nonzero");
}

static bool takes_markers(const Node *node)
{
    return !node_is(node, "rect") && !node_is(node, "circle") && !node_is(node, "ellipse");
}

static bool shows_markers(const Shape *shape)
{
    for (int i = PROPERTY_MARKER_END; i <= PROPERTY_MARKER_START; i++)
        if (!css_is_word(inherited(shape, (Property)i, "none"), "none"))
            return takes_markers(shape->original->node);
    return false;
}

/* Decimals count in working units, so data that the document enlarges needs more. */
static int decimals_for(const Shape *shape)
{
    const double extra = fmax(0, round(log10(largest_stretch(&shape->original->matrix))));
    const int decimals = shape->plan->decimals;

    return decimals < 0 || (extra > 0 && decimals + extra > MAX_DECIMALS) ? ALL_DECIMALS
                                                                          : decimals + (int)extra;
}

static bool add_coat(Edit *edit, const Shape *shape, const Element *element, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    const Finish *finish = &element->finish;
    Coat coat = {.is_intact = !element->is_changed, .decimals = decimals_for(shape)};
    cairo_matrix_t matrix = shape->inverse;

    set_fill(shape, &coat, element);
    set_paint(shape, &coat, PROPERTY_STROKE, finish->stroke, finish->stroke_opacity);
    if (shape->is_outlined || (!coat.is_intact && !takes_markers(shape->original->node)))
        for (int i = PROPERTY_MARKER_END; i <= PROPERTY_MARKER_START; i++)
            ensure(shape, &coat, (Property)i, "none", "none");
    if (finish->stroke != NULL && !pens_agree(&finish->pen, &shape->finish.pen)) {
        Pen pen = finish->pen;

        pen_transform(&pen, &matrix);
        set_pen(shape, &coat, &pen);
        if (!pen_is_round(&pen)) {
            coat.transform = matrix_text(shape->plan, &pen.shape);
            coat.is_intact = false;
            cairo_matrix_invert(&pen.shape);
            cairo_matrix_multiply(&matrix, &matrix, &pen.shape);
        }
    }
    coat.path = cpml_path_transform(element->uncut != NULL ? element->uncut : element->path,
                                    &matrix, exact, error);
    g_array_append_val(edit->coats, coat);
    return coat.path != NULL;
}

/* A marker may take the paint of its shape, so a copy of it gets that in writing. */
static void fix_marker(const Shape *shape, Coat *coat, Property property)
{
    g_autoptr(GString) address = g_string_new(NULL);
    const char *value = inherited(shape, property, "none");
    Plan *plan = shape->plan;
    const Copy copy = {
        .node =
            css_scan_url(&value, address) ? tree_find(plan->document->tree, address->str) : NULL,
        .scope = SCOPE_UNDRAWN,
        .attributes = plan_keep(plan, ""),
        .context_fill = plan_keep(plan, inherited(shape, PROPERTY_FILL, "black")),
        .context_stroke = plan_keep(plan, inherited(shape, PROPERTY_STROKE, "none"))};

    if (copy.node == NULL || !node_is(copy.node, "marker"))
        return;
    g_string_printf(address, "url(#%s)", plan_copy(plan, copy));
    set(shape, &coat->overrides, property, address->str);
}

/* Markers stay on the vertices of the shape, so an unpainted copy of it carries them. */
static bool add_marker_coat(Edit *edit, const Shape *shape, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    const char *order = inherited(shape, PROPERTY_PAINT_ORDER, "normal");
    Coat coat = {.path = cpml_path_transform(shape->path, &shape->inverse, exact, error),
                 .is_intact = true,
                 .decimals = decimals_for(shape)};
    guint place = edit->coats->len;

    set(shape, &coat.overrides, PROPERTY_FILL, "none");
    set(shape, &coat.overrides, PROPERTY_STROKE, "none");
    for (int i = PROPERTY_MARKER_END; shape->plan->has_context_paint && i <= PROPERTY_MARKER_START;
         i++)
        fix_marker(shape, &coat, (Property)i);
    if (css_scan_keyword(&order, "markers"))
        place = 0;
    else if (css_scan_keyword(&order, "fill") && css_scan_keyword(&order, "markers"))
        place--;
    g_array_insert_val(edit->coats, place, coat);
    return coat.path != NULL;
}

static const Property effects[] = {PROPERTY_CLIP_PATH, PROPERTY_MASK, PROPERTY_FILTER};

/* An outline has a larger box than its line had, which must not move a clip, mask or filter.
 * Returns whether any depends on the box. */
static bool fix_effects(Plan *plan, const Node *node, const CpmlExtents *box, Overrides *overrides)
{
    bool is_fixed = false;

    for (size_t i = 0; i < G_N_ELEMENTS(effects); i++) {
        const char *value = node_get_property(node, effects[i]);
        const char *fixed = value != NULL ? fix_to_box(plan, value, box) : NULL;

        overrides->values[effects[i]] = fixed != value ? fixed : NULL;
        is_fixed |= fixed != value;
    }
    return is_fixed;
}

Edit *edit_new_for_group(Plan *plan, const Node *group)
{
    CpmlExtents box = {0};
    Edit edit = {0};
    bool has_effect = false;

    for (size_t i = 0; i < G_N_ELEMENTS(effects); i++)
        has_effect |= node_get_property(group, effects[i]) != NULL &&
                      !css_is_word(node_get_property(group, effects[i]), "none");
    if (!has_effect || !measure_group(plan->document->tree, plan->page, group, &box) ||
        !fix_effects(plan, group, &box, &edit.overrides))
        return NULL;
    edit.coats = g_array_new(FALSE, FALSE, sizeof(Coat));
    return g_memdup2(&edit, sizeof edit);
}

static bool measure(Shape *shape, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Path) path = cpml_path_transform(shape->path, &shape->inverse, exact, error);

    return path != NULL && cpml_path_put_extents(path, &shape->box, error);
}

static bool fill_edit(Edit *edit, Shape *shape, const GPtrArray *elements, GError **error)
{
    if (cairo_matrix_invert(&shape->inverse) != CAIRO_STATUS_SUCCESS)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "its transform cannot be undone");
    for (guint i = 0; i < elements->len; i++)
        shape->is_outlined |= ((const Element *)elements->pdata[i])->is_outline;
    if (shape->is_outlined && !measure(shape, error))
        return false;
    for (guint i = 0; i < elements->len; i++)
        if (!add_coat(edit, shape, elements->pdata[i], error))
            return false;
    if (!shape->is_outlined)
        return true;
    edit->is_outlined = true;
    fix_effects(shape->plan, shape->original->node, &shape->box, &edit->overrides);
    return !shows_markers(shape) || add_marker_coat(edit, shape, error);
}

static void clear_coat(gpointer coat)
{
    cpml_path_destroy(((Coat *)coat)->path);
}

Edit *edit_new(Plan *plan, const Element *originals, guint n_originals, const GPtrArray *elements,
               GError **error)
{
    Shape shape = {plan, originals, originals->finish, .inverse = originals->matrix,
                   .path = originals->path};
    Edit *edit = g_new0(Edit, 1);

    edit->coats = g_array_new(FALSE, FALSE, sizeof(Coat));
    g_array_set_clear_func(edit->coats, clear_coat);
    for (guint i = 0; i < n_originals; i++) {
        if (originals[i].uncut != NULL)
            shape.path = originals[i].uncut;
        if (originals[i].finish.fill != NULL)
            shape.finish.fill = originals[i].finish.fill;
        if (originals[i].finish.stroke != NULL)
            shape.finish.stroke = originals[i].finish.stroke;
    }
    if (fill_edit(edit, &shape, elements, error))
        return edit;
    edit_free(edit);
    return NULL;
}

void edit_free(Edit *edit)
{
    g_array_unref(edit->coats);
    g_free(edit);
}

static bool paths_agree(const Path *a, const Path *b)
{
    CpmlExtents box = {0};

    if (a->num_data != b->num_data || !cpml_path_put_extents(a, &box, NULL))
        return false;

    const double margin = SAME_SHAPE * hypot(box.size.x, box.size.y);

    for (int i = 0; i < a->num_data; i += a->data[i].header.length) {
        if (a->data[i].header.type != b->data[i].header.type)
            return false;
        for (int j = i + 1; j < i + a->data[i].header.length; j++)
            if (hypot(a->data[j].point.x - b->data[j].point.x,
                      a->data[j].point.y - b->data[j].point.y) > margin)
                return false;
    }
    return true;
}

static bool coats_agree(const Coat *a, const Coat *b)
{
    return a->is_intact == b->is_intact && a->transform == b->transform &&
           memcmp(&a->overrides, &b->overrides, sizeof a->overrides) == 0 &&
           (a->is_intact || paths_agree(a->path, b->path));
}

bool edits_agree(const Edit *a, const Edit *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;

    bool agree = a->coats->len == b->coats->len &&
                 memcmp(&a->overrides, &b->overrides, sizeof a->overrides) == 0;

    for (guint i = 0; agree && i < a->coats->len; i++)
        agree = coats_agree(&g_array_index(a->coats, Coat, i), &g_array_index(b->coats, Coat, i));
    return agree;
}
