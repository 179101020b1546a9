/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/capsule-search.h"

#include "geom/intersect/index-tree.h"

typedef struct {
    const CapsuleTree *tree;
    Vec2 point;
    double distance;
    Line *site;
} Search;

CapsuleTree _cpml_capsule_tree_new(const Piece *pieces, size_t n, Progress *progress)
{
    PieceIndex *index = _cpml_index_new_watched(pieces, n, progress);

    return (CapsuleTree){index, _cpml_index_capsules(index)};
}

void _cpml_capsule_tree_clear(CapsuleTree *tree)
{
    _cpml_index_free(tree->index);
    g_free(tree->capsules);
}

static inline double squared_to_box(Box box, Vec2 point)
{
    return vec2_squared(vec2_sub(box_nearest(box, point), point));
}

static bool find_in_leaf(const Search *search, const BoxNode *leaf)
{
    const PieceIndex *index = search->tree->index;
    const double limit = square(search->distance);
    double least = limit;

    for (size_t place = leaf->link; place < leaf->link + leaf->n_items; place++) {
        if (index->bands != NULL &&
            chord_least_distance(&index->chords, place, search->point) >= search->distance)
            continue;

        const size_t i = index_item(index, place);
        const Piece *piece = &index->pieces[i];
        Line site = piece->line;
        if (piece->kind != PIECE_LINE) {
            if (squared_to_box(index->tree.boxes[i], search->point) >= least)
                continue;
            site.from = site.to =
                _cpml_piece_point(piece, _cpml_piece_closest_time(piece, search->point));
        }

        const double squared = line_squared_distance(&site, search->point);
        if (squared < least) {
            least = squared;
            *search->site = site;
        }
    }
    return least < limit;
}

static inline bool is_out_of_reach(const Search *search, size_t at)
{
    const Capsule *capsule = &search->tree->capsules[at];

    return line_squared_distance(&capsule->axis, search->point) >=
           square(search->distance + capsule->radius);
}

/* Among nested curves only the bands tell which are the nearest. */
static inline double squared_to_node(const Search *search, size_t at)
{
    const PieceIndex *index = search->tree->index;
    const double to_box = squared_to_box(index->tree.nodes[at].box, search->point);

    return index->bands != NULL && to_box < square(search->distance)
               ? max2(to_box, square(_cpml_band_distance(&index->bands[at], search->point)))
               : to_box;
}

static bool find_below(const Search *search, size_t at)
{
    const BoxNode *nodes = search->tree->index->tree.nodes;
    if (is_out_of_reach(search, at))
        return false;
    if (box_node_is_leaf(&nodes[at]))
        return find_in_leaf(search, &nodes[at]);

    const size_t children[] = {at + 1, nodes[at].link};
    const double bounds[] = {squared_to_node(search, children[0]),
                             squared_to_node(search, children[1])};
    const double limit = square(search->distance);
    const bool nearer = bounds[1] < bounds[0];
    return (bounds[nearer] < limit && find_below(search, children[nearer])) ||
           (bounds[!nearer] < limit && find_below(search, children[!nearer]));
}

bool _cpml_capsule_tree_find(const CapsuleTree *tree, Vec2 point, double distance, Line *site)
{
    return tree->index->tree.n_nodes > 0 && find_below(&(Search){tree, point, distance, site}, 0);
}
