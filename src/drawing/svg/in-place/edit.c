/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The paint passes that a shape becomes, each a tag. Each inherits the shape's properties, and overrides only
 * those that differ. */

#include "drawing/svg/in-place/edit.h"
#include "drawing/svg/css/syntax.h"
#include "drawing/svg/in-place/bounding-box.h"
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
} SourceShape;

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

    return !element->is_changed && g_strcmp0(element->id, original->id) == 0 &&
           a->fill == b->fill && a->stroke == b->stroke && a->opacity == b->opacity &&
           a->fill_opacity == b->fill_opacity && a->stroke_opacity == b->stroke_opacity &&
           a->fill_rule == b->fill_rule && pens_agree(&a->pen, &b->pen);
}

/* The value of an inherited property as the document words it. */
static const char *inherited(const SourceShape *shape, Property property, const char *initial)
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

static void set(const SourceShape *shape, Overrides *overrides, Property property,
                const char *value)
{
    overrides->values[property] = plan_keep(shape->plan, value);
}

/* For inherited properties. */
static void ensure(const SourceShape *shape, PaintPass *pass, Property property, const char *value,
                   const char *initial)
{
    if (strcmp(inherited(shape, property, initial), value) != 0)
        set(shape, &pass->overrides, property, value);
}

static void set_numbers(const SourceShape *shape, Overrides *overrides, Property property,
                        const double *numbers, size_t n_numbers)
{
    g_autoptr(GString) text = g_string_new(n_numbers > 0 ? "" : "none");

    append_list(text, numbers, n_numbers);
    set(shape, overrides, property, text->str);
}

static void set_pen(const SourceShape *shape, PaintPass *pass, const Pen *pen)
{
    Overrides *overrides = &pass->overrides;

    set_numbers(shape, overrides, PROPERTY_STROKE_WIDTH, &pen->width, 1);
    set_numbers(shape, overrides, PROPERTY_STROKE_MITERLIMIT, &pen->miter_limit, 1);
    set_numbers(shape, overrides, PROPERTY_STROKE_DASHARRAY, pen->dashes, pen->n_dashes);
    set_numbers(shape, overrides, PROPERTY_STROKE_DASHOFFSET, &pen->dash_offset, 1);
    ensure(shape, pass, PROPERTY_STROKE_LINECAP, cap_names[pen->cap], "butt");
    ensure(shape, pass, PROPERTY_STROKE_LINEJOIN, join_names[pen->join], "miter");
    if (node_get_property(shape->original->node, PROPERTY_VECTOR_EFFECT) != NULL)
        set(shape, overrides, PROPERTY_VECTOR_EFFECT, "none");
}

/* Colours may have an alpha of their own, so each is set together with its opacity. */
static void set_paint(const SourceShape *shape, PaintPass *pass, Property property,
                      const char *colour, double opacity)
{
    const bool is_fill = property == PROPERTY_FILL;
    const Finish *old = &shape->finish;

    if (colour == NULL) {
        ensure(shape, pass, property, "none", is_fill ? "black" : "none");
    } else if (colour != (is_fill ? old->fill : old->stroke) ||
               opacity != (is_fill ? old->fill_opacity : old->stroke_opacity)) {
        set(shape, &pass->overrides, property, colour);
        set_numbers(shape, &pass->overrides,
                    is_fill ? PROPERTY_FILL_OPACITY : PROPERTY_STROKE_OPACITY, &opacity, 1);
    }
}

static void set_fill(const SourceShape *shape, PaintPass *pass, const Element *element)
{
    const Finish *finish = &element->finish;

    if (element->is_outline && finish->fill != NULL && finish->fill == shape->finish.stroke &&
        finish->fill_opacity == shape->finish.stroke_opacity) {
        set(shape, &pass->overrides, PROPERTY_FILL,
            fix_to_box(shape->plan, inherited(shape, PROPERTY_STROKE, "none"), &shape->box));
        ensure(shape, pass, PROPERTY_FILL_OPACITY, inherited(shape, PROPERTY_STROKE_OPACITY, "1"),
               "1");
    } else {
        set_paint(shape, pass, PROPERTY_FILL, finish->fill, finish->fill_opacity);
    }
    if (finish->fill != NULL)
        ensure(shape, pass, PROPERTY_FILL_RULE, fill_rule_names[finish->fill_rule], "nonzero");
}

static bool takes_markers(const Node *node)
{
    return !node_is(node, "rect") && !node_is(node, "circle") && !node_is(node, "ellipse");
}

static bool shows_markers(const SourceShape *shape)
{
    for (int i = PROPERTY_MARKER_END; i <= PROPERTY_MARKER_START; i++)
        if (!css_is_word(inherited(shape, (Property)i, "none"), "none"))
            return takes_markers(shape->original->node);
    return false;
}

/* Decimals count in working units, so data that the document enlarges needs more. */
static int decimals_for(const SourceShape *shape)
{
    const double extra = fmax(0, round(log10(largest_stretch(&shape->original->matrix))));
    const int decimals = shape->plan->decimals;

    return decimals < 0 || (extra > 0 && decimals + extra > MAX_DECIMALS) ? ALL_DECIMALS
                                                                          : decimals + (int)extra;
}

static bool add_pass(Edit *edit, const SourceShape *shape, const Element *element, GError **error)
{
    const Finish *finish = &element->finish;
    PaintPass pass = {.is_intact = !element->is_changed, .decimals = decimals_for(shape)};
    cairo_matrix_t matrix = shape->inverse;

    if (g_strcmp0(element->id, shape->original->id) != 0)
        pass.id = element->id != NULL ? element->id : "";
    set_fill(shape, &pass, element);
    set_paint(shape, &pass, PROPERTY_STROKE, finish->stroke, finish->stroke_opacity);
    if (shape->is_outlined || (!pass.is_intact && !takes_markers(shape->original->node)))
        for (int i = PROPERTY_MARKER_END; i <= PROPERTY_MARKER_START; i++)
            ensure(shape, &pass, (Property)i, "none", "none");
    if (finish->stroke != NULL && !pens_agree(&finish->pen, &shape->finish.pen)) {
        Pen pen = finish->pen;

        pen_transform(&pen, &matrix);
        set_pen(shape, &pass, &pen);
        if (!pen_is_round(&pen)) {
            pass.transform = matrix_text(shape->plan, &pen.shape, ' ');
            pass.is_intact = false;
            cairo_matrix_invert(&pen.shape);
            cairo_matrix_multiply(&matrix, &matrix, &pen.shape);
        }
    }
    pass.path = cpml_path_transform(element->uncut != NULL ? element->uncut : element->path,
                                    &matrix, shape->plan->exact, error);
    g_array_append_val(edit->passes, pass);
    return pass.path != NULL;
}

/* A marker may take the paint of its shape, so a copy of it gets that in writing. */
static void fix_marker(const SourceShape *shape, PaintPass *pass, Property property)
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
    set(shape, &pass->overrides, property, address->str);
}

/* How many of the passes are painted before the markers. What an order leaves out comes last. */
static guint place_of_markers(const char *order, const GPtrArray *elements)
{
    if (css_scan_keyword(&order, "markers"))
        return 0;

    const bool is_stroke_first = css_scan_keyword(&order, "stroke");
    guint n = 0;
    if (!(is_stroke_first || css_scan_keyword(&order, "fill")) ||
        !css_scan_keyword(&order, "markers"))
        return elements->len;
    while (n < elements->len &&
           ((const Element *)elements->pdata[n])->is_outline == is_stroke_first)
        n++;
    return n;
}

/* Markers stay on the vertices of the shape, so an unpainted copy of it carries them. */
static bool add_marker_pass(Edit *edit, const SourceShape *shape, const GPtrArray *elements,
                            GError **error)
{
    const char *order = inherited(shape, PROPERTY_PAINT_ORDER, "normal");
    PaintPass pass = {
        .path = cpml_path_transform(shape->path, &shape->inverse, shape->plan->exact, error),
        .is_intact = true,
        .decimals = decimals_for(shape)};

    set(shape, &pass.overrides, PROPERTY_FILL, "none");
    set(shape, &pass.overrides, PROPERTY_STROKE, "none");
    for (int i = PROPERTY_MARKER_END; shape->plan->has_context_paint && i <= PROPERTY_MARKER_START;
         i++)
        fix_marker(shape, &pass, (Property)i);
    g_array_insert_val(edit->passes, place_of_markers(order, elements), pass);
    return pass.path != NULL;
}

static const Property effects[] = {PROPERTY_CLIP_PATH, PROPERTY_MASK, PROPERTY_MASK_IMAGE,
                                   PROPERTY_FILTER};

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
    edit.passes = g_array_new(FALSE, FALSE, sizeof(PaintPass));
    return g_memdup2(&edit, sizeof edit);
}

static bool measure(SourceShape *shape, GError **error)
{
    g_autoptr(Path) path =
        cpml_path_transform(shape->path, &shape->inverse, shape->plan->exact, error);

    return path != NULL && cpml_path_put_extents(path, &shape->box, error);
}

/* An element's opacity includes that of the groups round the shape, which stay as they are. Passes
 * that agree fade as one. */
static void set_opacities(Edit *edit, const SourceShape *shape, const GPtrArray *elements)
{
    const double of_groups = shape->original->group_opacity;
    bool do_agree = true, is_changed = false;

    for (guint i = 0; i < elements->len; i++) {
        const double opacity = ((const Element *)elements->pdata[i])->finish.opacity;

        is_changed |= opacity != shape->finish.opacity;
        do_agree &= opacity == ((const Element *)elements->pdata[0])->finish.opacity;
    }
    for (guint i = 0; is_changed && i < elements->len; i++) {
        const double own =
            fmin(1, ((const Element *)elements->pdata[i])->finish.opacity / of_groups);

        set_numbers(shape,
                    do_agree ? &edit->overrides
                             : &g_array_index(edit->passes, PaintPass, i).overrides,
                    PROPERTY_OPACITY, &own, 1);
    }
    if (!do_agree)
        set(shape, &edit->overrides, PROPERTY_OPACITY, "1");
}

static bool fill_edit(Edit *edit, SourceShape *shape, const GPtrArray *elements, GError **error)
{
    if (cairo_matrix_invert(&shape->inverse) != CAIRO_STATUS_SUCCESS)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "its transform cannot be undone");
    for (guint i = 0; i < elements->len; i++)
        shape->is_outlined |= ((const Element *)elements->pdata[i])->is_outline;
    if (shape->is_outlined && !measure(shape, error))
        return false;
    for (guint i = 0; i < elements->len; i++)
        if (!add_pass(edit, shape, elements->pdata[i], error))
            return false;
    set_opacities(edit, shape, elements);
    if (!shape->is_outlined)
        return true;
    edit->is_outlined = true;
    fix_effects(shape->plan, shape->original->node, &shape->box, &edit->overrides);
    return !shows_markers(shape) || add_marker_pass(edit, shape, elements, error);
}

static void clear_pass(gpointer pass)
{
    cpml_path_destroy(((PaintPass *)pass)->path);
}

Edit *edit_new(Plan *plan, const Element *originals, guint n_originals, const GPtrArray *elements,
               GError **error)
{
    SourceShape shape = {plan, originals, originals->finish, .inverse = originals->matrix,
                         .path = originals->path};
    Edit *edit = g_new0(Edit, 1);

    edit->passes = g_array_new(FALSE, FALSE, sizeof(PaintPass));
    g_array_set_clear_func(edit->passes, clear_pass);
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

static bool paths_agree(const Path *a, const Path *b)
{
    CpmlExtents box = {0};

    if (a->num_data != b->num_data || !cpml_path_put_extents(a, &box, NULL))
        return false;

    const double margin = SAME_SHAPE * hypot(box.size.x, box.size.y);

    for (CpmlPrimitiveIter p = {0}, q = {0};
         cpml_path_next_primitive(a, &p, NULL) && cpml_path_next_primitive(b, &q, NULL);)
        if (p.type != q.type || cpml_pair_distance(&p.start, &q.start) > margin ||
            cpml_pair_distance(&p.control1, &q.control1) > margin ||
            cpml_pair_distance(&p.control2, &q.control2) > margin ||
            cpml_pair_distance(&p.end, &q.end) > margin)
            return false;
    return true;
}

static bool passes_agree(const PaintPass *a, const PaintPass *b)
{
    return a->is_intact == b->is_intact && a->transform == b->transform &&
           memcmp(&a->overrides, &b->overrides, sizeof a->overrides) == 0 &&
           (a->is_intact || paths_agree(a->path, b->path));
}

bool edits_agree(const Edit *a, const Edit *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;

    bool agree = a->passes->len == b->passes->len &&
                 memcmp(&a->overrides, &b->overrides, sizeof a->overrides) == 0;

    for (guint i = 0; agree && i < a->passes->len; i++)
        agree = passes_agree(&g_array_index(a->passes, PaintPass, i),
                             &g_array_index(b->passes, PaintPass, i));
    return agree;
}
