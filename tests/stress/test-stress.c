/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The true error of each operation over its tolerance, by brute force on dense traces. `make check`
 * runs a few rounds, and `make stress` many on a fresh seed. The worst ratios are printed. */

#include "stress/inputs.h"

/* Of the tolerance. A distance between two traces may be too large by twice this. */
#define PRECISION (1.0 / 64)

typedef struct {
    const cairo_path_t *path, *other;
    double size; /* a distance or a radius */
    CpmlOptions *options;
    double tolerance;
    GError *error;
} Trial;

/* In full, as arguments for the cpml command. */
static void print_trial(const Trial *trial)
{
    const cairo_path_t *paths[] = {trial->path, trial->other};

    g_printerr("%.17g -t %.17g join %d%s\n", trial->size, trial->tolerance,
               cpml_options_get_line_join(trial->options),
               cpml_options_get_keep_arcs(trial->options) ? " --keep-arcs" : "");
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autofree char *data = cpml_path_to_svg(paths[i], -1, NULL);
        g_printerr("%s\n", data);
    }
}

static const cairo_path_t *taken(Trial *trial, cairo_path_t *result)
{
    if (result == NULL)
        print_trial(trial);
    ck_assert_msg(result != NULL, "refused: %s", trial->error->message);
    return keep_path(result);
}

static Trace *line_trace(const Trial *trial, const cairo_path_t *path)
{
    return trace_of_path(path, PRECISION * trial->tolerance);
}

static Trace *fill_trace(const Trial *trial, const cairo_path_t *path)
{
    return trace_of_fill(path, PRECISION * trial->tolerance);
}

static double same_shape(Trial *trial, cairo_path_t *result)
{
    return path_separation(trial->path, taken(trial, result), PRECISION * trial->tolerance);
}

#define SAME_SHAPE(name)                                                                           \
    static double name(Trial *trial)                                                               \
    {                                                                                              \
        return same_shape(trial, cpml_path_##name(trial->path, trial->options, &trial->error));    \
    }
SAME_SHAPE(reverse)
SAME_SHAPE(flatten)
SAME_SHAPE(simplify)
SAME_SHAPE(simplify_lines)
SAME_SHAPE(tidy)
SAME_SHAPE(to_arcs)
SAME_SHAPE(fit_arcs)

static double join(Trial *trial)
{
    return same_shape(trial, cpml_path_join(trial->path, 0, trial->options, &trial->error));
}

static double interpolate(Trial *trial)
{
    return same_shape(
        trial, cpml_path_interpolate(trial->path, trial->path, 0.4, trial->options, &trial->error));
}

/* How far the result gets from the path. */
static double on_path(Trial *trial, cairo_path_t *result)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    g_autoptr(Trace) found = line_trace(trial, taken(trial, result));
    return trace_gap(found, source);
}

static double dash(Trial *trial)
{
    cpml_options_set_dash(trial->options, (double[]){trial->size, 0.1}, 2, 0);
    return on_path(trial, cpml_path_dash(trial->path, trial->options, &trial->error));
}

static double clip(Trial *trial)
{
    return on_path(trial, cpml_path_clip(trial->path, trial->other, CPML_CLIP_SIDE_OUTSIDE,
                                         trial->options, &trial->error));
}

/* A chamfer is within its distance of the corner, and a fillet within its radius of a side. */
static double chamfer(Trial *trial)
{
    trial->size = trial->tolerance / 8;
    return same_shape(trial,
                      cpml_path_chamfer(trial->path, trial->size, trial->options, &trial->error)) -
           trial->size;
}

static double fillet(Trial *trial)
{
    trial->size = trial->tolerance / 8;
    return on_path(trial,
                   cpml_path_fillet(trial->path, trial->size, trial->options, &trial->error)) -
           trial->size;
}

/* The most that the distance of the result from the path is below and above the size. */
static Vec2 distance_misses(Trial *trial, Trace *source, const cairo_path_t *result)
{
    g_autoptr(Trace) found = line_trace(trial, result);
    Vec2 misses = {0, 0};

    for (int i = 0; i < 4 * N_PROBES && result->num_data > 0; i++) {
        const double excess = trace_distance(source, point_beside(found, 0)) - fabs(trial->size);
        misses = vec2(max2(misses.x, -excess), max2(misses.y, excess));
    }
    return misses;
}

static double offset(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);

    trial->size *= random_sign();
    return distance_misses(trial, source,
                           taken(trial, cpml_path_offset(trial->path, trial->size, trial->options,
                                                         &trial->error)))
        .y;
}

static double trimmed_offset(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    const bool is_mitered = random_int(0, 1);

    trial->size *= random_sign();
    cpml_options_set_line_join(trial->options,
                               is_mitered ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);

    const Vec2 misses =
        distance_misses(trial, source,
                        taken(trial, cpml_path_offset_trimmed(trial->path, trial->size,
                                                              trial->options, &trial->error)));
    return is_mitered ? misses.x : max2(misses.x, misses.y);
}

/* The farthest that a probe on the wrong side of the result is from the true border. With a sign, the
 * source is a region, and otherwise a line. */
static double distance_set_miss(Trial *trial, Trace *source, int sign, const cairo_path_t *result)
{
    g_autoptr(Trace) found = fill_trace(trial, result);
    double worst = 0;

    for (int i = 0; i < 4 * N_PROBES; i++) {
        const double step = random_sign() * trial->tolerance * random_magnitude(-0.5, i % 3);
        const Vec2 point =
            i % 2 ? point_beside(source, trial->size + step) : point_beside(found, step / 8);
        const bool is_inside = sign != 0 && trace_winding(source, point) != 0;
        const double excess = (is_inside ? -1 : 1) * trace_distance(source, point) -
                              (sign < 0 ? -1 : 1) * trial->size;

        if ((trace_winding(found, point) != 0) != (excess < 0))
            worst = max2(worst, fabs(excess));
    }
    return worst;
}

static double stroke(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    return distance_set_miss(
        trial, source, 0,
        taken(trial, cpml_path_stroke(trial->path, trial->options, &trial->error)));
}

static double stroke_region(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    return distance_set_miss(
        trial, source, 0,
        taken(trial, cpml_path_stroke_region(trial->path, trial->options, &trial->error)));
}

static double variable_stroke(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    const CpmlPair widths[] = {{0, 2 * trial->size}, {1, 2 * trial->size}};
    return distance_set_miss(
        trial, source, 0,
        taken(trial,
              cpml_path_stroke_variable(trial->path, widths, 2, trial->options, &trial->error)));
}

static double bevelled_stroke(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);

    cpml_options_set_line_join(trial->options, CAIRO_LINE_JOIN_BEVEL);
    cpml_options_set_line_cap(trial->options, CAIRO_LINE_CAP_BUTT);
    return distance_misses(
               trial, source,
               taken(trial, cpml_path_stroke(trial->path, trial->options, &trial->error)))
        .y;
}

/* Every edge of the path is then on the border of its region. */
static Trace *make_clean(Trial *trial)
{
    g_autoptr(CpmlOptions) fine = new_options(trial->tolerance / 64, CAIRO_FILL_RULE_WINDING, true);

    trial->path = clean(trial->path, fine).result;
    return fill_trace(trial, trial->path);
}

static double round_growth(Trial *trial)
{
    g_autoptr(Trace) source = make_clean(trial);
    const int sign = (int)random_sign();
    return distance_set_miss(trial, source, sign,
                             taken(trial, cpml_path_grow(trial->path, sign * trial->size,
                                                         trial->options, &trial->error)));
}

/* It lies between the region and what a round pen makes of it. */
static double bevelled_growth(Trial *trial)
{
    g_autoptr(Trace) source = make_clean(trial);

    cpml_options_set_line_join(trial->options, CAIRO_LINE_JOIN_BEVEL);
    return distance_misses(trial, source,
                           taken(trial, cpml_path_grow(trial->path, trial->size, trial->options,
                                                       &trial->error)))
        .y;
}

static double boolean_miss(Trial *trial, CpmlPathOp op, const cairo_path_t *result)
{
    g_autoptr(Trace) a = fill_trace(trial, trial->path);
    g_autoptr(Trace) b = fill_trace(trial, trial->other);
    g_autoptr(Trace) found = fill_trace(trial, result);
    double worst = 0;

    for (int i = 0; i < 4 * N_PROBES; i++) {
        const Vec2 point = point_beside((Trace *[]){a, b, found}[i % 3],
                                        trial->tolerance * random_magnitude(-1, i % 2 ? 0.3 : 2));

        if (trace_winding(found, point) !=
            is_kept(op, trace_winding(a, point) != 0, trace_winding(b, point) != 0))
            worst = max2(worst, min2(trace_distance(a, point), trace_distance(b, point)));
    }
    return worst;
}

static double booleans(Trial *trial)
{
    const CpmlPathOp op = (CpmlPathOp)random_int(0, 3);
    return boolean_miss(trial, op,
                        taken(trial, cpml_path_combine(trial->path, trial->other, op,
                                                       trial->options, &trial->error)));
}

static double unite(Trial *trial)
{
    const cairo_path_t *const paths[] = {trial->path, trial->other, trial->path};
    return boolean_miss(trial, CPML_PATH_OP_UNION,
                        taken(trial, cpml_path_unite(paths, 3, trial->options, &trial->error)));
}

/* How far a line of the hatching gets outside. */
static double hatch(Trial *trial)
{
    g_autoptr(Trace) source = fill_trace(trial, trial->path);
    g_autoptr(Trace) found = line_trace(
        trial,
        taken(trial, cpml_path_hatch(trial->path, trial->size, 1, trial->options, &trial->error)));
    double worst = 0;

    for (int i = 0; i < N_PROBES && trace_length(found) > 0; i++) {
        const Vec2 point = point_beside(found, 0);
        worst = max2(worst, trace_winding(source, point) == 0 ? trace_distance(source, point) : 0);
    }
    return worst;
}

/* How far the relieved pocket falls short of the first. */
static double pocket(Trial *trial)
{
    g_autoptr(Trace) source = make_clean(trial);
    g_autoptr(Trace) found =
        fill_trace(trial, taken(trial, cpml_path_dogbone_pocket(trial->path, trial->size,
                                                                trial->options, &trial->error)));
    double worst = 0;

    for (int i = 0; i < 4 * N_PROBES; i++) {
        const Vec2 point = point_beside(source, trial->tolerance * random_magnitude(-1, 1));

        if (trace_winding(source, point) != 0 && trace_winding(found, point) == 0)
            worst = max2(worst, trace_distance(source, point));
    }
    return worst;
}

static double farthest_along(const Trace *trace, Vec2 direction)
{
    size_t n = 0;
    const Line *lines = trace_lines(trace, &n);
    double farthest = n > 0 ? -INFINITY : 0;

    for (size_t i = 0; i < n; i++)
        farthest = max2(farthest,
                        max2(vec2_dot(lines[i].from, direction), vec2_dot(lines[i].to, direction)));
    return farthest;
}

/* Two convex shapes are as far apart as their supporting lines ever are. */
static double hull(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    g_autoptr(Trace) found =
        line_trace(trial, taken(trial, cpml_path_hull(trial->path, trial->options, &trial->error)));
    double worst = 0;

    for (int i = 0; i < N_PROBES; i++) {
        const Vec2 direction = random_direction();
        worst =
            max2(worst, fabs(farthest_along(source, direction) - farthest_along(found, direction)));
    }
    return worst;
}

/* A guide of this radius about (0, -radius) takes x to an angle, and stretches nothing by over 2. */
#define GUIDE_RADIUS 20

static void wrap_round(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer data)
{
    const double angle = point->x / GUIDE_RADIUS, radius = GUIDE_RADIUS + point->y;
    *image = (CpmlPair){radius * sin(angle), radius * cos(angle) - GUIDE_RADIUS};
}

static Vec2 wrapped_point(const void *piece, double t)
{
    const Vec2 point = reference_point(piece, t);
    CpmlPair image;

    wrap_round(&(CpmlPair){point.x, point.y}, &image, NULL);
    return vec2(image.x, image.y);
}

static double wrapping_miss(Trial *trial, cairo_path_t *result)
{
    g_autoptr(GArray) pieces = path_pieces(trial->path);
    g_autoptr(Trace) truth = trace_new(PRECISION * trial->tolerance);
    g_autoptr(Trace) found = line_trace(trial, taken(trial, result));

    for (guint i = 0; i < pieces->len; i++)
        trace_add_curve(truth, wrapped_point, &g_array_index(pieces, Piece, i));
    return trace_separation(truth, found);
}

static double warp(Trial *trial)
{
    return wrapping_miss(
        trial, cpml_path_warp(trial->path, wrap_round, NULL, trial->options, &trial->error));
}

static double bend(Trial *trial)
{
    return wrapping_miss(trial, cpml_path_bend(trial->path,
                                               test_path("M 0 0 R 20 -20 0 -40 R -20 -20 0 0 Z"),
                                               trial->options, &trial->error));
}

static CpmlLocation any_location(const cairo_path_t *path)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    CpmlLocation location = {0};

    cpml_measure_put_location(measure, random_in(0, cpml_measure_get_length(measure)), &location);
    return location;
}

static double break_at(Trial *trial)
{
    const CpmlLocation location = any_location(trial->path);

    return trial->path->num_data == 0
               ? 0
               : same_shape(trial, cpml_path_break_at(trial->path, &location, trial->options,
                                                      &trial->error));
}

static double insert_and_remove(Trial *trial)
{
    g_autoptr(CpmlOptions) exact = new_options(trial->tolerance, CAIRO_FILL_RULE_WINDING, true);
    const CpmlLocation location = any_location(trial->path),
                       node = {location.subpath, location.primitive, 1};

    if (trial->path->num_data == 0)
        return 0;

    const cairo_path_t *split =
        taken(trial, cpml_path_insert_node(trial->path, &location, exact, &trial->error));

    return split->num_data <= trial->path->num_data
               ? 0
               : same_shape(trial,
                            cpml_path_remove_node(split, &node, trial->options, &trial->error));
}

static double drag(Trial *trial)
{
    const CpmlLocation location = any_location(trial->path);
    const Vec2 target = random_point();

    if (trial->path->num_data == 0)
        return 0;

    g_autoptr(Trace) found = line_trace(
        trial, taken(trial, cpml_path_drag(trial->path, &location, &(CpmlPair){target.x, target.y},
                                           trial->options, &trial->error)));

    return trace_distance(found, target);
}

static double fit_points(Trial *trial)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    double worst = 0;

    for (CpmlPrimitiveIter at = {0}; cpml_path_next_primitive(trial->path, &at, NULL);)
        g_array_append_val(points, at.end);

    const CpmlPair *first = (CpmlPair *)points->data;
    g_autoptr(Trace) found =
        line_trace(trial, taken(trial, cpml_path_fit_points(first, points->len, 4 * trial->size,
                                                            trial->options, &trial->error)));

    for (guint i = 0; i < points->len; i++)
        worst = max2(worst, trace_distance(found, vec2(first[i].x, first[i].y)));
    return worst;
}

static double variable_offset(Trial *trial)
{
    g_autoptr(Trace) source = line_trace(trial, trial->path);
    const CpmlPair distances[] = {{0, -trial->size}, {0.3, -trial->size}, {0.4, trial->size}};

    return distance_misses(trial, source,
                           taken(trial, cpml_path_offset_variable(trial->path, distances, 3,
                                                                  trial->options, &trial->error)))
        .y;
}

/* Takes the faces, which may be NULL. */
static const cairo_path_t *all_faces(Trial *trial, cairo_path_t **faces)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const bool is_found = faces != NULL;

    for (size_t i = 0; is_found && faces[i] != NULL; i++)
        cpml_builder_append_path(builder, faces[i]);
    cpml_path_destroy_all(faces);
    return taken(trial, is_found ? cpml_builder_to_path(builder, trial->options, NULL) : NULL);
}

/* The parts cover the region once. */
static double divide(Trial *trial)
{
    g_autoptr(Trace) region = fill_trace(trial, trial->path);
    g_autoptr(Trace) lines = line_trace(trial, trial->other);
    g_autoptr(Trace) found =
        fill_trace(trial, all_faces(trial, cpml_path_divide(trial->path, trial->other,
                                                            trial->options, NULL, &trial->error)));
    double worst = 0;

    for (int i = 0; i < 4 * N_PROBES; i++) {
        const Vec2 point =
            point_beside(i % 2 ? region : lines, trial->tolerance * random_magnitude(-1, 2));

        if (trace_winding(found, point) != (trace_winding(region, point) != 0))
            worst = max2(worst, min2(trace_distance(region, point), trace_distance(lines, point)));
    }
    return worst;
}

/* Borders lie on the lines. What one of two closed paths winds round is in one face. */
static double faces(Trial *trial)
{
    const cairo_path_t *loops = clean(trial->path, trial->options).result,
                       *both = joined(loops, trial->other);
    g_autoptr(Trace) region = fill_trace(trial, loops);
    g_autoptr(Trace) lines = line_trace(trial, both);
    g_autoptr(Trace) found = fill_trace(
        trial,
        all_faces(trial, cpml_path_find_faces(both, 0, trial->options, NULL, &trial->error)));
    double worst = trace_gap(found, lines);

    for (int i = 0; i < 4 * N_PROBES; i++) {
        const Vec2 point = point_beside(lines, trial->tolerance * random_magnitude(-1, 2));
        const int winding = trace_winding(found, point);

        if (winding < (trace_winding(region, point) != 0) || winding > 1)
            worst = max2(worst, trace_distance(lines, point));
    }
    return worst;
}

/* How near the nib gets to a point, or minus how deep it covers it, down to twice the tolerance. That
 * changes no faster than the nib moves, which sets the steps. */
static double nib_clearance(const Trial *trial, const Trace *path, Trace *nib, Vec2 point)
{
    size_t n = 0;
    const Line *lines = trace_lines(path, &n);
    double least = 2 * trial->tolerance, ahead = 0;

    for (size_t i = 0; i < n && least > -2 * trial->tolerance; i++) {
        const double length = vec2_distance(lines[i].from, lines[i].to);

        ahead = i > 0 && vec2_equal(lines[i].from, lines[i - 1].to) ? ahead : 0;
        while (ahead <= length && least > -2 * trial->tolerance) {
            const Vec2 offset = vec2_sub(
                point, vec2_lerp(lines[i].from, lines[i].to, length > 0 ? ahead / length : 0));
            const double clearance =
                (trace_winding(nib, offset) != 0 ? -1 : 1) * trace_distance(nib, offset);

            least = min2(least, clearance);
            ahead += max2(clearance - least, PRECISION * trial->tolerance);
        }
        ahead -= length;
    }
    return least;
}

static double sweep(Trial *trial)
{
    g_autoptr(CpmlOptions) fine = new_options(trial->tolerance / 64, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *shape =
        random_int(0, 2) == 0 ? test_path(random_int(0, 1) ? DISC : LEAF) : any_outline();

    trial->other = clean(placed(shape, (Placement){random_point(), trial->size},
                                random_int(0, 1) ? random_direction() : vec2(1, 0)),
                         fine)
                       .result;

    g_autoptr(Trace) path = line_trace(trial, trial->path);
    g_autoptr(Trace) nib = fill_trace(trial, trial->other);
    g_autoptr(Trace) found = fill_trace(
        trial,
        taken(trial, cpml_path_sweep(trial->path, trial->other, trial->options, &trial->error)));
    double worst = 0;

    for (int i = 0; i < N_PROBES / 2 && trace_length(nib) > 0; i++) {
        const double step = trial->tolerance * random_magnitude(-1, 0.5);
        const Vec2 point = i % 2 ? point_beside(found, step)
                                 : vec2_add(point_beside(path, 0), point_beside(nib, step));
        const double clearance = nib_clearance(trial, path, nib, point);

        if (trace_winding(found, point) != (clearance < 0))
            worst = max2(worst, fabs(clearance));
    }
    return worst;
}

#define OPERATION(name)                                                                            \
    {                                                                                              \
#name, name                                                                                \
    }
static const struct {
    const char *name;
    double (*find_error)(Trial *trial);
} operations[] = {OPERATION(reverse),
                  OPERATION(flatten),
                  OPERATION(simplify),
                  OPERATION(simplify_lines),
                  OPERATION(tidy),
                  OPERATION(to_arcs),
                  OPERATION(fit_arcs),
                  OPERATION(join),
                  OPERATION(interpolate),
                  OPERATION(dash),
                  OPERATION(clip),
                  OPERATION(chamfer),
                  OPERATION(fillet),
                  OPERATION(offset),
                  OPERATION(trimmed_offset),
                  OPERATION(stroke),
                  OPERATION(stroke_region),
                  OPERATION(variable_stroke),
                  OPERATION(bevelled_stroke),
                  OPERATION(round_growth),
                  OPERATION(bevelled_growth),
                  OPERATION(booleans),
                  OPERATION(unite),
                  OPERATION(hatch),
                  OPERATION(pocket),
                  OPERATION(hull),
                  OPERATION(warp),
                  OPERATION(bend),
                  OPERATION(break_at),
                  OPERATION(insert_and_remove),
                  OPERATION(drag),
                  OPERATION(fit_points),
                  OPERATION(variable_offset),
                  OPERATION(divide),
                  OPERATION(faces),
                  OPERATION(sweep)};

START_TEST(the_tolerance_is_kept)
{
    const int n = n_rounds(2 * N_INPUT_KINDS);
    double worst = 0;

    for (int round = 0; round < n; round++) {
        const double tolerance = random_magnitude(-3.3, -1.7), size = random_magnitude(-1.5, -0.2);
        g_autoptr(CpmlOptions) options =
            new_options(tolerance, CAIRO_FILL_RULE_WINDING, random_int(0, 1));
        Trial trial = {.size = size, .options = options, .tolerance = tolerance};

        trial.path = stress_input(round % N_INPUT_KINDS, tolerance);
        trial.other = random_int(0, 3) == 0
                          ? moved(trial.path, vec2_scale(random_point(), tolerance))
                          : cusped_input();
        cpml_options_set_line_width(options, 2 * size);
        cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
        cpml_options_set_line_cap(options, CAIRO_LINE_CAP_ROUND);

        const double ratio = operations[_i].find_error(&trial) / tolerance;
        if (!(ratio <= 1 + 2 * PRECISION))
            print_trial(&trial);
        ck_assert_msg(ratio <= 1 + 2 * PRECISION, "%s misses by %g tolerances in round %d",
                      operations[_i].name, ratio, round);
        worst = max2(worst, ratio);
    }
    g_print("%-16s %.3f tolerances at worst in %d rounds\n", operations[_i].name, worst, n);
}
END_TEST

void add_tests(TCase *tcase)
{
    const char *only = g_getenv("CPML_STRESS_ONLY");

    for (int i = 0; i < (int)G_N_ELEMENTS(operations); i++)
        if (only == NULL || g_regex_match_simple(only, operations[i].name, 0, 0))
            tcase_add_loop_test(tcase, the_tolerance_is_kept, i, i + 1);
}
