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

#include "common/enum-type.h"
#include "geom/curve/cubic-loop.h"
#include "geom/intersect/contact-groups.h"
#include "geom/intersect/piece-index.h"
#include "path/merge-contacts.h"

/* About a second of work and 250 MB for lines. */
#define MAX_PATH_CONTACTS (1 << 20)

/* A path against its copy has two for each primitive of the two; this leaves room for more. */
#define CONTACTS_PER_PIECE 8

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

/* Moves a subpath's pieces down to index n, and returns the index after them. */
static guint32 link_subpath(Track *track, Subpath subpath, guint32 n)
{
    Piece *pieces = track->shape.pieces;
    const guint32 first = n;

    for (size_t i = subpath.first; i < subpath.first + subpath.n_pieces; i++) {
        if (!_cpml_piece_is_point(&pieces[i])) {
            track->links[n] = (Link){(guint32)i, n - 1, n + 1};
            pieces[n++] = pieces[i];
        }
    }
    if (n == first) {
        track->links[n] = (Link){(guint32)subpath.first, NO_PIECE, NO_PIECE};
        pieces[n] = pieces[subpath.first];
        return n + 1;
    }
    track->links[first].previous = subpath.is_closed ? n - 1 : NO_PIECE;
    track->links[n - 1].next = subpath.is_closed ? first : NO_PIECE;
    return n;
}

static bool read_track(Track *track, const cairo_path_t *path, GError **error)
{
    if (!_cpml_shape_read(&track->shape, path, error))
        return false;

    guint32 n = 0;
    track->links = g_new(Link, track->shape.n_pieces);
    for (size_t i = 0; i < track->shape.n_subpaths; i++)
        n = link_subpath(track, track->shape.subpaths[i], n);
    track->shape.n_pieces = n;
    return true;
}

static void clear_track(Track *track)
{
    _cpml_shape_clear(&track->shape);
    g_free(track->links);
}

typedef struct {
    Meetings *meetings;
    size_t n_contacts, limit;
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
    const Piece *a = &tracks[0]->shape.pieces[first], *b = &tracks[1]->shape.pieces[second];
    if (tracks[0] == tracks[1] && tracks[0]->links[first].next == second && only_joins(a, b))
        return true;

    Contact contacts[MAX_CONTACTS];
    return add_contacts(search, first, second, contacts, _cpml_intersect(a, b, contacts));
}

/* Each piece against itself: ends that meet, or a cubic's loop. */
static void search_loops(Search *search, const Shape *shape)
{
    for (size_t i = 0; i < shape->n_pieces; i++) {
        const Piece *piece = &shape->pieces[i];
        Contact contact = {.t = {0, 1}, .kind = CONTACT_POINT};
        if (vec2_equal(piece_start(piece), piece_end(piece)) ||
            (piece->kind == PIECE_CUBIC && _cpml_cubic_self_crossing(&piece->cubic, contact.t))) {
            contact.point = _cpml_piece_point(piece, contact.t[0]);
            add_contacts(search, i, i, &contact, 1);
        }
    }
}

static bool intersect_tracks(const Track *a, const Track *b, CpmlIntersection **intersections,
                             size_t *n_intersections, GError **error)
{
    const size_t n_pieces = a->shape.n_pieces + (a == b ? 0 : b->shape.n_pieces);
    const double margin = contact_margin(box_union(a->shape.rough_box, b->shape.rough_box));
    g_auto(Meetings) meetings = _cpml_meetings_new(a, b);
    g_autoptr(PieceIndex) index = _cpml_index_new(a->shape.pieces, a->shape.n_pieces);
    g_autoptr(PieceIndex) other =
        a == b ? NULL : _cpml_index_new(b->shape.pieces, b->shape.n_pieces);
    Search search = {&meetings, 0, MAX_PATH_CONTACTS + CONTACTS_PER_PIECE * n_pieces};

    if (a == b)
        search_loops(&search, &a->shape);
    if (!_cpml_index_visit_pairs(index, a == b ? index : other, TOUCH_MARGINS * margin, search_pair,
                                 &search))
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "too many intersections: the limit for %" G_GSIZE_FORMAT
                          " primitives is %" G_GSIZE_FORMAT,
                          n_pieces, search.limit);
    *intersections = _cpml_meetings_finish(&meetings, n_intersections);
    return true;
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
    Track first, second;
    if (!read_track(&first, path, error))
        return FALSE;

    bool is_done = false;
    if (read_track(&second, path2, error)) {
        is_done = intersect_tracks(&first, &second, intersections, n_intersections, error);
        clear_track(&second);
    } else {
        g_prefix_error(error, "second path: ");
    }
    clear_track(&first);
    return is_done;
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
    Track track;
    if (!read_track(&track, path, error))
        return FALSE;

    const bool is_done = intersect_tracks(&track, &track, intersections, n_intersections, error);
    clear_track(&track);
    return is_done;
}
