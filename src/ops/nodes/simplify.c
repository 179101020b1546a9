/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-simplify
 * @title: Simplifying
 * @short_description: A path in few curves, or in lines and arcs only
 *
 * cpml_path_simplify() turns plotted data, traced outlines and over-split curves into few cubics.
 * cpml_path_to_arcs() prepares a path for G-code, DXF and other formats that have no cubics.
 * cpml_path_fit_arcs() also finds the arcs in polylines.
 */

#include "cpml/cpml-simplify.h"
#include "geom/fit/corner-detection.h"
#include "geom/fit/distance-bound.h"
#include "geom/fit/merge-pieces.h"
#include "geom/fit/pixel-trace.h"
#include "path/options.h"

#include <string.h>

/* Parts of the tolerance: for arcs that become cubics before the fit, and for merging lines that
 * differ by roundings. At the finest tolerance, the second also covers the proof's own roundings. */
#define ARC_SHARE 0.125
#define MERGE_SHARE 0x1p-8

/* A closed polygon with no more sides has none to spare. */
#define FEWEST_SIDES 4

/* Of a subpath's progress: about what finding its corners takes. The rest is for the fit. */
#define CORNERS_SHARE 0.3

typedef struct {
    double tolerance, scale; /* the work is done on pieces times the scale */
    bool keeps_arcs;
    Progress *progress;
} Job;

/* Whether the vertex between two lines lies on their chord, as far as its rounding can tell. */
static bool is_collinear(const Piece *before, const Piece *after)
{
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return false;
    const Vec2 u = vec2_sub(before->line.to, before->line.from);
    const Vec2 v = vec2_sub(after->line.to, after->line.from);
    const double noise = COORDINATE_NOISE * (vec2_max_abs(after->line.from) + vec2_max_abs(u));
    return vec2_dot(u, v) > 0 && fabs(vec2_cross(u, v)) <= noise * vec2_max_abs(vec2_add(u, v));
}

static void merge_lines(PieceList *list, double margin, Progress *progress)
{
    Piece *pieces = list->pieces;
    size_t n = 0;
    for (size_t from = 0, to = 1; from < list->n && progress_tick(progress); from = to++) {
        while (to < list->n && is_collinear(&pieces[to - 1], &pieces[to]) &&
               progress_tick(progress))
            to++;
        const Piece chord = piece_line(piece_start(&pieces[from]), piece_end(&pieces[to - 1]));
        if (to > from + 1 &&
            _cpml_pieces_follow(pieces + from, to - from, &chord, margin, progress))
            pieces[n++] = chord;
        else
            for (size_t i = from; i < to; i++)
                pieces[n++] = pieces[i];
    }
    list->n = n;
}

/* Scales the chain, without its points and with arcs as the result will have them. Returns the
 * tolerance that is left. */
static double prepare(const Job *job, Chain chain, PieceList *list)
{
    const double tolerance = job->tolerance * job->scale;
    double share = 1 - 2 * MERGE_SHARE;

    for (size_t i = 0; i < chain.n_pieces && progress_tick(job->progress); i++) {
        const Piece piece = _cpml_piece_relative(&chain.pieces[i], vec2(0, 0), job->scale);
        if (piece.kind == PIECE_ARC && !job->keeps_arcs) {
            const size_t n = _cpml_arc_count_cubics(&piece.arc, ARC_SHARE * tolerance);
            for (size_t k = 0; k < n; k++) {
                Cubic cubic = {0};
                _cpml_arc_put_cubic(&piece.arc, k, n, cubic.p);
                piece_list_add(list, piece_cubic(cubic));
            }
            share = 1 - 2 * MERGE_SHARE - ARC_SHARE;
        } else if (!_cpml_piece_is_point(&piece)) {
            piece_list_add(list, piece);
        }
    }
    merge_lines(list, MERGE_SHARE * tolerance, job->progress);
    return share * tolerance;
}

typedef struct {
    const Piece *pieces;
    size_t n;
    guint8 *flags;
    bool is_closed;
    double tolerance;
    double pixel; /* 0 unless it is a trace of pixels */
    Progress *progress;
} Outline;

/* What lies between two flagged joints. */
typedef struct {
    size_t from, to;
    bool is_fixed; /* an arc or a straight side, which becomes `piece` */
    Piece piece;
} JointSpan;

static JointSpan part_from(const Outline *outline, size_t from)
{
    const Piece *first = &outline->pieces[from];
    JointSpan part = {from, from + 1, true, *first};
    if (first->kind == PIECE_ARC)
        return part;
    while (part.to < outline->n && outline->flags[part.to] == 0 &&
           outline->pieces[part.to].kind != PIECE_ARC)
        part.to++;
    part.piece = piece_line(piece_start(first), piece_end(&outline->pieces[part.to - 1]));
    part.is_fixed = (outline->flags[from] & JOINT_SIDE_START) != 0 &&
                    _cpml_pieces_follow(first, part.to - from, &part.piece, outline->tolerance,
                                        outline->progress);
    return part;
}

/* The direction that both parts take where they meet: zero at a corner. */
static Vec2 shared_direction(const Outline *outline, const JointSpan *before,
                             const JointSpan *after)
{
    if ((outline->flags[after->from] & JOINT_CORNER) != 0)
        return vec2(0, 0);
    if (before->is_fixed)
        return _cpml_piece_direction(&before->piece, 1);
    if (after->is_fixed || (outline->flags[after->from] & JOINT_SIDE_START) != 0)
        return _cpml_piece_direction(&after->piece, 0);
    if ((outline->flags[after->from] & JOINT_SIDE_END) != 0)
        return _cpml_piece_direction(&before->piece, 1);
    return vec2(0, 0);
}

static void refit_parts(const Outline *outline, PieceList *result)
{
    const JointSpan first = part_from(outline, 0);
    JointSpan last = first;
    while (outline->is_closed && last.to < outline->n && progress_tick(outline->progress))
        last = part_from(outline, last.to);

    Vec2 arriving = shared_direction(outline, &last, &first);
    const ProgressStage stage = progress_stage(outline->progress);
    for (JointSpan part = first; progress_tick(outline->progress);) {
        progress_enter_items(outline->progress, stage, part.from, part.to - part.from, outline->n);
        const JointSpan next = part.to < outline->n ? part_from(outline, part.to) : first;
        const SmoothStretch stretch = {outline->pieces + part.from,
                                       part.to - part.from,
                                       {arriving, shared_direction(outline, &part, &next)},
                                       part.to - part.from == outline->n && outline->flags[0] == 0,
                                       outline->pixel};
        if (part.is_fixed)
            piece_list_add(result, part.piece);
        else
            _cpml_stretch_refit(&stretch, outline->tolerance, result, outline->progress);
        if (part.to == outline->n)
            return;
        arriving = stretch.directions[1];
        part = next;
    }
}

/* Moves the first `count` of n elements to the end. */
static void rotate(void *elements, size_t size, size_t n, size_t count)
{
    char *bytes = elements;
    char *head = g_malloc(count * size);
    memcpy(head, bytes, count * size);
    memmove(bytes, bytes + count * size, (n - count) * size);
    memcpy(bytes + (n - count) * size, head, count * size);
    g_free(head);
}

/* A seam in the midst of a smooth stretch would cost a piece, so it moves to where one ends. */
static void move_seam(PieceList *list, guint8 *flags)
{
    for (size_t i = 0; i < list->n; i++) {
        if (flags[i] == 0 && list->pieces[i].kind != PIECE_ARC)
            continue;
        if (i > 0) {
            rotate(list->pieces, sizeof(Piece), list->n, i);
            rotate(flags, 1, list->n, i);
            flags[list->n] = flags[0];
        }
        return;
    }
}

static bool is_least_polygon(const PieceList *list)
{
    bool all_lines = list->n <= FEWEST_SIDES;
    for (size_t i = 0; i < list->n && all_lines; i++)
        all_lines = list->pieces[i].kind == PIECE_LINE;
    return all_lines;
}

static void refit_between_corners(PieceList *list, bool is_closed, double tolerance,
                                  PieceList *result, Progress *progress)
{
    const ProgressStage stage = progress_stage(progress);

    progress_enter(progress, stage, 0, CORNERS_SHARE);
    const double pixel = _cpml_trace_pixel(list->pieces, list->n, tolerance);
    g_autofree guint8 *flags =
        pixel > 0
            ? _cpml_trace_find_corners(list, is_closed, pixel, progress)
            : _cpml_pieces_find_corners(list->pieces, list->n, is_closed, tolerance, progress);
    move_seam(list, flags);
    progress_enter(progress, stage, CORNERS_SHARE, 1);
    refit_parts(&(Outline){list->pieces, list->n, flags, is_closed, tolerance, pixel, progress},
                result);
}

static void simplify_chain(const Job *job, Chain chain, PieceList *result)
{
    g_auto(PieceList) list;
    piece_list_init(&list);
    const double tolerance = prepare(job, chain, &list);

    /* A seam within a straight line is no vertex. */
    if (chain.is_closed && list.n > 2 && is_collinear(&list.pieces[list.n - 1], list.pieces)) {
        rotate(list.pieces, sizeof(Piece), list.n, 1);
        merge_lines(&list, MERGE_SHARE * tolerance / 2, job->progress);
    }
    if (list.n == 0) {
        piece_list_add(result, _cpml_piece_relative(chain.pieces, vec2(0, 0), job->scale));
    } else if (chain.is_closed && is_least_polygon(&list)) {
        for (size_t i = 0; i < list.n; i++)
            piece_list_add(result, list.pieces[i]);
    } else {
        refit_between_corners(&list, chain.is_closed, tolerance, result, job->progress);
    }
}

/* How many pieces the chain would be written as, not counting a close of no length. */
static size_t count_written(const Job *job, Chain chain)
{
    size_t n = 0;
    for (size_t i = 0; i < chain.n_pieces; i++)
        n += chain.pieces[i].kind == PIECE_ARC && !job->keeps_arcs
                 ? _cpml_arc_count_cubics(&chain.pieces[i].arc, job->tolerance)
                 : 1;
    return n - (chain.is_closed && _cpml_piece_is_point(&chain.pieces[chain.n_pieces - 1]));
}

static void write_simplified(const Job *job, Chain chain, Writer *writer)
{
    g_auto(PieceList) result;
    piece_list_init(&result);
    simplify_chain(job, chain, &result);
    for (size_t i = 0; i < result.n && progress_tick(job->progress); i++)
        result.pieces[i] = _cpml_piece_relative(&result.pieces[i], vec2(0, 0), 1 / job->scale);
    if (progress_is_cancelled(job->progress))
        return;
    if (result.n <= count_written(job, chain))
        chain = (Chain){result.pieces, result.n, chain.is_closed};
    _cpml_writer_chain(writer, chain);
}

/* Arcs are the only pieces that can multiply. */
static bool is_within_limit(const Job *job, const Shape *shape)
{
    size_t n_cubics = 0;
    for (size_t i = 0; i < shape->n_pieces && !job->keeps_arcs && n_cubics <= MAX_ITEMS / 4; i++)
        if (shape->pieces[i].kind == PIECE_ARC)
            n_cubics += _cpml_arc_count_cubics(&shape->pieces[i].arc, job->tolerance);
    return n_cubics <= MAX_ITEMS / 4;
}

/**
 * cpml_path_simplify:
 * @path: a path
 * @options: (nullable): the tolerance and keep_arcs
 * @error: return location for an error
 *
 * Redraws each subpath with few lines and cubics. No point of the result is farther than the
 * tolerance from @path, nor the other way round. The bound is proved against the primitives
 * themselves, so the tolerance must exceed the noise in the data, and the sag of the lines of a
 * flattened curve, for them to become smooth.
 *
 * Corners and the ends of open subpaths stay exactly where they are. A corner is a turn that stands
 * out from the noise and from the curve around it, at the scale of the tolerance, so a bend much
 * tighter than the tolerance is one too. Elsewhere new
 * pieces meet with equal tangents, also at the seam of a closed subpath. Straight runs become
 * single lines, and the parts of a split cubic become that cubic. A stretch that cannot be drawn
 * with fewer pieces stays as it is, and one whose noise exceeds the tolerance stays a polyline.
 *
 * The outline of a bitmap's pixels is recognised if the tolerance is at least 3/4 of a pixel: its
 * steps are then no corners, however small the shape. A tolerance of one pixel suits it.
 *
 * A closed subpath that starts within a smooth or straight stretch may start at the end of that
 * stretch instead, and a trace with no corner anywhere. With keep_arcs, arcs stay as they are;
 * otherwise they count as the cubics that they become. No subpath gains pieces. The time is close
 * to linear in the size of @path.
 *
 * Returns: (transfer full): the simpler path, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_simplify(const cairo_path_t *path, const CpmlOptions *options,
                                 GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    double tolerance = 0;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, tolerance);
    const Job job = {tolerance, safe_scale(tolerance), writer.keeps_arcs, progress};
    if (!is_within_limit(&job, &shape)) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, 0, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        write_simplified(&job, shape_chain(&shape, i), &writer);
    return _cpml_writer_finish(&writer, error);
}
