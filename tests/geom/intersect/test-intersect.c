/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/intersect.h"
#include "geom/intersect/lines-and-circles.h"
#include "support/shapes.h"

/* Tests over pairs of kinds take the index as a two-digit number in base 3. */
#define N_PAIRS 9
#define FIRST_KIND(index) ((PieceKind)((index) / 3))
#define SECOND_KIND(index) ((PieceKind)((index) % 3))

/* Brute force looks for crossings between polylines of this many chords. */
#define N_CHORDS 48

typedef struct {
    Piece piece[2];
    Contact contacts[MAX_CONTACTS];
    int n;
    double size;
    double slack; /* the contact margin, with room for the rounding on either side of it */
} Meeting;

static void fail_meeting(const Meeting *m, int line, const char *what)
{
    g_autoptr(GString) found = g_string_new("");

    for (int i = 0; i < MIN(m->n, MAX_CONTACTS); i++)
        g_string_append_printf(found, " %c(%.17g, %.17g)", "PSE"[m->contacts[i].kind],
                               m -> contacts[i].t[0], m->contacts[i].t[1]);
    ck_abort_msg("line %d: not %s\n  %s\n  %s\n  slack %g, %d contacts:%s", line, what,
                 describe_piece(&m->piece[0]), describe_piece(&m->piece[1]), m->slack, m->n,
                 found->str);
}

#define require(m, condition) ((condition) ? (void)0 : fail_meeting(m, __LINE__, #condition))

static Box rough_box(const Piece *piece)
{
    if (piece->kind == PIECE_CUBIC)
        return cubic_hull_box(&piece->cubic);

    Box box = box_empty();
    for (int i = 0; i <= 8; i++)
        box = box_add(box, reference_point(piece, i / 8.0));
    return box;
}

static void assert_contact_is_sound(const Meeting *m, int i)
{
    const Contact *c = &m->contacts[i];

    for (int side = 0; side < 2; side++) {
        require(m, c->t[side] >= 0 && c->t[side] <= 1);
        require(m, reference_distance_at(&m->piece[side], c->t[side], c->point) <= m->slack);
    }
    if (c->kind == CONTACT_OVERLAP_START)
        require(m, i + 1 < m->n && c[1].kind == CONTACT_OVERLAP_END);
    if (c->kind == CONTACT_OVERLAP_END)
        require(m, i > 0 && c[-1].kind == CONTACT_OVERLAP_START);
    else if (i > 0)
        require(m, c->t[0] >= c[-1].t[0] || c[-1].kind == CONTACT_OVERLAP_END);
    if (i > 0 && c->kind == CONTACT_POINT)
        require(m, c->t[0] != c[-1].t[0] || c->t[1] != c[-1].t[1]);
}

/* Intersects, and checks what holds for every answer. */
static Meeting meet(Piece a, Piece b)
{
    const Box box = box_union(rough_box(&a), rough_box(&b));
    Meeting m = {.piece = {a, b}, .size = box_diagonal(box), .slack = 4 * contact_margin(box)};

    m.n = _cpml_intersect(&a, &b, m.contacts);
    require(&m, m.n >= 0 && m.n <= MAX_CONTACTS);
    for (int i = 0; i < m.n; i++)
        assert_contact_is_sound(&m, i);
    return m;
}

static Meeting meet_either_way(Piece a, Piece b)
{
    return random_int(0, 1) ? meet(a, b) : meet(b, a);
}

static int count_near(const Meeting *m, Vec2 point, double limit)
{
    int n = 0;
    for (int i = 0; i < m->n; i++)
        n += vec2_distance(m->contacts[i].point, point) <= limit;
    return n;
}

static int count_overlaps(const Meeting *m)
{
    int n = 0;
    for (int i = 0; i < m->n; i++)
        n += m->contacts[i].kind == CONTACT_OVERLAP_START;
    return n;
}

/* Not straight, not crossing itself, and nowhere slow: it can be met in one way only. */
static Piece plain_piece(PieceKind kind, Placement placement)
{
    Piece piece = piece_line(vec2(-1, 0), vec2(random_in(0, 1), 0));

    if (kind == PIECE_ARC)
        piece = piece_arc(arc_from_direction(vec2(-1, 0), vec2(1, 0), random_in(0.1, 6), 2));
    if (kind == PIECE_CUBIC) {
        piece = piece_cubic((Cubic){{{-1, 0}, {-0.4, 0}, {0.4, 0}, {1, 0}}});
        piece.cubic.p[1].y = random_in(0.2, 1);
        piece.cubic.p[2].y = random_in(-1, 1);
    }
    return place_piece(placement, random_direction(), piece);
}

/* y = square x^2 + cube x^3, from a random negative x to a random positive one. */
static Piece graph(double square, double cube)
{
    const double low = -random_in(0.2, 1), high = random_in(0.2, 1);
    Piece piece = {.kind = PIECE_CUBIC};

    for (int i = 0; i < 4; i++) {
        const double u = i > 0 ? high : low, v = i > 1 ? high : low, w = i > 2 ? high : low;
        piece.cubic.p[i] =
            vec2((u + v + w) / 3, square * (u * v + v * w + w * u) / 3 + cube * u * v * w);
    }
    return piece;
}

/* It touches the x axis at the origin. */
static Piece bowl(double curvature)
{
    const double before = random_in(0.2, 3), after = random_in(0.2, 3);
    return piece_arc(arc_from_angles(vec2(0, 1 / curvature), fabs(1 / curvature),
                                     -copysign(G_PI / 2, curvature) - before, before + after));
}

/* 3 (s, T3(s)) for s in [-1, 1], where T3 is Chebyshev's polynomial. */
static const Cubic chebyshev = {{{-3, -3}, {-1, 15}, {1, -15}, {3, 3}}};

/* It meets its mirror image where T9(s) = s: at the cosines of eighths and tenths of a turn. */
START_TEST(two_cubics_cross_nine_times)
{
    static const double turns[] = {0.5, 0.4, 0.375, 0.3, 0.25, 0.2, 0.125, 0.1, 0};
    const Cubic mirrored = {{{-3, -3}, {15, -1}, {-15, 1}, {3, 3}}};

    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = random_placement();
        const Vec2 turn = random_direction();
        const Meeting m = meet(place_piece(placement, turn, piece_cubic(chebyshev)),
                               place_piece(placement, turn, piece_cubic(mirrored)));

        require(&m, m.n == 9 && count_overlaps(&m) == 0);
        for (int i = 0; i < 9; i++)
            require(&m, fabs(m.contacts[i].t[0] - (1 + cos(2 * G_PI * turns[i])) / 2) <=
                            4 * m.slack / m.size);
    }
}
END_TEST

START_TEST(a_cubic_crosses_a_circle_six_times_and_a_line_three)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = random_placement();
        const Vec2 turn = random_direction();
        const Piece wave = place_piece(placement, turn, piece_cubic(chebyshev));
        const Piece circle = piece_arc(arc_from_angles(vec2(0, 0), 2.9, random_in(0, 7), 2 * G_PI));
        const Meeting six = meet_either_way(wave, place_piece(placement, turn, circle));
        const Meeting three = meet_either_way(
            wave, place_piece(placement, turn, piece_line(vec2(-4, 0), vec2(4, 1))));

        require(&six, six.n == 6);
        require(&three, three.n == 3);
    }
}
END_TEST

/* Newton's method on a(s) = b(t). True for a crossing that is clear of the ends and of tangency. */
static bool settle_crossing(const Meeting *m, double s, double t, Vec2 *point)
{
    for (int step = 0; step < 12 && min2(s, t) > 1e-3 && max2(s, t) < 1 - 1e-3; step++) {
        const Vec2 da = reference_derivative(&m->piece[0], s);
        const Vec2 db = reference_derivative(&m->piece[1], t);
        const double area = vec2_cross(da, db);

        *point = reference_point(&m->piece[0], s);
        const Vec2 gap = vec2_sub(reference_point(&m->piece[1], t), *point);
        if (vec2_length(gap) <= m->slack / 8)
            return fabs(area) > 1e-2 * square(m->size);
        s += vec2_cross(gap, db) / area;
        t += vec2_cross(gap, da) / area;
    }
    return false;
}

/* A stretch that both pieces share takes in the crossings along it. */
static bool is_shared(const Meeting *m, Vec2 point)
{
    for (int i = 0; i < m->n; i++) {
        const Contact *c = &m->contacts[i];
        if (c->kind != CONTACT_OVERLAP_START)
            continue;
        const Piece stretch = reference_part(&m->piece[0], c[0].t[0], c[1].t[0]);
        if (reference_distance(&stretch, point) <= m->slack)
            return true;
    }
    return false;
}

static void assert_no_crossing_is_missed(const Meeting *m)
{
    Vec2 p[2][N_CHORDS + 1], point;

    for (int side = 0; side < 2; side++)
        for (int i = 0; i <= N_CHORDS; i++)
            p[side][i] = reference_point(&m->piece[side], (double)i / N_CHORDS);
    for (int i = 0; i < N_CHORDS; i++)
        for (int j = 0; j < N_CHORDS; j++)
            if (box_overlaps(box_of(p[0][i], p[0][i + 1]), box_of(p[1][j], p[1][j + 1])) &&
                settle_crossing(m, (i + 0.5) / N_CHORDS, (j + 0.5) / N_CHORDS, &point))
                require(m, count_near(m, point, 1000 * m->slack) > 0 || is_shared(m, point));
}

START_TEST(random_pairs_match_brute_force_in_either_order)
{
    for (int round = 0; round < n_rounds(1500); round++) {
        const Placement placement = random_placement();
        const Piece a = random_piece(FIRST_KIND(_i), placement);
        const Piece b = random_piece(SECOND_KIND(_i), placement);
        const Meeting m = meet(a, b), swapped = meet(b, a);

        assert_no_crossing_is_missed(&m);
        for (int i = 0; i < m.n; i++)
            require(&swapped,
                    count_near(&swapped, m.contacts[i].point, sqrt(m.slack * m.size)) > 0);
    }
}
END_TEST

typedef struct {
    Piece a, b;
    int order; /* the gap between them grows as this power of x */
} Tangency;

#define N_TANGENCIES 11

static Tangency tangency(int index)
{
    const Piece axis = piece_line(vec2(-random_in(0.2, 1), 0), vec2(random_in(0.2, 1), 0));

    switch (index) {
    case 0:
        return (Tangency){axis, bowl(1), 2};
    case 1:
        return (Tangency){axis, graph(1, 0.5), 2};
    case 2:
        return (Tangency){axis, graph(0, 1), 3};
    case 3:
        return (Tangency){bowl(1), bowl(-2), 2};
    case 4:
        return (Tangency){bowl(1), bowl(2), 2};
    case 5:
        return (Tangency){bowl(1), graph(-1, 0.5), 2};
    case 6:
        return (Tangency){bowl(1), graph(0.5, 0), 4};
    case 7:
        return (Tangency){graph(1, 0.5), graph(-1, 0.25), 2};
    case 8:
        return (Tangency){graph(2, 0.5), graph(1, 0.25), 2};
    case 9:
        return (Tangency){graph(1, 1), graph(1, 0), 3};
    default:
        return (Tangency){graph(0, 1), graph(0, -1), 3};
    }
}

START_TEST(a_tangency_is_one_contact)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Tangency pair = tangency(_i);
        const Placement placement = random_placement();
        const Vec2 turn = round % 4 == 0 ? vec2(1, 0) : random_direction();
        const Meeting m = meet_either_way(place_piece(placement, turn, pair.a),
                                          place_piece(placement, turn, pair.b));
        const double spread = 2 * m.size * pow(m.slack / m.size, 1.0 / pair.order);

        require(&m, m.n == 1 && m.contacts[0].kind == CONTACT_POINT);
        require(&m, count_near(&m, placement.origin, spread) == 1);
    }
}
END_TEST

START_TEST(a_near_tangency_is_two_contacts_or_none)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Tangency pair = tangency(_i);
        const double lift = random_magnitude(-12, -4);
        const Vec2 turn = random_direction(), up = vec2_scale(vec2_normal(turn), lift);
        const Piece a = place_piece(UNIT_PLACEMENT, turn, pair.a);
        const Meeting above = meet(a, place_piece((Placement){up, 1}, turn, pair.b));
        const Meeting below = meet(a, place_piece((Placement){vec2_negate(up), 1}, turn, pair.b));

        if (pair.order % 2 == 0)
            require(&above, above.n + below.n == 2 && above.n != 1);
        else
            require(&above, above.n == 1 && below.n == 1);
    }
}
END_TEST

static Piece starting_at(Piece piece, Vec2 start)
{
    const Placement shift = {vec2_sub(start, piece_start(&piece)), 1};

    piece = place_piece(shift, vec2(1, 0), piece);
    if (piece.kind == PIECE_ARC)
        return piece_arc(
            arc_from_direction(start, piece.arc.direction, piece.arc.sweep, piece.arc.length));
    piece.line.from = start;
    return piece;
}

static void assert_end_contact(const Meeting *m, int side, Vec2 end)
{
    require(m, count_near(m, end, 16 * m->slack) == 1 && count_near(m, end, 0) == 1);
    for (int i = 0; i < m->n; i++)
        if (vec2_equal(m->contacts[i].point, end))
            require(m, m->contacts[i].t[side] == 0 || m->contacts[i].t[side] == 1);
}

START_TEST(a_shared_end_is_one_exact_contact)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Placement placement = random_placement();
        const Piece a = random_piece(FIRST_KIND(_i), placement);
        const Vec2 end = random_int(0, 1) ? piece_end(&a) : piece_start(&a);
        const Meeting m = meet(a, starting_at(plain_piece(SECOND_KIND(_i), placement), end));

        /* A closed piece has both of its ends there, and one that doubles back passes it. */
        require(&m, count_near(&m, end, 0) >= 1);
        const Piece plain = plain_piece(FIRST_KIND(_i), placement);
        const Meeting simple =
            meet(plain, starting_at(plain_piece(SECOND_KIND(_i), placement), piece_end(&plain)));
        assert_end_contact(&simple, 0, piece_end(&plain));
        assert_end_contact(&simple, 1, piece_end(&plain));
    }
}
END_TEST

START_TEST(a_junction_is_one_exact_contact)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Placement placement = random_placement();
        const Piece bar = plain_piece(FIRST_KIND(_i), placement);
        const Vec2 foot = reference_point(&bar, random_in(0.05, 0.95));
        const Piece stem = starting_at(plain_piece(SECOND_KIND(_i), placement), foot);
        const Meeting m = meet(bar, stem), swapped = meet(stem, bar);

        assert_end_contact(&m, 1, foot);
        assert_end_contact(&swapped, 0, foot);
    }
}
END_TEST

START_TEST(halves_meet_only_where_they_were_cut)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Piece whole = plain_piece((PieceKind)_i, random_placement());
        const double cut = random_in(0.05, 0.95);
        const Meeting m =
            meet_either_way(reference_part(&whole, 0, cut), reference_part(&whole, cut, 1));

        require(&m, m.n == 1 && m.contacts[0].t[0] + m.contacts[0].t[1] == 1);
    }
}
END_TEST

static void assert_overlap(const Meeting *m, Vec2 from, Vec2 to)
{
    bool found = false;

    for (int i = 0; i < m->n; i++) {
        const Contact *c = &m->contacts[i];
        if (c->kind != CONTACT_OVERLAP_START)
            continue;
        found |= max2(vec2_distance(c[0].point, from), vec2_distance(c[1].point, to)) <= m->slack ||
                 max2(vec2_distance(c[0].point, to), vec2_distance(c[1].point, from)) <= m->slack;
    }
    require(m, found);
}

/* Identical, sharing one end, nested or staggered, and either way round. */
static Meeting meet_two_parts(const Piece *whole)
{
    double t[2][2];
    Piece parts[2];

    for (int i = 0; i < 2; i++) {
        const int back = random_int(0, 1);
        t[i][0] = random_int(0, 1) ? 0 : random_in(0.01, 0.45);
        t[i][1] = random_int(0, 1) ? 1 : random_in(0.55, 0.99);
        parts[i] = reference_part(whole, t[i][back], t[i][1 - back]);
    }
    const Meeting m = meet(parts[0], parts[1]);
    require(&m, count_overlaps(&m) == 1);
    assert_overlap(&m, reference_point(whole, max2(t[0][0], t[1][0])),
                   reference_point(whole, min2(t[0][1], t[1][1])));
    return m;
}

START_TEST(parts_of_one_piece_share_a_stretch)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Piece whole = plain_piece((PieceKind)_i, random_placement());
        const Meeting m = meet_two_parts(&whole);
        require(&m, m.n == 2);
    }
}
END_TEST

START_TEST(parts_of_an_awkward_cubic_share_a_stretch)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Piece whole = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        meet_two_parts(&whole);
    }
}
END_TEST

START_TEST(arcs_share_two_stretches_or_two_ends)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Placement at = random_placement();
        const double start = random_in(0, 7);
        const Piece a = piece_arc(arc_from_angles(at.origin, at.scale, start, 5));
        const Piece b = piece_arc(arc_from_angles(at.origin, at.scale, start + 1, -3));
        const Piece rest = piece_arc(arc_from_angles(at.origin, at.scale, start, 5 - 2 * G_PI));
        const Meeting m = meet_either_way(a, b), ends = meet_either_way(a, rest);

        require(&m, m.n == 4);
        assert_overlap(&m, piece_start(&a), piece_start(&b));
        assert_overlap(&m, piece_end(&a), piece_end(&b));
        require(&ends, ends.n == 2 && count_overlaps(&ends) == 0);
    }
}
END_TEST

START_TEST(a_straight_cubic_is_the_stretch_it_covers)
{
    const Piece out_and_back = piece_cubic((Cubic){{{0, 0}, {4, 0}, {4, 0}, {0, 0}}});
    const Piece along[] = {piece_line(vec2(5, 0), vec2(1, 0)),
                           piece_cubic((Cubic){{{1, 0}, {1, 0}, {9, 0}, {2, 0}}})};

    for (int round = 0; round < n_rounds(500); round++) {
        const Placement at = random_placement();
        const Vec2 turn = random_direction();
        const Piece a = place_piece(at, turn, out_and_back);
        const Meeting m = meet_either_way(a, place_piece(at, turn, along[round % 2]));
        const Meeting across =
            meet_either_way(a, place_piece(at, turn, piece_line(vec2(1, -1), vec2(2, 1))));

        require(&m, m.n == 2);
        assert_overlap(&m, place_point(at, turn), place_point(at, vec2_scale(turn, 3)));
        require(&across, across.n == 1);
    }
}
END_TEST

/* How far b lies to the side of a's point at t, for a b that is nearly a. */
static double gap_at(const Meeting *m, double t)
{
    const Vec2 point = reference_point(&m->piece[0], t);
    const Vec2 direction = vec2_unit(reference_derivative(&m->piece[0], t));
    Vec2 gap = {0, 0};

    for (int step = 0; step < 5; step++) {
        gap = vec2_sub(reference_point(&m->piece[1], t), point);
        t -= vec2_dot(gap, direction) / vec2_dot(reference_derivative(&m->piece[1], t), direction);
    }
    return vec2_cross(direction, gap);
}

static bool has_contact_between(const Meeting *m, double low, double high)
{
    for (int i = 0; i < m->n; i++) {
        const Contact *c = &m->contacts[i];
        if (c->t[0] <= high && c[c->kind == CONTACT_OVERLAP_START].t[0] >= low)
            return true;
    }
    return false;
}

static void assert_no_change_of_side_is_missed(const Meeting *m)
{
    double last_t = 0, last_gap = 0;

    for (int i = 1; i < N_CHORDS; i++) {
        const double t = (double)i / N_CHORDS, gap = gap_at(m, t);
        if (fabs(gap) <= m->slack)
            continue;
        if (opposite_signs(gap, last_gap))
            require(m, has_contact_between(m, last_t, t));
        last_t = t;
        last_gap = gap;
    }
}

static Piece nudged(Piece piece, double by)
{
    if (piece.kind == PIECE_CUBIC) {
        for (int i = 0; i < 4; i++)
            piece.cubic.p[i] = vec2_along(piece.cubic.p[i], random_point(), by);
        return piece;
    }

    const Placement shift = {vec2_scale(random_point(), by), 1 + by * random_in(-1, 1)};
    return place_piece(shift, vec2_from_angle(by * random_in(-1, 1)), piece);
}

/* Plain subdivision would not end here: the curves are closer than any box can part them. */
START_TEST(a_nudged_copy_misses_no_change_of_side)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Piece piece = plain_piece((PieceKind)_i, UNIT_PLACEMENT);
        const Meeting m = meet(piece, nudged(piece, random_magnitude(-15, -3)));
        assert_no_change_of_side_is_missed(&m);
    }
}
END_TEST

START_TEST(a_nudged_awkward_cubic_gives_sound_contacts)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, UNIT_PLACEMENT));
        const Meeting m = meet(piece, nudged(piece, random_magnitude(-15, -3)));
        assert_no_crossing_is_missed(&m);
    }
}
END_TEST

/* These copies stay together all round a loop that is under a sixteenth of their size. */
static const Cubic small_loops[][2] = {{{{{-0.12146698974823439, 0.29600529206450238},
                                          {-0.08760810510067911, 0.25886257515213995},
                                          {-0.14978086490850689, 0.27195585370109182},
                                          {-0.10266691185042433, 0.5131504469640894}}},
                                        {{{-0.12146698974821894, 0.29600529206450948},
                                          {-0.087608105100672642, 0.25886257515213051},
                                          {-0.14978086490849499, 0.27195585370108766},
                                          {-0.10266691185041184, 0.51315044696407563}}}},
                                       {{{{0.16552280200562131, 0.16501647728122626},
                                          {0.23278101576590593, -0.19305081596316018},
                                          {0.49760979998604166, 0.02462859730890915},
                                          {0.18019126686701942, -0.10259233353765697}}},
                                        {{{0.16552280200568664, 0.16501647728118027},
                                          {0.23278101576595095, -0.19305081596312726},
                                          {0.4976097999860174, 0.024628597308931632},
                                          {0.18019126686703185, -0.10259233353772901}}}}};

START_TEST(near_copies_keep_the_crossing_of_a_small_loop)
{
    const Meeting m = meet(piece_cubic(small_loops[_i][0]), piece_cubic(small_loops[_i][1]));
    assert_no_crossing_is_missed(&m);
}
END_TEST

START_TEST(whole_lines_and_circles)
{
    const Piece line = piece_line(vec2(20, 3), vec2(19, 3));
    const Piece arc = piece_arc(arc_from_angles(vec2(0, 0), 5, 4, 0.5));
    const struct {
        Piece a, b;
        int n;
        Vec2 first;
    } cases[] = {
        {line, piece_line(vec2(0, 0), vec2(1, 1)), 1, {3, 3}},
        {line, piece_line(vec2(0, 0), vec2(1, 0)), 0, {0, 0}},
        {line, line, 0, {0, 0}},
        {line, piece_line(vec2(1, 3), vec2(1, 3)), 0, {0, 0}},
        {line, arc, 2, {-4, 3}},
        {arc, line, 2, {-4, 3}},
        {arc, piece_line(vec2(7, 1), vec2(11, -2)), 1, {3, 4}},
        {arc, piece_line(vec2(0, 6), vec2(1, 6)), 0, {0, 0}},
        {arc, piece_arc(arc_from_angles(vec2(0, 0), 4, 1, 1)), 0, {0, 0}},
        {arc, piece_arc(arc_from_angles(vec2(0, 0), 5, 1, 1)), 0, {0, 0}},
        {arc, piece_arc(arc_from_angles(vec2(7, 0), 2, 1, -1)), 1, {5, 0}},
        {arc, piece_arc(arc_from_angles(vec2(3, 0), 2, 1, 1)), 1, {5, 0}},
    };
    const Piece other = piece_arc(arc_from_angles(vec2(8, 0), 5, 0, 1));
    Vec2 points[2];

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const int n = _cpml_intersect_whole(&cases[i].a, &cases[i].b, points);
        ck_assert_msg(n == cases[i].n, "case %zu has %d points", i, n);
        if (n > 0)
            assert_point_on(&cases[i].b, points[0], cases[i].first, 1e-12);
    }
    ck_assert_int_eq(_cpml_intersect_whole(&arc, &other, points), 2);
    assert_xy(box_of(points[0], points[1]).min, 4, -3, 1e-13);
    assert_xy(box_of(points[0], points[1]).max, 4, 3, 1e-13);
}
END_TEST

/* Beside its start the cubic is the line y = x / 2, which leaves a circle about the start at once. */
START_TEST(a_speck_of_an_arc_is_crossed)
{
    const Piece cubic = piece_cubic((Cubic){{{0, 0}, {0.4, 0.2}, {0.7, 0.9}, {1, 0.3}}});

    for (int digits = 6; digits <= 11; digits++) {
        const double radius = pow(10, -digits);
        const Piece arc = piece_arc(arc_from_angles(vec2(radius / 2, -radius / 4), radius, 0, 2));
        Contact contacts[MAX_CONTACTS];

        ck_assert_int_eq(_cpml_intersect(&cubic, &arc, contacts), 1);
        assert_near(contacts[0].point.y / contacts[0].point.x, 0.5, 1e-5);
        assert_near(vec2_distance(contacts[0].point, vec2(radius / 2, -radius / 4)), radius, 1e-14);
    }
}
END_TEST

/* The cubic with these coefficients of 1, s, s^2 and s^3, for s from `low` to `high`. */
static Piece polynomial(const Vec2 c[4], double low, double high)
{
    Cubic cubic;
    for (int i = 0; i < 4; i++) {
        const double u = i > 0 ? high : low, v = i > 1 ? high : low, w = i > 2 ? high : low;
        cubic.p[i] =
            vec2_along(vec2_along(c[0], c[1], (u + v + w) / 3), c[2], (u * v + v * w + w * u) / 3);
        cubic.p[i] = vec2_along(cubic.p[i], c[3], u * v * w);
    }
    return piece_cubic(cubic);
}

static void assert_meets_at(Piece a, Piece b, Vec2 point, double limit)
{
    for (int order = 0; order < 2; order++) {
        const Meeting m = order == 0 ? meet(a, b) : meet(b, a);
        double nearest = INFINITY;
        for (int i = 0; i < m.n; i++)
            nearest = min2(nearest, vec2_distance(m.contacts[i].point, point));
        require(&m, nearest <= limit);
    }
}

START_TEST(a_contact_of_higher_order_is_at_its_center)
{
    /* Against y = x^2, the gaps start with s^3, s^4 and s^5. */
    static const Vec2 parabola[4] = {{0, 0}, {1, 0}, {0, 1}, {0, 0}};
    static const Vec2 others[][4] = {{{0, 0}, {1, 0}, {0, 1}, {0, 1}},
                                     {{0, 0}, {1, 0}, {1, 1}, {0, 2}},
                                     {{0, 0}, {1, 0}, {1, 1}, {-0.5, 2}}};
    static const Vec2 inflection[4] = {{0, 0}, {1, 0}, {0, 0}, {0, 1}};

    assert_meets_at(piece_cubic((Cubic){{{0, 0}, {0, 100}, {200, 0}, {200, 100}}}),
                    piece_cubic((Cubic){{{0, 100}, {0, 0}, {200, 100}, {200, 0}}}), vec2(100, 50),
                    1e-10);
    for (int round = 0; round < n_rounds(50); round++) {
        const Vec2 turn = random_direction();
        const double low = random_in(-0.4, -0.2), high = random_in(0.2, 0.4);
        const Piece bowl = polynomial(parabola, -0.7, 0.9);
        const Piece pairs[][2] = {
            {bowl, polynomial(others[0], low, high)},
            {bowl, polynomial(others[1], low, high)},
            {bowl, polynomial(others[2], low, high)},
            {piece_line(vec2(-1, 0), vec2(2, 0)), polynomial(inflection, low, high)},
            {piece_arc(arc_from_angles(vec2(0, 0.5), 0.5, -2.5, 2)),
             polynomial(parabola, low, high)},
            {piece_arc(arc_from_angles(vec2(0, 0.5), 0.5, -2.5, 2)),
             polynomial(others[0], low, high)}};
        for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
            assert_meets_at(place_piece(UNIT_PLACEMENT, turn, pairs[i][0]),
                            place_piece(UNIT_PLACEMENT, turn, pairs[i][1]), vec2(0, 0), 1e-11);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, a_contact_of_higher_order_is_at_its_center);
    tcase_add_test(tcase, a_speck_of_an_arc_is_crossed);
    const int n_kinds = PIECE_CUBIC + 1;

    tcase_add_test(tcase, two_cubics_cross_nine_times);
    tcase_add_test(tcase, a_cubic_crosses_a_circle_six_times_and_a_line_three);
    tcase_add_loop_test(tcase, random_pairs_match_brute_force_in_either_order, 0, N_PAIRS);
    tcase_add_loop_test(tcase, a_tangency_is_one_contact, 0, N_TANGENCIES);
    tcase_add_loop_test(tcase, a_near_tangency_is_two_contacts_or_none, 0, N_TANGENCIES);
    tcase_add_loop_test(tcase, a_shared_end_is_one_exact_contact, 0, N_PAIRS);
    tcase_add_loop_test(tcase, a_junction_is_one_exact_contact, 0, N_PAIRS);
    tcase_add_loop_test(tcase, halves_meet_only_where_they_were_cut, 0, n_kinds);
    tcase_add_loop_test(tcase, parts_of_one_piece_share_a_stretch, 0, n_kinds);
    tcase_add_loop_test(tcase, parts_of_an_awkward_cubic_share_a_stretch, 0, CUBIC_COLLINEAR + 1);
    tcase_add_test(tcase, arcs_share_two_stretches_or_two_ends);
    tcase_add_test(tcase, a_straight_cubic_is_the_stretch_it_covers);
    tcase_add_loop_test(tcase, a_nudged_copy_misses_no_change_of_side, 0, n_kinds);
    tcase_add_loop_test(tcase, a_nudged_awkward_cubic_gives_sound_contacts, 0, N_CUBIC_FAMILIES);
    tcase_add_loop_test(tcase, near_copies_keep_the_crossing_of_a_small_loop, 0,
                        G_N_ELEMENTS(small_loops));
    tcase_add_test(tcase, whole_lines_and_circles);
}
