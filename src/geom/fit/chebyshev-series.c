/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/chebyshev-series.h"

#define N_NODES (SURVEY_DEGREE + 1)

/* Times near 1 are no closer than half of this. */
#define NARROWEST_PANEL DBL_EPSILON

/* Halving the step halves a smooth curve's change of velocity, but leaves a kink's between one half
 * and all of its full value. A fall to this part of the first one therefore rules a kink out. */
#define SMOOTH_FALL 0.2

/* A kink is pinned down to this part of the accuracy, so that it does not bend the lines beside it.
 */
#define KINK_PRECISION 0x1p-24

/* Cuts at kinks may be lopsided. Past this depth panels are only halved, which bounds the stack. */
#define DEEPEST_KINK 64

/* cos(k pi / 8) over one period. */
static const double cosines[2 * SURVEY_DEGREE] = {
    1,  0.92387953251128674,  0.70710678118654752,  0.38268343236508977,
    0,  -0.38268343236508977, -0.70710678118654752, -0.92387953251128674,
    -1, -0.92387953251128674, -0.70710678118654752, -0.38268343236508977,
    0,  0.38268343236508977,  0.70710678118654752,  0.92387953251128674};

typedef struct {
    double t;
    Vec2 point;
} Sample;

/* The nodes of a panel, and of the larger ones that it was cut from. */
typedef struct Nodes Nodes;
struct Nodes {
    Sample at[N_NODES];
    const Nodes *parent;
};

typedef struct {
    const BlackBox *curve;
    double accuracy;
    GArray *panels;
    SurveyOutcome outcome;
} Job;

static bool has_failed(const Job *job)
{
    return job->outcome.status != SURVEY_DONE;
}

static void fail(Job *job, SurveyStatus status, double t)
{
    if (!has_failed(job))
        job->outcome = (SurveyOutcome){status, t};
}

static Sample sample_at(Job *job, double t)
{
    if (has_failed(job))
        return (Sample){t, {0, 0}};

    const Vec2 point = job->curve->at(job->curve->data, t);
    if (!vec2_is_finite(point))
        fail(job, SURVEY_NOT_FINITE, t);
    return (Sample){t, point};
}

/* Clenshaw's recurrence, and its derivative. */
SurveyPoint _cpml_survey_panel_at(const SurveyPanel *panel, double t)
{
    const double per_time = 2 / (panel->to - panel->from), x = (t - panel->from) * per_time - 1;
    Vec2 b1 = {0, 0}, b2 = b1, d1 = b1, d2 = b1;

    for (int k = SURVEY_DEGREE; k > 0; k--) {
        const Vec2 b = vec2_along(vec2_sub(panel->terms[k], b2), b1, 2 * x);
        const Vec2 d = vec2_along(vec2_sub(vec2_scale(b1, 2), d2), d1, 2 * x);
        b2 = b1;
        b1 = b;
        d2 = d1;
        d1 = d;
    }
    return (SurveyPoint){vec2_add(panel->terms[0], vec2_along(vec2_negate(b2), b1, x)),
                         vec2_scale(vec2_along(vec2_sub(b1, d2), d1, x), per_time)};
}

/* The series through the nodes, by a cosine transform. Node j is at x = -cos(j pi / 8). */
static SurveyPanel interpolate(const Nodes *nodes)
{
    SurveyPanel panel = {.from = nodes->at[0].t, .to = nodes->at[SURVEY_DEGREE].t};
    const Vec2 base = nodes->at[0].point;

    for (int k = 0; k < N_NODES; k++) {
        Vec2 sum = {0, 0};
        for (int j = 1; j < N_NODES; j++)
            sum = vec2_along(sum, vec2_sub(nodes->at[j].point, base),
                             cosines[k * (SURVEY_DEGREE - j) % (2 * SURVEY_DEGREE)] *
                                 (j == SURVEY_DEGREE ? 0.5 : 1));
        panel.terms[k] = vec2_scale(sum, (k % SURVEY_DEGREE == 0 ? 1.0 : 2.0) / SURVEY_DEGREE);
    }
    panel.terms[0] = vec2_add(panel.terms[0], base);
    return panel;
}

static SurveyPanel straight_panel(Sample from, Sample to)
{
    return (SurveyPanel){.from = from.t,
                         .to = to.t,
                         .terms = {vec2_lerp(from.point, to.point, 0.5),
                                   vec2_scale(vec2_sub(to.point, from.point), 0.5)}};
}

static bool explains(const Job *job, const SurveyPanel *panel, Sample sample)
{
    return vec2_distance(_cpml_survey_panel_at(panel, sample.t).point, sample.point) <=
           job->accuracy;
}

/* A narrow feature that one node has hit stays known, though the smaller panels' nodes miss it. */
static bool explains_earlier_nodes(const Job *job, const SurveyPanel *panel, const Nodes *nodes)
{
    for (; nodes != NULL; nodes = nodes->parent)
        for (int j = 1; j < SURVEY_DEGREE; j++)
            if (nodes->at[j].t > panel->from && nodes->at[j].t < panel->to &&
                !explains(job, panel, nodes->at[j]))
                return false;
    return true;
}

static bool explains_probes(Job *job, const SurveyPanel *panel)
{
    const int n = job->curve->n_probes;

    for (int i = (int)(panel->from * n); i < panel->to * n; i++) {
        const double t = survey_probe_time(i, n);
        if (t > panel->from && t < panel->to && !explains(job, panel, sample_at(job, t)))
            return false;
    }
    return true;
}

/* A kink's terms fall only as 1 / k^2, so what is cut off can be several times the last two. */
static bool has_converged(const Job *job, const SurveyPanel *panel)
{
    const double tail =
        vec2_length(panel->terms[SURVEY_DEGREE - 1]) + vec2_length(panel->terms[SURVEY_DEGREE]);
    return tail <= max2(job->accuracy / 4, min2(job->curve->rounding, job->accuracy));
}

/* Beside a point of infinite slope no series converges, but a panel this small is good as a line. */
static bool is_speck(const Job *job, const Nodes *nodes)
{
    Box box = box_empty();
    for (int j = 0; j < N_NODES; j++)
        box = box_add(box, nodes->at[j].point);
    return box_diagonal(box) <= job->accuracy;
}

static double second_difference(const Sample *three)
{
    return vec2_distance(vec2_sub(three[2].point, three[1].point),
                         vec2_sub(three[1].point, three[0].point));
}

/* Halves the step of three even samples, keeping the three that bend most. */
static void zoom_in(Job *job, Sample three[3])
{
    const Sample five[] = {three[0], sample_at(job, (three[0].t + three[1].t) / 2), three[1],
                           sample_at(job, (three[1].t + three[2].t) / 2), three[2]};
    int best = 1;

    for (int i = 0; i < 3; i += 2)
        if (second_difference(five + i) > second_difference(five + best))
            best = i;
    for (int i = 0; i < 3; i++)
        three[i] = five[best + i];
}

/* Whether the velocity jumps somewhere inside the panel, as far as zooming in on it can tell. */
static bool find_kink(Job *job, const Nodes *nodes, Sample *kink)
{
    const Sample from = nodes->at[0], to = nodes->at[SURVEY_DEGREE];
    const double precision = max2(KINK_PRECISION * job->accuracy, 4 * job->curve->rounding);
    Sample three[] = {from, nodes->at[SURVEY_DEGREE / 2], to};
    double sharpest = 0;

    for (int level = 0; !has_failed(job); level++) {
        zoom_in(job, three);
        const double bend = second_difference(three), width = three[2].t - three[0].t;
        if (bend / width <= SMOOTH_FALL * sharpest)
            return false;
        sharpest = max2(sharpest, bend / width);
        if (bend <= precision || width <= NARROWEST_PANEL) {
            *kink = three[1];
            /* Three levels are the least in which a smooth curve shows its fall. */
            return level >= 3 && three[0].t > from.t && three[2].t < to.t;
        }
    }
    return false;
}

static void add_panel(Job *job, const SurveyPanel *panel)
{
    if (job->panels->len < job->curve->max_panels)
        g_array_append_vals(job->panels, panel, 1);
    else
        fail(job, SURVEY_TOO_ROUGH, panel->from);
}

static void mark_kink(const Job *job)
{
    if (job->panels->len > 0)
        g_array_index(job->panels, SurveyPanel, job->panels->len - 1).ends_at_kink = true;
}

/* Time cannot be cut any finer. A step within the tolerance becomes a line of its own. */
static void add_step(Job *job, Sample from, Sample to)
{
    const SurveyPanel panel = straight_panel(from, to);
    if (vec2_distance(from.point, to.point) > job->curve->tolerance)
        fail(job, SURVEY_JUMPS, from.t);
    mark_kink(job);
    add_panel(job, &panel);
    mark_kink(job);
}

static void survey_between(Job *job, Sample from, Sample to, const Nodes *parent, int depth)
{
    if (to.t - from.t <= NARROWEST_PANEL) {
        add_step(job, from, to);
        return;
    }

    Nodes nodes = {.at = {[0] = from, [SURVEY_DEGREE] = to}, .parent = parent};
    for (int j = 1; j < SURVEY_DEGREE; j++)
        nodes.at[j] = sample_at(job, from.t + (to.t - from.t) * (1 - cosines[j]) / 2);
    if (has_failed(job))
        return;

    SurveyPanel panel = interpolate(&nodes);
    const bool is_converged = has_converged(job, &panel);
    if (is_converged || is_speck(job, &nodes)) {
        if (!is_converged)
            panel = straight_panel(from, to);
        if (explains_earlier_nodes(job, &panel, parent) && explains_probes(job, &panel)) {
            add_panel(job, &panel);
            return;
        }
    }

    Sample kink;
    const bool has_kink = depth < DEEPEST_KINK && find_kink(job, &nodes, &kink);
    const Sample cut = has_kink ? kink : nodes.at[SURVEY_DEGREE / 2];
    survey_between(job, from, cut, &nodes, depth + 1);
    if (has_kink)
        mark_kink(job);
    survey_between(job, cut, to, &nodes, depth + 1);
}

/* Halving may have hit a kink exactly, and then nothing has looked for it. The slope of a series
 * errs by at most degree^2 times its value's error, over half its width (Markov). */
static void mark_kinks_between_panels(const Job *job)
{
    const double slope_error = 2 * SURVEY_DEGREE * SURVEY_DEGREE * job->accuracy;

    for (guint i = 1; i < job->panels->len; i++) {
        SurveyPanel *early = &g_array_index(job->panels, SurveyPanel, i - 1);
        const SurveyPanel *late = early + 1;
        const double width = min2(early->to - early->from, late->to - late->from);
        const double change = vec2_distance(_cpml_survey_panel_at(early, early->to).derivative,
                                            _cpml_survey_panel_at(late, late->from).derivative);
        early->ends_at_kink |= change * width > slope_error;
    }
}

SurveyOutcome _cpml_survey(const BlackBox *curve, GArray *panels)
{
    Job job = {curve, survey_accuracy(curve), panels, {SURVEY_DONE, 0}};
    const Sample from = sample_at(&job, 0), to = sample_at(&job, 1);

    survey_between(&job, from, to, NULL, 0);
    if (!has_failed(&job))
        mark_kinks_between_panels(&job);
    return job.outcome;
}
