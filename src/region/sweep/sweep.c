/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a nib sweeps: the positive windings of one convolution or, where that is tangled, the union of
 * those of short stretches. */

#include "cpml/cpml-region.h"

#include "geom/curve/contact-margin.h"
#include "region/faces/nesting.h"
#include "region/sweep/convolution.h"
#include "region/union-tree.h"

/* Of the tolerance. Two fitted curves that all but coincide may cross and leave a crack, which must be
 * thinner than the faces that are sieved out. */
#define CLEANING_SHARE 0.05
#define FIT_SHARE 0.3
#define UNION_SHARE 0.05
#define SOLVING_SHARE 0.5

/* Pairs of bends: about half a minute of work. */
#define MOST_PAIRS (1 << 23)

/* One convolution is solved as it is unless its boxes overlap in more pairs than this for each piece, or
 * it has more pieces than this for each bend of the path and the nib. */
#define TANGLED_PAIRS 32
#define TANGLED_SIZE 16

/* The pieces of a stretch. Fewer would add more copies of the nib, and more would cross each other more. */
#define STRETCH 8

/* Of the square of its size: a subpath with less area may have no inside. */
#define AREA_NOISE 1e-9

/* Of the progress, about: where the nib is ready, and where the outlines are. */
#define PREPARED 0.1
#define CONVOLVED 0.6

typedef struct {
    const Shape *path;
    Bends nib;
    Box box; /* of the result */
    double tolerance;
    Progress *progress;
    GError **error;
} Sweeper;

static Bends new_bends(const Sweeper *sweeper)
{
    return (Bends){.tolerance = FIT_SHARE * sweeper->tolerance,
                   .noise = contact_margin(sweeper->box)};
}

static bool add_filled(Sweeper *sweeper, RegionSpec spec)
{
    g_auto(Region) region;

    _cpml_region_init(&region);
    spec.thinnest = 0;
    if (!_cpml_region_solve(&spec, &region, sweeper->error))
        return false;
    for (guint i = 0; i < region.contours.n; i++)
        _cpml_bends_add_contour(&sweeper->nib, region_contour(&region, i));
    return true;
}

/* A subpath that fills nothing by itself is a broad pen's edge. */
static bool add_if_bare(Sweeper *sweeper, Chain chain, RegionSpec spec)
{
    const Box box = _cpml_contour_box(chain);
    g_auto(Region) region;

    _cpml_region_init(&region);
    spec.operands[0] = (Operand){chain.pieces, chain.n_pieces};
    spec.thinnest = 0;
    if (!(fabs(_cpml_contour_relative_area(chain, box)) * box_diagonal(box) <=
          AREA_NOISE * box_diagonal(box) + spec.tolerance * (double)chain.n_pieces))
        return true;
    if (!_cpml_region_solve(&spec, &region, sweeper->error))
        return false;
    if (region.contours.n == 0)
        _cpml_bends_add_return(&sweeper->nib, chain.pieces, chain.n_pieces);
    return true;
}

/* A hair of the nib sweeps a wide band, so only what rounding may have made is cleaned away. */
static bool prepare_nib(Sweeper *sweeper, const Shape *nib, const CpmlOptions *options)
{
    const double blur = region_fine_tolerance(sweeper->box, CLEANING_SHARE * sweeper->tolerance);
    RegionSpec spec;

    sweeper->nib = new_bends(sweeper);
    sweeper->nib.is_nib = true;
    if (!_cpml_region_spec_for(nib, options, blur, &spec, sweeper->error) ||
        !add_filled(sweeper, spec))
        return false;
    for (size_t i = 0; i < nib->n_subpaths; i++)
        if (!add_if_bare(sweeper, shape_chain(nib, i), spec))
            return false;
    _cpml_bends_index(&sweeper->nib);
    return true;
}

static RegionSpec final_spec(const Sweeper *sweeper, const PieceList *outlines)
{
    RegionSpec spec =
        region_spec(outlines, FILL_POSITIVE, SOLVING_SHARE * sweeper->tolerance, sweeper->progress);

    spec.thinnest = sweeper->tolerance;
    spec.settles = true;
    return spec;
}

/* Nothing is snapped yet. Most edges lie inside, where moving them could undo a winding and open a crack. */
static Solving solve_convolution(const Sweeper *sweeper, const PieceList *convolution,
                                 PieceList *outlines)
{
    const RegionSpec spec = region_spec(
        convolution, FILL_POSITIVE,
        region_fine_tolerance(sweeper->box, UNION_SHARE * sweeper->tolerance), sweeper->progress);
    g_auto(Region) region;

    _cpml_region_init(&region);

    const Solving solving = _cpml_region_try(
        &spec, (TangleLimit){sweeper->path->n_pieces > STRETCH ? TANGLED_PAIRS : 0, 0}, &region,
        sweeper->error);

    piece_list_take(outlines, &region.list);
    return solving;
}

static Solving sweep_at_once(const Sweeper *sweeper, PieceList *outlines)
{
    g_auto(Bends) path = new_bends(sweeper);
    g_auto(PieceList) convolution;

    piece_list_init(&convolution);
    for (size_t i = 0; i < sweeper->path->n_subpaths && progress_tick(sweeper->progress); i++) {
        const Chain chain = shape_chain(sweeper->path, i);

        _cpml_bends_add_return(&path, chain.pieces, chain.n_pieces);
    }

    const size_t size = _cpml_convolution_size(&path, &sweeper->nib, MOST_PAIRS);
    if (size > MOST_PAIRS) {
        _cpml_fail(sweeper->error, CPML_ERROR_TOO_LARGE,
                   "more than %d pairs of parts of the path and the nib run the same way",
                   MOST_PAIRS);
        return SOLVING_FAILED;
    }
    if (sweeper->path->n_pieces > STRETCH &&
        size > TANGLED_SIZE * ((size_t)path.all.n + sweeper->nib.all.n))
        return SOLVING_TANGLED;
    progress_begin(sweeper->progress, PREPARED, CONVOLVED);
    if (!_cpml_convolve(&path, &sweeper->nib, sweeper->progress, &convolution, sweeper->error))
        return SOLVING_FAILED;
    progress_begin(sweeper->progress, CONVOLVED, 1 - PREPARED);
    return solve_convolution(sweeper, &convolution, outlines);
}

static bool add_stretch(const Sweeper *sweeper, const Piece *pieces, size_t n, UnionTree *tree)
{
    g_auto(Bends) path = new_bends(sweeper);
    g_auto(PieceList) outlines;

    piece_list_init(&outlines);
    _cpml_bends_add_return(&path, pieces, n);
    return _cpml_convolve(&path, &sweeper->nib, sweeper->progress, &outlines, sweeper->error) &&
           _cpml_union_tree_add(tree, (Operand){outlines.pieces, outlines.n}, FILL_POSITIVE,
                                sweeper->error);
}

static bool sweep_by_stretches(const Sweeper *sweeper, PieceList *outlines)
{
    const Shape *path = sweeper->path;
    const ProgressStage stage = progress_begin(sweeper->progress, PREPARED, 1 - PREPARED);
    g_auto(UnionTree) tree;

    _cpml_union_tree_init(&tree, sweeper->box, UNION_SHARE * sweeper->tolerance, sweeper->progress);
    for (const Subpath *subpath = path->subpaths; subpath < path->subpaths + path->n_subpaths;
         subpath++) {
        for (size_t i = 0; i < subpath->n_pieces; i += STRETCH) {
            const size_t n = MIN(STRETCH, subpath->n_pieces - i);

            progress_enter_items(sweeper->progress, stage, subpath->first + i, n, path->n_pieces);
            if (!add_stretch(sweeper, path->pieces + subpath->first + i, n, &tree))
                return false;
        }
    }
    _cpml_union_tree_finish(&tree, outlines);
    return true;
}

static bool find_region(const Sweeper *sweeper, Region *region)
{
    g_auto(PieceList) outlines;

    piece_list_init(&outlines);

    const Solving solving = sweep_at_once(sweeper, &outlines);

    if (solving == SOLVING_FAILED ||
        (solving == SOLVING_TANGLED && !sweep_by_stretches(sweeper, &outlines)))
        return false;

    const RegionSpec spec = final_spec(sweeper, &outlines);
    progress_begin(sweeper->progress, 1 - PREPARED, 1);
    return _cpml_region_solve(&spec, region, sweeper->error);
}

static Box sum_of_boxes(Box a, Box b)
{
    return box_is_empty(a) || box_is_empty(b)
               ? box_empty()
               : (Box){vec2_add(a.min, b.min), vec2_add(a.max, b.max)};
}

/**
 * cpml_path_sweep:
 * @path: the line that the nib is drawn along
 * @nib: a filled shape, whose origin runs along @path
 * @options: (nullable): the tolerance, the fill rule of @nib, and keep_arcs
 * @error: return location for an error
 *
 * Makes the region that a nib covers as it is drawn along a path without turning: their Minkowski sum.
 * The nib may be an ellipse, a polygon, a concave shape, or several with holes. A subpath of it that fills
 * nothing, such as a bare segment, is the edge of a broad pen. A subpath of @path with no length leaves one
 * print of the nib.
 *
 * Where a line or a corner of the one meets a primitive of the other, the result has a moved part of that
 * primitive. Two arcs give an arc. Other pairs give curves, whose error is estimated.
 *
 * Time grows with the pairs of parts of the two that run the same way, of which more than 2^23 are
 * refused. A convex nib has few; two jagged shapes have the product of their sizes.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_sweep(const cairo_path_t *path, const cairo_path_t *nib,
                              const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && nib != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    progress_begin(progress, 0, PREPARED);
    if (!_cpml_shape_read_watched(&shape, path, progress, error))
        return NULL;

    g_auto(Shape) outline;
    if (!_cpml_shape_read_filled(&outline, nib, progress, error)) {
        g_prefix_error(error, "nib: ");
        return NULL;
    }

    /* The two may lie far from the origin on opposite sides, where their sum has no more digits. */
    const Box sum = sum_of_boxes(_cpml_shape_box(&shape), _cpml_shape_box(&outline));
    Sweeper sweeper = {&shape, .box = box_union(sum, box_union(shape.rough_box, outline.rough_box)),
                       .progress = progress, .error = error};
    if (!_cpml_options_tolerance_within(options, sweeper.box, box_diagonal(sum), &sweeper.tolerance,
                                        error))
        return NULL;

    const double scale = safe_scale(sweeper.tolerance);
    g_auto(Region) region;
    _cpml_region_init(&region);
    _cpml_shape_scale(&shape, scale);
    _cpml_shape_scale(&outline, scale);
    sweeper.box = box_scale(sweeper.box, scale);
    sweeper.tolerance *= scale;

    const bool is_done = prepare_nib(&sweeper, &outline, options) && find_region(&sweeper, &region);

    _cpml_pieces_scale(region.list.pieces, region.list.n, 1 / scale);
    sweeper.tolerance /= scale;

    const RegionSpec spec = final_spec(&sweeper, &region.list);

    _cpml_bends_clear(&sweeper.nib);
    return is_done ? _cpml_region_write(&region, &spec, options, error) : NULL;
}
