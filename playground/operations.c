/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "operations.h"

/* Defines a function and keeps its text, so that the code on screen is the code that ran. */
#define OPERATION(name, ...)                                                                       \
    static const char name##_source[] = #__VA_ARGS__;                                              \
    static cairo_path_t *name(const cairo_path_t *path, G_GNUC_UNUSED const cairo_path_t *disc,    \
                              G_GNUC_UNUSED double value, G_GNUC_UNUSED double unit,               \
                              CpmlOptions *options, GError **error) __VA_ARGS__

OPERATION(grow, { return cpml_path_grow(path, value, options, error); })

OPERATION(offset, { return cpml_path_offset(path, value, options, error); })

OPERATION(stroke, {
    cpml_options_set_line_width(options, value);
    return cpml_path_stroke(path, options, error);
})

OPERATION(dash, {
    const double dashes[] = {value};

    cpml_options_set_dash(options, dashes, G_N_ELEMENTS(dashes), 0);
    return cpml_path_dash(path, options, error);
})

OPERATION(fillet, { return cpml_path_fillet(path, value, options, error); })

OPERATION(chamfer, { return cpml_path_chamfer(path, value, options, error); })

OPERATION(flatten, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_flatten(path, options, error);
})

OPERATION(simplify, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_simplify(path, options, error);
})

OPERATION(to_arcs, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_to_arcs(path, options, error);
})

OPERATION(unite, { return cpml_path_combine(path, disc, CPML_PATH_OP_UNION, options, error); })

OPERATION(intersect,
          { return cpml_path_combine(path, disc, CPML_PATH_OP_INTERSECTION, options, error); })

OPERATION(subtract,
          { return cpml_path_combine(path, disc, CPML_PATH_OP_DIFFERENCE, options, error); })

OPERATION(exclude, { return cpml_path_combine(path, disc, CPML_PATH_OP_XOR, options, error); })

OPERATION(taper, {
    const CpmlPair widths[] = {{0, 0}, {0.3, value}, {1, 0}};

    return cpml_path_stroke_variable(path, widths, G_N_ELEMENTS(widths), options, error);
})

OPERATION(trim, { return cpml_path_offset_trimmed(path, value, options, error); })

/* Most shapes have no loose pieces, so the shape is first broken into some. */
OPERATION(join, {
    const double dashes[] = {60 * unit, 8 * unit, 60 * unit, 16 * unit, 60 * unit, 24 * unit};

    cpml_options_set_dash(options, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_path_t *pieces = cpml_path_dash(path, options, error);
    if (pieces == NULL)
        return NULL;

    cairo_path_t *joined = cpml_path_join(pieces, value, options, error);

    cpml_path_destroy(pieces);
    return joined;
})

OPERATION(fit_arcs, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_fit_arcs(path, options, error);
})

OPERATION(hatch, { return cpml_path_hatch(path, value, G_PI / 4, options, error); })

OPERATION(concentric, { return cpml_path_hatch_concentric(path, value, options, error); })

OPERATION(stamp, {
    const CpmlPair corners[] = {{6 * unit, 0}, {-6 * unit, -5 * unit}, {-6 * unit, 5 * unit}};
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_polyline(builder, corners, G_N_ELEMENTS(corners), TRUE);
    cairo_path_t *arrowhead = cpml_builder_to_path(builder, options, error);
    if (arrowhead == NULL)
        return NULL;

    cairo_path_t *stamps = cpml_path_stamp(arrowhead, path, value, options, error);

    cpml_path_destroy(arrowhead);
    return stamps;
})

OPERATION(dogbone, { return cpml_path_dogbone(path, value, options, error); })

OPERATION(pocket, { return cpml_path_dogbone_pocket(path, value, options, error); })

OPERATION(tidy, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_tidy(path, options, error);
})

OPERATION(simplify_lines, {
    cpml_options_set_tolerance(options, value);
    return cpml_path_simplify_lines(path, options, error);
})

OPERATION(interpolate, { return cpml_path_interpolate(path, disc, value, options, error); })

OPERATION(hull, {
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_append_path(builder, path);
    cpml_builder_append_path(builder, disc);
    cairo_path_t *both = cpml_builder_to_path(builder, options, error);
    if (both == NULL)
        return NULL;

    cairo_path_t *result = cpml_path_hull(both, options, error);

    cpml_path_destroy(both);
    return result;
})

/* The shortest line from the shape to the disc. */
OPERATION(bridge, {
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];

    if (cpml_path_get_distance(path, disc, &ends[0], &ends[1], options, error) < 0)
        return NULL;
    cpml_builder_polyline(builder, ends, G_N_ELEMENTS(ends), FALSE);
    return cpml_builder_to_path(builder, options, error);
})

static const Parameter distance = {"Distance", -50, 50, 10, 1, TRUE};
static const Parameter width = {"Width", 0, 100, 12, 1, TRUE};
static const Parameter length = {"Length", 0, 100, 20, 1, TRUE};
static const Parameter radius = {"Radius", 0, 200, 80, 1, TRUE};
static const Parameter tolerance = {"Tolerance", 0.1, 20, 2, 0.1, TRUE};
static const Parameter gap = {"Gap", 0, 30, 12, 1, TRUE};
static const Parameter spacing = {"Spacing", 2, 60, 6, 1, TRUE};
static const Parameter pitch = {"Spacing", 2, 60, 15, 1, TRUE};
static const Parameter cutter = {"Radius", 0, 40, 6, 1, TRUE};
static const Parameter fraction = {"Fraction", 0, 1, 0.5, 0.01, FALSE};

#define CODE(name) name, name##_source
#define PARALLEL (USES_JOIN | USES_KEEP_ARCS)
#define BOOLEAN (USES_DISC | USES_FILL_RULE | USES_KEEP_ARCS | GIVES_REGION)

const Operation all_operations[] = {
    {"_Grow", CODE(grow), &distance, PARALLEL | USES_FILL_RULE | GIVES_REGION},
    {"_Offset", CODE(offset), &distance, PARALLEL},
    {"_Stroke", CODE(stroke), &width, PARALLEL | USES_CAP | GIVES_REGION},
    {"_Dash", CODE(dash), &length, USES_KEEP_ARCS},
    {"_Fillet", CODE(fillet), &radius, USES_KEEP_ARCS},
    {"C_hamfer", CODE(chamfer), &length, USES_KEEP_ARCS},
    {"F_latten", CODE(flatten), &tolerance, 0},
    {"Si_mplify", CODE(simplify), &tolerance, USES_KEEP_ARCS},
    {"_Arcs", CODE(to_arcs), &tolerance, GIVES_ARCS},
    {"_Union", CODE(unite), &radius, BOOLEAN},
    {"_Intersection", CODE(intersect), &radius, BOOLEAN},
    {"Diff_erence", CODE(subtract), &radius, BOOLEAN},
    {"_Xor", CODE(exclude), &radius, BOOLEAN},
    {"Taper", CODE(taper), &width, PARALLEL | GIVES_REGION},
    {"Trim", CODE(trim), &distance, PARALLEL},
    {"_Join", CODE(join), &gap, USES_KEEP_ARCS},
    {"Fit arcs", CODE(fit_arcs), &tolerance, GIVES_ARCS},
    {"Hatch", CODE(hatch), &spacing, USES_FILL_RULE},
    {"Co_ncentric", CODE(concentric), &spacing, PARALLEL | USES_FILL_RULE},
    {"Stamp", CODE(stamp), &pitch, USES_KEEP_ARCS | GIVES_REGION},
    {"Dogbone", CODE(dogbone), &cutter, USES_FILL_RULE | USES_KEEP_ARCS | GIVES_REGION},
    {"Pocket", CODE(pocket), &cutter, USES_FILL_RULE | USES_KEEP_ARCS | GIVES_REGION},
    {"Tidy", CODE(tidy), &tolerance, USES_KEEP_ARCS},
    {"Fewer lines", CODE(simplify_lines), &tolerance, 0},
    {"Interpolate", CODE(interpolate), &fraction, USES_DISC | USES_KEEP_ARCS},
    {"Hull", CODE(hull), &radius, USES_DISC | USES_KEEP_ARCS},
    {"Distance", CODE(bridge), &radius, USES_DISC},
    {NULL, NULL, NULL, NULL, 0},
};
