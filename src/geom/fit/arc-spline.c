/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each run between two corners is sketched, and then drawn with every piece leaving in the
 * direction of the one before. A stroke of the sketch becomes one piece where that does as well as
 * a biarc. Elsewhere biarcs do, which end on the sketch, as a polyline has no tangents to give. */

#include "geom/fit/arc-spline.h"

#include "geom/fit/arc-sketch.h"
#include "geom/fit/corner-detection.h"

/* In tolerances: the margins of the sketches that are tried. A narrow one finds the exact arcs of
 * clean data, and a wide one looks past noise. */
static const double MARGINS[] = {0x1p-6, 0x1p-3, 0.5, 1};

/* Towards a full turn the ends of an arc no longer pin it down. */
#define WIDEST_SWEEP (1.75 * G_PI)

/* Radians: half of what is promised, as a flat arc that becomes a line takes the other half. */
#define TANGENT_SLACK 5e-5

/* A cubic is cut into this many parts for each arc it will take, so that strokes can end in it. */
#define PARTS_PER_ARC 4

typedef struct {
    SmoothRun run; /* first, so that pose_on_sketch() gets from it to the rest */
    bool is_loop;
    const SketchStroke *strokes;
    size_t n_strokes;
    size_t n_done; /* strokes drawn, though the last may have ended a little early */
    PieceList *drawn;
    double first_end; /* the place where the first piece drawn ends */
} SketchFit;

static size_t stroke_index(const SketchFit *drawing, double place)
{
    size_t low = 0, high = drawing->n_strokes;
    while (low + 1 < high) {
        const size_t middle = (low + high) / 2;
        if ((double)drawing->strokes[middle].from <= place)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static Pose pose_on_sketch(const SmoothRun *run, double place)
{
    const SketchFit *drawing = (const SketchFit *)run;
    const bool is_end = place == (double)run->n;
    if (is_end && drawing->is_loop && drawing->drawn->n > 0)
        return (Pose){place, piece_start(drawing->drawn->pieces),
                      _cpml_piece_direction(drawing->drawn->pieces, 0)};

    const Piece *stroke = &drawing->strokes[stroke_index(drawing, place)].piece;
    if (stroke->kind == PIECE_CUBIC)
        return _cpml_run_pose(run, place);
    const double t = is_end ? 1 : _cpml_piece_closest_time(stroke, _cpml_run_point(run, place));
    return (Pose){place, _cpml_piece_point(stroke, t), _cpml_piece_direction(stroke, t)};
}

static bool are_aligned(Vec2 a, Vec2 b)
{
    return vec2_distance(a, b) <= TANGENT_SLACK;
}

/* The one piece that leaves a pose for a point, if it follows the run up to a place. */
static bool try_piece(const SmoothRun *run, Pose from, Vec2 end, double place, ArcSpan *span)
{
    const Vec2 chord = vec2_sub(end, from.point);
    Piece piece = piece_line(from.point, end);
    if (!(place > from.place) ||
        (!are_aligned(from.direction, vec2_unit(chord)) &&
         !_cpml_run_make_arc(run, from.point, end, 2 * vec2_angle_between(from.direction, chord),
                             &piece)))
        return false;
    *span = (ArcSpan){{piece}, 1, {place, end, _cpml_piece_direction(&piece, 1)}};
    return !_cpml_piece_is_point(&piece) && _cpml_run_follows(run, from.place, place, &piece);
}

/* Where an arc from the pose touches a line: its chord halves the turn between the two. The sweep
 * expected tells which way round. Not finite if it cannot. */
static Vec2 touching_point(Pose from, double sweep, const Piece *line)
{
    const Vec2 along = _cpml_piece_direction(line, 0);
    const double turn =
        sweep + remainder(vec2_angle_between(from.direction, along) - sweep, 2 * G_PI);
    const Vec2 chord = vec2_turn(from.direction, vec2_from_angle(turn / 2));
    return vec2_along(piece_start(line), along,
                      vec2_solve(along, chord, vec2_sub(from.point, piece_start(line))).x);
}

/* The place nearest to a point, going downhill from a joint. */
static double place_near(const SmoothRun *run, size_t i, Vec2 point)
{
    while (i > 0 && _cpml_piece_closest_time(&run->pieces[i], point) == 0)
        i--;
    while (i + 1 < run->n && _cpml_piece_closest_time(&run->pieces[i], point) == 1)
        i++;
    return (double)i + _cpml_piece_closest_time(&run->pieces[i], point);
}

static double sweep_left(const SketchStroke *stroke, Pose from)
{
    const Piece *piece = &stroke->piece;
    return piece->kind == PIECE_ARC
               ? piece->arc.sweep * (1 - _cpml_piece_closest_time(piece, from.point))
               : 0;
}

/* An arc before a line ends where it touches it, so that the line stays as it is. */
static bool try_stroke(const SketchFit *drawing, size_t index, Pose from, ArcSpan *span)
{
    const SmoothRun *run = &drawing->run;
    const SketchStroke *stroke = &drawing->strokes[index], *next = stroke + 1;
    if (stroke->piece.kind == PIECE_ARC && next->piece.kind == PIECE_LINE) {
        const Vec2 end = touching_point(from, sweep_left(stroke, from), &next->piece);
        const double place = vec2_is_finite(end) ? place_near(run, next->from, end) : INFINITY;
        if (place < (double)next->to && try_piece(run, from, end, place, span))
            return true;
    }
    return try_piece(run, from, piece_end(&stroke->piece), (double)stroke->to, span);
}

/* A loop that starts with a line may close anywhere along it: then that line's start moves. */
static bool close_on_line(const SketchFit *drawing, Pose from, ArcSpan *span)
{
    const SmoothRun *run = &drawing->run;
    Piece *first = drawing->drawn->pieces;
    const double sweep = sweep_left(&drawing->strokes[drawing->n_strokes - 1], from);
    const Piece line = piece_line(touching_point(from, sweep, first), piece_end(first));
    const Vec2 along = _cpml_piece_direction(first, 0);

    if (!_cpml_piece_is_finite(&line) ||
        !try_piece(run, from, line.line.from, (double)run->n, span) ||
        !are_aligned(span->end.direction, along) ||
        !are_aligned(_cpml_piece_direction(&line, 0), along) ||
        !_cpml_run_follows(run, 0, drawing->first_end, &line))
        return false;
    *first = line;
    return true;
}

static bool try_last_piece(const SketchFit *drawing, Pose from, ArcSpan *span)
{
    const Pose end = pose_on_sketch(&drawing->run, (double)drawing->run.n);
    if (try_piece(&drawing->run, from, end.point, end.place, span) &&
        (!drawing->is_loop || are_aligned(span->end.direction, end.direction)))
        return true;
    return drawing->is_loop && drawing->drawn->n > 0 &&
           drawing->drawn->pieces[0].kind == PIECE_LINE && close_on_line(drawing, from, span);
}

/* A biarc is two pieces, so it must do better than two strokes: get well into the third. */
static bool outruns_strokes(const SketchFit *drawing, size_t index, const ArcSpan *biarc)
{
    if (index + 2 >= drawing->n_strokes)
        return false;
    const SketchStroke *third = &drawing->strokes[index + 2];
    return biarc->end.place >= (double)third->to ||
           (biarc->end.place > (double)third->from &&
            _cpml_piece_closest_time(&third->piece, biarc->end.point) > 0.5);
}

/* Whether a stroke can be drawn from where, and in the direction that, the one before has left. */
static bool can_go_on(const SketchFit *drawing, size_t index, Pose from)
{
    ArcSpan span;
    if (index + 1 < drawing->n_strokes)
        return try_stroke(drawing, index, from, &span);
    const Pose end = pose_on_sketch(&drawing->run, (double)drawing->run.n);
    return try_piece(&drawing->run, from, end.point, end.place, &span);
}

static ArcSpan next_span(SketchFit *drawing, Pose from)
{
    const size_t index = MAX(stroke_index(drawing, from.place), drawing->n_done);
    const bool is_last = index + 1 == drawing->n_strokes;
    ArcSpan single;
    if (is_last && try_last_piece(drawing, from, &single))
        return single;

    const ArcSpan biarc = _cpml_run_next_span(
        &drawing->run, from, (double)drawing->strokes[index + !is_last].to - from.place);
    if (biarc.end.place == (double)drawing->run.n && try_last_piece(drawing, from, &single))
        return single;
    if (is_last || outruns_strokes(drawing, index, &biarc) ||
        !try_stroke(drawing, index, from, &single))
        return biarc;

    if (biarc.n == 2 && !can_go_on(drawing, index + 1, single.end))
        return biarc;
    drawing->n_done = index + 1;
    return single;
}

/* Returns how many joints are not tangent. */
static size_t draw(SketchFit *drawing)
{
    const SmoothRun *run = &drawing->run;
    size_t n_kinks = 0;
    Pose from = pose_on_sketch(run, 0);
    from.point = piece_start(run->pieces);

    while (from.place < (double)run->n &&
           progress_step_to(run->progress, from.place / (double)run->n)) {
        const ArcSpan span = next_span(drawing, from);
        if (drawing->drawn->n == 0)
            drawing->first_end = span.n == 1 ? span.end.place : 0;
        n_kinks += vec2_distance(from.direction, _cpml_piece_direction(span.pieces, 0)) >
                   2 * TANGENT_SLACK;
        for (int i = 0; i < span.n; i++)
            if (!_cpml_piece_is_point(&span.pieces[i]))
                piece_list_add(drawing->drawn, span.pieces[i]);
        from = span.end;
    }
    return n_kinks;
}

static void rotate(PieceList *list, size_t first)
{
    g_auto(PieceList) copy;
    piece_list_init(&copy);
    _cpml_piece_list_append(&copy, list->pieces, list->n);
    list->n = 0;
    _cpml_piece_list_append(list, copy.pieces + first, copy.n - first);
    _cpml_piece_list_append(list, copy.pieces, first);
}

/* A seam within a stroke would cost a piece. The start of the longest line is the best place. */
static size_t best_seam(const SmoothRun *run, double margin)
{
    g_autoptr(GArray) strokes = _cpml_run_sketch(run, margin);
    size_t seam = 0;
    double longest = -1;
    for (guint i = 1; i < strokes->len; i++) {
        const SketchStroke *stroke = &g_array_index(strokes, SketchStroke, i);
        const double length =
            stroke->piece.kind == PIECE_LINE ? _cpml_piece_length(&stroke->piece) : 0;
        if (length > longest) {
            longest = length;
            seam = stroke->from;
        }
    }
    return seam;
}

/* Returns the cost of the drawing: a kink counts as the biarc that it lacks. */
static size_t draw_with_margin(const SmoothRun *run, PieceList *parts, bool is_loop, double margin,
                               PieceList *drawn)
{
    if (is_loop)
        rotate(parts, best_seam(run, margin));
    g_autoptr(GArray) strokes = _cpml_run_sketch(run, margin);
    if (progress_is_cancelled(run->progress))
        return G_MAXSIZE;
    SketchFit drawing = {*run,  is_loop, &g_array_index(strokes, SketchStroke, 0), strokes->len, 0,
                         drawn, 0};
    drawing.run.pose_at = pose_on_sketch;
    const size_t n_kinks = draw(&drawing);
    return drawn->n + 2 * n_kinks;
}

static void add_best_drawing(const SmoothRun *run, PieceList *parts, bool is_loop, PieceList *list)
{
    const ProgressStage stage = progress_stage(run->progress);
    const size_t first = list->n;
    size_t least = G_MAXSIZE;

    for (size_t i = 0; i < G_N_ELEMENTS(MARGINS) && least > 1; i++) {
        g_auto(PieceList) drawn;
        piece_list_init(&drawn);
        progress_enter_items(run->progress, stage, i, 1, G_N_ELEMENTS(MARGINS));
        const size_t cost =
            draw_with_margin(run, parts, is_loop, MARGINS[i] * run->tolerance, &drawn);
        if (cost < least) {
            least = cost;
            list->n = first;
            _cpml_piece_list_append(list, drawn.pieces, drawn.n);
        }
    }
}

static size_t count_parts(const Piece *piece, double tolerance)
{
    if (piece->kind == PIECE_CUBIC)
        return (size_t)(PARTS_PER_ARC * (1 + _cpml_cubic_count_arcs(&piece->cubic, tolerance)));
    return piece->kind == PIECE_ARC && fabs(piece->arc.sweep) > G_PI ? 2 : 1;
}

static void add_run(const Piece *pieces, size_t n, bool is_loop, double tolerance, PieceList *list,
                    Progress *progress)
{
    g_auto(PieceList) parts;
    g_auto(PieceList) scratch;
    piece_list_init(&parts);
    piece_list_init(&scratch);
    Box box = piece_rough_box(pieces);
    bool has_cubics = false;

    for (size_t i = 0; i < n; i++) {
        const size_t count = count_parts(&pieces[i], tolerance);
        for (size_t k = 0; k < count && progress_tick(progress); k++)
            piece_list_add(&parts, _cpml_piece_part(&pieces[i], (double)k / (double)count,
                                                    (double)(k + 1) / (double)count));
        box = box_union(box, piece_rough_box(&pieces[i]));
        has_cubics |= pieces[i].kind == PIECE_CUBIC;
    }
    const SmoothRun run = {parts.pieces, parts.n,        tolerance, box_diagonal(box), WIDEST_SWEEP,
                           parts.n,      _cpml_run_pose, &scratch,  progress};
    const Piece chord = piece_line(piece_start(pieces), piece_end(&pieces[n - 1]));
    const size_t first = list->n;

    if (progress_is_cancelled(progress))
        return;
    if (_cpml_run_follows(&run, 0, (double)run.n, &chord))
        piece_list_add(list, chord);
    else if (has_cubics || n > 1)
        add_best_drawing(&run, &parts, is_loop, list);
    if (!has_cubics && (list->n == first || list->n - first > n)) {
        list->n = first;
        _cpml_piece_list_append(list, pieces, n);
    }
}

static size_t next_corner(const guint8 *flags, size_t from, size_t n)
{
    while (from < n && (flags[from] & JOINT_CORNER) == 0)
        from++;
    return from;
}

static void add_runs(PieceList *row, bool is_closed, double tolerance, PieceList *list,
                     Progress *progress)
{
    const ProgressStage stage = progress_stage(progress);
    const size_t n = row->n;

    progress_enter_items(progress, stage, 0, 1, 1 + G_N_ELEMENTS(MARGINS));
    g_autofree guint8 *flags =
        _cpml_pieces_find_corners(row->pieces, n, is_closed, tolerance, 0, progress);
    progress_enter_items(progress, stage, 1, G_N_ELEMENTS(MARGINS), 1 + G_N_ELEMENTS(MARGINS));
    const ProgressStage fitting = progress_stage(progress);
    const size_t seam = next_corner(flags, 0, n);

    /* The pieces before the first corner belong to the last run. */
    rotate(row, seam);
    for (size_t from = 0; from < n && progress_tick(progress);) {
        const size_t corner = next_corner(flags, seam + from + 1, n);
        const size_t to = corner < n ? corner - seam : n;
        progress_enter_items(progress, fitting, from, to - from, n);
        add_run(row->pieces + from, to - from, seam == n, tolerance, list, progress);
        from = to;
    }
}

void _cpml_pieces_fit_arcs(const Piece *pieces, size_t n, bool is_closed, double tolerance,
                           PieceList *list, Progress *progress)
{
    g_auto(PieceList) row;
    piece_list_init(&row);
    for (size_t i = 0; i < n && progress_tick(progress); i++) {
        if (pieces[i].kind == PIECE_CUBIC)
            _cpml_cubic_cut_at_cusps(&pieces[i].cubic, tolerance, tolerance, &row);
        else if (!_cpml_piece_is_point(&pieces[i]))
            piece_list_add(&row, pieces[i]);
    }
    if (row.n > 0 && !progress_is_cancelled(progress))
        add_runs(&row, is_closed, (1 - CUSP_LEG) * tolerance, list, progress);
}
