/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any bytes as a cairo_path_t, well formed or not, and as the choice of an operation on it.
 * With FUZZ_SHOW set, it prints what each input stands for. */

#include "fuzz/fuzz.h"

#include <math.h>

/* Some operations are quadratic, and short paths already reach every kind of contact. */
#define MOST_ITEMS 48

/* Against the size of the path: coarse, so that a run is spent on many inputs. */
#define TOLERANCE 1e-2

/* Against the size too: closer hatches and stamps would only be more of the same. */
#define LEAST_SPACING (1.0 / 16)

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Input;

/* Zeros once the input is used up. */
static int take_byte(Input *input)
{
    if (input->size == 0)
        return 0;
    input->size--;
    return *input->bytes++;
}

/* Mostly on a small grid, where points coincide and line up; otherwise any double at all. */
static double take_coordinate(Input *input)
{
    const int first = take_byte(input);
    if (first < 240)
        return first % 16 - 8;
    if (first < 252)
        return first % 4 + ldexp(1, -take_byte(input) / 4);

    uint8_t raw[sizeof(double)];
    double value;
    for (size_t i = 0; i < sizeof raw; i++)
        raw[i] = (uint8_t)take_byte(input);
    memcpy(&value, raw, sizeof value);
    return value;
}

/* The data is allocated to size, so that a read past its end is caught. */
static cairo_path_t take_path(Input *input)
{
    static const struct {
        int type, length;
    } kinds[] = {{CAIRO_PATH_MOVE_TO, 2},
                 {CAIRO_PATH_LINE_TO, 2},
                 {CAIRO_PATH_CURVE_TO, 4},
                 {CAIRO_PATH_CLOSE_PATH, 1},
                 {CPML_ARC, 3}};
    cairo_path_data_t items[MOST_ITEMS + 4] = {0};
    int n = 0;

    while (input->size > 0 && n < MOST_ITEMS) {
        const int choice = take_byte(input), kind = choice % (int)G_N_ELEMENTS(kinds);
        const int type = choice == 255 ? take_byte(input) : kinds[kind].type;
        items[n].header.type = (cairo_path_data_type_t)type;
        items[n++].header.length = choice >= 250 ? take_byte(input) - 8 : kinds[kind].length;
        for (int i = 1; i < kinds[kind].length; i++, n++) {
            items[n].point.x = take_coordinate(input);
            items[n].point.y = take_coordinate(input);
        }
    }
    return (cairo_path_t){CAIRO_STATUS_SUCCESS, g_memdup2(items, (size_t)n * sizeof *items), n};
}

static void check_queries(const cairo_path_t *path)
{
    const CpmlPair point = {1, 2};
    GError *error = NULL;

    g_assert(isfinite(cpml_path_get_length(path, &error)));
    g_assert(isfinite(cpml_path_get_area(path, &error)));
    cpml_path_get_winding(path, &point, &error);
    g_assert(error == NULL);
}

static void check_intersections(const cairo_path_t *path)
{
    g_autofree CpmlIntersection *found = NULL;
    size_t n_found;
    GError *error = NULL;
    check_outcome(cpml_path_self_intersect(path, &found, &n_found, &error), &error);
}

static cairo_path_t *slice(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    const double length = cpml_measure_get_length(measure);
    CpmlPair point;

    if (cpml_measure_put_closest(measure, &(CpmlPair){1, 2}, &point, NULL, NULL))
        g_assert(isfinite(point.x) && isfinite(point.y));
    return cpml_measure_slice(measure, length / 3, length / 2, options, error);
}

typedef enum {
    OP_COPY,
    OP_REVERSE,
    OP_TRANSFORM,
    OP_FLATTEN,
    OP_OFFSET,
    OP_DASH,
    OP_STROKE,
    OP_SLICE,
    OP_STROKE_VARIABLE,
    OP_OFFSET_TRIMMED,
    OP_JOIN,
    OP_FIT_ARCS,
    OP_TO_ARCS,
    OP_SIMPLIFY,
    OP_FILLET,
    OP_CHAMFER,
    OP_HULL,
    OP_SMOOTH_JOINT,
    OP_REMOVE_OVERLAPS,
    OP_GROW,
    OP_SPLIT_FACES,
    OP_HATCH,
    OP_HATCH_CONCENTRIC,
    OP_DOGBONE,
    OP_DOGBONE_POCKET,
    OP_SIMPLIFY_LINES,
    OP_TIDY,
    OP_SORT,
    OP_EDIT,
    OP_DRAG,
    OP_FROM_POINTS,
    OP_OFFSET_VARIABLE,
    OP_FACES,
    /* The rest take two paths. */
    OP_COMBINE,
    OP_UNITE,
    OP_CLIP,
    OP_STAMP,
    OP_STAMP_AT,
    OP_INTERPOLATE,
    OP_SWEEP,
    OP_DIVIDE,
    OP_CLIP_RANGES,
    OP_DISTANCE,
    N_OPERATIONS
} Operation;

typedef struct {
    const cairo_path_t *path, *path2;
    double fraction; /* from -1 to 1 */
    double size;     /* of both paths together */
    int variant;
    const CpmlOptions *options;
} Operands;

static cairo_path_t *stroke_variable(const Operands *in, GError **error)
{
    const double width = fabs(in->fraction) * in->size;
    const CpmlPair widths[] = {{0, in->variant & 1 ? width : 0},
                               {in->variant & 4 ? 1.0 / 64 : 0.5, width / 2},
                               {1, in->variant & 2 ? width : 0}};

    return cpml_path_stroke_variable(in->path, widths, G_N_ELEMENTS(widths), in->options, error);
}

/* Takes the faces, which are NULL after an error. */
static cairo_path_t *unite_faces(cairo_path_t **faces, const Operands *in, GError **error)
{
    if (faces == NULL)
        return NULL;

    cairo_path_t *whole = cpml_path_unite((const cairo_path_t *const *)faces,
                                          g_strv_length((char **)faces), in->options, error);

    cpml_path_destroy_all(faces);
    return whole;
}

static cairo_path_t *find_faces(const Operands *in, GError **error)
{
    const double gap = fmax(in->fraction, 0) * in->size;

    if (in->variant & 1)
        return cpml_path_find_face_around(in->path, &(CpmlPair){0.5, 1}, gap, in->options, error);
    return unite_faces(cpml_path_find_faces(in->path, gap, in->options, NULL, error), in, error);
}

/* The fraction gives both the primitive and the time, which is often 0. */
static CpmlLocation location_of(const Operands *in)
{
    const double place = 8 * fabs(in->fraction);

    return (CpmlLocation){in->fraction < 0, (size_t)place / 2, fmax(fmod(place, 2) - 0.9375, 0)};
}

static cairo_path_t *edit(const Operands *in, GError **error)
{
    const CpmlLocation location = location_of(in);

    return (in->variant % 3 == 0   ? cpml_path_insert_node
            : in->variant % 3 == 1 ? cpml_path_remove_node
                                   : cpml_path_break_at)(in->path, &location, in->options, error);
}

static cairo_path_t *drag(const Operands *in, GError **error)
{
    const CpmlLocation location = location_of(in);

    return cpml_path_drag(in->path, &location, &(CpmlPair){in->variant, 0}, in->options, error);
}

/* A fit of the path's nodes, the curve through them, or conics that have them for control points. */
static cairo_path_t *from_points(const Operands *in, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair points[MOST_ITEMS + 4];
    size_t n = 0;

    for (CpmlPrimitiveIter at = {0}; cpml_path_next_primitive(in->path, &at, NULL);)
        points[n++] = at.end;
    if (in->variant % 3 == 0)
        return cpml_path_fit_points(points, n, 4 * fabs(in->fraction), in->options, error);
    if (in->variant % 3 == 1)
        cpml_builder_catmull_rom(builder, points, n, in->fraction < 0);
    for (size_t i = 0; in->variant % 3 == 2 && i + 1 < n; i += 2)
        cpml_builder_conic_to(builder, points[i].x, points[i].y, points[i + 1].x, points[i + 1].y,
                              exp2(32 * in->fraction), in->options);
    return cpml_builder_to_path(builder, in->options, error);
}

static cairo_path_t *offset_variable(const Operands *in, GError **error)
{
    const double distance = in->fraction * in->size;
    const CpmlPair distances[] = {{0, in->variant & 1 ? distance : 0},
                                  {0.5, distance},
                                  {in->variant & 2 ? 0.5 : 1, -distance / 2}};

    return cpml_path_offset_variable(in->path, distances, G_N_ELEMENTS(distances), in->options,
                                     error);
}

/* The ranges must be those of the clip, which is the result. */
static cairo_path_t *clip_ranges(const Operands *in, GError **error)
{
    const CpmlClipSide side = (CpmlClipSide)(in->variant % 2);
    size_t n = 0;
    g_autofree CpmlRange *ranges =
        cpml_path_clip_ranges(in->path, in->path2, side, in->options, &n, error);
    cairo_path_t *parts =
        ranges != NULL ? cpml_path_clip(in->path, in->path2, side, in->options, error) : NULL;

    for (CpmlSubpathIter iter = {0}; parts != NULL && cpml_path_next_subpath(parts, &iter, NULL);)
        g_assert(iter.index < n && isfinite(ranges[iter.index].start + ranges[iter.index].end));
    return parts;
}

/* The line between the nearest points, which is as long as the distance. */
static cairo_path_t *bridge(const Operands *in, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];
    const double distance =
        cpml_path_get_distance(in->path, in->path2, &ends[0], &ends[1], in->options, error);

    if (distance < 0)
        return NULL;
    g_assert(isfinite(distance));
    g_assert(in->size == 0 || fabs(hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y) -
                                   distance) <= TOLERANCE * in->size);
    cpml_builder_polyline(builder, ends, G_N_ELEMENTS(ends), FALSE);
    return cpml_builder_to_path(builder, NULL, error);
}

static cairo_path_t *operate(Operation operation, const Operands *in, GError **error)
{
    const cairo_path_t *path = in->path, *path2 = in->path2;
    const CpmlOptions *options = in->options;
    const double amount = in->fraction * in->size;
    const double spacing = fmax(fabs(amount), LEAST_SPACING * in->size);

    switch (operation) {
    case OP_COPY:
        return cpml_path_copy(path, options, error);
    case OP_REVERSE:
        return cpml_path_reverse(path, options, error);
    case OP_TRANSFORM:
        return cpml_path_transform(path, &(cairo_matrix_t){1, amount, 0, 1, 0, 0}, options, error);
    case OP_FLATTEN:
        return cpml_path_flatten(path, options, error);
    case OP_OFFSET:
        return cpml_path_offset(path, amount, options, error);
    case OP_DASH:
        return cpml_path_dash(path, options, error);
    case OP_STROKE:
        return cpml_path_stroke(path, options, error);
    case OP_SLICE:
        return slice(path, options, error);
    case OP_STROKE_VARIABLE:
        return stroke_variable(in, error);
    case OP_OFFSET_TRIMMED:
        return cpml_path_offset_trimmed(path, amount, options, error);
    case OP_JOIN:
        return cpml_path_join(path, amount, options, error);
    case OP_FIT_ARCS:
        return cpml_path_fit_arcs(path, options, error);
    case OP_TO_ARCS:
        return cpml_path_to_arcs(path, options, error);
    case OP_SIMPLIFY:
        return cpml_path_simplify(path, options, error);
    case OP_FILLET:
        return cpml_path_fillet(path, amount, options, error);
    case OP_CHAMFER:
        return cpml_path_chamfer(path, amount, options, error);
    case OP_HULL:
        return cpml_path_hull(path, options, error);
    case OP_SMOOTH_JOINT:
        return cpml_path_smooth_joint(
            path, &(CpmlLocation){.primitive = 1, .time = fabs(in->fraction)},
            in->variant & 1 ? CPML_CONTINUITY_C1 : CPML_CONTINUITY_G1, options, error);
    case OP_REMOVE_OVERLAPS:
        return cpml_path_remove_overlaps(path, options, error);
    case OP_GROW:
        return cpml_path_grow(path, amount, options, error);
    case OP_SPLIT_FACES:
        return unite_faces(cpml_path_split_faces(path, options, NULL, error), in, error);
    case OP_HATCH:
        return cpml_path_hatch(path, spacing, in->variant * G_PI / 8, options, error);
    case OP_HATCH_CONCENTRIC:
        return cpml_path_hatch_concentric(path, spacing, options, error);
    case OP_DOGBONE:
        return cpml_path_dogbone(path, amount, options, error);
    case OP_DOGBONE_POCKET:
        return cpml_path_dogbone_pocket(path, amount, options, error);
    case OP_SIMPLIFY_LINES:
        return cpml_path_simplify_lines(path, options, error);
    case OP_SORT:
        return cpml_path_sort(path, CPML_SORT_HOLES_FIRST, options, error);
    case OP_TIDY:
        return cpml_path_tidy(path, options, error);
    case OP_EDIT:
        return edit(in, error);
    case OP_DRAG:
        return drag(in, error);
    case OP_FROM_POINTS:
        return from_points(in, error);
    case OP_OFFSET_VARIABLE:
        return offset_variable(in, error);
    case OP_FACES:
        return find_faces(in, error);
    case OP_SWEEP:
        return cpml_path_sweep(path, path2, options, error);
    case OP_DIVIDE:
        return unite_faces(cpml_path_divide(path, path2, options, NULL, error), in, error);
    case OP_CLIP_RANGES:
        return clip_ranges(in, error);
    case OP_COMBINE:
        return cpml_path_combine(path, path2, (CpmlPathOp)(in->variant % 4), options, error);
    case OP_UNITE:
        return cpml_path_unite((const cairo_path_t *const[]){path, path2, path}, 3, options, error);
    case OP_CLIP:
        return cpml_path_clip(path, path2, (CpmlClipSide)(in->variant % 2), options, error);
    case OP_STAMP:
        return cpml_path_stamp(path, path2, spacing, options, error);
    case OP_STAMP_AT:
        return cpml_path_stamp_at(path, path2, amount, options, error);
    case OP_INTERPOLATE:
        return cpml_path_interpolate(path, path2, in->fraction, options, error);
    default:
        return bridge(in, error);
    }
}

static CpmlOptions *options_from(int style, double size, double amount)
{
    CpmlOptions *options = cpml_options_new();
    const double dashes[] = {size / 2, style & 4 ? size / 4 : 0, size / 8};

    cpml_options_set_tolerance(options, TOLERANCE * size);
    cpml_options_set_keep_arcs(options, style & 1);
    cpml_options_set_dash(options, dashes, style & 2 ? G_N_ELEMENTS(dashes) : 0, amount);
    cpml_options_set_line_width(options, fabs(amount));
    cpml_options_set_line_join(options, (cairo_line_join_t)(style / 8 % 3));
    cpml_options_set_line_cap(options, (cairo_line_cap_t)(style / 24 % 3));
    cpml_options_set_fill_rule(options, (cairo_fill_rule_t)(style / 72 % 2));
    cpml_options_set_profile_unit(options, (CpmlProfileUnit)(style / 64));
    return options;
}

/* The second path may be faulty, which the operation must then report. */
static double size_of(CpmlExtents extents, const cairo_path_t *path2)
{
    CpmlExtents extents2;

    if (cpml_path_put_extents(path2, &extents2, NULL))
        cpml_extents_add(&extents, &extents2);
    return extents.is_defined ? fmax(extents.size.x, extents.size.y) : 0;
}

static void show(Operation operation, int style, const Operands *in)
{
    g_autofree char *data = cpml_path_to_svg(in->path, -1, NULL);
    g_autofree char *data2 = cpml_path_to_svg(in->path2, -1, NULL);

    g_printerr("operation %d, variant %d, style %d, fraction %.17g of %.17g: '%s' '%s'\n",
               operation, in->variant, style, in->fraction, in->size, data,
               data2 != NULL ? data2 : "(faulty)");
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Input input = {bytes, size};
    const int choice = take_byte(&input), style = take_byte(&input);
    const Operation operation = (Operation)(choice % N_OPERATIONS);
    const double fraction = (take_byte(&input) - 128) / 128.0;
    const size_t n_second = operation >= OP_COMBINE ? input.size / 2 : 0;
    const cairo_path_t path = take_path(&(Input){input.bytes + n_second, input.size - n_second});
    const cairo_path_t path2 = take_path(&(Input){input.bytes, n_second});
    GError *error = NULL;
    CpmlExtents extents;

    const gboolean is_valid = cpml_path_put_extents(&path, &extents, &error);
    check_outcome(is_valid, &error);
    g_assert(is_valid == cpml_path_validate(&path, NULL));
    check_round_trip(&path, style % 8 - 1);

    if (is_valid) {
        const double extent = size_of(extents, &path2);
        g_autoptr(CpmlOptions) options = options_from(style, extent, fraction * extent);
        const Operands operands = {&path, &path2, fraction, extent, choice / N_OPERATIONS, options};
        if (operation == OP_TO_ARCS || operation == OP_FIT_ARCS)
            cpml_options_set_keep_arcs(options, TRUE); /* they give arcs in any case */
        if (g_getenv("FUZZ_SHOW") != NULL)
            show(operation, style, &operands);
        check_queries(&path);
        check_result(operate(operation, &operands, &error), options, &error);
        if (choice >= 224)
            check_intersections(&path);
    }
    g_free(path.data);
    g_free(path2.data);
    return 0;
}
