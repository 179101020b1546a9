/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/simplify-row.h"

#include "geom/fit/corner-detection.h"
#include "geom/fit/distance-bound.h"
#include "geom/fit/merge-pieces.h"
#include "geom/fit/pixel-trace.h"

/* A closed polygon with no more sides has none to spare. */
#define FEWEST_SIDES 4

/* Of a subpath's progress: about what finding its corners takes. The rest is for the fit. */
#define CORNERS_SHARE 0.3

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

void _cpml_merge_collinear_lines(PieceList *list, bool is_closed, double margin, Progress *progress)
{
    merge_lines(list, margin / 2, progress);
    if (is_closed && list->n > 2 && is_collinear(&list->pieces[list->n - 1], list->pieces)) {
        _cpml_rotate_array(list->pieces, sizeof(Piece), list->n, 1);
        merge_lines(list, margin / 2, progress);
    }
}

typedef struct {
    const Piece *pieces;
    size_t n;
    guint8 *flags;
    bool is_closed;
    double tolerance;
    double pixel; /* 0 unless it is a trace of pixels */
    const TightSpots *spots;
    bool is_hasty;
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
    part.is_fixed =
        (outline->flags[from] & JOINT_SIDE_START) != 0 &&
        _cpml_pieces_follow(first, part.to - from, &part.piece,
                            outline->tolerance * _cpml_spots_share(outline->spots, &part.piece),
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
                                       outline->pixel,
                                       .spots = outline->spots,
                                       .is_hasty = outline->is_hasty};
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

/* A seam in the midst of a smooth stretch would cost a piece, so it moves to where one ends. */
static void move_seam(PieceList *list, guint8 *flags)
{
    for (size_t i = 0; i < list->n; i++) {
        if (flags[i] == 0 && list->pieces[i].kind != PIECE_ARC)
            continue;
        if (i > 0) {
            _cpml_rotate_array(list->pieces, sizeof(Piece), list->n, i);
            _cpml_rotate_array(flags, 1, list->n, i);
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

void _cpml_simplify_row(PieceList *row, bool is_closed, const RowFitting *fitting,
                        PieceList *result, Progress *progress)
{
    if (is_closed && is_least_polygon(row)) {
        _cpml_piece_list_append(result, row->pieces, row->n);
        return;
    }

    const ProgressStage stage = progress_stage(progress);
    const double tolerance = fitting->tolerance;

    progress_enter(progress, stage, 0, CORNERS_SHARE);
    const double pixel = _cpml_trace_pixel(row->pieces, row->n, tolerance);
    g_autofree guint8 *flags =
        pixel > 0 ? _cpml_trace_find_corners(row, is_closed, pixel, progress)
                  : _cpml_pieces_find_corners(row->pieces, row->n, is_closed, tolerance,
                                              fitting->least_noise, progress);
    move_seam(row, flags);
    progress_enter(progress, stage, CORNERS_SHARE, 1);
    refit_parts(&(Outline){row->pieces, row->n, flags, is_closed, tolerance, pixel, fitting->spots,
                           fitting->is_hasty, progress},
                result);
}
