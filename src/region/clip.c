/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-clip
 * @title: Clipping
 * @short_description: The parts of a path inside or outside a region
 *
 * cpml_path_clip() cuts a path as a line, for hatching, plotting or hiding what lies behind a shape.
 * To cut one filled shape by another, use cpml_path_combine().
 */

#include "cpml/cpml-clip.h"

#include "geom/intersect/intersect.h"
#include "path/measure/measure.h"
#include "region/clip-cuts.h"
#include "region/region.h"
#include "types/enum-type.h"

/* Shares of the tolerance. Cleaning moves the border by less than its share, so what ran along the
 * given border is still near the clean one. A fragment is what passing a corner within reach leaves. */
#define CLEANING_SHARE 0.2
#define REACH_SHARE 0.25
#define FRAGMENT_SHARE 0.5

/* In contact margins: the least reach, which holds every contact. */
#define LEAST_REACH_MARGINS 4

/* Between two cuts the gap from one primitive to another is smooth and has one sign. */
#define N_GAP_SAMPLES 5

/* Roughly how much of the progress is made when the region is clean, and when the cuts are found. */
#define CLEANED 0.3
#define CUTS_FOUND 0.7

/* A stretch of a subpath that is all on one side. */
typedef struct {
    Place from, to;
    Box box; /* complete only while it is that of a fragment */
    bool is_inside;
} Run;

typedef struct {
    const Cuts *cuts;
    double fragment_size;
    bool keeps_inside;
    GArray *sorted; /* the cuts of the piece in hand */
    GArray *runs;   /* of the subpath in hand */
    Writer *writer;
    const CpmlMeasure *measure; /* of the path, if ranges are wanted in place of parts */
    FLAT_ARRAY(CpmlRange) ranges;
} Clipper;

static Run *run_at(const Clipper *clipper, guint index)
{
    return &g_array_index(clipper->runs, Run, index);
}

static Run *last_run(const Clipper *clipper)
{
    return clipper->runs->len > 0 ? run_at(clipper, clipper->runs->len - 1) : NULL;
}

static bool is_fragment(const Clipper *clipper, const Run *run)
{
    return box_diagonal(run->box) <= clipper->fragment_size;
}

static void add_part(Clipper *clipper, size_t piece, double t0, double t1, bool is_inside)
{
    if (clipper->runs->len == 0 || last_run(clipper)->is_inside != is_inside) {
        const Run run = {{piece, t0}, {piece, t0}, box_empty(), is_inside};
        g_array_append_val(clipper->runs, run);
    }

    Run *run = run_at(clipper, clipper->runs->len - 1);
    run->to = (Place){piece, t1};
    if (is_fragment(clipper, run))
        run->box = box_union(run->box, part_box(&clipper->cuts->pieces[piece], t0, t1));
}

/* How many parts, from the first of n cuts to the next anchor, run along the border: all or none. */
static guint count_parts_along(const ClipBorder *border, const Piece *piece, const ClipCut *cuts,
                               guint n)
{
    if (cuts[0].kind != CUT_ANCHOR)
        return 0;
    for (guint i = 1; i < n; i++) {
        for (int j = 1; j <= N_GAP_SAMPLES; j++) {
            const double t = cuts[i - 1].t + (cuts[i].t - cuts[i - 1].t) * j / (N_GAP_SAMPLES + 1);
            if (!_cpml_border_is_near(border, _cpml_piece_point(piece, t)))
                return 0;
        }
        if (cuts[i].kind == CUT_ANCHOR)
            return i;
    }
    return 0;
}

/* For the part between two cuts. Most need no search: their ends tell. */
static bool is_part_inside(const Clipper *clipper, const Piece *piece, const ClipCut ends[2])
{
    const CutKind from = ends[0].kind, to = ends[1].kind;
    const Run *before = last_run(clipper);

    if ((from == CUT_ENTERS && (to == CUT_LEAVES || to == CUT_END)) ||
        (from == CUT_END && to == CUT_LEAVES))
        return true;
    if ((from == CUT_LEAVES && (to == CUT_ENTERS || to == CUT_END)) ||
        (from == CUT_END && to == CUT_ENTERS))
        return false;
    if (from == CUT_END && before != NULL)
        return before->is_inside;
    return _cpml_border_encloses(clipper->cuts->border,
                                 _cpml_piece_point(piece, (ends[0].t + ends[1].t) / 2));
}

static void add_piece(Clipper *clipper, size_t index)
{
    const Piece *piece = &clipper->cuts->pieces[index];

    _cpml_cuts_put_sorted(clipper->cuts, index, clipper->sorted);
    for (guint i = 0; i + 1 < clipper->sorted->len;) {
        const ClipCut *cuts = &g_array_index(clipper->sorted, ClipCut, i);
        const guint n_along =
            count_parts_along(clipper->cuts->border, piece, cuts, clipper->sorted->len - i);
        const guint n_parts = MAX(n_along, 1);

        add_part(clipper, index, cuts[0].t, cuts[n_parts].t,
                 n_along > 0 || is_part_inside(clipper, piece, cuts));
        i += n_parts;
    }
}

/* If a closed subpath ends on the side where it starts, its last run goes on through the seam. */
static void join_at_seam(Clipper *clipper)
{
    const guint n = clipper->runs->len;
    Run *first = run_at(clipper, 0);
    const Run *last = run_at(clipper, n - 1);

    if (n > 1 && first->is_inside == last->is_inside) {
        first->from = last->from;
        first->box = box_union(first->box, last->box);
        g_array_set_size(clipper->runs, n - 1);
    }
}

/* Gives each fragment to the run before it, or at the start to the first that is no fragment. A subpath
 * of several fragments and nothing else lies on the border, and so inside. */
static void absorb_fragments(Clipper *clipper)
{
    const guint n = clipper->runs->len;
    guint solid = 0, last = 0;

    while (solid < n && is_fragment(clipper, run_at(clipper, solid)))
        solid++;
    if (n > 1)
        run_at(clipper, 0)->is_inside = solid == n || run_at(clipper, solid)->is_inside;
    for (guint i = 1; i < n; i++) {
        const Run *run = run_at(clipper, i);
        if (is_fragment(clipper, run) || run->is_inside == run_at(clipper, last)->is_inside)
            run_at(clipper, last)->to = run->to;
        else
            *run_at(clipper, ++last) = *run;
    }
    g_array_set_size(clipper->runs, last + 1);
}

/* From one place to a later one. A close that draws nothing is left out. */
static void write_between(Clipper *clipper, const Subpath *subpath, Place from, Place to)
{
    const size_t last = subpath->first + subpath->n_pieces - 1;

    for (size_t i = from.piece; i <= to.piece && writer_step(clipper->writer, 0, 1); i++) {
        const Piece *piece = &clipper->cuts->pieces[i];
        if (subpath->is_closed && i == last && _cpml_piece_is_point(piece))
            continue;

        const Piece part = part_between_places(piece, i, from, to);
        _cpml_writer_piece(clipper->writer, &part);
    }
}

static void write_run(Clipper *clipper, const Subpath *subpath, const Run *run)
{
    Place from = run->from;

    writer_move(clipper->writer, _cpml_piece_point(&clipper->cuts->pieces[from.piece], from.t));
    if (from.piece > run->to.piece || (from.piece == run->to.piece && from.t >= run->to.t)) {
        write_between(clipper, subpath, from, (Place){subpath->first + subpath->n_pieces - 1, 1});
        from = (Place){subpath->first, 0};
    }
    write_between(clipper, subpath, from, run->to);
}

static void add_range(Clipper *clipper, Place from, Place to)
{
    *flat_extend(&clipper->ranges) = (CpmlRange){_cpml_measure_distance_to(clipper->measure, from),
                                                 _cpml_measure_distance_to(clipper->measure, to)};
}

static void keep_run(Clipper *clipper, const Shape *shape, size_t index, const Run *run)
{
    const Subpath *subpath = &shape->subpaths[index];
    const bool is_whole = clipper->runs->len == 1;

    if (clipper->measure != NULL && is_whole)
        add_range(clipper, (Place){subpath->first, 0},
                  (Place){subpath->first + subpath->n_pieces - 1, 1});
    else if (clipper->measure != NULL)
        add_range(clipper, run->from, run->to);
    else if (is_whole)
        _cpml_writer_chain(clipper->writer, shape_chain(shape, index));
    else
        write_run(clipper, subpath, run);
}

static void clip_subpath(Clipper *clipper, const Shape *shape, size_t index)
{
    const Subpath *subpath = &shape->subpaths[index];

    g_array_set_size(clipper->runs, 0);
    for (size_t i = 0; i < subpath->n_pieces; i++) {
        if (!writer_step(clipper->writer, i, subpath->n_pieces))
            return;
        add_piece(clipper, subpath->first + i);
    }
    if (subpath->is_closed)
        join_at_seam(clipper);
    absorb_fragments(clipper);
    if (subpath->is_closed)
        join_at_seam(clipper);

    for (guint i = 0; i < clipper->runs->len && writer_step(clipper->writer, 1, 1); i++)
        if (run_at(clipper, i)->is_inside == clipper->keeps_inside)
            keep_run(clipper, shape, index, run_at(clipper, i));
}

static bool clip_shape(Clipper *clipper, const Shape *shape, const ClipBorder *border,
                       GError **error)
{
    progress_begin(border->progress, CLEANED, CUTS_FOUND);
    g_auto(Cuts) cuts;
    if (!_cpml_cuts_find(&cuts, shape, border, error))
        return false;

    clipper->sorted = g_array_new(FALSE, FALSE, sizeof(ClipCut));
    clipper->runs = g_array_new(FALSE, FALSE, sizeof(Run));
    clipper->cuts = &cuts;
    clipper->fragment_size = border->reach * (FRAGMENT_SHARE / REACH_SHARE);

    const ProgressStage stage = progress_begin(border->progress, CUTS_FOUND, 1);
    for (size_t i = 0;
         i < shape->n_subpaths && writer_enter_subpath(clipper->writer, stage, shape, i); i++)
        clip_subpath(clipper, shape, i);
    clipper->cuts = NULL;
    g_clear_pointer(&clipper->sorted, g_array_unref);
    g_clear_pointer(&clipper->runs, g_array_unref);
    return true;
}

static bool clip_path(Clipper *clipper, const cairo_path_t *path, const cairo_path_t *region,
                      const CpmlOptions *options, GError **error)
{
    Progress *progress = clipper->writer->progress;
    progress_begin(progress, 0, CLEANED);
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error))
        return false;
    g_auto(Shape) outline;
    if (!_cpml_shape_read_filled(&outline, region, progress, error)) {
        g_prefix_error(error, "region: ");
        return false;
    }

    /* Hatching may reach far beyond a region, and a region far beyond a path. */
    const Box boxes[] = {_cpml_shape_box(&shape), _cpml_shape_box(&outline)};
    double tolerance = 0;
    RegionSpec spec;
    g_auto(Region) clean;
    _cpml_region_init(&clean);
    if (!check_progress(progress, error) ||
        !_cpml_options_tolerance_within(options, box_union(boxes[0], boxes[1]),
                                        min2(box_diagonal(boxes[0]), box_diagonal(boxes[1])),
                                        &tolerance, error) ||
        !_cpml_region_spec_for(&outline, options, CLEANING_SHARE * tolerance, &spec, error) ||
        !_cpml_region_solve(&spec, &clean, error))
        return false;

    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(clean.list.pieces, clean.list.n, progress);
    const double margin = contact_margin(box_union(shape.rough_box, outline.rough_box));
    const ClipBorder border = {clean.list.pieces, index, margin,
                               max2(REACH_SHARE * tolerance, LEAST_REACH_MARGINS * margin),
                               progress};
    clipper->writer->tolerance = REGION_ARC_SHARE * tolerance;
    return clip_shape(clipper, &shape, &border, error);
}

/**
 * cpml_clip_side_get_type:
 *
 * Registers #CpmlClipSide as an enumeration.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
GType cpml_clip_side_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_CLIP_SIDE_INSIDE, "CPML_CLIP_SIDE_INSIDE", "inside"},
        {CPML_CLIP_SIDE_OUTSIDE, "CPML_CLIP_SIDE_OUTSIDE", "outside"},
        {0, NULL, NULL}};
    static gsize type;
    return register_enum_once(&type, "CpmlClipSide", values);
}

/**
 * cpml_path_clip:
 * @path: the path to cut; its subpaths may be open or closed
 * @region: any path, taken as what cairo_fill() would paint
 * @side: what to keep
 * @options: (nullable): the tolerance, the fill rule of @region, and keep_arcs
 * @error: return location for an error
 *
 * Keeps the parts of @path that are inside @region, or those that are outside. Every part is in
 * exactly one of the two results.
 *
 * The result is made of parts of the primitives of @path, in their order and direction, and one that
 * is not cut keeps its numbers. What stays connected is one subpath, also where it touches the border
 * and across the start of a closed subpath. A closed subpath that is kept whole stays closed.
 *
 * A stretch that follows the border within a quarter of the tolerance, from one vertex of either to
 * another, is inside; that distance is estimated from samples. A stretch on one side that is smaller
 * than half the tolerance goes with its neighbours. The automatic tolerance follows the smaller of
 * @path and @region.
 *
 * Time grows as (n + k) log n, for n primitives and k crossings. More than 2^23 contacts between
 * primitives of the path and of the border are refused, early if samples of the path show
 * that there are several times as many.
 *
 * Returns: (transfer full): the parts, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_clip(const cairo_path_t *path, const cairo_path_t *region,
                             CpmlClipSide side, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(region != NULL, NULL);
    g_return_val_if_fail((unsigned)side <= CPML_CLIP_SIDE_OUTSIDE, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage;
    g_auto(Writer) writer = options_writer(options, 0);
    Clipper clipper = {.keeps_inside = side == CPML_CLIP_SIDE_INSIDE, .writer = &writer};

    writer.progress = options_progress(options, &storage);
    return clip_path(&clipper, path, region, options, error) ? _cpml_writer_finish(&writer, error)
                                                             : NULL;
}

static CpmlRange *copy_range(const CpmlRange *range)
{
    return g_memdup2(range, sizeof *range);
}

/**
 * cpml_range_get_type:
 *
 * Registers #CpmlRange as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(CpmlRange, cpml_range, copy_range, g_free)

/**
 * cpml_path_clip_ranges:
 * @path: the path to cut
 * @region: any path, taken as what cairo_fill() would paint
 * @side: what to keep
 * @options: (nullable): the tolerance, and the fill rule of @region
 * @n_ranges: (out): how many ranges there are; 0 on an error
 * @error: return location for an error
 *
 * Tells where along @path the parts lie that cpml_path_clip() would keep: a range for each subpath of
 * its result, in the same order. Values that belong to distances along the path can then follow the
 * parts, as the pressure of a stroke must when some of it is erased.
 *
 * Returns: (array length=n_ranges) (transfer container): the ranges, for g_free(); %NULL only on an error
 *
 * Since: 1.1
 */
CpmlRange *cpml_path_clip_ranges(const cairo_path_t *path, const cairo_path_t *region,
                                 CpmlClipSide side, const CpmlOptions *options, size_t *n_ranges,
                                 GError **error)
{
    g_return_val_if_fail(path != NULL && region != NULL && n_ranges != NULL, NULL);
    g_return_val_if_fail((unsigned)side <= CPML_CLIP_SIDE_OUTSIDE, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage;
    Writer idle = {.progress = options_progress(options, &storage)};
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, error);
    Clipper clipper = {
        .keeps_inside = side == CPML_CLIP_SIDE_INSIDE, .writer = &idle, .measure = measure};

    flat_reserve(&clipper.ranges, 1);
    if (measure == NULL || !clip_path(&clipper, path, region, options, error) ||
        !check_progress(idle.progress, error)) {
        g_clear_pointer(&clipper.ranges.at, g_free);
        clipper.ranges.n = 0;
    }
    *n_ranges = clipper.ranges.n;
    return clipper.ranges.at;
}
