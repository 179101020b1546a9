/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Regions made to coincide as often as they can. Windings and distances of the operands come from
 * the kernels for single pieces, which have their own suites and which regions do not count with. */

#include "cpml.h"
#include "geom/curve/piece-area.h"
#include "region/growth/growth.h"
#include "support/samples.h"
#include "support/trace.h"

#define N_CASES 250
#define N_PROBES 40
#define MAX_PIECES 8

typedef enum {
    GRID_LINES,
    GRID_ARCS,
    GRID_CURVES,
    MANY_LINES,
    ROUGH_RINGS,
    AWKWARD_CHAINS,
    NUDGED_POINTS,
    NUDGED_WHOLE,
    SPLIT_AGAIN,
    SPECK,
    N_FAMILIES
} Family;

typedef struct {
    const cairo_path_t *paths[2];
    GArray *pieces[2];
    CpmlOptions *options;
    Placement placement;
    double tolerance, finest;
} Case;

static Vec2 grid_point(int size)
{
    const int x = random_int(0, size);
    return vec2(x * 4.0 / size - 2, random_int(0, size) * 4.0 / size - 2);
}

/* Of lines and of pieces up to the given kind. */
static void add_grid_contour(CpmlBuilder *builder, PieceKind most, int size)
{
    const Vec2 start = grid_point(size);
    cpml_builder_move_to(builder, start.x, start.y);
    for (int n = random_int(1, MAX_PIECES); n > 0; n--) {
        const Vec2 a = grid_point(size), b = grid_point(size), c = grid_point(size);
        const int kind = random_int(PIECE_LINE, (int)most);
        if (kind == PIECE_LINE)
            cpml_builder_line_to(builder, a.x, a.y);
        else if (kind == PIECE_ARC)
            cpml_builder_arc_to(builder, a.x, a.y, b.x, b.y);
        else
            cpml_builder_curve_to(builder, a.x, a.y, b.x, b.y, c.x, c.y);
    }
    cpml_builder_close_path(builder);
}

static cairo_path_t *take(CpmlBuilder *builder)
{
    g_autoptr(CpmlOptions) exact = cpml_options_new();
    cpml_options_set_keep_arcs(exact, TRUE);
    return keep_path(cpml_builder_to_path(builder, exact, NULL));
}

static cairo_path_t *grid_shape(PieceKind most)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const int size = random_int(2, 6);

    for (int n = random_int(1, 3); n > 0; n--) {
        const Vec2 center = grid_point(size);
        if (most != PIECE_LINE && random_int(0, 2) == 0)
            cpml_builder_circle(builder, center.x, center.y, random_int(1, size) * 2.0 / size);
        else
            add_grid_contour(builder, most, size);
    }
    return take(builder);
}

/* Enough lines for three to cross in one point, on a grid; or for hundreds of plain crossings. */
static cairo_path_t *many_lines(void)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const int size = random_int(0, 1) ? random_int(4, 12) : 1 << 20;

    for (int n = random_int(3, 3 * MAX_PIECES); n > 0; n--) {
        const Vec2 point = grid_point(size);
        cpml_builder_line_to(builder, point.x, point.y);
    }
    cpml_builder_close_path(builder);
    return take(builder);
}

/* Of lines and of pieces up to the given kind, most of which are near only to their neighbours. */
static void add_rough_ring(CpmlBuilder *builder, PieceKind most)
{
    const Vec2 center = grid_point(4);
    const double radius = random_magnitude(-1.5, 0.3), roughness = random_magnitude(-4, -0.2);
    const int n = random_int(4, 6 * MAX_PIECES);
    const double step = random_sign() * 2 * G_PI / n;
    Vec2 last = vec2(center.x + radius, center.y);

    cpml_builder_move_to(builder, last.x, last.y);
    for (int i = 1; i < n; i++) {
        const Vec2 to = vec2_along(center, vec2_from_angle(i * step),
                                   radius * (1 + roughness * random_in(-1, 1)));
        const Vec2 side = vec2_normal(vec2_sub(to, last));
        const Vec2 a = vec2_along(vec2_lerp(last, to, 0.4), side, random_in(-0.2, 0.2));
        const Vec2 b = vec2_along(vec2_lerp(last, to, 0.7), side, random_in(-0.2, 0.2));
        const int kind = random_int(PIECE_LINE, (int)most);
        if (kind == PIECE_LINE)
            cpml_builder_line_to(builder, to.x, to.y);
        else if (kind == PIECE_ARC)
            cpml_builder_arc_to(builder, a.x, a.y, to.x, to.y);
        else
            cpml_builder_curve_to(builder, a.x, a.y, b.x, b.y, to.x, to.y);
        last = to;
    }
    cpml_builder_close_path(builder);
}

static cairo_path_t *rough_rings(void)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const PieceKind most = (PieceKind)random_int(PIECE_LINE, PIECE_CUBIC);

    for (int n = random_int(1, 4); n > 0; n--)
        add_rough_ring(builder, most);
    return take(builder);
}

/* Each point goes to place(turn * p + shift + noise). Equal points get equal noise, or a circle would
 * become an arc of any radius. */
static cairo_path_t *moved(const cairo_path_t *path, Placement placement, Vec2 turn, Vec2 shift,
                           double noise)
{
    cairo_path_t *copy = g_memdup2(path, sizeof *path);
    const Vec2 phase = random_point();

    copy->data = g_memdup2(path->data, (size_t)path->num_data * sizeof *path->data);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        for (int j = i + 1; j < i + path->data[i].header.length; j++) {
            const Vec2 p = {path->data[j].point.x, path->data[j].point.y};
            const Vec2 wobble = vec2_from_angle(1000 * vec2_dot(p, phase));
            const Vec2 q = place_point(
                placement, vec2_along(vec2_add(vec2_turn(p, turn), shift), wobble, noise));
            copy->data[j].point.x = q.x;
            copy->data[j].point.y = q.y;
        }
    }
    return keep_path(copy);
}

static cairo_path_t *split_again(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(Piece));

    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        const double t = random_in(0.05, 0.95);
        const Piece halves[] = {reference_part(piece, 0, t), reference_part(piece, t, 1)};
        g_array_append_vals(parts, halves, 2);
        if (i + 1 == pieces->len || !vec2_equal(piece_end(piece), piece_start(piece + 1))) {
            cpml_builder_append_path(
                builder, sample_of_pieces(&g_array_index(parts, Piece, 0), parts->len, true));
            g_array_set_size(parts, 0);
        }
    }
    return take(builder);
}

static cairo_path_t *shape_of(Family family)
{
    if (family == MANY_LINES || family == ROUGH_RINGS)
        return family == MANY_LINES ? many_lines() : rough_rings();
    return family == AWKWARD_CHAINS ? sample_chain(UNIT_PLACEMENT, true)
                                    : grid_shape((PieceKind)family);
}

static cairo_path_t *any_shape(void)
{
    return shape_of((Family)random_int(0, AWKWARD_CHAINS));
}

static Vec2 start_of(const cairo_path_t *path)
{
    return vec2(path->data[1].point.x, path->data[1].point.y);
}

static void make_operands(Family family, const cairo_path_t *paths[2])
{
    const double nudge = random_magnitude(-14, -2);

    if (family <= AWKWARD_CHAINS) {
        for (int i = 0; i < 2; i++)
            paths[i] = shape_of(family);
        return;
    }
    paths[0] = any_shape();
    if (family == SPECK)
        paths[1] =
            moved(any_shape(), (Placement){start_of(paths[0]), nudge}, vec2(1, 0), vec2(0, 0), 0);
    else if (family == NUDGED_POINTS)
        paths[1] = moved(paths[0], UNIT_PLACEMENT, vec2(1, 0), vec2(0, 0), nudge);
    else
        paths[1] = moved(family == SPLIT_AGAIN ? split_again(paths[0]) : paths[0], UNIT_PLACEMENT,
                         vec2_from_angle(nudge * random_int(-1, 1)),
                         vec2_scale(random_point(), nudge * random_int(0, 1)), 0);
}

static Box box_of_pieces(const GArray *pieces)
{
    Box box = box_empty();
    for (guint i = 0; i < pieces->len; i++)
        box = box_union(box, piece_rough_box(&g_array_index(pieces, Piece, i)));
    return box;
}

static void case_init(Case *c, Family family)
{
    const Vec2 turn = random_int(0, 2) == 0 ? random_direction() : vec2(1, 0);
    Box box = box_empty();

    c->placement = random_int(0, 2) == 0 ? sample_placement() : UNIT_PLACEMENT;
    make_operands(family, c->paths);
    for (int i = 0; i < 2; i++) {
        c->paths[i] = moved(c->paths[i], c->placement, turn, vec2(0, 0), 0);
        c->pieces[i] = path_pieces(c->paths[i]);
        box = box_union(box, box_of_pieces(c->pieces[i]));
    }

    /* Three nearly collinear points can make a huge arc, and so limit the tolerance. */
    c->finest = 1e-14 * box_magnitude(box) + 1e-11 * box_diagonal(box);
    c->tolerance = max2(c->placement.scale * random_magnitude(-9, -1.5), c->finest);
    c->options = cpml_options_new();
    cpml_options_set_tolerance(c->options, c->tolerance);
    cpml_options_set_fill_rule(c->options, (cairo_fill_rule_t)random_int(0, 1));
    cpml_options_set_keep_arcs(c->options, random_int(0, 3) > 0);
    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
}

static void case_clear(Case *c)
{
    g_array_unref(c->pieces[0]);
    g_array_unref(c->pieces[1]);
    cpml_options_free(c->options);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Case, case_clear)

static void require(const Case *c, bool condition, const char *what, Vec2 point)
{
    if (condition)
        return;
    g_autofree char *first = g_strdup(describe_case(c->paths[0], c->options));
    g_printerr("%s\n%s\n", first, describe_case(c->paths[1], NULL));
    ck_abort_msg("%s at %.17g %.17g, fill rule %d", what, point.x, point.y,
                 cpml_options_get_fill_rule(c->options));
}

static GArray *pieces_of_result(const Case *c, cairo_path_t *result, const GError *error)
{
    require(c, result != NULL, error != NULL ? error->message : "", vec2(0, 0));
    return path_pieces(keep_path(result));
}

static GArray *combined(const Case *c, int first, CpmlPathOp op)
{
    g_autoptr(GError) error = NULL;
    cairo_path_t *result =
        cpml_path_combine(c->paths[first], c->paths[!first], op, c->options, &error);
    return pieces_of_result(c, result, error);
}

static int winding_of(const GArray *pieces, Vec2 point)
{
    int winding = 0;
    for (guint i = 0; i < pieces->len; i++)
        winding += _cpml_piece_winding(&g_array_index(pieces, Piece, i), point);
    return winding;
}

static bool is_filled(const Case *c, int operand, Vec2 point)
{
    const int winding = winding_of(c->pieces[operand], point);
    return cpml_options_get_fill_rule(c->options) == CAIRO_FILL_RULE_WINDING ? winding != 0
                                                                             : winding % 2 != 0;
}

static double distance_from(const GArray *pieces, Vec2 point)
{
    double least = INFINITY;
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (box_distance(piece_rough_box(piece), point) < least)
            least = min2(least, _cpml_piece_distance(piece, point));
    }
    return least;
}

static double distance_from_operands(const Case *c, Vec2 point)
{
    return min2(distance_from(c->pieces[0], point), distance_from(c->pieces[1], point));
}

static double area_of(const Case *c, const GArray *pieces, double *perimeter)
{
    double area = 0;
    for (guint i = 0; i < pieces->len; i++) {
        area += _cpml_piece_area(&g_array_index(pieces, Piece, i), c->placement.origin);
        *perimeter += _cpml_piece_length(&g_array_index(pieces, Piece, i));
    }
    return area;
}

static Vec2 point_on(const GArray *pieces)
{
    const Piece *piece = &g_array_index(pieces, Piece, random_int(0, (int)pieces->len - 1));
    return _cpml_piece_point(piece, random_int(0, 2) == 0 ? 0 : random_in(0, 1));
}

/* Half of them are just far enough from an outline to have a side. */
static Vec2 probe_near(const Case *c, const GArray *pieces, double distance)
{
    const double reach = random_int(0, 1) ? random_in(-3, 3) * c->tolerance
                                          : random_magnitude(-3, 0) * c->placement.scale;
    return vec2_along(point_on(pieces), random_direction(), distance + reach);
}

static void check_result(const Case *c, const GArray *result, CpmlPathOp op)
{
    for (int i = 0; i < N_PROBES; i++) {
        const Vec2 point =
            probe_near(c, i % 3 == 2 && result->len > 0 ? result : c->pieces[i % 2], 0);
        const bool a = is_filled(c, 0, point), b = is_filled(c, 1, point);
        const bool expected[] = {a || b, a && b, a && !b, a != b};
        require(c,
                winding_of(result, point) == expected[op] ||
                    distance_from_operands(c, point) <= c->tolerance,
                "the wrong side", point);
    }
    for (int i = 0; i < N_PROBES && result->len > 0; i++) {
        const Vec2 point = point_on(result);
        require(c, distance_from_operands(c, point) <= c->tolerance, "a stray piece", point);

        /* Crossing contours would wind twice, or backwards, somewhere right beside them. */
        const double hair = 64 * COORDINATE_NOISE * vec2_max_abs(point) + 1e-3 * c->tolerance +
                            1e-10 * c->placement.scale;
        const Vec2 beside = vec2_along(point, random_direction(), 4 * hair);
        const int winding = winding_of(result, beside);
        require(c, winding == 0 || winding == 1 || distance_from(result, beside) < hair,
                "a crossing", beside);
    }
}

START_TEST(booleans_hold)
{
    for (int round = 0; round < n_rounds(N_CASES); round++) {
        g_auto(Case) c;
        case_init(&c, (Family)_i);
        g_autoptr(GArray) either = combined(&c, round % 2, CPML_PATH_OP_UNION);
        g_autoptr(GArray) both = combined(&c, round / 2 % 2, CPML_PATH_OP_INTERSECTION);
        g_autoptr(GArray) one =
            combined(&c, 0, round % 3 ? CPML_PATH_OP_DIFFERENCE : CPML_PATH_OP_XOR);
        check_result(&c, either, CPML_PATH_OP_UNION);
        check_result(&c, both, CPML_PATH_OP_INTERSECTION);
        check_result(&c, one, round % 3 ? CPML_PATH_OP_DIFFERENCE : CPML_PATH_OP_XOR);

        double perimeter = 0, ignored = 0;
        double excess = area_of(&c, either, &ignored) + area_of(&c, both, &ignored);
        for (int i = 0; i < 2; i++) {
            g_autoptr(GError) error = NULL;
            cairo_path_t *clean = cpml_path_remove_overlaps(c.paths[i], c.options, &error);
            g_autoptr(GArray) alone = pieces_of_result(&c, clean, error);
            excess -= area_of(&c, alone, &ignored);
            area_of(&c, c.pieces[i], &perimeter);
        }
        require(&c, fabs(excess) <= 2 * perimeter * c.tolerance, "areas that do not add up",
                vec2(excess, 0));
    }
}
END_TEST

/* The border to measure from is the shape cleaned, as tested above, of what rounding makes. */
START_TEST(growing_holds)
{
    for (int round = 0; round < n_rounds(N_CASES / 2); round++) {
        g_auto(Case) c;
        case_init(&c, (Family)_i);
        const double steps = random_int(0, 1) ? random_int(1, 6) / 6.0 : random_magnitude(-3, 0.7);
        const double distance = random_sign() * steps * c.placement.scale;
        g_autoptr(GError) error = NULL;
        g_autoptr(CpmlOptions) fine = cpml_options_copy(c.options);

        c.tolerance = max2(c.placement.scale * random_magnitude(-6, -2), 100 * c.finest);
        cpml_options_set_tolerance(c.options, c.tolerance);
        cpml_options_set_tolerance(
            fine,
            min2(_cpml_region_rounding(box_of_pieces(c.pieces[0])), 0.03 * c.tolerance) + DBL_MIN);
        cpml_options_set_keep_arcs(fine, TRUE);
        cairo_path_t *clean = cpml_path_remove_overlaps(c.paths[0], fine, &error);
        g_autoptr(GArray) border = pieces_of_result(&c, clean, error);
        cairo_path_t *grown = _cpml_grow(c.paths[0], distance, round % 2, c.options, &error);
        g_autoptr(GArray) result = pieces_of_result(&c, grown, error);
        g_autofree char *what =
            g_strdup_printf("the wrong side of growing by %.17g, route %d", distance, round % 2);

        for (int i = 0; i < 4 * N_PROBES; i++) {
            const Vec2 point = i % 2 && result->len > 0 ? probe_near(&c, result, 0)
                                                        : probe_near(&c, c.pieces[0], distance);
            const double outside =
                distance_from(border, point) * (winding_of(border, point) != 0 ? -1 : 1) - distance;
            require(&c,
                    fabs(outside) <= 1.01 * c.tolerance ||
                        winding_of(result, point) == (outside < 0),
                    what, point);
        }
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, booleans_hold, 0, N_FAMILIES);
    tcase_add_loop_test(tcase, growing_holds, 0, AWKWARD_CHAINS + 1);
}
