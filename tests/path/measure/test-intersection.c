/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-intersection.h"
#include "geom/intersect/intersect.h"
#include "path/writer.h"
#include "support/shapes.h"

#define SQUARE "M 0 0 L 4 0 L 4 4 L 0 4 Z"
#define CIRCLE "M 5 0 R -5 0 5 0 Z"

typedef struct {
    CpmlIntersection *items;
    size_t n;
} Found;

static void clear_found(Found *found)
{
    g_free(found->items);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Found, clear_found)

static void assert_located(const CpmlMeasure *measure, const CpmlLocation *location, CpmlPair point)
{
    CpmlPair there;
    assert_near(cpml_measure_evaluate(measure, location, &there, NULL, NULL), TRUE, 0);
    assert_xy(there, point.x, point.y, 1e-10);
}

/* Against itself if there is no second path. Checks what holds for every result. */
static Found intersect(const cairo_path_t *a, const cairo_path_t *b)
{
    Found found;
    ck_assert(b != NULL ? cpml_path_intersect(a, b, &found.items, &found.n, NULL)
                        : cpml_path_self_intersect(a, &found.items, &found.n, NULL));

    g_autoptr(CpmlMeasure) first = cpml_measure_new(a, NULL);
    g_autoptr(CpmlMeasure) second = cpml_measure_new(b != NULL ? b : a, NULL);
    double before = 0;
    for (size_t i = 0; i < found.n; i++) {
        const CpmlIntersection *item = &found.items[i];
        const double distance = cpml_measure_get_distance(first, &item->location);
        assert_located(first, &item->location, item->point);
        assert_located(second, &item->location2, item->point);
        assert_near(min2(distance, before), before, 1e-8);
        assert_near(found.items[item->partner].partner == i, TRUE, 0);
        assert_near(item->partner == i, item->kind == CPML_INTERSECTION_POINT, 0);
        before = distance;
    }
    return found;
}

/* A result is its kind (P, S or E) and its point. */
static const struct {
    const char *a, *b, *expected;
} cases[] = {
    {"", SQUARE, ""},
    {SQUARE, "M 5 1 L -1 1", "P4,1 P0,1"},
    {SQUARE, "M -1 -1 L 0 0 L 0 0 L 4 4 L 5 5", "P0,0 P4,4"},
    {SQUARE, "M 2 0 Z", "P2,0"},
    {SQUARE, SQUARE, "S0,0 E0,0"},
    {SQUARE, "M 4 2 L 4 0 L 0 0 L 0 4 L 4 4 Z", "S0,0 E0,0"},
    {SQUARE, "M 1 0 L 2 0 L 2 0 L 4 0 L 4 3 L 9 9", "S1,0 E4,3"},
    {SQUARE, "M 1 0 L 0 0 L 0 3", "E1,0 S0,3"},
    {"M 0 0 L 9 0", "M 1 0 L 5 0 L 3 0", "S1,0 S3,0 E5,0 E5,0"},
    {"M 0 0 L 9 0", "M 1 0 L 5 0 M 3 1 L 3 -1", "S1,0 P3,0 E5,0"},
    {CIRCLE, "M 5 -9 L 5 9", "P5,0"},
    {CIRCLE, CIRCLE, "S5,0 E5,0"},
    {CIRCLE, "M 3 4 R -3 -4 3 4 Z", "S5,0 E5,0"},
    {CIRCLE, "M 0 5 R 5 0 0 -5 R -5 0 0 5 Z", "S5,0 E5,0"},
    {CIRCLE, "M 3 -4 R 5 0 3 4", "E3,4 S3,-4"},
    {"M 3 -4 R 5 0 3 4", CIRCLE, "S3,-4 E3,4"},
    {SQUARE, NULL, ""},
    {CIRCLE, NULL, ""},
    {"M 1 1 L 1 1 Z", NULL, ""},
    {"M 1 1 L 1 1", NULL, ""},
    {"M 0 0 L 0 0 L 4 0 C 4 0 4 0 4 0 L 4 4 L 0 0 L 0 0 Z", NULL, ""},
    {"M 1 1 L 4 0 L 4 4 L 1 1.0000000000000002 Z", NULL, ""},
    {"M 0 0 L 4 0 L 4 4 L 0 0", NULL, "P0,0"},
    {"M 0 0 L 4 4 L 4 0 L 0 4 Z", NULL, "P2,2"},
    {"M 2 2 L 4 4 L 4 0 L 2 2 L 0 4 L 0 0 Z", NULL, "P2,2"},
    {"M 0 0 L 9 0 L 5 0", NULL, "S5,0 E9,0"},
    {"M 0 0 L 4 0 L 4 4 L 0 0 L 4 0 L 4 4 Z", NULL, "S0,0 E0,0"},
    {"M 0 0 C 9 7 -9 7 0 0 Z", NULL, ""},
    {"M 0 0 C 9 7 -9 7 0 0", NULL, "P0,0"},
    {"M 12 -18 C -4 26 -4 -26 12 18", NULL, "P3,0"},
    {"M 0 0 C 1 1 2 1 3 0 C 2 -1 1 -1 0 0 Z", NULL, ""},
    {SQUARE " M 4 4 L 5 5", NULL, "P4,4"},
};

START_TEST(reports_each_event_once)
{
    g_auto(Found) found =
        intersect(test_path(cases[_i].a), cases[_i].b != NULL ? test_path(cases[_i].b) : NULL);
    g_autoptr(GString) text = g_string_new("");
    for (size_t i = 0; i < found.n; i++) {
        const CpmlIntersection *item = &found.items[i];
        assert_xy(item->point, round(item->point.x), round(item->point.y), 1e-13);
        g_string_append_printf(text, "%s%c%ld,%ld", i > 0 ? " " : "", "PSE"[item->kind],
                               lround(item->point.x), lround(item->point.y));
    }
    ck_assert_str_eq(text->str, cases[_i].expected);
}
END_TEST

START_TEST(locations_count_primitives_of_no_length)
{
    g_auto(Found) found = intersect(test_path("M 9 9 L 8 8 M 0 0 L 2 0 L 2 0 L 4 0"),
                                    test_path("M 2 -1 L 2 -1 L 2 3"));
    ck_assert_uint_eq(found.n, 1);
    ck_assert_uint_eq(found.items->location.subpath, 1);
    ck_assert_uint_eq(found.items->location.primitive, 2);
    assert_near(found.items->location.time, 0, 0);
    ck_assert_uint_eq(found.items->location2.primitive, 1);
    assert_near(found.items->location2.time, 0.25, 1e-15);

    g_autofree CpmlIntersection *copy = g_boxed_copy(CPML_TYPE_INTERSECTION, found.items);
    g_autofree char *kind = g_enum_to_string(CPML_TYPE_INTERSECTION_KIND, (int)copy->kind);
    ck_assert_str_eq(kind, "CPML_INTERSECTION_POINT");
}
END_TEST

/* The piece in parts, one of whose joints is at time t. */
static cairo_path_t *cut_at(const Piece *piece, double t, bool is_reversed)
{
    const double times[] = {0, t * random_in(0.2, 0.8), t, lerp(t, 1, random_in(0.2, 0.8)), 1};
    Piece parts[4];
    for (int i = 0; i < 4; i++)
        parts[i] = is_reversed ? _cpml_piece_part(piece, times[4 - i], times[3 - i])
                               : _cpml_piece_part(piece, times[i], times[i + 1]);
    Writer writer = writer_new(true, 0);
    _cpml_writer_chain(&writer, (Chain){parts, 4, false});
    return keep_path(_cpml_writer_finish(&writer, NULL));
}

START_TEST(joints_change_nothing)
{
    for (int round = 0; round < n_rounds(600); round++) {
        const Piece a = piece_cubic(random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT));
        const Piece b = round % 2 ? piece_line(random_point(), random_point())
                                  : piece_cubic(random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT));
        Contact contacts[MAX_CONTACTS];
        const int n = _cpml_intersect(&a, &b, contacts);
        if (n == 0)
            continue;

        g_auto(Found) crossings = intersect(cut_at(&a, contacts->t[0], false),
                                            cut_at(&b, contacts->t[1], round % 3 == 0));
        assert_near_on(&a, (double)crossings.n, n, 0);

        g_auto(Found) shared = intersect(cut_at(&b, random_in(0.1, 0.9), false),
                                         cut_at(&b, random_in(0.1, 0.9), round % 3 == 0));
        ck_assert_uint_ge(shared.n, 2);
        assert_true_on(&b, shared.items->partner == shared.n - 1);
    }
}
END_TEST

#define WALK_STEPS 12

/* Unit steps and halts on a grid, never turning straight back. Writes the edges that it takes. */
static cairo_path_t *random_walk(Line edges[WALK_STEPS], int *n_edges, Vec2 turn)
{
    Writer writer = writer_new(true, 0);
    Vec2 at = {0, 0}, step = random_int(0, 1) ? vec2(1, 0) : vec2(0, 1);

    writer_move(&writer, at);
    *n_edges = 0;
    for (int i = 0; i < WALK_STEPS; i++) {
        if (i == 0 || random_int(0, 4) > 0) {
            step = random_int(0, 2) ? vec2_scale(vec2_normal(step), random_sign()) : step;
            edges[(*n_edges)++] = (Line){at, vec2_add(at, step)};
            at = vec2_add(at, step);
        }
        writer_line(&writer, vec2_turn(at, turn));
    }
    return keep_path(_cpml_writer_finish(&writer, NULL));
}

static Vec2 vertex_of(const Line *edges, int n, int index)
{
    return index < n ? edges[index].from : edges[n - 1].to;
}

/* Where two walks are at one vertex: a point if they share no edge there, an end of an overlap for
 * each direction in which they share just one. */
static int count_events(const Line *a, int n, int i, const Line *b, int m, int j)
{
    int n_shared = 0, n_ends = 0;
    if (!vec2_equal(vertex_of(a, n, i), vertex_of(b, m, j)))
        return 0;
    for (int sense = -1; sense <= 1; sense += 2) {
        int n_here = 0;
        for (int side = -1; side <= 1; side += 2) {
            const int k = i + side, l = j + side * sense;
            n_here += k >= 0 && k <= n && l >= 0 && l <= m &&
                      vec2_equal(vertex_of(a, n, k), vertex_of(b, m, l));
        }
        n_shared += n_here;
        n_ends += n_here == 1;
    }
    return n_shared == 0 ? 1 : n_ends;
}

START_TEST(walks_on_a_grid_match_counting)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const bool is_self = round % 2 == 0;
        const Vec2 turn = random_direction();
        Line a[WALK_STEPS], b[WALK_STEPS];
        int n = 0, m = 0, expected = 0;
        const cairo_path_t *first = random_walk(a, &n, turn), *second = random_walk(b, &m, turn);

        m = is_self ? n : m;
        for (int i = 0; i <= n; i++)
            for (int j = is_self ? i + 1 : 0; j <= m; j++)
                expected += count_events(a, n, i, is_self ? a : b, m, j);
        g_auto(Found) found = intersect(first, is_self ? NULL : second);
        assert_near((double)found.n, expected, 0);
    }
}
END_TEST

/* The star {n/k} crosses itself n (k - 1) times. */
static cairo_path_t *star(int n, int k)
{
    Writer writer = writer_new(true, 0);
    writer_move(&writer, vec2(1, 0));
    for (int i = 1; i < n; i++)
        writer_line(&writer, vec2_from_angle(2 * G_PI * (i * k % n) / n));
    writer_close(&writer);
    return keep_path(_cpml_writer_finish(&writer, NULL));
}

START_TEST(counts_the_crossings_of_stars)
{
    g_auto(Found) dense = intersect(star(101, 50), NULL);
    g_auto(Found) sparse = intersect(star(2003, 3), NULL);
    g_auto(Found) copy = intersect(star(2003, 1), star(2003, 1));
    ck_assert_uint_eq(dense.n, 4949);
    ck_assert_uint_eq(sparse.n, 4006);
    ck_assert_uint_eq(copy.n, 2);
}
END_TEST

START_TEST(refuses_bad_paths_and_too_many)
{
    g_autoptr(GError) error = NULL;
    g_auto(Found) found = {NULL, 1};
    ck_assert(!cpml_path_intersect(test_path(SQUARE), test_path("M 0 0 L 1e16 0"), &found.items,
                                   &found.n, &error));
    ck_assert(g_str_has_prefix(error->message, "second path: item 3"));
    g_clear_error(&error);

    ck_assert(!cpml_path_self_intersect(star(4001, 2000), &found.items, &found.n, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_TOO_LARGE));
    ck_assert_ptr_null(found.items);
    ck_assert_uint_eq(found.n, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, reports_each_event_once, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, locations_count_primitives_of_no_length);
    tcase_add_test(tcase, joints_change_nothing);
    tcase_add_test(tcase, walks_on_a_grid_match_counting);
    tcase_add_test(tcase, counts_the_crossings_of_stars);
    tcase_add_test(tcase, refuses_bad_paths_and_too_many);
}
