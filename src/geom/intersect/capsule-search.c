/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/capsule-search.h"

#include "geom/intersect/index-tree.h"

typedef struct {
    const CapsuleTree *tree;
    Vec2 point;
    double distance;
    Line *site;
} Search;

/* How far a piece strays from its chord. */
static double bulge_of(const Piece *piece)
{
    const Line chord = {piece_start(piece), piece_end(piece)};
    if (piece->kind == PIECE_LINE)
        return 0;
    if (piece->kind == PIECE_ARC)
        return piece->arc.length * min2(fabs(piece->arc.sweep) / 8, 0.5);
    return 0.75 * sqrt(max2(line_squared_distance(&chord, piece->cubic.p[1]),
                            line_squared_distance(&chord, piece->cubic.p[2])));
}

static void capsule_add(Capsule *capsule, Line axis, double radius)
{
    const double farther = max2(line_squared_distance(&capsule->axis, axis.from),
                                line_squared_distance(&capsule->axis, axis.to));
    capsule->radius = max2(capsule->radius, sqrt(farther) + radius);
}

static Capsule capsule_of_leaf(const PieceIndex *index, const BoxNode *leaf)
{
    const Piece *pieces = index->pieces + leaf->link;
    Capsule capsule = {{piece_start(pieces), piece_end(&pieces[leaf->n_items - 1])}, 0};

    for (const Piece *piece = pieces; piece < pieces + leaf->n_items; piece++)
        capsule_add(&capsule, (Line){piece_start(piece), piece_end(piece)}, bulge_of(piece));
    return capsule;
}

/* Its axis joins the two ends of theirs that are farthest apart. */
static Capsule capsule_of_both(const Capsule *a, const Capsule *b)
{
    const Vec2 ends[] = {a->axis.from, a->axis.to, b->axis.from, b->axis.to};
    Capsule both = {a->axis, 0};

    for (int i = 0; i < 4; i++)
        for (int j = i + 1; j < 4; j++)
            if (vec2_squared(vec2_sub(ends[i], ends[j])) >
                vec2_squared(vec2_sub(both.axis.from, both.axis.to)))
                both.axis = (Line){ends[i], ends[j]};
    capsule_add(&both, a->axis, a->radius);
    capsule_add(&both, b->axis, b->radius);
    return both;
}

CapsuleTree _cpml_capsule_tree_new(const Piece *pieces, size_t n, Progress *progress)
{
    PieceIndex *index = _cpml_index_new_watched(pieces, n, progress);
    Capsule *capsules = g_new0(Capsule, index->tree.n_nodes + 1);

    /* Backwards, since a node stands before its children. */
    for (size_t at = index->tree.n_nodes; at-- > 0;) {
        const BoxNode *node = &index->tree.nodes[at];
        capsules[at] = box_node_is_leaf(node)
                           ? capsule_of_leaf(index, node)
                           : capsule_of_both(&capsules[at + 1], &capsules[node->link]);
        progress_tick(progress);
    }
    return (CapsuleTree){index, capsules};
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

    for (size_t i = leaf->link; i < leaf->link + leaf->n_items; i++) {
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
