/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The indexes of a measure. They cost more than all the rest, and many users never ask for them. */

#include "path/measure/measure.h"

const PieceIndex *_cpml_measure_piece_index(const CpmlMeasure *measure)
{
    gpointer *slot = (gpointer *)&measure->piece_index;

    if (g_atomic_pointer_get(slot) == NULL)
        measure_keep(slot, _cpml_index_new(measure->shape.pieces, measure->shape.n_pieces),
                     (GDestroyNotify)_cpml_index_free);
    return g_atomic_pointer_get(slot);
}

const SubpathTree *_cpml_measure_subpath_tree(const CpmlMeasure *measure)
{
    gpointer *slot = (gpointer *)&measure->subpath_tree;

    if (g_atomic_pointer_get(slot) == NULL)
        measure_keep(slot, _cpml_subpath_tree_new(&measure->shape),
                     (GDestroyNotify)_cpml_subpath_tree_free);
    return g_atomic_pointer_get(slot);
}

/* A tiny shape against the index of the other. */
typedef struct {
    const Shape *tiny;
    const Box *indexed_boxes;
    double reach;
    bool is_tiny_first;
    IndexPairFunc func;
    void *data;
} TinySearch;

static bool pair_with_tiny(void *data, size_t indexed)
{
    const TinySearch *search = data;
    const Box near = box_inflate(search->indexed_boxes[indexed], search->reach);

    for (size_t i = 0; i < search->tiny->n_pieces; i++)
        if (box_overlaps(near, piece_rough_box(&search->tiny->pieces[i])) &&
            !(search->is_tiny_first ? search->func(search->data, i, indexed)
                                    : search->func(search->data, indexed, i)))
            return false;
    return true;
}

bool _cpml_measure_visit_pairs(const CpmlMeasure *a, const CpmlMeasure *b, double reach,
                               IndexPairFunc func, void *data)
{
    const bool is_a_smaller = a->shape.n_pieces < b->shape.n_pieces;
    const CpmlMeasure *small = is_a_smaller ? a : b, *large = is_a_smaller ? b : a;
    const PieceIndex *index = _cpml_measure_piece_index(large);

    /* The box of a shape that is not small too would hold far more than lies near its pieces. */
    if (measure_is_tiny(small) && BOX_RUN * box_diagonal(small->box) < box_diagonal(large->box)) {
        TinySearch search = {&small->shape, _cpml_index_boxes(index), reach, is_a_smaller, func,
                             data};
        return _cpml_index_visit_box(index, box_inflate(small->shape.rough_box, reach),
                                     pair_with_tiny, &search);
    }

    g_autoptr(PieceIndex) twin =
        a == b ? _cpml_index_new(b->shape.pieces, b->shape.n_pieces) : NULL;
    return _cpml_index_visit_pairs(_cpml_measure_piece_index(a),
                                   twin != NULL ? twin : _cpml_measure_piece_index(b), reach, func,
                                   data);
}
