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

/* In pixels. */
static const Parameter distance = {"Distance", -50, 50, 10};
static const Parameter width = {"Width", 0, 100, 12};
static const Parameter length = {"Length", 0, 100, 20};
static const Parameter radius = {"Radius", 0, 200, 80};
static const Parameter tolerance = {"Tolerance", 0.1, 20, 2};

const Operation all_operations[] = {
    {"_Grow", grow, &distance, RESULT_REGION, FALSE},
    {"_Offset", offset, &distance, RESULT_LINE, FALSE},
    {"_Stroke", stroke, &width, RESULT_REGION, FALSE},
    {"_Dash", dash, &length, RESULT_LINE, FALSE},
    {"_Fillet", fillet, &radius, RESULT_LINE, FALSE},
    {"C_hamfer", chamfer, &length, RESULT_LINE, FALSE},
    {"F_latten", flatten, &tolerance, RESULT_LINE, FALSE},
    {"Si_mplify", simplify, &tolerance, RESULT_LINE, FALSE},
    {"_Arcs", to_arcs, &tolerance, RESULT_LINE, FALSE},
    {"_Union", unite, &radius, RESULT_REGION, TRUE},
    {"_Intersection", intersect, &radius, RESULT_REGION, TRUE},
    {"Diff_erence", subtract, &radius, RESULT_REGION, TRUE},
    {"_Xor", exclude, &radius, RESULT_REGION, TRUE},
    {NULL, NULL, NULL, RESULT_LINE, FALSE},
};
