/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-corner
 * @title: Fillets and chamfers
 * @short_description: Round or bevel the corners of a path
 *
 * cpml_path_fillet() and cpml_path_chamfer() cut every corner of a path, the seam of a closed
 * subpath included. A subpath that ends on its start counts as closed, and comes back so. What is left between the cuts are parts of the path's own primitives.
 *
 * A corner is a joint where the direction changes by more than 1e-6 radians, and by more than the
 * rounding of the coordinates explains. An edge, a handle or a slight kink that vanishes within the
 * tolerance makes no corner and hides none, and may be left out of the result. A cut may reach
 * past smooth joints, but never past another corner or the end of a subpath. A cusp between two
 * primitives is a corner like any other. One inside a curve is not, and a corner where the path
 * goes straight back over itself has no room for a cut, and stays.
 *
 * Where the size asked for does not fit, a corner gets a smaller one. All cuts grow from nothing at
 * the same rate. Each stops at the full size, at the end of a side, or where it meets the cut from
 * the next corner, which then stops too. So with a large enough radius a square becomes a circle,
 * a rectangle a stadium, and a triangle its inscribed circle.
 *
 * A cut that would then run into another part of the path, or pass over a whole subpath, is halved
 * until it is clear. That does not apply where the path already meets itself in the part that is
 * cut off, so shapes that overlap there are cut as if each were alone.
 *
 * None of this depends on the direction of a subpath or on where it starts, except that rounding
 * decides whether a fillet gets round the tip of a curve that all but has a cusp.
 */

#include "cpml/cpml-corner.h"

#include "ops/corners/fillet-plan.h"
#include "path/options.h"
#include "path/specks/specks.h"

/* Roughly how much of the progress is made when the plan stands, and when its cuts are clear. */
#define PLANNED 0.3
#define CLEARED 0.85

static bool has_cut(const CornerPlan *plan, const FilletOutline *outline)
{
    for (size_t i = outline->first; i < outline->first + outline->n_pieces; i++)
        if (plan->run_of[i]->corners[1] != NULL && plan->run_of[i]->corners[1]->cut.size > 0)
            return true;
    return false;
}

static void write_outline(Writer *writer, const CornerPlan *plan, const FilletOutline *outline,
                          Chain source)
{
    g_auto(PieceList) list;

    piece_list_init(&list);
    if (has_cut(plan, outline))
        _cpml_corner_plan_draw(plan, outline, &list, NULL);
    if (progress_is_cancelled(plan->progress))
        return;
    if (list.n == 0) {
        _cpml_writer_chain(writer, source);
        return;
    }

    /* Parts below the margin were left out, and must not come back as the line of the close. */
    Piece *last = &list.pieces[list.n - 1];
    const Vec2 end = outline->is_closed ? piece_start(&list.pieces[0])
                                        : piece_end(&source.pieces[source.n_pieces - 1]);
    *(last->kind == PIECE_CUBIC ? &last->cubic.p[3] : &last->line.to) = end;
    if (!outline->is_closed)
        list.pieces[0].line.from = piece_start(&source.pieces[0]);
    _cpml_writer_chain(writer, (Chain){list.pieces, list.n, outline->is_closed});
}

static cairo_path_t *cut_corners(const cairo_path_t *path, CornerStyle style, double size,
                                 const CpmlOptions *options, GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) ||
        !_cpml_check_size(size, style == CORNER_FILLET ? "radius" : "distance", error) ||
        !_cpml_options_tolerance_for(options, &shape, 0, &tolerance, error))
        return NULL;

    /* What is a corner goes by the whole tolerance, whatever the specks have spent. */
    double left = tolerance;
    progress_begin(progress, 0, PLANNED);
    if (size > 0) {
        _cpml_shape_close_loops(&shape);
        left = _cpml_shape_drop_specks(&shape, tolerance, SPECKS_KEEP_LONE_SIDE);
    }
    g_auto(CornerPlan) plan = _cpml_corner_plan_new(&shape, style, size, tolerance, progress);
    progress_begin(progress, PLANNED, CLEARED);
    if (!_cpml_corner_plan_avoid_crossings(&plan, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, left);
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, CLEARED, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        write_outline(&writer, &plan, &plan.outlines[i], shape_chain(&shape, i));
    return _cpml_writer_finish(&writer, error);
}

/**
 * cpml_path_fillet:
 * @path: a path
 * @radius: the radius of the fillets, 0 or more
 * @options: (nullable): the tolerance and keep_arcs
 * @error: return location for an error
 *
 * Rounds each corner with a circular arc that is tangent to the primitives on both sides. The arc
 * is found on the true lines, arcs and curves, to rounding; the tolerance decides what is too fine
 * to count, and how arcs are written as curves.
 *
 * Where @radius does not fit, the arc is smaller. Between curved sides it also stops growing where
 * they no longer open out, or bend more tightly than it does.
 *
 * Returns: (transfer full): the rounded path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_fillet(const cairo_path_t *path, double radius, const CpmlOptions *options,
                               GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return cut_corners(path, CORNER_FILLET, radius, options, error);
}

/**
 * cpml_path_chamfer:
 * @path: a path
 * @distance: how much to take off each side of a corner, measured along the path; 0 or more
 * @options: (nullable): the tolerance and keep_arcs
 * @error: return location for an error
 *
 * Replaces each corner by the line between the points @distance before and after it. Where that
 * does not fit, both sides lose the same shorter length. A closed subpath with a single corner
 * keeps at least half of its length.
 *
 * Beside a curve or an arc, a joint that turns by less than 2 degrees counts as smooth, so that the
 * rounded coordinates of fonts and of cairo do not leave flats on round shapes.
 *
 * Returns: (transfer full): the bevelled path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_chamfer(const cairo_path_t *path, double distance,
                                const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return cut_corners(path, CORNER_CHAMFER, distance, options, error);
}
