/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "operations.h"

static cairo_path_t *grow(const Operands *in, GError **error)
{
    return cpml_path_grow(in->path, in->value, in->options, error);
}

static cairo_path_t *offset(const Operands *in, GError **error)
{
    return cpml_path_offset(in->path, in->value, in->options, error);
}

static cairo_path_t *stroke(const Operands *in, GError **error)
{
    cpml_options_set_line_width(in->options, in->value);
    return cpml_path_stroke(in->path, in->options, error);
}

static cairo_path_t *dash(const Operands *in, GError **error)
{
    cpml_options_set_dash(in->options, &in->value, 1, 0);
    return cpml_path_dash(in->path, in->options, error);
}

static cairo_path_t *fillet(const Operands *in, GError **error)
{
    return cpml_path_fillet(in->path, in->value, in->options, error);
}

static cairo_path_t *chamfer(const Operands *in, GError **error)
{
    return cpml_path_chamfer(in->path, in->value, in->options, error);
}

static cairo_path_t *flatten(const Operands *in, GError **error)
{
    cpml_options_set_tolerance(in->options, in->value);
    return cpml_path_flatten(in->path, in->options, error);
}

static cairo_path_t *simplify(const Operands *in, GError **error)
{
    cpml_options_set_tolerance(in->options, in->value);
    return cpml_path_simplify(in->path, in->options, error);
}

static cairo_path_t *to_arcs(const Operands *in, GError **error)
{
    cpml_options_set_tolerance(in->options, in->value);
    return cpml_path_to_arcs(in->path, in->options, error);
}

static cairo_path_t *unite(const Operands *in, GError **error)
{
    return cpml_path_combine(in->path, in->disc, CPML_PATH_OP_UNION, in->options, error);
}

static cairo_path_t *intersect(const Operands *in, GError **error)
{
    return cpml_path_combine(in->path, in->disc, CPML_PATH_OP_INTERSECTION, in->options, error);
}

static cairo_path_t *subtract(const Operands *in, GError **error)
{
    return cpml_path_combine(in->path, in->disc, CPML_PATH_OP_DIFFERENCE, in->options, error);
}

static cairo_path_t *exclude(const Operands *in, GError **error)
{
    return cpml_path_combine(in->path, in->disc, CPML_PATH_OP_XOR, in->options, error);
}

static cairo_path_t *taper(const Operands *in, GError **error)
{
    const CpmlPair widths[] = {{0, 0}, {0.3, in->value}, {1, 0}};

    return cpml_path_stroke_variable(in->path, widths, G_N_ELEMENTS(widths), in->options, error);
}

static cairo_path_t *trim(const Operands *in, GError **error)
{
    return cpml_path_offset_trimmed(in->path, in->value, in->options, error);
}

/* The shape has no loose pieces, so it is first broken into some. */
static cairo_path_t *join(const Operands *in, GError **error)
{
    const double dashes[] = {60, 8, 60, 16, 60, 24};

    cpml_options_set_dash(in->options, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_path_t *pieces = cpml_path_dash(in->path, in->options, error);
    if (pieces == NULL)
        return NULL;

    cairo_path_t *joined = cpml_path_join(pieces, in->value, in->options, error);

    cpml_path_destroy(pieces);
    return joined;
}

static cairo_path_t *fit_arcs(const Operands *in, GError **error)
{
    cpml_options_set_tolerance(in->options, in->value);
    return cpml_path_fit_arcs(in->path, in->options, error);
}

static cairo_path_t *hatch(const Operands *in, GError **error)
{
    return cpml_path_hatch(in->path, in->value, G_PI / 4, in->options, error);
}

static cairo_path_t *concentric(const Operands *in, GError **error)
{
    return cpml_path_hatch_concentric(in->path, in->value, in->options, error);
}

static cairo_path_t *stamp(const Operands *in, GError **error)
{
    cairo_path_t *arrowhead = cpml_path_from_svg("M6,0 L-6,-5 V5 Z", NULL, error);
    if (arrowhead == NULL)
        return NULL;

    cairo_path_t *stamps = cpml_path_stamp(arrowhead, in->path, in->value, in->options, error);

    cpml_path_destroy(arrowhead);
    return stamps;
}

static cairo_path_t *dogbone(const Operands *in, GError **error)
{
    return cpml_path_dogbone(in->path, in->value, in->options, error);
}

static cairo_path_t *interpolate(const Operands *in, GError **error)
{
    return cpml_path_interpolate(in->path, in->disc, in->value / 100, in->options, error);
}

static cairo_path_t *hull(const Operands *in, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_append_path(builder, in->path);
    cpml_builder_append_path(builder, in->disc);
    cairo_path_t *both = cpml_builder_to_path(builder, in->options, error);
    if (both == NULL)
        return NULL;

    cairo_path_t *result = cpml_path_hull(both, in->options, error);

    cpml_path_destroy(both);
    return result;
}

/* The shortest line from the shape to the disc. */
static cairo_path_t *bridge(const Operands *in, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];

    if (cpml_path_get_distance(in->path, in->disc, &ends[0], &ends[1], in->options, error) < 0)
        return NULL;
    cpml_builder_polyline(builder, ends, G_N_ELEMENTS(ends), FALSE);
    return cpml_builder_to_path(builder, in->options, error);
}

/* In pixels. */
static const Parameter distance = {"Distance", -50, 50, 10};
static const Parameter width = {"Width", 0, 100, 12};
static const Parameter length = {"Length", 0, 100, 20};
static const Parameter radius = {"Radius", 0, 200, 80};
static const Parameter tolerance = {"Tolerance", 0.1, 20, 2};
static const Parameter gap = {"Gap", 0, 30, 12};
static const Parameter spacing = {"Spacing", 2, 60, 15};
static const Parameter cutter = {"Radius", 0, 40, 6};

static const Parameter percent = {"Percent", 0, 100, 50};

const Operation all_operations[] = {
    {"_Grow", grow, &distance, RESULT_REGION, DISC_NONE},
    {"_Offset", offset, &distance, RESULT_LINE, DISC_NONE},
    {"_Stroke", stroke, &width, RESULT_REGION, DISC_NONE},
    {"_Dash", dash, &length, RESULT_LINE, DISC_NONE},
    {"_Fillet", fillet, &radius, RESULT_LINE, DISC_NONE},
    {"C_hamfer", chamfer, &length, RESULT_LINE, DISC_NONE},
    {"F_latten", flatten, &tolerance, RESULT_LINE, DISC_NONE},
    {"Si_mplify", simplify, &tolerance, RESULT_LINE, DISC_NONE},
    {"_Arcs", to_arcs, &tolerance, RESULT_LINE, DISC_NONE},
    {"_Union", unite, &radius, RESULT_REGION, DISC_OF_VALUE},
    {"_Intersection", intersect, &radius, RESULT_REGION, DISC_OF_VALUE},
    {"Diff_erence", subtract, &radius, RESULT_REGION, DISC_OF_VALUE},
    {"_Xor", exclude, &radius, RESULT_REGION, DISC_OF_VALUE},
    {"Taper", taper, &width, RESULT_REGION, DISC_NONE},
    {"Trim", trim, &distance, RESULT_LINE, DISC_NONE},
    {"_Join", join, &gap, RESULT_LINE, DISC_NONE},
    {"Fit arcs", fit_arcs, &tolerance, RESULT_LINE, DISC_NONE},
    {"Hatch", hatch, &spacing, RESULT_LINE, DISC_NONE},
    {"Co_ncentric", concentric, &spacing, RESULT_LINE, DISC_NONE},
    {"Stamp", stamp, &spacing, RESULT_REGION, DISC_NONE},
    {"Dogbone", dogbone, &cutter, RESULT_REGION, DISC_NONE},
    {"Interpolate", interpolate, &percent, RESULT_LINE, DISC_FIXED},
    {"Hull", hull, &radius, RESULT_LINE, DISC_OF_VALUE},
    {"Distance", bridge, &radius, RESULT_LINE, DISC_OF_VALUE},
    {NULL, NULL, NULL, RESULT_LINE, DISC_NONE},
};
