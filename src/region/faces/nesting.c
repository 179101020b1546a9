/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* To the left of a hole's leftmost point is its face, up to the next *wall*: a stretch of contour
 * that has the region on its right. That wall is of the face's outline, or of another of its holes
 * which reaches farther left. A sweep in y keeps the walls in order, so neither deep nesting nor
 * boxes that overlap cost anything. */

#include "region/faces/nesting.h"

#include "containers/union-find.h"
#include "geom/curve/piece-area.h"

/* Walls may touch, mostly at their ends and middles, so they are compared away from those. */
static const double probe_levels[] = {0.381966, 0.723607, 0.145898};

/* It runs towards -y, and covers the levels from box.min.y up to but not at box.max.y. */
typedef struct Wall {
    const Piece *piece;
    double times[2];
    Box box;
    size_t contour;
    size_t first_hole, end_hole; /* those at the levels that it covers */
    GSequenceIter *place;
    const struct Wall *next_to_end; /* with the same end_hole */
} Wall;

typedef struct {
    Vec2 leftmost;
    size_t contour;
} Hole;

typedef struct {
    const Shape *region;
    double reach;
    Progress *progress;
    GArray *holes; /* by y */
    GArray *walls; /* by their first hole */
    Vec2 target;   /* what a search compares the walls with */
} Sweep;

Box _cpml_contour_box(Chain contour)
{
    Box box = box_empty();
    for (size_t i = 0; i < contour.n_pieces; i++)
        box = box_union(box, piece_rough_box(&contour.pieces[i]));
    return box;
}

double _cpml_contour_relative_area(Chain contour, Box box)
{
    const double size = box_diagonal(box), scale = safe_scale(size);
    double area = 0;

    for (size_t i = 0; i < contour.n_pieces; i++) {
        const Piece local =
            _cpml_piece_relative(&contour.pieces[i], piece_start(contour.pieces), scale);
        area += _cpml_piece_area(&local, vec2(0, 0));
    }
    return area / square(size * scale);
}

/* Writes 0, the times where the piece turns back along the axis, and 1. Returns how many. */
static int put_turns(const Piece *piece, Vec2 axis, double times[4])
{
    int n = 0;
    if (piece->kind == PIECE_ARC)
        n = _cpml_arc_times_parallel_to(&piece->arc, vec2_normal(axis), times + 1);
    else if (piece->kind == PIECE_CUBIC)
        n = _cpml_cubic_extrema_along(&piece->cubic, axis, times + 1);
    times[0] = 0;
    times[n + 1] = 1;
    return n + 2;
}

static Vec2 leftmost_point(Chain contour)
{
    Vec2 leftmost = piece_start(contour.pieces);
    for (size_t i = 0; i < contour.n_pieces; i++) {
        double times[4];
        const int n = put_turns(&contour.pieces[i], vec2(1, 0), times);
        for (int j = 1; j < n; j++) {
            const Vec2 point = _cpml_piece_point(&contour.pieces[i], times[j]);
            if (point.x < leftmost.x)
                leftmost = point;
        }
    }
    return leftmost;
}

static int compare_holes(gconstpointer a, gconstpointer b)
{
    const double first = ((const Hole *)a)->leftmost.y, second = ((const Hole *)b)->leftmost.y;
    return (first > second) - (first < second);
}

static bool find_holes(Sweep *sweep)
{
    for (size_t i = 0; i < sweep->region->n_subpaths && progress_tick(sweep->progress); i++) {
        const Chain contour = shape_chain(sweep->region, i);
        if (_cpml_contour_relative_area(contour, _cpml_contour_box(contour)) < 0) {
            const Hole hole = {leftmost_point(contour), i};
            g_array_append_val(sweep->holes, hole);
        }
    }
    g_array_sort(sweep->holes, compare_holes);
    return sweep->holes->len > 0;
}

static size_t count_holes_below(const GArray *holes, double y)
{
    size_t low = 0, high = holes->len;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (g_array_index(holes, Hole, middle).leftmost.y < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Only those that some hole may need. */
static void add_walls(Sweep *sweep, const Piece *piece, size_t contour)
{
    double times[4];
    const int n = put_turns(piece, vec2(0, 1), times);

    for (int i = 1; i < n; i++) {
        const Vec2 from = _cpml_piece_point(piece, times[i - 1]);
        const Vec2 to = _cpml_piece_point(piece, times[i]);
        if (to.y >= from.y)
            continue;

        Wall wall = {.piece = piece,
                     .times = {times[i - 1], times[i]},
                     .contour = contour,
                     .first_hole = count_holes_below(sweep->holes, to.y),
                     .end_hole = count_holes_below(sweep->holes, from.y)};
        if (wall.first_hole == wall.end_hole)
            continue;
        const Box box = piece_rough_box(piece);
        wall.box = (Box){{box.min.x, to.y}, {box.max.x, from.y}};
        g_array_append_val(sweep->walls, wall);
    }
}

static void find_walls(Sweep *sweep)
{
    for (size_t i = 0; i < sweep->region->n_subpaths; i++) {
        const Chain contour = shape_chain(sweep->region, i);
        for (size_t j = 0; j < contour.n_pieces && progress_tick(sweep->progress); j++)
            add_walls(sweep, &contour.pieces[j], i);
    }
}

static double wall_x(const Wall *wall, double y)
{
    const Piece *piece = wall->piece;
    const double at_start = wall->box.max.y - y, at_end = wall->box.min.y - y;

    if (piece->kind == PIECE_LINE)
        return lerp(piece->line.from.x, piece->line.to.x, at_start / (at_start - at_end));
    if (at_start <= 0 || at_end >= 0)
        return _cpml_piece_point(piece, wall->times[at_end >= 0]).x;
    const double t =
        _cpml_piece_time_at_level(piece, 1, y, wall->times, (const double[]){at_start, at_end});
    return _cpml_piece_point(piece, t).x;
}

/* Walls do not cross, so any level that both cover and where they are apart gives their order. */
static double gap_between(const Wall *a, const Wall *b, double reach)
{
    if (a->box.max.x < b->box.min.x || b->box.max.x < a->box.min.x)
        return a->box.min.x - b->box.min.x;

    const double low = max2(a->box.min.y, b->box.min.y), high = min2(a->box.max.y, b->box.max.y);
    double widest = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(probe_levels) && fabs(widest) <= reach; i++) {
        const double y = lerp(low, high, probe_levels[i]), gap = wall_x(a, y) - wall_x(b, y);
        if (fabs(gap) > fabs(widest))
            widest = gap;
    }
    return widest;
}

static bool is_left_of(const Wall *wall, Vec2 point)
{
    return wall->box.max.x < point.x ||
           (wall->box.min.x < point.x && wall_x(wall, point.y) < point.x);
}

/* NULL stands for the target. */
static int compare_walls(gconstpointer a, gconstpointer b, gpointer data)
{
    const Sweep *sweep = data;
    if (a == NULL)
        return is_left_of(b, sweep->target) ? 1 : -1;
    if (b == NULL)
        return is_left_of(a, sweep->target) ? -1 : 1;
    return gap_between(a, b, sweep->reach) < 0 ? -1 : 1;
}

static int compare_first_holes(gconstpointer a, gconstpointer b)
{
    const size_t first = ((const Wall *)a)->first_hole, second = ((const Wall *)b)->first_hole;
    return (first > second) - (first < second);
}

/* The hole's own walls, and those of islands that touch it from inside, are within reach. */
static const Wall *wall_left_of(Sweep *sweep, GSequence *standing, const Hole *hole)
{
    sweep->target = vec2(hole->leftmost.x - sweep->reach, hole->leftmost.y);
    GSequenceIter *after = g_sequence_search(standing, NULL, compare_walls, sweep);
    return g_sequence_iter_is_begin(after) ? NULL : g_sequence_get(g_sequence_iter_prev(after));
}

/* Points each hole at the contour to its left. One that has none is left to itself. */
static void link_holes(Sweep *sweep, size_t *links)
{
    const size_t n_holes = sweep->holes->len;
    g_autoptr(GSequence) standing = g_sequence_new(NULL);
    g_autofree Wall **ending = g_new0(Wall *, n_holes + 1); /* lists, by end_hole */
    size_t n_raised = 0;

    g_array_sort(sweep->walls, compare_first_holes);
    for (size_t i = 0; i < n_holes && progress_step(sweep->progress, i, n_holes); i++) {
        for (const Wall *wall = ending[i]; wall != NULL; wall = wall->next_to_end)
            g_sequence_remove(wall->place);
        for (; n_raised < sweep->walls->len; n_raised++) {
            Wall *wall = &g_array_index(sweep->walls, Wall, n_raised);
            if (wall->first_hole > i || !progress_tick(sweep->progress))
                break;
            wall->place = g_sequence_insert_sorted(standing, wall, compare_walls, sweep);
            wall->next_to_end = ending[wall->end_hole];
            ending[wall->end_hole] = wall;
        }

        const Hole *hole = &g_array_index(sweep->holes, Hole, i);
        const Wall *wall = wall_left_of(sweep, standing, hole);
        if (wall != NULL)
            links[hole->contour] = wall->contour;
    }
}

void _cpml_put_outlines(const Shape *region, double reach, Progress *progress, size_t *outlines)
{
    g_autoptr(GArray) holes = g_array_new(FALSE, FALSE, sizeof(Hole));
    g_autoptr(GArray) walls = g_array_new(FALSE, FALSE, sizeof(Wall));
    Sweep sweep = {region, reach, progress, holes, walls, {0, 0}};
    g_autofree size_t *links = union_find_new(region->n_subpaths);

    if (find_holes(&sweep))
        find_walls(&sweep);
    link_holes(&sweep, links);

    /* Each link leads farther left, so they end. */
    for (size_t i = 0; i < region->n_subpaths; i++)
        outlines[i] = union_find_leader(links, i);
    for (guint i = 0; i < holes->len; i++) {
        const size_t hole = g_array_index(holes, Hole, i).contour;

        links[hole] = links[hole] == hole ? NO_CONTOUR : links[hole];
    }
    for (size_t i = 0; i < region->n_subpaths; i++)
        outlines[i] = links[outlines[i]] == NO_CONTOUR ? NO_CONTOUR : outlines[i];
}
