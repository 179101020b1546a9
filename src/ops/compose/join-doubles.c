/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping the pieces that a drawing has twice. */

#include "ops/compose/join.h"
#include "path/shape.h"

/* Pieces are looked up by the point at this share of their length: not the middle or an end, which
 * all the spokes of a wheel have in common. */
#define KEY_POS 0.381966

/* A point at a length is good to 1e-8 of the size of a curve; this leaves a margin. */
#define KEY_ERROR 1e-7

/* Twins are within this part of their length of each other, however wide the gap, so that short
 * pieces in a row are not taken for twins. */
#define SLACK_PER_LENGTH 0.125

/* Two cubics that agree at the ends and at so many steps have no room to part between them. */
#define N_PROBES 8

/* Looking for twins gives up after so many strangers with the same key, to stay near-linear. */
#define MAX_STRANGERS 64

typedef struct {
    const Shape *shape;
    double gap;
    SiteTree *tree;
    size_t *keepers; /* for each doubled piece, 1 + the subpath of its twin; otherwise 0 */
} Doubles;

static Vec2 point_at_pos(const Piece *piece, double pos)
{
    return _cpml_piece_point(piece, _cpml_piece_time_at_pos(piece, pos));
}

static bool lies_along(const Piece *a, const Piece *b, double slack)
{
    for (int i = 1; i < N_PROBES; i++)
        if (_cpml_piece_distance(b, _cpml_piece_point(a, (double)i / N_PROBES)) > slack)
            return false;
    return true;
}

static bool are_twins(const Piece *a, const Piece *b, double slack)
{
    return vec2_distance(piece_start(a), piece_start(b)) <= slack &&
           vec2_distance(piece_end(a), piece_end(b)) <= slack &&
           ((a->kind == PIECE_LINE && b->kind == PIECE_LINE) ||
            (lies_along(a, b, slack) && lies_along(b, a, slack)));
}

typedef struct {
    const Piece *pieces, *piece;
    double slack;
    int *n_strangers;
} TwinSearch;

/* Past the limit it accepts anything, which ends the search. */
static bool accepts_twin(const void *data, guint site)
{
    const TwinSearch *search = data;
    return are_twins(search->piece, &search->pieces[site], search->slack) ||
           ++*search->n_strangers > MAX_STRANGERS;
}

static void mark_twins(Doubles *doubles, const Piece *piece, size_t subpath)
{
    int n_strangers = 0;
    const double slack = min2(doubles->gap, SLACK_PER_LENGTH * _cpml_piece_length(piece));
    const TwinSearch search = {doubles->shape->pieces, piece, slack, &n_strangers};

    const double key_error = KEY_ERROR * box_diagonal(piece_rough_box(piece));
    const SiteQuery query = {
        {point_at_pos(piece, KEY_POS), {0, 0}}, 2 * slack + key_error, 0, accepts_twin, &search};

    for (;;) {
        const guint twin = _cpml_site_tree_find(doubles->tree, &query, INFINITY);
        if (twin == NO_SITE || n_strangers > MAX_STRANGERS)
            return;
        doubles->keepers[twin] = subpath + 1;
        _cpml_site_tree_remove(doubles->tree, twin);
    }
}

static bool is_doubled_whole(const Doubles *doubles, Subpath subpath)
{
    size_t keeper = 0;
    for (size_t i = subpath.first; i < subpath.first + subpath.n_pieces; i++) {
        if (_cpml_piece_is_point(&doubles->shape->pieces[i]))
            continue;
        if (doubles->keepers[i] == 0 || (keeper != 0 && doubles->keepers[i] != keeper))
            return false;
        keeper = doubles->keepers[i];
    }
    return keeper != 0;
}

/* A subpath does not double itself, and a closed one is kept or dropped as a whole. */
static void keep_subpath(Doubles *doubles, size_t index)
{
    const Subpath subpath = doubles->shape->subpaths[index];
    const size_t end = subpath.first + subpath.n_pieces;
    const bool is_dropped = is_doubled_whole(doubles, subpath);

    for (size_t i = subpath.first; i < end; i++) {
        _cpml_site_tree_remove(doubles->tree, (guint)i);
        if (is_dropped || subpath.is_closed)
            doubles->keepers[i] = is_dropped;
    }
    for (size_t i = subpath.first; i < end && progress_tick(doubles->shape->progress); i++) {
        const Piece *piece = &doubles->shape->pieces[i], reversed = piece_reversed(piece);
        if (doubles->keepers[i] == 0 && !_cpml_piece_is_point(piece)) {
            mark_twins(doubles, piece, index);
            mark_twins(doubles, &reversed, index);
        }
    }
}

static SiteTree *tree_of_keys(const Shape *shape)
{
    g_autofree Site *sites = g_new0(Site, shape->n_pieces);
    for (size_t i = 0; i < shape->n_pieces && progress_tick(shape->progress); i++)
        sites[i].point = point_at_pos(&shape->pieces[i], KEY_POS);
    return _cpml_site_tree_new(sites, (guint)shape->n_pieces, 0, shape->progress);
}

/* Of twins, the one that is best joined already is kept. */
static int rank_of(Subpath subpath)
{
    if (subpath.is_closed)
        return 0;
    return subpath.n_pieces > 1 ? 1 : 2;
}

static void add_strands(GArray *strands, const Doubles *doubles, Subpath subpath)
{
    const size_t end = subpath.first + subpath.n_pieces;
    for (size_t i = subpath.first; i < end; i++) {
        const size_t first = i;
        while (i < end && doubles->keepers[i] == 0)
            i++;
        const Chain strand = {doubles->shape->pieces + first, i - first, subpath.is_closed};
        if (strand.n_pieces > 0)
            g_array_append_val(strands, strand);
    }
}

GArray *_cpml_join_strands(const Shape *shape, double gap)
{
    g_autoptr(SiteTree) tree = tree_of_keys(shape);
    g_autofree size_t *keepers = g_new0(size_t, shape->n_pieces);
    Doubles doubles = {shape, gap, tree, keepers};

    for (int rank = 0; rank < 3; rank++)
        for (size_t i = 0; i < shape->n_subpaths && progress_tick(shape->progress); i++)
            if (rank_of(shape->subpaths[i]) == rank)
                keep_subpath(&doubles, i);

    GArray *strands = g_array_new(FALSE, FALSE, sizeof(Chain));
    for (size_t i = 0; i < shape->n_subpaths; i++)
        add_strands(strands, &doubles, shape->subpaths[i]);
    return strands;
}
