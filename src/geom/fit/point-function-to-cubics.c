/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The survey is cut into runs, at kinks and where the curve turns back. A run is a line if it is
 * straight, and otherwise goes to the fitter. */

#include "geom/fit/point-function-to-cubics.h"

#include "geom/fit/smooth-curve-to-cubics.h"
#include "math/roots.h"

/* Straight, against the length: the noise of a function that computes in single precision, and
 * too little for a change of direction to be seen. */
#define STRAIGHTNESS 0x1p-20

/* Against the survey's accuracy: a difference this small comes from where a kink was placed. */
#define EXACTLY_CUBIC 0x1p-20

/* Looks per panel, for turns and for straightness: two between any two roots of a series. */
#define N_LOOKS (2 * SURVEY_DEGREE)

/* A direction at an end is taken over this part of a panel, and errs by about its square; or over
 * more, until the points are CLEAR_OF_ROUNDING roundings apart. */
#define SHORTEST_STEP 0x1p-12
#define CLEAR_OF_ROUNDING 0x1p12

/* A curve that needs more would fill most of the largest path by itself. */
#define MAX_PIECES (1 << 21)

/* The curve about its own start, at a safe_scale(). */
typedef struct {
    const BlackBox *curve;
    Vec2 origin;
    double scale;
} Local;

typedef struct {
    const BlackBox *curve;
    const SurveyPanel *panels;
    size_t n_panels;
    double from, to;
    CurvePoint ends[2];
} Run;

static Vec2 local_at(const void *data, double t)
{
    const Local *local = data;
    if (!progress_tick(local->curve->progress))
        return vec2(NAN, NAN);
    return vec2_scale(vec2_sub(local->curve->at(local->curve->data, t), local->origin),
                      local->scale);
}

static const SurveyPanel *panel_at(const Run *run, double t)
{
    size_t low = 0, high = run->n_panels - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (t > run->panels[middle].to)
            low = middle + 1;
        else
            high = middle;
    }
    return &run->panels[low];
}

static CurvePoint run_at(const void *data, double t)
{
    const Run *run = data;
    if (!progress_tick(run->curve->progress))
        return (CurvePoint){{NAN, NAN}, {NAN, NAN}, NAN};
    if (t <= run->from || t >= run->to)
        return run->ends[t > run->from];

    const SurveyPoint at = _cpml_survey_panel_at(panel_at(run, t), t);
    return (CurvePoint){at.point, vec2_unit(at.derivative), vec2_length(at.derivative)};
}

/* The way that the curve leaves time t towards t + reach. It comes from the curve itself, not the
 * survey, so that a smooth joint of two curves stays smooth at any tolerance. */
static Vec2 leaving_direction(const BlackBox *curve, double t, Vec2 point, double reach)
{
    double step = SHORTEST_STEP;
    Vec2 far = vec2_sub(curve->at(curve->data, t + step * reach), point);
    while (step < 1 && vec2_length(far) < CLEAR_OF_ROUNDING * curve->rounding) {
        step *= 2;
        far = vec2_sub(curve->at(curve->data, t + step * reach), point);
    }

    /* Richardson's extrapolation, of the chords' directions since the speed may be 0. */
    const Vec2 near = vec2_sub(curve->at(curve->data, t + step * reach / 2), point);
    return vec2_unit(vec2_sub(vec2_scale(vec2_unit(near), 2), vec2_unit(far)));
}

static void find_end_tangents(Run *run)
{
    const SurveyPanel *first = run->panels, *last = first + run->n_panels - 1;

    run->ends[0].direction = leaving_direction(run->curve, run->from, run->ends[0].point,
                                               min2(first->to, run->to) - run->from);
    run->ends[1].direction = vec2_negate(leaving_direction(run->curve, run->to, run->ends[1].point,
                                                           max2(last->from, run->from) - run->to));
    run->ends[0].speed = vec2_length(_cpml_survey_panel_at(first, run->from).derivative);
    run->ends[1].speed = vec2_length(_cpml_survey_panel_at(last, run->to).derivative);
}

static double straightness_margin(const BlackBox *curve, double length)
{
    return min2(max2(STRAIGHTNESS * length, 2 * curve->rounding), 2 * survey_accuracy(curve));
}

static bool stays_near(const Run *run, const Piece *chord, double margin)
{
    for (size_t i = 0; i < run->n_panels; i++) {
        const SurveyPanel *panel = &run->panels[i];
        const double from = max2(panel->from, run->from), to = min2(panel->to, run->to);
        for (int k = 1; k < N_LOOKS; k++) {
            const Vec2 point =
                _cpml_survey_panel_at(panel, lerp(from, to, (double)k / N_LOOKS)).point;
            if (_cpml_piece_distance(chord, point) > margin || !progress_tick(run->curve->progress))
                return false;
        }
    }
    return true;
}

static bool fit_run(Run *run, PieceList *list)
{
    double *knots = g_new(double, run->n_panels + 1);
    for (size_t i = 0; i < run->n_panels; i++)
        knots[i] = max2(run->panels[i].from, run->from);
    knots[run->n_panels] = run->to;
    find_end_tangents(run);

    const CurveSource source = {run, run_at, .knots = knots, .n_panels = run->n_panels};
    const double tolerance = run->curve->tolerance - survey_accuracy(run->curve);
    const bool is_fitted =
        vec2_is_finite(vec2_add(run->ends[0].direction, run->ends[1].direction)) &&
        LANES_CALL(_cpml_fit_curve)(&source, tolerance, MAX_PIECES, list);
    g_free(knots);
    return is_fitted;
}

typedef struct {
    const BlackBox *curve;
    PieceList *list;
    const SurveyPanel *panel; /* in which the next run starts */
    double t;
    Vec2 point;
} Cursor;

/* Adds the run from the cursor to a time in the panel `last`. One that goes nowhere is left out. */
static bool advance(Cursor *cursor, const SurveyPanel *last, double to)
{
    if (!progress_tick(cursor->curve->progress))
        return false;

    const BlackBox *curve = cursor->curve;
    const Vec2 end = curve->at(curve->data, to);
    const Piece chord = piece_line(cursor->point, end);
    const double length = vec2_distance(cursor->point, end), speck = survey_accuracy(curve) / 2;
    Run run = {curve,
               cursor->panel,
               (size_t)(last - cursor->panel) + 1,
               cursor->t,
               to,
               {{.point = cursor->point}, {.point = end}}};

    if (!isfinite(length))
        return false;
    if (length > speck || !stays_near(&run, &chord, speck)) {
        if (stays_near(&run, &chord, straightness_margin(curve, length)))
            piece_list_add(cursor->list, chord);
        else if (!fit_run(&run, cursor->list))
            return false;
        cursor->point = end;
    }
    cursor->t = to;
    cursor->panel = to < last->to ? last : last + 1;
    return true;
}

typedef struct {
    const SurveyPanel *panel;
    Vec2 axis;
} Turn;

static Slope speed_along_axis(const void *data, double t)
{
    const Turn *turn = data;
    return (Slope){vec2_dot(_cpml_survey_panel_at(turn->panel, t).derivative, turn->axis), 0};
}

/* Ends a run at each cusp or hairpin of the panel, also at its end if the next sets off backwards.
 * The looks keep off the ends, where a speed of 0 has no direction. */
static bool advance_over_turns(Cursor *cursor, const SurveyPanel *panel)
{
    double early = lerp(panel->from, panel->to, SHORTEST_STEP);
    Vec2 before = _cpml_survey_panel_at(panel, early).derivative;

    for (int k = 1; k <= N_LOOKS; k++) {
        const double late =
            lerp(panel->from, panel->to, min2(k / (N_LOOKS - SHORTEST_STEP), 1 - SHORTEST_STEP));
        const Vec2 after = _cpml_survey_panel_at(panel, late).derivative;
        if (vec2_dot(before, after) < 0) {
            const Turn turn = {panel, vec2_sub(vec2_unit(before), vec2_unit(after))};
            const double t =
                bracketed_root(speed_along_axis, &turn, early, late, vec2_dot(before, turn.axis),
                               vec2_dot(after, turn.axis));
            if (t > cursor->t && t < panel->to && !advance(cursor, panel, t))
                return false;
        }
        early = late;
        before = after;
    }
    return true;
}

static bool turns_back_after(const SurveyPanel *panel)
{
    const SurveyPanel *next = panel + 1;
    const double early = lerp(panel->to, panel->from, SHORTEST_STEP);
    const double late = lerp(next->from, next->to, SHORTEST_STEP);
    return vec2_dot(_cpml_survey_panel_at(panel, early).derivative,
                    _cpml_survey_panel_at(next, late).derivative) < 0;
}

/* Whether the panels are the cubic, time for time. */
static bool panels_are_cubic(const BlackBox *curve, const SurveyPanel *first,
                             const SurveyPanel *last, const Cubic *cubic)
{
    const double accuracy = survey_accuracy(curve);
    const double margin = clamp(16 * curve->rounding, EXACTLY_CUBIC * accuracy, accuracy);

    for (const SurveyPanel *panel = first; panel <= last; panel++) {
        for (int k = 1; k <= SURVEY_DEGREE; k++) {
            const double t = lerp(panel->from, panel->to, golden_fraction(k));
            const Vec2 point = cubic_point(cubic, (t - first->from) / (last->to - first->from));
            if (vec2_distance(point, _cpml_survey_panel_at(panel, t).point) > margin)
                return false;
        }
    }
    return true;
}

/* An affine map, for one, leaves a cubic a cubic, with whatever loop or cusp it has. The cursor is
 * at the start of its panel. The candidate is the cubic through four even points. */
static bool advance_if_cubic(Cursor *cursor, const SurveyPanel *last)
{
    const BlackBox *curve = cursor->curve;
    const Vec2 from = cursor->point, to = curve->at(curve->data, last->to);
    Vec2 bulges[2], ends[2];
    Cubic cubic = {{from, vec2_lerp(from, to, 1.0 / 3), vec2_lerp(from, to, 2.0 / 3), to}};

    for (int i = 0; i < 2; i++)
        bulges[i] = vec2_sub(curve->at(curve->data, lerp(cursor->t, last->to, (i + 1) / 3.0)),
                             cubic.p[i + 1]);
    for (int i = 0; i < 2; i++)
        cubic.p[i + 1] = vec2_along(vec2_along(cubic.p[i + 1], bulges[i], 3), bulges[1 - i], -1.5);

    const double reach = cubic_reach(&cubic);
    if (!vec2_is_finite(cubic.p[1]) || reach <= survey_accuracy(curve) ||
        !panels_are_cubic(curve, cursor->panel, last, &cubic) ||
        _cpml_cubic_is_straight(&cubic, 4 * straightness_margin(curve, reach), ends))
        return false;

    piece_list_add(cursor->list, piece_cubic(cubic));
    *cursor = (Cursor){curve, cursor->list, last + 1, last->to, to};
    return true;
}

/* From the cursor, at the start of its panel, to the end of the panel `last`. No kink is between. */
static bool advance_to_kink(Cursor *cursor, const SurveyPanel *last)
{
    if (advance_if_cubic(cursor, last))
        return true;
    for (const SurveyPanel *panel = cursor->panel; panel <= last; panel++)
        if (!advance_over_turns(cursor, panel) ||
            ((panel == last || turns_back_after(panel)) && !advance(cursor, panel, panel->to)))
            return false;
    return true;
}

static SurveyOutcome fit_survey(const BlackBox *curve, const SurveyPanel *panels, size_t n,
                                PieceList *list)
{
    Cursor cursor = {curve, list, panels, 0, {0, 0}};

    for (size_t i = 0; i < n; i++)
        if ((i == n - 1 || panels[i].ends_at_kink) && !advance_to_kink(&cursor, &panels[i]))
            return (SurveyOutcome){SURVEY_TOO_ROUGH, cursor.t};
    return (SurveyOutcome){SURVEY_DONE, 0};
}

SurveyOutcome _cpml_fit_black_box(const BlackBox *curve, PieceList *list)
{
    const Local local = {curve, curve->at(curve->data, 0), safe_scale(curve->tolerance)};
    const BlackBox moved = {local_at,
                            &local,
                            curve->tolerance * local.scale,
                            curve->rounding * local.scale,
                            curve->n_probes,
                            curve->max_panels,
                            curve->progress};
    const size_t first = list->n;
    g_autoptr(GArray) panels = g_array_new(FALSE, FALSE, sizeof(SurveyPanel));

    SurveyOutcome outcome = _cpml_survey(&moved, panels);
    if (outcome.status == SURVEY_DONE)
        outcome = fit_survey(&moved, &g_array_index(panels, SurveyPanel, 0), panels->len, list);
    if (outcome.status != SURVEY_DONE)
        return outcome;

    if (list->n == first)
        piece_list_add(list, piece_line(vec2(0, 0), vec2(0, 0)));
    for (size_t i = first; i < list->n; i++)
        piece_move_back(&list->pieces[i], local.origin, local.scale);

    Piece *last = &list->pieces[list->n - 1];
    const Vec2 end = curve->at(curve->data, 1);
    list->pieces[first].line.from = local.origin;
    *(last->kind == PIECE_LINE ? &last->line.to : &last->cubic.p[3]) = end;
    return vec2_is_finite(end) ? outcome : (SurveyOutcome){SURVEY_NOT_FINITE, 1};
}
