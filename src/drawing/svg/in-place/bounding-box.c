/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Gradients, patterns, clips, masks and filters in objectBoundingBox units, restated in user units
 * for one box. */

#include "drawing/svg/in-place/bounding-box.h"
#include "drawing/svg/css/syntax.h"

#include <math.h>
#include <string.h>

/* Programs chain two or three templates. This also ends a circle of them. */
#define MAX_TEMPLATES 16

/* A side below this share of the other is what rounding left of none. */
#define FLAT_BOX 1e-12

typedef struct {
    Plan *plan;
    const Node *node;
    const CpmlExtents *box;
    const char *matrix;  /* from shares of the box to user units */
    GString *attributes; /* of the copy */
    const char *content_transform;
} Restating;

/* An attribute of the node, or of the templates that it refers to. */
static const char *get(const Restating *job, const char *name, const char *fallback)
{
    const Node *node = job->node;

    for (int i = 0; node != NULL && i < MAX_TEMPLATES; i++) {
        if (node_get(node, name) != NULL)
            return node_get(node, name);
        node = tree_find_target(job->plan->document->tree, node);
    }
    return fallback;
}

static bool is_relative(const Restating *job, const char *units, bool by_default)
{
    const char *value = get(job, units, "");

    return by_default ? strcmp(value, "userSpaceOnUse") != 0
                      : strcmp(value, "objectBoundingBox") == 0;
}

static double get_share(const Restating *job, const char *name, double fallback)
{
    double share = 0;

    return parse_length_value(get(job, name, ""), &(Scale){{1, 1}, .em = DEFAULT_EM}, AXIS_X,
                              &share)
               ? share
               : fallback;
}

static double put(const Restating *job, const char *name, double value)
{
    append_attribute(job->attributes, name, &value, 1);
    return value;
}

static void put_user_units(const Restating *job, const char *units)
{
    append_ascii_attribute(job->attributes, units, "userSpaceOnUse");
}

static void put_transforms(const Restating *job, const char *name, const char *outer,
                           const char *inner)
{
    g_autofree char *both = g_strconcat(outer, " ", inner, NULL);

    append_ascii_attribute(job->attributes, name, g_strstrip(both));
}

static void restate_gradient(const Restating *job)
{
    if (!is_relative(job, "gradientUnits", true))
        return;
    put_user_units(job, "gradientUnits");
    put_transforms(job, "gradientTransform", job->matrix, get(job, "gradientTransform", ""));
    if (node_is(job->node, "linearGradient")) {
        put(job, "x1", get_share(job, "x1", 0));
        put(job, "y1", get_share(job, "y1", 0));
        put(job, "x2", get_share(job, "x2", 1));
        put(job, "y2", get_share(job, "y2", 0));
        return;
    }
    put(job, "fx", get_share(job, "fx", put(job, "cx", get_share(job, "cx", 0.5))));
    put(job, "fy", get_share(job, "fy", put(job, "cy", get_share(job, "cy", 0.5))));
    put(job, "r", get_share(job, "r", 0.5));
    if (get(job, "fr", NULL) != NULL)
        put(job, "fr", get_share(job, "fr", 0));
}

/* The tile of a pattern, or the region of a mask or a filter. */
static void restate_region(const Restating *job, const char *units, double start, double size)
{
    const CpmlExtents *box = job->box;

    if (!is_relative(job, units, true))
        return;
    put_user_units(job, units);
    put(job, "x", box->org.x + box->size.x * get_share(job, "x", start));
    put(job, "y", box->org.y + box->size.y * get_share(job, "y", start));
    put(job, "width", box->size.x * get_share(job, "width", size));
    put(job, "height", box->size.y * get_share(job, "height", size));
}

/* The content may be a template's, so it is scaled by a viewBox. */
static void restate_pattern(const Restating *job)
{
    const CpmlPair unit =
        is_relative(job, "patternUnits", true) ? (CpmlPair){1, 1} : job->box->size;
    const double view[] = {0, 0, get_share(job, "width", 0) / unit.x,
                           get_share(job, "height", 0) / unit.y};

    restate_region(job, "patternUnits", 0, 0);
    if (!is_relative(job, "patternContentUnits", false) || get(job, "viewBox", NULL) != NULL ||
        !isfinite(view[2] + view[3]))
        return;
    append_attribute(job->attributes, "viewBox", view, G_N_ELEMENTS(view));
    append_ascii_attribute(job->attributes, "preserveAspectRatio", "none");
}

static void restate_effect(Restating *job)
{
    /* SVG's default region reaches a tenth beyond the box. */
    const double start = -0.1, size = 1.2;

    if (node_is(job->node, "filter")) {
        restate_region(job, "filterUnits", start, size);
    } else if (node_is(job->node, "mask")) {
        restate_region(job, "maskUnits", start, size);
        if (is_relative(job, "maskContentUnits", false)) {
            put_user_units(job, "maskContentUnits");
            job->content_transform = job->matrix;
        }
    } else if (node_is(job->node, "clipPath") && is_relative(job, "clipPathUnits", false)) {
        put_user_units(job, "clipPathUnits");
        put_transforms(job, "transform", get(job, "transform", ""), job->matrix);
    }
}

const char *fix_to_box(Plan *plan, const char *value, const CpmlExtents *box)
{
    g_autoptr(GString) address = g_string_new(NULL);
    g_autoptr(GString) attributes = g_string_new(NULL);
    const char *rest = value;
    const Node *node =
        css_scan_url(&rest, address) ? tree_find(plan->document->tree, address->str) : NULL;

    if (node == NULL)
        return value;

    const cairo_matrix_t matrix = {box->size.x, 0, 0, box->size.y, box->org.x, box->org.y};
    const bool is_gradient = node_is(node, "linearGradient") || node_is(node, "radialGradient");
    Restating job = {plan, node, box, matrix_text(plan, &matrix, ' '), attributes, NULL};

    if (is_gradient)
        restate_gradient(&job);
    else if (node_is(node, "pattern"))
        restate_pattern(&job);
    else
        restate_effect(&job);
    if (attributes->len == 0)
        return value;

    /* On a box with no area, such paint gives way to its fallback. */
    css_skip_spaces(&rest);
    if ((is_gradient || node_is(node, "pattern")) &&
        fmin(box->size.x, box->size.y) <= FLAT_BOX * fmax(box->size.x, box->size.y))
        return *rest != '\0' ? rest : "none";

    const Copy copy = {.node = node,
                       .scope = SCOPE_UNDRAWN,
                       .attributes = plan_keep(plan, attributes->str),
                       .content_transform = job.content_transform};
    g_autofree char *fixed = g_strdup_printf("url(#%s) %s", plan_copy(plan, copy), rest);

    return plan_keep(plan, g_strstrip(fixed));
}
