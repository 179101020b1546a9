/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/intersect-passes.h"

#include "geom/curve/cubic-features.h"
#include "geom/curve/cubic-loop.h"
#include "geom/intersect/contact-groups.h"
#include "math/roots.h"

/* Two reports of one place may each be as far from it as a touch can be. */
#define SAME_PLACE_MARGINS (2 * TOUCH_MARGINS)

/* A straight cubic as one line for each pass; any other piece as itself. */
typedef struct {
    const Piece *whole;
    Piece passes[3];
    double cuts[4];
    int n_passes;
    double crossing[2];
    bool has_crossing;
} Route;

/* A point is a stretch whose kind says so. */
typedef struct {
    Contact start, end;
} Shared;

typedef struct {
    Route routes[2];
    double margin;
    Shared found[MAX_PASS_CONTACTS]; /* in order */
    int n_found, n_contacts;
} Search;

static Route route_of(const Piece *piece, double margin)
{
    Route route = {.whole = piece, .passes = {*piece}, .cuts = {0, 1}, .n_passes = 1};
    if (piece->kind != PIECE_CUBIC)
        return route;

    const Cubic *cubic = &piece->cubic;
    const int n_turns = _cpml_cubic_straight_reversals(cubic, margin, route.cuts + 1);
    if (n_turns < 0) {
        route.has_crossing = _cpml_cubic_self_crossing(cubic, route.crossing);
        return route;
    }
    route.n_passes = n_turns + 1;
    route.cuts[route.n_passes] = 1;
    for (int i = 0; i < route.n_passes; i++)
        route.passes[i] =
            piece_line(cubic_point(cubic, route.cuts[i]), cubic_point(cubic, route.cuts[i + 1]));
    return route;
}

/* How far a cubic has got beyond the origin, along an axis. */
typedef struct {
    Cubic cubic;
    Vec2 axis;
} Advance;

static Slope progress_at(const void *data, double t)
{
    const Advance *progress = data;
    return (Slope){vec2_dot(progress->axis, cubic_point(&progress->cubic, t)),
                   vec2_dot(progress->axis, cubic_derivative(&progress->cubic, t))};
}

static double time_on_whole(const Route *route, int index, double t)
{
    const Piece *pass = &route->passes[index];
    const double from = route->cuts[index], to = route->cuts[index + 1];
    if (pass->kind == route->whole->kind || t == 0 || t == 1)
        return lerp(from, to, t);

    const Advance progress = {cubic_relative(&route->whole->cubic, _cpml_piece_point(pass, t), 1),
                              _cpml_piece_direction(pass, 0)};
    const double before = progress_at(&progress, from).value,
                 after = progress_at(&progress, to).value;
    if (!opposite_signs(before, after))
        return t < 0.5 ? from : to;
    return bracketed_root(progress_at, &progress, from, to, before, after);
}

static bool is_at(const Search *search, int side, double t, Vec2 point)
{
    return vec2_distance(_cpml_piece_point(search->routes[side].whole, t), point) <=
           SAME_PLACE_MARGINS * search->margin;
}

/* Whether neither piece leaves the place between the two contacts' times. */
static bool is_same_visit(const Search *search, const Contact *a, const Contact *b)
{
    for (int side = 0; side < 2; side++) {
        const Vec2 place = _cpml_piece_point(search->routes[side].whole, a->t[side]);
        if (!is_at(search, side, b->t[side], place) ||
            !is_at(search, side, lerp(a->t[side], b->t[side], golden_fraction(1)), place))
            return false;
    }
    return true;
}

static bool comes_before(const Contact *a, const Contact *b)
{
    return a->t[0] != b->t[0] ? a->t[0] < b->t[0] : a->t[1] < b->t[1];
}

static void insert(Search *search, Shared shared)
{
    /* Algebra rules out more; the guard only keeps rounding from overrunning the arrays. */
    const int n_contacts = search->n_contacts + (shared.start.kind == CONTACT_POINT ? 1 : 2);
    if (n_contacts > MAX_PASS_CONTACTS)
        return;

    int i = search->n_found++;
    for (; i > 0 && comes_before(&shared.start, &search->found[i - 1].start); i--)
        search->found[i] = search->found[i - 1];
    search->found[i] = shared;
    search->n_contacts = n_contacts;
}

/* A turning point belongs to two passes, and may be the end of an overlap too. */
static void add_point(Search *search, Contact contact)
{
    for (int i = 0; i < search->n_found; i++)
        if (is_same_visit(search, &contact, &search->found[i].start) ||
            is_same_visit(search, &contact, &search->found[i].end))
            return;
    insert(search, (Shared){contact, contact});
}

/* Writes the times at which one piece is at a contact: two, if it crosses itself there. */
static int put_visits(const Search *search, int side, const Contact *contact, double times[2])
{
    const Route *route = &search->routes[side];
    times[0] = contact->t[side];
    if (!route->has_crossing)
        return 1;

    times[1] = route->crossing[times[0] < (route->crossing[0] + route->crossing[1]) / 2 ? 1 : 0];
    return is_at(search, side, times[1], contact->point) ? 2 : 1;
}

static void add_visits(Search *search, const Contact *contact)
{
    double first[2], second[2];
    const int n_first = put_visits(search, 0, contact, first);
    const int n_second = put_visits(search, 1, contact, second);
    for (int i = 0; i < n_first; i++)
        for (int j = 0; j < n_second; j++)
            add_point(search, (Contact){contact->point, {first[i], second[j]}, CONTACT_POINT});
}

static int meet_passes(const Route routes[2], int i, int j, Contact *contacts)
{
    const int n = _cpml_intersect(&routes[0].passes[i], &routes[1].passes[j], contacts);
    for (int k = 0; k < n; k++) {
        contacts[k].t[0] = time_on_whole(&routes[0], i, contacts[k].t[0]);
        contacts[k].t[1] = time_on_whole(&routes[1], j, contacts[k].t[1]);
    }
    return n;
}

int _cpml_intersect_passes(const Piece *a, const Piece *b, Contact contacts[MAX_PASS_CONTACTS])
{
    const double margin = contact_margin(box_union(piece_rough_box(a), piece_rough_box(b)));
    Search search = {.routes = {route_of(a, margin), route_of(b, margin)}, .margin = margin};
    Contact all[3 * 3 * MAX_CONTACTS];
    int n_all = 0, n = 0;

    for (int i = 0; i < search.routes[0].n_passes; i++)
        for (int j = 0; j < search.routes[1].n_passes; j++)
            n_all += meet_passes(search.routes, i, j, all + n_all);

    /* Overlaps first, so that their ends are not reported as points as well. */
    for (int i = 0; i + 1 < n_all; i++)
        if (all[i].kind == CONTACT_OVERLAP_START)
            insert(&search, (Shared){all[i], all[i + 1]});
    for (int i = 0; i < n_all; i++)
        if (all[i].kind == CONTACT_POINT)
            add_visits(&search, &all[i]);

    for (int i = 0; i < search.n_found; i++) {
        contacts[n++] = search.found[i].start;
        if (search.found[i].start.kind != CONTACT_POINT)
            contacts[n++] = search.found[i].end;
    }
    return n;
}
