/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-intersection
 * @title: Intersections
 * @short_description: Where paths cross, touch or run together
 *
 * Paths meet where they come closer than the rounding of their coordinates can tell apart. A
 * crossing or a tangency is one #CpmlIntersection. At a joint it is reported once, at time 0 of the
 * primitive that starts there, not counting primitives of no length.
 *
 * A shared stretch is two, its start and its end in the first path's direction, however many
 * primitives it spans. Other intersections may lie between them, so each names the other as its
 * `partner`. If the stretch runs through the start of a closed subpath of the first path, its end
 * comes earlier in the array than its start. One that goes all the way round starts and ends with
 * the subpath. A straight curve that doubles back counts as the stretch it covers, once.
 *
 * Results are in the order of the first path. A spatial index keeps the time close to
 * O(n log n) for n primitives, plus the number of pairs that meet or nearly do.
 *
 * The search stops with %CPML_ERROR_TOO_LARGE once primitives have met more than 2^20 times, plus
 * 8 times for each primitive. The allowance is for joints and overlaps, which count once for each
 * pair of primitives.
 */

#include "path/measure/intersection.h"
#include "cpml/cpml-hit-test.h"
#include "geom/curve/cubic-loop.h"
#include "geom/intersect/contact-groups.h"
#include "geom/intersect/piece-index.h"
#include "path/location.h"
#include "path/measure/measure.h"
#include "path/measure/merge-contacts.h"
#include "path/options.h"
#include "types/enum-type.h"

/* About a second of work and 250 MB for lines. */
#define MAX_PATH_CONTACTS (1 << 20)

/* A path against its copy has two for each primitive of the two; this leaves room for more. */
#define CONTACTS_PER_PIECE 8

/* In radians. Where curves touch, their place is known to about the root of the rounding, and so are
 * their directions. */
#define TANGENT_ANGLE 1e-6

static CpmlIntersection *copy_intersection(const CpmlIntersection *intersection)
{
    return g_memdup2(intersection, sizeof *intersection);
}

/**
 * cpml_intersection_get_type:
 *
 * Registers #CpmlIntersection as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlIntersection, cpml_intersection, copy_intersection, g_free)

/**
 * cpml_intersection_kind_get_type:
 *
 * Registers #CpmlIntersectionKind, with the nicks `point`, `overlap-start` and `overlap-end`.
 *
 * Returns: the enumeration type
 *
 * Since: 1.0
 */
GType cpml_intersection_kind_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_INTERSECTION_POINT, "CPML_INTERSECTION_POINT", "point"},
        {CPML_INTERSECTION_OVERLAP_START, "CPML_INTERSECTION_OVERLAP_START", "overlap-start"},
        {CPML_INTERSECTION_OVERLAP_END, "CPML_INTERSECTION_OVERLAP_END", "overlap-end"},
        {0, NULL, NULL},
    };
    static gsize type;
    return register_enum_once(&type, "CpmlIntersectionKind", values);
}

static void link_subpath(const Shape *shape, Subpath subpath, PieceLinks *links)
{
    guint32 first = NO_PIECE, last = NO_PIECE;

    for (guint32 i = (guint32)subpath.first; i < subpath.first + subpath.n_pieces; i++) {
        links[i] = (PieceLinks){last, NO_PIECE, _cpml_piece_is_point(&shape->pieces[i])};
        if (links[i].is_passed_over)
            continue;
        *(last != NO_PIECE ? &links[last].next : &first) = i;
        last = i;
    }
    if (first == NO_PIECE) {
        links[subpath.first].is_passed_over = false;
    } else if (subpath.is_closed) {
        links[first].previous = last;
        links[last].next = first;
    }
}

/* For g_free(). */
static PieceLinks *link_pieces(const Shape *shape)
{
    PieceLinks *links = g_new(PieceLinks, shape->n_pieces + 1);

    for (size_t i = 0; i < shape->n_subpaths; i++)
        link_subpath(shape, shape->subpaths[i], links);
    return links;
}

typedef struct {
    Meetings *meetings;
    size_t n_contacts, limit, n_pieces;
    double reach;
} Search;

static bool add_contacts(Search *search, size_t first, size_t second, const Contact *contacts,
                         int n)
{
    if (n > 0)
        _cpml_meetings_add(search->meetings, first, second, contacts, n);
    search->n_contacts += (size_t)n;
    return search->n_contacts <= search->limit;
}

/* Whether no part of the piece runs against the direction, and the whole runs along it. */
static bool advances_along(const Piece *piece, Vec2 direction)
{
    if (piece->kind == PIECE_ARC ||
        !(vec2_dot(vec2_sub(piece_end(piece), piece_start(piece)), direction) > 0))
        return false;
    for (int i = 0; i < 3 && piece->kind == PIECE_CUBIC; i++)
        if (vec2_dot(cubic_leg(&piece->cubic, i), direction) < 0)
            return false;
    return true;
}

/* A quick proof for most neighbours that they share nothing but their joint. */
static bool only_joins(const Piece *before, const Piece *after)
{
    /* Chords that fold back more sharply than this, some 7 degrees, are left to the full search. */
    const double least_advance = 0.125;
    const Vec2 direction = vec2_add(vec2_unit(vec2_sub(piece_end(before), piece_start(before))),
                                    vec2_unit(vec2_sub(piece_end(after), piece_start(after))));
    return vec2_max_abs(direction) > least_advance && advances_along(before, direction) &&
           advances_along(after, direction);
}

static bool search_pair(void *data, size_t first, size_t second)
{
    Search *search = data;
    const Track *const *tracks = search->meetings->tracks;
    const Piece *a = &tracks[0]->shape->pieces[first], *b = &tracks[1]->shape->pieces[second];
    if (tracks[0]->links[first].is_passed_over || tracks[1]->links[second].is_passed_over)
        return true;
    if (tracks[0] == tracks[1] && tracks[0]->links[first].next == second && only_joins(a, b))
        return true;

    Contact contacts[MAX_CONTACTS];
    return add_contacts(search, first, second, contacts, _cpml_intersect(a, b, contacts));
}

/* Each piece against itself: ends that meet, or a cubic's loop. */
static void search_loops(Search *search, const Track *track)
{
    const Shape *shape = track->shape;

    for (size_t i = 0; i < shape->n_pieces; i++) {
        const Piece *piece = &shape->pieces[i];
        Contact contact = {.t = {0, 1}, .kind = CONTACT_POINT};
        if (track->links[i].is_passed_over)
            continue;
        if (vec2_equal(piece_start(piece), piece_end(piece)) ||
            (piece->kind == PIECE_CUBIC && _cpml_cubic_self_crossing(&piece->cubic, contact.t))) {
            contact.point = _cpml_piece_point(piece, contact.t[0]);
            add_contacts(search, i, i, &contact, 1);
        }
    }
}

static Search start_search(Meetings *meetings)
{
    const Track *a = meetings->tracks[0], *b = meetings->tracks[1];
    const size_t n_pieces = a->shape->n_pieces + (a == b ? 0 : b->shape->n_pieces);

    return (Search){meetings, 0, MAX_PATH_CONTACTS + CONTACTS_PER_PIECE * n_pieces, n_pieces,
                    TOUCH_MARGINS *
                        contact_margin(box_union(a->shape->rough_box, b->shape->rough_box))};
}

static bool finish_search(const Search *search, CpmlIntersection **intersections,
                          size_t *n_intersections, GError **error)
{
    if (search->n_contacts > search->limit)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "too many intersections: the limit for %" G_GSIZE_FORMAT
                          " primitives is %" G_GSIZE_FORMAT,
                          search->n_pieces, search->limit);
    *intersections = _cpml_meetings_finish(search->meetings, n_intersections);
    return true;
}

/* If the two are one, it finds where that meets itself. */
static bool intersect_shapes(const Shape *a, const Shape *b, CpmlIntersection **intersections,
                             size_t *n_intersections, GError **error)
{
    g_autofree PieceLinks *links = link_pieces(a);
    g_autofree PieceLinks *other_links = a == b ? NULL : link_pieces(b);
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(a->pieces, a->n_pieces, a->progress);
    g_autoptr(PieceIndex) other_index = a == b ? NULL : _cpml_index_new(b->pieces, b->n_pieces);
    const Track tracks[] = {{a, links}, {b, other_links}};
    g_auto(Meetings) meetings = _cpml_meetings_new(tracks, &tracks[a != b]);
    Search search = start_search(&meetings);

    if (a == b)
        search_loops(&search, tracks);
    _cpml_index_visit_pairs(index, a == b ? index : other_index, search.reach, search_pair,
                            &search);
    return finish_search(&search, intersections, n_intersections, error);
}

bool _cpml_shape_self_intersect(const Shape *shape, CpmlIntersection **intersections,
                                size_t *n_intersections, GError **error)
{
    return intersect_shapes(shape, shape, intersections, n_intersections, error);
}

/* The direction in which a subpath leads away from a location, forwards (1) or backwards (-1); zero if it
 * ends there. */
static Vec2 way_from(const Shape *shape, const CpmlLocation *location, int sense)
{
    const Chain chain = shape_chain(shape, location->subpath);
    const size_t n = chain.n_pieces;
    const double end = sense > 0;
    size_t at = location->primitive;
    double t = location->time;

    for (size_t i = 0; t == end || _cpml_piece_is_point(&chain.pieces[at]); i++) {
        if (i == n || (!chain.is_closed && at == (sense > 0 ? n - 1 : 0)))
            return vec2(0, 0);
        at = (at + (sense > 0 ? 1 : n - 1)) % n;
        t = 1 - end;
    }
    return vec2_scale(_cpml_piece_direction(&chain.pieces[at], t), sense);
}

bool _cpml_shape_crosses_at(const Shape *shape, const CpmlIntersection *intersection)
{
    const Vec2 ahead = way_from(shape, &intersection->location, 1);
    const Vec2 ways[] = {way_from(shape, &intersection->location, -1),
                         way_from(shape, &intersection->location2, 1),
                         way_from(shape, &intersection->location2, -1)};
    double angles[3];

    if (intersection->kind != CPML_INTERSECTION_POINT || vec2_is_zero(ahead))
        return false;
    for (int i = 0; i < 3; i++) {
        const double angle = vec2_angle_between(ahead, ways[i]);

        angles[i] = angle < 0 ? angle + 2 * G_PI : angle;
        if (vec2_is_zero(ways[i]) || fabs(angle) < TANGENT_ANGLE ||
            (i > 0 && fabs(angles[i] - angles[0]) < TANGENT_ANGLE))
            return false;
    }
    return (angles[1] < angles[0]) != (angles[2] < angles[0]);
}

/**
 * cpml_path_intersect:
 * @path: a path
 * @path2: another
 * @intersections: (out) (array length=n_intersections) (transfer container): the intersections, for
 *   g_free(); %NULL if there are none
 * @n_intersections: (out): how many
 * @error: return location for an error
 *
 * Finds where two paths meet. Open subpaths stay open. A point that either path passes more than
 * once is reported for each pair of passes.
 *
 * Returns: %FALSE if a path is invalid or there are too many intersections
 *
 * Since: 1.0
 */
gboolean cpml_path_intersect(const cairo_path_t *path, const cairo_path_t *path2,
                             CpmlIntersection **intersections, size_t *n_intersections,
                             GError **error)
{
    g_return_val_if_fail(path != NULL && path2 != NULL, FALSE);
    g_return_val_if_fail(intersections != NULL && n_intersections != NULL, FALSE);

    *intersections = NULL;
    *n_intersections = 0;
    g_auto(Shape) first;
    if (!_cpml_shape_read(&first, path, error))
        return FALSE;

    g_auto(Shape) second;
    return _cpml_read_second_operand(&second, path2, NULL, error) &&
           intersect_shapes(&first, &second, intersections, n_intersections, error);
}

/**
 * cpml_path_self_intersect:
 * @path: a path
 * @intersections: (out) (array length=n_intersections) (transfer container): the intersections, for
 *   g_free(); %NULL if there are none
 * @n_intersections: (out): how many
 * @error: return location for an error
 *
 * Finds where a path meets itself, within a subpath or between two, and within a single curve.
 * Each pair of passes is reported once, with the earlier as `location` and the later as
 * `location2`. Joints do not count, nor does the start of a closed subpath; ends of an open subpath
 * that meet do.
 *
 * Returns: %FALSE if the path is invalid or there are too many intersections
 *
 * Since: 1.0
 */
gboolean cpml_path_self_intersect(const cairo_path_t *path, CpmlIntersection **intersections,
                                  size_t *n_intersections, GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(intersections != NULL && n_intersections != NULL, FALSE);

    *intersections = NULL;
    *n_intersections = 0;
    g_auto(Shape) shape;
    return _cpml_shape_read(&shape, path, error) &&
           intersect_shapes(&shape, &shape, intersections, n_intersections, error);
}

static Track track_of(const CpmlMeasure *measure)
{
    gpointer *slot = (gpointer *)&measure->links;

    if (g_atomic_pointer_get(slot) == NULL)
        measure_keep(slot, link_pieces(&measure->shape), g_free);
    return (Track){&measure->shape, g_atomic_pointer_get(slot)};
}

/**
 * cpml_measure_intersect:
 * @measure: a measure
 * @other: a second one
 * @intersections: (out) (array length=n_intersections) (transfer container): the result, for
 *   g_free(); %NULL if there are none
 * @n_intersections: (out): how many there are
 * @error: return location for an error
 *
 * Finds where two paths meet, as cpml_path_intersect() does. It looks only at the primitives that
 * come near the other path.
 *
 * Returns: %FALSE if there are too many
 *
 * Since: 1.1
 */
gboolean cpml_measure_intersect(const CpmlMeasure *measure, const CpmlMeasure *other,
                                CpmlIntersection **intersections, size_t *n_intersections,
                                GError **error)
{
    g_return_val_if_fail(measure != NULL && other != NULL, FALSE);
    g_return_val_if_fail(intersections != NULL && n_intersections != NULL, FALSE);

    const Track tracks[] = {track_of(measure), track_of(other)};
    g_auto(Meetings) meetings = _cpml_meetings_new(&tracks[0], &tracks[1]);
    Search search = start_search(&meetings);

    *intersections = NULL;
    *n_intersections = 0;
    _cpml_measure_visit_pairs(measure, other, search.reach, search_pair, &search);
    return finish_search(&search, intersections, n_intersections, error);
}
