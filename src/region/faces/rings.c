/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Pieces are first cut where the contour touches them between their ends. Every touch is then a
 * vertex that the contour passes twice, and what lies between the two passes is a ring. */

#include "region/faces/rings.h"

#include "containers/point-hash.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/piece-index.h"
#include "region/graph/separation.h"

typedef struct {
    size_t piece;
    double t;
    Vec2 point;
} Cut;

typedef struct {
    Chain contour;
    double reach;
    Progress *progress;
    GArray *cuts;
    bool repeats_vertex;
} SelfTouches;

static bool is_at_an_end(const SelfTouches *touches, const Piece *piece, Vec2 point)
{
    return min2(vec2_distance(point, piece_start(piece)), vec2_distance(point, piece_end(piece))) <=
           touches->reach;
}

static void add_cut(SelfTouches *touches, size_t piece, double t, Vec2 point)
{
    const Cut cut = {piece, t, point};
    g_array_append_val(touches->cuts, cut);
}

/* Cuts the piece if the point is on it, and not at an end. */
static void cut_at_vertex(SelfTouches *touches, size_t index, Vec2 point)
{
    const Piece *piece = &touches->contour.pieces[index];
    if (!piece_may_reach(piece, point, touches->reach) || is_at_an_end(touches, piece, point))
        return;

    const double t = _cpml_piece_closest_time(piece, point);
    if (vec2_distance(_cpml_piece_point(piece, t), point) <= touches->reach)
        add_cut(touches, index, t, point);
}

static void cut_at_tangencies(SelfTouches *touches, size_t first, size_t second)
{
    const Piece *a = &touches->contour.pieces[first], *b = &touches->contour.pieces[second];
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(a, b, contacts);

    for (const Contact *contact = contacts; contact < contacts + n; contact++) {
        if (contact->kind != CONTACT_POINT || is_at_an_end(touches, a, contact->point) ||
            is_at_an_end(touches, b, contact->point))
            continue;
        add_cut(touches, first, contact->t[0], contact->point);
        add_cut(touches, second, contact->t[1], contact->point);
    }
}

/* Between their ends. A contour does not cross itself, so it can meet itself there only by grazing. */
static bool cannot_touch(const Piece *a, const Piece *b, double reach)
{
    return (vec2_equal(piece_end(a), piece_start(b)) && part_at_once(a, 1, b, 0)) ||
           (vec2_equal(piece_start(a), piece_end(b)) && part_at_once(a, 0, b, 1)) ||
           never_graze(a, b, reach, GRAZING_DEPTH);
}

static bool note_touches(void *data, size_t first, size_t second)
{
    SelfTouches *touches = data;
    const Piece *a = &touches->contour.pieces[first], *b = &touches->contour.pieces[second];

    touches->repeats_vertex |= vec2_equal(piece_start(a), piece_start(b));
    cut_at_vertex(touches, first, piece_start(b));
    cut_at_vertex(touches, second, piece_start(a));
    if ((a->kind != PIECE_LINE || b->kind != PIECE_LINE) && !cannot_touch(a, b, touches->reach))
        cut_at_tangencies(touches, first, second);
    return progress_tick(touches->progress);
}

static int compare_cuts(gconstpointer first, gconstpointer second)
{
    const Cut *a = first, *b = second;
    if (a->piece != b->piece)
        return a->piece < b->piece ? -1 : 1;
    return (a->t > b->t) - (a->t < b->t);
}

/* The pieces that are in no ring yet, and where each vertex among them is left. */
typedef struct {
    PieceList open;
    PointHash vertices;
    FLAT_ARRAY(guint)
    places; /* for each vertex, the piece of `open` that starts there, or NO_POINT */
    Region *rings;
} Walk;

static guint *place_of(Walk *walk, Vec2 point)
{
    const guint vertex = _cpml_point_hash_add(&walk->vertices, point);

    if (vertex == walk->places.n)
        *flat_extend(&walk->places) = NO_POINT;
    return &walk->places.at[vertex];
}

static void add_ring(Region *rings, const Piece *pieces, size_t n)
{
    for (size_t i = 0; i < n; i++)
        piece_list_add(&rings->list, pieces[i]);
    region_end_contour(rings, 0, false);
}

static void walk_piece(Walk *walk, Piece piece)
{
    *place_of(walk, piece_start(&piece)) = (guint)walk->open.n;
    piece_list_add(&walk->open, piece);

    const guint first = *place_of(walk, piece_end(&piece));
    if (first == NO_POINT)
        return;
    add_ring(walk->rings, walk->open.pieces + first, walk->open.n - first);
    while (walk->open.n > first)
        *place_of(walk, piece_start(&walk->open.pieces[--walk->open.n])) = NO_POINT;
}

/* The cuts' points are within reach of the piece, so only the ends need to move. */
static void walk_part(Walk *walk, const Piece *piece, Cut from, Cut to)
{
    Piece part = _cpml_piece_part(piece, from.t, to.t);

    part.line.from = from.point;
    *(part.kind == PIECE_CUBIC ? &part.cubic.p[3] : &part.line.to) = to.point;
    walk_piece(walk, part);
}

static void walk_contour(const SelfTouches *touches, Region *rings)
{
    Walk walk = {.rings = rings};
    size_t n_made = 0;

    piece_list_init(&walk.open);
    _cpml_point_hash_set_radius(&walk.vertices, 0, (guint)touches->contour.n_pieces);
    for (size_t i = 0; i < touches->contour.n_pieces && progress_tick(touches->progress); i++) {
        const Piece *piece = &touches->contour.pieces[i];
        Cut from = {i, 0, piece_start(piece)};
        for (; n_made < touches->cuts->len; n_made++) {
            const Cut cut = g_array_index(touches->cuts, Cut, n_made);
            if (cut.piece != i)
                break;
            if (vec2_distance(cut.point, from.point) > touches->reach) {
                walk_part(&walk, piece, from, cut);
                from = cut;
            }
        }
        walk_part(&walk, piece, from, (Cut){i, 1, piece_end(piece)});
    }
    piece_list_clear(&walk.open);
    point_hash_clear(&walk.vertices);
    g_free(walk.places.at);
}

void _cpml_add_rings(Chain contour, double reach, Progress *progress, Region *rings)
{
    /* A close after a curve has no length. */
    if (contour.n_pieces > 1 && _cpml_piece_is_point(&contour.pieces[contour.n_pieces - 1]))
        contour.n_pieces--;

    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(Cut));
    g_autoptr(PieceIndex) index = _cpml_index_new(contour.pieces, contour.n_pieces);
    SelfTouches touches = {contour, reach, progress, cuts, false};

    _cpml_index_visit_pairs(index, index, reach, note_touches, &touches);
    g_array_sort(cuts, compare_cuts);
    if (cuts->len > 0 || touches.repeats_vertex)
        walk_contour(&touches, rings);
    else
        add_ring(rings, contour.pieces, contour.n_pieces);
}
