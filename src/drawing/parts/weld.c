/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parts that weld form a lot, which is painted at the place of one of them. That takes the others
 * up or down the order of painting, which must not take them past anything that they overlap. */

#include "drawing/parts/weld.h"

#include "drawing/parts/nesting.h"

/* The floor of a lot that lies on nothing, and of one that has not been asked yet. */
#define NO_FLOOR (-1)
#define UNKNOWN_FLOOR (-2)

typedef struct Piece Piece;
struct Piece {
    Ring ring; /* first, so that a ring leads back to its piece */
    const Part *part;
    Outline ink;   /* as `ring`, but only the line if it is not filled */
    double reach;  /* of its stroke beyond the line */
    Piece *leader; /* of its lot, as in union-find; the lot is painted at the leader's place */

    /* For a leader. */
    int floor;       /* the highest place of what the lot must stay above */
    bool is_covered; /* something may lie on it, so it cannot rise */
};

typedef struct {
    Piece *pieces;
    guint n;
    BoxTree *tree;  /* of what the pieces paint */
    BoxTree *outer; /* the same without those that lie in another of their lot */
    Welding *welding;
} Welder;

static const Finish *finish_of(const Piece *piece)
{
    return &piece->part->element->finish;
}

static bool is_bare(const Piece *piece)
{
    return !piece->part->is_line && finish_of(piece)->fill == NULL;
}

/* Its stroke shows on its fill. */
static bool is_two_tone(const Piece *piece)
{
    const Finish *finish = finish_of(piece);

    return finish->fill != NULL && finish->stroke != NULL && finish->fill != finish->stroke;
}

static bool are_alike(const Piece *first, const Piece *second)
{
    const Finish *a = finish_of(first), *b = finish_of(second);

    if (first->part->is_line || second->part->is_line || a->fill != b->fill ||
        a->stroke != b->stroke || a->fill_server != b->fill_server)
        return false;
    return a->fill == NULL || (a->opacity * a->fill_opacity == b->opacity * b->fill_opacity);
}

static Piece *leader_of(Piece *piece)
{
    while (piece->leader != piece)
        piece = piece->leader = piece->leader->leader;
    return piece;
}

static Box painted_box(const Piece *piece)
{
    return box_widen(piece->ring.outline.box, piece->reach);
}

/* Whether the strokes bridge the room between two pieces that do not touch. */
static bool strokes_meet(Piece *a, Piece *b, bool *do_meet, GError **error)
{
    g_autoptr(CpmlOptions) pen = cpml_options_new();
    g_autoptr(GArray) near = items_new();
    const double reach = a->reach + b->reach;
    bool do_borders_meet = false;

    outline_add_near(&a->ink, box_widen(b->ink.box, reach), near);
    cpml_options_set_line_width(pen, 2 * reach);
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    cpml_options_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    cpml_options_set_keep_arcs(pen, TRUE);

    const Path line = items_view(near);
    g_autoptr(Path) band = cpml_path_stroke(&line, pen, error);

    if (band == NULL)
        return false;

    Outline outline = outline_of_region(band);
    const bool is_ok = outlines_touch(&outline, &b->ink, do_meet, &do_borders_meet, error);

    outline_clear(&outline);
    return is_ok;
}

/* Whether it shows which of the two is painted first. */
static bool order_shows(Piece *a, Piece *b, bool *shows, GError **error)
{
    bool do_borders_meet = false;

    *shows = false;
    if (are_alike(a, b) && !is_two_tone(a))
        return true;
    if (!outlines_touch(&a->ink, &b->ink, shows, &do_borders_meet, error))
        return false;
    if (are_alike(a, b))
        *shows &= !do_borders_meet;
    else if (!*shows && a->reach + b->reach > 0)
        return strokes_meet(a, b, shows, error);
    return true;
}

/* Only a lot of one has no floor yet. Most pieces never weld, and so need none. */
static bool find_floor(const Welder *welder, Piece *piece, GError **error)
{
    const Box box = painted_box(piece);
    int k = (int)(piece - welder->pieces);

    if (piece->floor != UNKNOWN_FLOOR)
        return true;
    piece->floor = NO_FLOOR;
    while ((k = box_tree_find_last(welder->tree, box, (guint)k)) >= 0) {
        const int place = (int)(leader_of(&welder->pieces[k]) - welder->pieces);
        bool shows = false;

        if (place > piece->floor && !order_shows(&welder->pieces[k], piece, &shows, error))
            return false;
        if (shows)
            piece->floor = place;
    }
    return true;
}

static void lead(Piece *leader, Piece *other)
{
    other->leader = leader;
    leader->floor = MAX(leader->floor, other->floor);
    leader->is_covered |= other->is_covered;
}

/* Cut lines must weld to be right, wherever that puts them. */
static bool try_to_join(const Welder *welder, Piece *a, Piece *b, GError **error)
{
    Piece *lower = MIN(leader_of(a), leader_of(b)), *upper = MAX(leader_of(a), leader_of(b));

    if (lower == upper)
        return true;
    if (welder->welding->ignores_paint) {
        lead(lower, upper);
        return true;
    }
    if (!find_floor(welder, lower, error) || !find_floor(welder, upper, error))
        return false;

    const bool can_sink = upper->floor < lower - welder->pieces;

    if (!can_sink && !lower->is_covered)
        lead(upper, lower);
    else if (can_sink || is_bare(a))
        lead(lower, upper);
    return true;
}

static bool meet(const Welder *welder, Piece *earlier, Piece *piece, GError **error)
{
    const bool ignores_paint = welder->welding->ignores_paint;
    bool do_touch = false, do_borders_meet = false;

    if (earlier->part->is_line || piece->part->is_line ||
        (!ignores_paint && !are_alike(earlier, piece)) || leader_of(earlier) == leader_of(piece))
        return true;
    if (!outlines_touch(&earlier->ring.outline, &piece->ring.outline, &do_touch, &do_borders_meet,
                        error))
        return false;
    if (!do_touch || (!do_borders_meet && !ignores_paint && is_two_tone(piece)))
        return true;
    return try_to_join(welder, earlier, piece, error);
}

static void note_alien_hole(Welding *welding, Piece *a, Piece *b)
{
    Outline *outer = &(a->ring.area > b->ring.area ? a : b)->ring.outline;
    Outline *inner = &(a->ring.area > b->ring.area ? b : a)->ring.outline;
    bool do_touch = false, do_borders_meet = false;

    if (welding->finds_holes && !welding->has_alien_holes && is_bare(a) && is_bare(b) &&
        !are_alike(a, b) && box_holds(outer->box, inner->box) &&
        outlines_touch(outer, inner, &do_touch, &do_borders_meet, NULL))
        welding->has_alien_holes = do_touch && !do_borders_meet;
}

static bool join_to_earlier(const Welder *welder, guint i, GArray *found, GError **error)
{
    Piece *piece = &welder->pieces[i];

    box_tree_find(welder->outer, painted_box(piece), i, found);
    if (i > 0 && is_bare(piece) && is_bare(piece - 1) &&
        piece->part->element == piece[-1].part->element &&
        !try_to_join(welder, piece - 1, piece, error))
        return false;
    for (guint k = 0; k < found->len; k++)
        if (!meet(welder, &welder->pieces[index_at(found, k)], piece, error))
            return false;
    for (guint k = 0; k < found->len; k++) {
        Piece *earlier = &welder->pieces[index_at(found, k)];

        if (leader_of(earlier) == leader_of(piece))
            continue;
        note_alien_hole(welder->welding, earlier, piece);
        if (!are_alike(earlier, piece) || is_two_tone(piece))
            leader_of(earlier)->is_covered = true;
    }
    return true;
}

static guint count_outer_contours(const Part *part)
{
    guint n = 0;

    if (part->is_line || part->element->finish.stroke == NULL)
        return 0;
    for (Path contour = {0}; next_subpath(part->path, &contour);)
        n += cpml_path_get_area(&contour, NULL) > 0;
    return n;
}

guint count_outlines(const Parts *parts)
{
    guint n = 0;

    for (guint i = 0; i < parts->len; i++)
        n += count_outer_contours(part_at(parts, i));
    return n;
}

/* What it lies in or repeats, or NULL. Whatever touches the piece touches that too. */
static Piece *host_of(const Piece *piece)
{
    return (Piece *)(piece->ring.twin != NULL ? piece->ring.twin : piece->ring.parent);
}

static BoxTree *index_pieces(const Welder *welder)
{
    g_autofree Box *boxes = g_new(Box, welder->n);

    for (guint i = 0; i < welder->n; i++)
        boxes[i] =
            host_of(&welder->pieces[i]) == NULL ? painted_box(&welder->pieces[i]) : EMPTY_BOX;
    return box_tree_new(boxes, welder->n);
}

static bool find_holes(const Welder *welder, GError **error)
{
    g_autoptr(GPtrArray) rings = g_ptr_array_new();

    for (guint i = 0; i < welder->n; i++)
        if (is_bare(&welder->pieces[i]))
            g_ptr_array_add(rings, &welder->pieces[i].ring);
    if (!nest_rings(rings, &(NestingRules){.options = welder->welding->options}, error))
        return false;
    for (guint i = 0; i < welder->n; i++) {
        Piece *piece = &welder->pieces[i];
        Piece *host = host_of(piece);

        if (host != NULL && leader_of(host) != leader_of(piece))
            lead(MIN(leader_of(host), leader_of(piece)), MAX(leader_of(host), leader_of(piece)));
        if (!ring_is_hole(&piece->ring) && piece->ring.twin == NULL)
            welder->welding->n_outlines += count_outer_contours(piece->part);
    }
    return true;
}

static bool form_lots(Welder *welder, GError **error)
{
    g_autoptr(GArray) found = indices_new();

    welder->tree = index_pieces(welder);
    if (welder->welding->finds_holes && !find_holes(welder, error))
        return false;
    welder->outer = index_pieces(welder);
    for (guint i = 0; i < welder->n; i++)
        if (!join_to_earlier(welder, i, found, error))
            return element_blame(welder->pieces[i].part->element, error);
    return true;
}

static int by_lot_and_depth(gconstpointer first, gconstpointer second)
{
    Piece *a = *(Piece *const *)first, *b = *(Piece *const *)second;

    if (leader_of(a) != leader_of(b))
        return leader_of(a) < leader_of(b) ? -1 : 1;
    return (a->ring.depth > b->ring.depth) - (a->ring.depth < b->ring.depth);
}

/* The clean regions of a level wind once round what they cover, so with the holes reversed the sum
 * of all levels is what is left, provided that the regions of each level are united first. */
static Path *merge_lot(Piece *const *lot, guint n, const CpmlOptions *options, GError **error)
{
    g_autoptr(GArray) levels = items_new();

    if (n == 1)
        return cpml_path_copy(lot[0]->part->path, options, error);
    for (guint i = 0; i < n;) {
        const Ring *first = &lot[i]->ring;
        g_autoptr(GPtrArray) paths = g_ptr_array_new();

        for (; i < n && lot[i]->ring.depth == first->depth; i++)
            if (lot[i]->ring.twin == NULL)
                g_ptr_array_add(paths, lot[i]->part->path);

        g_autoptr(Path) level = cpml_path_unite((void *)paths->pdata, paths->len, options, error);

        if (level == NULL || (i == n && first == &lot[0]->ring))
            return g_steal_pointer(&level);

        g_autoptr(Path) turned =
            (ring_is_hole(first) ? cpml_path_reverse : cpml_path_copy)(level, options, error);

        if (turned == NULL)
            return NULL;
        items_add(levels, turned);
    }

    const Path sum = items_view(levels);

    return cpml_path_remove_overlaps(&sum, options, error);
}

static Parts *merge_lots(const Welder *welder, GError **error)
{
    g_autoptr(Parts) parts = parts_new();
    g_autoptr(GPtrArray) order = g_ptr_array_new();

    for (guint i = 0; i < welder->n; i++)
        g_ptr_array_add(order, &welder->pieces[i]);
    g_ptr_array_sort(order, by_lot_and_depth);
    for (guint i = 0, n = 0; i < order->len; i += n) {
        Piece *const *lot = (Piece **)order->pdata + i;
        const Piece *leader = leader_of(lot[0]);

        n = 1;
        while (i + n < order->len && leader_of(lot[n]) == leader)
            n++;

        /* A plate has the name of its outline, though its holes are often drawn first. */
        const Part *model = (leader->ring.depth > lot[0]->ring.depth ? lot[0] : leader)->part;

        if (!parts_add(parts, model, merge_lot(lot, n, welder->welding->options, error))) {
            element_blame(model->element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

static void piece_init(Piece *piece, const Part *part)
{
    const Finish *finish = &part->element->finish;

    *piece = (Piece){.ring = ring_of(part->path, finish->stroke),
                     .part = part,
                     .leader = piece,
                     .floor = UNKNOWN_FLOOR};
    piece->ink = piece->ring.outline;
    piece->ink.is_region = !part->is_line && finish->fill != NULL;
    if (finish->stroke != NULL)
        piece->reach = finish->pen.width / 2 * largest_stretch(&finish->pen.shape);
}

Parts *weld_parts(const Parts *parts, Welding *welding, GError **error)
{
    g_autofree Piece *pieces = g_new(Piece, parts->len);
    Welder welder = {pieces, parts->len, .welding = welding};

    for (guint i = 0; i < parts->len; i++)
        piece_init(&pieces[i], part_at(parts, i));

    Parts *welded = form_lots(&welder, error) ? merge_lots(&welder, error) : NULL;

    for (guint i = 0; i < parts->len; i++) {
        outline_clear(&pieces[i].ring.outline);
        outline_clear(&pieces[i].ink);
    }
    box_tree_free(welder.tree);
    box_tree_free(welder.outer);
    return welded;
}
