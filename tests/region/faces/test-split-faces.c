/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/regions.h"

#define TOLERANCE 1e-6
#define GRID 14 /* cells a side, of which the outermost stay empty */

typedef struct {
    double area;
    int n_holes;
} Face;

static int compare_faces(gconstpointer first, gconstpointer second)
{
    const Face *a = first, *b = second;
    return fabs(a->area - b->area) > 1e-3 ? (a->area > b->area ? 1 : -1) : a->n_holes - b->n_holes;
}

static void assert_no_vertex_twice(const cairo_path_t *ring)
{
    g_autoptr(GArray) list = path_pieces(ring);
    const Piece *pieces = &g_array_index(list, Piece, 0);
    for (guint i = 0; i < list->len; i++)
        for (guint j = 0; j < i && reference_size(&pieces[i]) > 0; j++)
            ck_assert(!vec2_equal(piece_start(&pieces[i]), piece_start(&pieces[j])));
}

static void assert_outline_then_holes(const cairo_path_t *face)
{
    for (int i = 0, start = 0; i < face->num_data; i += face->data[i].header.length) {
        if (face->data[i].header.type != CAIRO_PATH_CLOSE_PATH)
            continue;
        const cairo_path_t ring = {CAIRO_STATUS_SUCCESS, face->data + start, i + 1 - start};
        ck_assert((area_of(&ring) > 0) == (start == 0));
        assert_no_vertex_twice(&ring);
        start = i + 1;
    }
}

/* By area, in units of the square of the scale. */
static GArray *faces_of(const cairo_path_t *path, double scale, bool keep_arcs)
{
    g_autoptr(CpmlOptions) options =
        new_options(TOLERANCE * scale, CAIRO_FILL_RULE_EVEN_ODD, keep_arcs);
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Face));
    size_t n = 0;
    cairo_path_t **faces = cpml_path_split_faces(path, options, &n, NULL);

    ck_assert_ptr_nonnull(faces);
    ck_assert_ptr_null(faces[n]);
    for (size_t i = 0; i < n; i++) {
        const Face face = {area_of(faces[i]) / square(scale), count_contours(faces[i]) - 1};
        assert_outline_then_holes(faces[i]);
        g_array_append_val(list, face);
    }
    cpml_path_destroy_all(faces);
    g_array_sort(list, compare_faces);
    return list;
}

/* An area may be off by the tolerance times the perimeter, which is under 1000 here. */
static void assert_faces(const cairo_path_t *path, bool keep_arcs, const Face *expected, size_t n)
{
    for (int round = 0; round < 4; round++) {
        const double scale = round == 0 ? 1 : random_magnitude(-6, 9);
        const Placement placement = {vec2_scale(random_direction(), 30 * scale * round), scale};
        const cairo_path_t *copy =
            placed(path, placement, round < 2 ? vec2(1, 0) : random_direction());
        g_autoptr(GArray) faces = faces_of(copy, scale, keep_arcs);

        ck_assert_msg(faces->len == n, "%u faces of%s", faces->len, describe_case(copy, NULL));
        for (size_t i = 0; i < n; i++) {
            assert_near(g_array_index(faces, Face, i).area, expected[i].area, 1000 * TOLERANCE);
            ck_assert_msg(g_array_index(faces, Face, i).n_holes == expected[i].n_holes,
                          "%d holes in%s", g_array_index(faces, Face, i).n_holes,
                          describe_case(copy, NULL));
        }
    }
}

START_TEST(parts_what_touches)
{
    static const struct {
        const char *path;
        size_t n;
        Face faces[2];
    } cases[] = {
        {"", 0, {{0, 0}}},
        {SQUARE "M 4 4 L 5 4 L 5 5 L 4 5 Z", 2, {{1, 0}, {16, 0}}},
        /* A hole at a corner of the outline, on a side, and across the face. */
        {SQUARE "M 0 0 L 2 1 L 1 2 Z", 1, {{14.5, 1}}},
        {SQUARE "M 0 2 L 2 1 L 2 3 Z", 1, {{14, 1}}},
        {SQUARE "M 0 1 L 2 0.5 L 4 1 L 2 1.5 Z", 2, {{3, 0}, {11, 0}}},
        /* Holes that touch each other; an island at its hole's leftmost point. */
        {SQUARE "M 1 1 L 2 1 L 2 3 L 1 3 Z M 2 2 L 3 1 L 3 3 Z", 1, {{13, 2}}},
        {SQUARE "M 1 2 L 3 0.5 L 3 3.5 Z M 1 2 L 2 1.5 L 2 2.5 Z", 2, {{0.5, 0}, {13, 1}}},
        /* Tangencies, away from the vertices of both. */
        {"M -3 -2 L 3 -2 L 3 3 L -3 3 Z " DISC, 1, {{30 - 4 * G_PI, 1}}},
        {DISC "M 1 1 R 0 2 -1 1 R 0 0 1 1 Z", 1, {{3 * G_PI, 1}}},
        {"M -1 -2.25 L 4 -2.25 L 4 3 L -1 3 Z " LEAF, 1, {{26.25 - 9, 1}}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_faces(test_path(cases[i].path), true, cases[i].faces, cases[i].n);
}
END_TEST

START_TEST(writes_arcs_as_curves)
{
    const cairo_path_t *ring = test_path(DISC "M 1 0 R 0 1 -1 0 R 0 -1 1 0 Z");
    cairo_path_t **faces = cpml_path_split_faces(ring, NULL, NULL, NULL);

    ck_assert_int_eq(count_primitives(faces[0], CPML_ARC), 0);
    cpml_path_destroy_all(faces);
    assert_faces(ring, false, &(Face){3 * G_PI, 1}, 1);
}
END_TEST

/* Gives `label` to the cells that hang together with this one by their sides. Returns how many. */
static int flood(int cells[GRID][GRID], int x, int y, int old, int label)
{
    int stack[4 * GRID * GRID + 1][2] = {{x, y}}, n = 0;
    for (int top = 1; top > 0;) {
        top--;
        const int i = stack[top][0], j = stack[top][1];
        if (i < 0 || j < 0 || i >= GRID || j >= GRID || cells[i][j] != old)
            continue;
        cells[i][j] = label;
        n++;
        for (int side = 0; side < 4; side++, top++) {
            stack[top][0] = i + (side == 0) - (side == 1);
            stack[top][1] = j + (side == 2) - (side == 3);
        }
    }
    return n;
}

/* The parts of all that is not the face, less the one round it. */
static int count_holes(int cells[GRID][GRID], int label)
{
    int rest[GRID][GRID], n = 0;
    for (int i = 0; i < GRID * GRID; i++)
        rest[i / GRID][i % GRID] = cells[i / GRID][i % GRID] != label;
    for (int i = 0; i < GRID * GRID; i++)
        n += flood(rest, i / GRID, i % GRID, 1, 0) > 0;
    return n - 1;
}

static void add_square(GString *text, int x, int y, int side)
{
    g_string_append_printf(text, "M %d %d L %d %d L %d %d L %d %d Z ", x, y, x + side, y, x + side,
                           y + side, x, y + side);
}

START_TEST(agrees_with_flood_filling)
{
    for (int round = 0; round < n_rounds(60); round++) {
        g_autoptr(GString) text = g_string_new("");
        g_autoptr(GArray) expected = g_array_new(FALSE, FALSE, sizeof(Face));
        const double density = random_in(0.4, 0.9);
        int cells[GRID][GRID] = {{0}};

        for (int x = 1; x + 1 < GRID; x++)
            for (int y = 1; y + 1 < GRID; y++)
                if ((cells[x][y] = random_in(0, 1) < density))
                    add_square(text, x, y, 1);
        for (int i = 0; i < GRID * GRID; i++) {
            const int area = flood(cells, i / GRID, i % GRID, 1, i + 2);
            if (area > 0)
                g_array_append_vals(expected, &(Face){area, count_holes(cells, i + 2)}, 1);
        }
        g_array_sort(expected, compare_faces);
        assert_faces(test_path(text->str), false, &g_array_index(expected, Face, 0), expected->len);
    }
}
END_TEST

/* The ring between radii 2k + 1 and 2k + 2 has 4k + 3 times the area of the unit shape. */
START_TEST(pairs_concentric_contours)
{
    enum {
        N_RINGS = 40
    };
    const cairo_path_t *shapes[] = {test_path(DISC), test_path("M 1 0 L 0 1 L -1 0 L 0 -1 Z"),
                                    moved(test_path(LEAF), vec2(-1.5, 0))};
    const double areas[] = {4 * G_PI, 2, 9};

    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        const cairo_path_t *path = test_path("");
        Face expected[N_RINGS];
        for (int k = 0; k < 2 * N_RINGS; k++) {
            const Placement placement = {{0, 0}, (k + 1.0) / N_RINGS};
            path = joined(path, placed(shapes[i], placement, vec2(1, 0)));
            expected[k / 2] = (Face){(4 * (k >> 1) + 3) * areas[i] / square(N_RINGS), 1};
        }
        assert_faces(path, true, expected, N_RINGS);
    }
}
END_TEST

/* Each face is right by itself only if its holes are its own. */
START_TEST(faces_of_random_curves_wind_once)
{
    for (int round = 0; round < n_rounds(60); round++) {
        g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_EVEN_ODD, round % 2);
        const cairo_path_t *path = test_path("M -40 -40 L 40 -40 L 40 40 L -40 40 Z");
        for (int i = 0; i < 4; i++) {
            const Placement placement = {vec2_scale(random_direction(), 12), random_in(0.3, 3)};
            path = joined(path, sample_chain(placement, true));
        }

        Call call = clean(path, options);
        double area = area_of(call.result);
        cairo_path_t **faces = cpml_path_split_faces(path, options, NULL, NULL);
        require(&call, faces != NULL, "refused");
        for (size_t i = 0; faces[i] != NULL; i++) {
            g_autoptr(Trace) trace = trace_for(&call, faces[i]);
            call.result = faces[i];
            assert_outline_then_holes(faces[i]);
            assert_clean(&call, trace);
            area -= area_of(faces[i]);
        }
        cpml_path_destroy_all(faces);
        assert_near(area, 0, 1e-6);
    }
}
END_TEST

static gboolean cancel(G_GNUC_UNUSED double fraction, G_GNUC_UNUSED gpointer data)
{
    return FALSE;
}

START_TEST(refuses_and_cancels)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    GError *error = NULL;
    size_t n = 1;

    ck_assert_ptr_null(cpml_path_split_faces(test_path("M 0 0 L 1e16 0"), NULL, &n, &error));
    assert_refusal(NULL, &error, CPML_ERROR_TOO_LARGE, "item");
    ck_assert_uint_eq(n, 0);

    cpml_options_set_progress(options, cancel, NULL, NULL);
    ck_assert_ptr_null(cpml_path_split_faces(test_path(SQUARE), options, &n, &error));
    assert_refusal(NULL, &error, CPML_ERROR_CANCELLED, "cancel");
    cpml_path_destroy_all(NULL);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, parts_what_touches);
    tcase_add_test(tcase, writes_arcs_as_curves);
    tcase_add_test(tcase, agrees_with_flood_filling);
    tcase_add_test(tcase, pairs_concentric_contours);
    tcase_add_test(tcase, faces_of_random_curves_wind_once);
    tcase_add_test(tcase, refuses_and_cancels);
}
