/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/capsule-search.h"
#include "geom/intersect/index-tree.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/nearest-pair.h"
#include "support/shapes.h"

#define MAX_SCATTERED 120
#define MAX_PIECES 240

typedef struct {
    int counts[MAX_PIECES][MAX_PIECES];
} Visits;

static bool note_pair(void *data, size_t first, size_t second)
{
    ((Visits *)data)->counts[first][second]++;
    return true;
}

static bool note_item(void *data, size_t item)
{
    return note_pair(data, 0, item);
}

static bool count_pair(void *data, G_GNUC_UNUSED size_t first, G_GNUC_UNUSED size_t second)
{
    ++*(size_t *)data;
    return true;
}

static bool stop(void *data, size_t first, size_t second)
{
    return !count_pair(data, first, second);
}

/* Long slanted lines and flat arcs side by side. Some cross their neighbours, and some small ones lie
 * among them. */
static size_t put_crowd(Piece pieces[MAX_PIECES], Placement placement)
{
    const Vec2 turn = vec2_from_angle(random_in(0.5, 1) + random_int(0, 3) * G_PI_2);

    for (int i = 0; i < MAX_PIECES; i++) {
        const Vec2 from = {random_in(-4, -3), random_in(-1, 1)};
        const double tilt = random_in(-1, 1) / MAX_PIECES;
        Piece piece = piece_line(from, vec2_along(from, vec2(1, tilt), random_in(5, 7)));

        if (i % 8 == 0)
            piece = piece_arc(arc_from_direction(from, vec2(1, 0), tilt, 7));
        else if (i % 8 == 1)
            piece = random_piece((PieceKind)random_int(0, 2), (Placement){random_point(), 0.01});
        pieces[i] = place_piece(placement, turn, piece);
    }

    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, MAX_PIECES);

    ck_assert_ptr_nonnull(index->bands);
    return MAX_PIECES;
}

/* A crowd, scattered pieces, or parts of one piece, which touch and overlap. */
static size_t put_random_pieces(Piece pieces[MAX_PIECES], Placement placement)
{
    const int n = random_int(1, MAX_SCATTERED), style = random_int(0, 3);

    if (style == 3)
        return put_crowd(pieces, placement);

    const Piece whole = random_piece((PieceKind)random_int(0, 2), placement);
    for (int i = 0; i < n; i++) {
        const Placement own = {place_point(placement, vec2_scale(random_point(), 6)),
                               placement.scale};
        const int start = random_int(0, 62);
        pieces[i] = style == 0 ? _cpml_piece_part(&whole, start / 64.0, (start + 2) / 64.0)
                               : random_piece((PieceKind)random_int(0, 2), own);
    }
    return (size_t)n;
}

static bool is_within(const Piece *a, const Piece *b, double reach)
{
    Contact contacts[MAX_CONTACTS];
    return _cpml_intersect(a, b, contacts) > 0 ||
           _cpml_piece_distance(a, _cpml_piece_point(b, random_in(0, 1))) < reach / 2;
}

START_TEST(pairs_match_brute_force)
{
    for (int round = 0; round < n_rounds(80); round++) {
        const Placement placement = random_placement();
        const bool is_self = round % 2 == 0;
        Piece a[MAX_PIECES], others[MAX_PIECES];
        const size_t n = put_random_pieces(a, placement);
        const size_t m = is_self ? n : put_random_pieces(others, placement);
        const Piece *b = is_self ? a : others;
        const double reach = round % 4 < 2
                                 ? placement.scale * (round % 8 < 4 ? 0.5 : random_magnitude(-3, 0))
                                 : 1e-12 * placement.scale + 1e-14 * vec2_max_abs(placement.origin);
        g_autoptr(PieceIndex) first = _cpml_index_new(a, n);
        g_autoptr(PieceIndex) second = _cpml_index_new(b, m);
        Visits *visits = &(Visits){{{0}}};

        ck_assert(
            _cpml_index_visit_pairs(first, is_self ? first : second, reach, note_pair, visits));
        for (size_t i = 0; i < n; i++) {
            for (size_t j = 0; j < m; j++) {
                const int most = is_self && i >= j ? 0 : 1;
                if (visits->counts[i][j] != most)
                    assert_true_on(&a[i],
                                   visits->counts[i][j] == 0 && !is_within(&a[i], &b[j], reach));
            }
        }
    }
}
END_TEST

START_TEST(nearest_and_box_match_brute_force)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = random_placement();
        Piece pieces[MAX_PIECES];
        const size_t n = put_random_pieces(pieces, placement);
        g_autoptr(PieceIndex) index = _cpml_index_new(pieces, n);
        Visits *visits = &(Visits){{{0}}};

        for (size_t i = 0; i < n; i += 5) {
            const Vec2 point = place_point(placement, vec2_scale(random_point(), 8));
            double least = INFINITY;
            for (size_t j = 0; j < n; j++)
                least = min2(least, _cpml_piece_distance(&pieces[j], point));
            const double noise = 8 * reference_rounding(&pieces[i]) + 1e-12 * placement.scale;
            assert_near(_cpml_index_nearest(index, point).distance, least, noise);
            assert_near(_cpml_index_nearest_within(index, point, least + noise).distance, least,
                        noise);
            ck_assert(isinf(_cpml_index_nearest_within(index, point, least - noise).distance));
            ck_assert(isinf(_cpml_index_nearest_within(index, point, -placement.scale).distance));

            const Vec2 on = _cpml_piece_point(&pieces[i], random_in(0, 1));
            const Box ray = {on, {i % 2 ? INFINITY : on.x, on.y}};
            visits->counts[0][i] = 0;
            _cpml_index_visit_box(index, box_inflate(ray, noise), note_item, visits);
            assert_near(visits->counts[0][i], 1, 0);
        }
    }
}
END_TEST

START_TEST(capsules_match_brute_force)
{
    for (int round = 0; round < n_rounds(40); round++) {
        Piece pieces[MAX_PIECES];
        const size_t n = put_random_pieces(pieces, UNIT_PLACEMENT);
        g_auto(CapsuleTree) tree = _cpml_capsule_tree_new(pieces, n, NULL);

        for (int i = 0; i < 20; i++) {
            const Vec2 point = vec2_scale(random_point(), 4);
            const Piece dot = piece_line(point, point);
            g_autoptr(PieceIndex) other = _cpml_index_new(&dot, 1);
            const double noise = 1e-7;
            double least = INFINITY;
            Line site;

            for (size_t j = 0; j < n; j++)
                least = min2(least, _cpml_piece_distance(&pieces[j], point));
            ck_assert(_cpml_capsule_tree_find(&tree, point, least + noise, &site));
            assert_near(sqrt(line_squared_distance(&site, point)), least, noise);
            ck_assert(least < noise ||
                      !_cpml_capsule_tree_find(&tree, point, least - noise, &site));
            assert_near(_cpml_index_nearest_pair(tree.index, other, noise).distance, least, noise);
        }
    }
}
END_TEST

/* Hatching, rings, and dots among rings: boxes overlap, and no two pieces meet. The order is scrambled. */
START_TEST(nested_and_slanted_pieces_make_few_pairs)
{
    const size_t n = 5000;
    g_autofree Piece *pieces = g_new(Piece, n);
    for (size_t i = 0; i < n; i++) {
        const double x = (double)(i * 1237 % n) / (double)n, from = random_in(0, 4);
        pieces[i] = _i == 0 ? piece_line(vec2(x + from, from), vec2(x + from + 9, from + 9))
                            : piece_arc(arc_from_angles(vec2(3, 4), 1 + x, from, 5));
        if (_i == 2 && i % 2 == 0)
            pieces[i] = piece_line(piece_end(&pieces[i]), piece_end(&pieces[i]));
    }
    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, n);
    size_t n_pairs = 0;
    _cpml_index_visit_pairs(index, index, 1e-12, count_pair, &n_pairs);
    ck_assert_uint_lt(n_pairs, n);
}
END_TEST

/* One chain, whose every side has the sides of some hundred other turns in its box. */
START_TEST(a_spiral_makes_few_pairs)
{
    const size_t n = 50000;
    g_autofree Piece *pieces = g_new(Piece, n);
    Vec2 from = vec2(1, 0);
    size_t n_pairs = 0;

    for (size_t i = 0; i < n; i++) {
        const double angle = (double)(i + 1) * G_PI / 25, radius = 1 + 10 * (double)i / (double)n;

        pieces[i] = piece_line(from, vec2(radius * cos(angle), radius * sin(angle)));
        from = pieces[i].line.to;
    }

    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, n);

    _cpml_index_visit_pairs(index, index, 1e-12, count_pair, &n_pairs);
    ck_assert_uint_lt(n_pairs, 3 * n);
}
END_TEST

/* The boxes of the sides are apart, but those of the whole squares, which are the runs, are not. */
START_TEST(nested_squares_get_bands)
{
    const size_t n = 20000;
    g_autofree Piece *pieces = g_new(Piece, n);

    for (size_t i = 0; i < n; i++) {
        const size_t ring = i / 4 + 1;
        const Vec2 from = i % 4 == 0 ? vec2((double)ring, (double)ring) : pieces[i - 1].line.to;

        pieces[i] = piece_line(from, vec2_normal(from));
    }

    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, n);

    ck_assert_ptr_nonnull(index->bands);
}
END_TEST

START_TEST(pieces_that_are_left_out_are_never_found)
{
    for (int round = 0; round < n_rounds(100); round++) {
        Piece pieces[MAX_PIECES];
        const int n = (int)put_random_pieces(pieces, UNIT_PLACEMENT);
        ItemRange ranges[MAX_PIECES];
        bool is_out[MAX_PIECES] = {false};
        Visits *visits = &(Visits){{{0}}};
        size_t n_ranges = 0;

        for (int i = random_int(0, 3); i < n; i += random_int(0, 20)) {
            const int end = random_int(i + 1, round % 2 ? n : MIN(n, i + 4));

            ranges[n_ranges++] = (ItemRange){(guint32)i, (guint32)end - 1};
            while (i < end)
                is_out[i++] = true;
        }

        g_autoptr(PieceIndex) index =
            _cpml_index_new_without(pieces, (size_t)n, ranges, n_ranges, NULL);

        _cpml_index_visit_box(index, (Box){{-1e9, -1e9}, {1e9, 1e9}}, note_item, visits);
        for (int i = 0; i < n; i++)
            ck_assert_int_eq(visits->counts[0][i], !is_out[i]);
    }
}
END_TEST

START_TEST(takes_nothing_copies_and_exponential_spacing)
{
    g_autoptr(PieceIndex) empty = _cpml_index_new(NULL, 0);
    size_t n_pairs = 0;
    ck_assert(isinf(_cpml_index_nearest(empty, vec2(0, 0)).distance));
    ck_assert(_cpml_index_visit_pairs(empty, empty, 1, stop, &n_pairs));

    const size_t n = 100000;
    g_autofree Piece *pieces = g_new(Piece, n);
    for (size_t i = 0; i < n; i++) {
        const double x = i < 1000 ? ldexp(1, -(int)i) : 2;
        pieces[i] = piece_line(vec2(x, 0), vec2(x, x));
    }
    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, n);
    ck_assert_uint_eq(_cpml_index_nearest(index, vec2(0x1.1p-900, 0)).item, 900);
    ck_assert(!_cpml_index_visit_pairs(index, index, 0, stop, &n_pairs));
    ck_assert_uint_eq(n_pairs, 1);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, pairs_match_brute_force);
    tcase_add_test(tcase, nearest_and_box_match_brute_force);
    tcase_add_test(tcase, capsules_match_brute_force);
    tcase_add_loop_test(tcase, nested_and_slanted_pieces_make_few_pairs, 0, 3);
    tcase_add_test(tcase, a_spiral_makes_few_pairs);
    tcase_add_test(tcase, nested_squares_get_bands);
    tcase_add_test(tcase, pieces_that_are_left_out_are_never_found);
    tcase_add_test(tcase, takes_nothing_copies_and_exponential_spacing);
}
