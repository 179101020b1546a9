/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/trace.h"

#include "cpml/cpml-segment.h"

/* No stretch of a curve is taken for straight before it has been halved so many times. */
#define MIN_DEPTH 5

/* What is still apart after so many halvings, all that a time has digits for, is a jump. */
#define MAX_DEPTH 52

/* Long lines are probed this many times across the trace's extents. */
#define N_PROBES 200

/* About the steps that a search of the whole tree would take. */
#define N_LIKELY_LINES 16

struct Trace {
    double precision;
    GArray *lines;
    Box *boxes; /* a heap over the lines, whose root is 1; NULL until it is needed */
    size_t n_leaves;
    size_t last_near; /* the line that ended the last search for one that is near enough */
};

Trace *trace_new(double precision)
{
    Trace *trace = g_new0(Trace, 1);
    trace->precision = precision;
    trace->lines = g_array_new(FALSE, FALSE, sizeof(Line));
    return trace;
}

void trace_free(Trace *trace)
{
    g_array_unref(trace->lines);
    g_free(trace->boxes);
    g_free(trace);
}

void trace_add_line(Trace *trace, Vec2 from, Vec2 to)
{
    const Line line = {from, to};
    if (!vec2_is_finite(from) || !vec2_is_finite(to))
        ck_abort_msg("a traced point is not finite");
    g_array_append_val(trace->lines, line);
    g_clear_pointer(&trace->boxes, g_free);
}

static double line_distance(Line line, Vec2 point)
{
    const Vec2 along = vec2_sub(line.to, line.from), to_point = vec2_sub(point, line.from);
    const double t = clamp(vec2_dot(to_point, along) / vec2_squared(along), 0, 1);
    return vec2_length(vec2_along(to_point, along, -t));
}

typedef struct {
    Trace *trace;
    CurveFunc curve;
    const void *data;
} Tracer;

/* The middle of an S lies on its chord, and its quarters do not. */
static bool has_flat_halves(const Tracer *tracer, double t0, double t1, Line chord, Vec2 middle)
{
    const Vec2 early = tracer->curve(tracer->data, lerp(t0, t1, 0.25)),
               late = tracer->curve(tracer->data, lerp(t0, t1, 0.75));

    return max2(vec2_distance(early, vec2_lerp(chord.from, middle, 0.5)),
                vec2_distance(late, vec2_lerp(middle, chord.to, 0.5))) <= tracer->trace->precision;
}

/* The middle must be near the chord's middle, not just near the chord, so a jump is never passed. */
static void follow(const Tracer *tracer, double t0, double t1, Line chord, int depth)
{
    const double t = (t0 + t1) / 2;
    const Vec2 middle = tracer->curve(tracer->data, t);
    const double error = vec2_distance(middle, vec2_lerp(chord.from, chord.to, 0.5));

    if (depth >= MIN_DEPTH && error <= 2 * tracer->trace->precision &&
        has_flat_halves(tracer, t0, t1, chord, middle)) {
        trace_add_line(tracer->trace, chord.from, middle);
        trace_add_line(tracer->trace, middle, chord.to);
    } else if (depth < MAX_DEPTH) {
        follow(tracer, t0, t, (Line){chord.from, middle}, depth + 1);
        follow(tracer, t, t1, (Line){middle, chord.to}, depth + 1);
    }
}

void trace_add_curve(Trace *trace, CurveFunc curve, const void *data)
{
    const Tracer tracer = {trace, curve, data};
    follow(&tracer, 0, 1, (Line){curve(data, 0), curve(data, 1)}, 0);
}

/* Exact at the ends, so that outlines have no leaks. */
static Vec2 point_of_piece(const void *piece, double t)
{
    if (t == 0 || t == 1)
        return t == 0 ? piece_start(piece) : piece_end(piece);
    return reference_point(piece, t);
}

void trace_add_piece(Trace *trace, const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        trace_add_line(trace, piece->line.from, piece->line.to);
    else
        trace_add_curve(trace, point_of_piece, piece);
}

void trace_add_circle(Trace *trace, Vec2 center, double radius)
{
    Piece circle = piece_arc(arc_from_angles(center, radius, 0, 2 * G_PI));
    circle.arc.to = circle.arc.from;
    trace_add_piece(trace, &circle);
}

static Vec2 point_of_item(const cairo_path_data_t *item)
{
    return vec2(item->point.x, item->point.y);
}

static Piece piece_of_item(const cairo_path_data_t *item, Vec2 current, Vec2 start)
{
    if (item->header.type == CPML_ARC)
        return _cpml_piece_through(current, point_of_item(item + 1), point_of_item(item + 2));
    if (item->header.type == CAIRO_PATH_CURVE_TO)
        return piece_cubic((Cubic){
            {current, point_of_item(item + 1), point_of_item(item + 2), point_of_item(item + 3)}});
    return piece_line(current,
                      item->header.type == CAIRO_PATH_LINE_TO ? point_of_item(item + 1) : start);
}

static GArray *read_pieces(const cairo_path_t *path, bool closes_all)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    Vec2 start = {0, 0}, current = start;

    for (int i = 0;; i += path->data[i].header.length) {
        if (i < path->num_data && path->data[i].header.type != CAIRO_PATH_MOVE_TO) {
            const Piece piece = piece_of_item(&path->data[i], current, start);
            g_array_append_val(pieces, piece);
            current = piece_end(&piece);
            continue;
        }
        const Piece close = piece_line(current, start);
        if (closes_all && !vec2_equal(current, start))
            g_array_append_val(pieces, close);
        if (i >= path->num_data)
            return pieces;
        start = current = point_of_item(&path->data[i + 1]);
    }
}

GArray *path_pieces(const cairo_path_t *path)
{
    return read_pieces(path, false);
}

static Trace *add_pieces(Trace *trace, const cairo_path_t *path, bool closes_all)
{
    g_autoptr(GArray) pieces = read_pieces(path, closes_all);
    for (guint i = 0; i < pieces->len; i++)
        trace_add_piece(trace, &g_array_index(pieces, Piece, i));
    return trace;
}

void trace_add_path(Trace *trace, const cairo_path_t *path)
{
    add_pieces(trace, path, false);
}

Trace *trace_of_path(const cairo_path_t *path, double precision)
{
    return add_pieces(trace_new(precision), path, false);
}

Trace *trace_of_fill(const cairo_path_t *path, double precision)
{
    return add_pieces(trace_new(precision), path, true);
}

const Line *trace_lines(const Trace *trace, size_t *n)
{
    *n = trace->lines->len;
    return (const Line *)(const void *)trace->lines->data;
}

static Line line_at(const Trace *trace, size_t index)
{
    return g_array_index(trace->lines, Line, index);
}

double trace_length(const Trace *trace)
{
    double length = 0;
    for (size_t i = 0; i < trace->lines->len; i++)
        length += vec2_distance(line_at(trace, i).from, line_at(trace, i).to);
    return length;
}

static Box box_of_line(const Trace *trace, size_t index)
{
    if (index >= trace->lines->len)
        return box_empty();
    return box_of(line_at(trace, index).from, line_at(trace, index).to);
}

Box trace_box(const Trace *trace)
{
    Box box = box_empty();
    for (size_t i = 0; i < trace->lines->len; i++)
        box = box_union(box, box_of_line(trace, i));
    return box;
}

static void build_boxes(Trace *trace)
{
    if (trace->boxes != NULL)
        return;
    const size_t n = (size_t)1 << g_bit_storage(trace->lines->len);
    trace->n_leaves = n;
    trace->boxes = g_new0(Box, 2 * n);
    for (size_t i = 2 * n - 1; i > 0; i--)
        trace->boxes[i] = i >= n ? box_of_line(trace, i - n)
                                 : box_union(trace->boxes[2 * i], trace->boxes[2 * i + 1]);
}

static double node_distance(const Trace *trace, size_t node, Vec2 point)
{
    return box_is_empty(trace->boxes[node]) ? INFINITY : box_distance(trace->boxes[node], point);
}

/* It stops at the first line that is within `enough`. */
static double nearest_below(Trace *trace, size_t node, Vec2 point, double best, double enough)
{
    if (node >= trace->n_leaves) {
        const double distance = line_distance(line_at(trace, node - trace->n_leaves), point);

        trace->last_near = distance <= enough ? node - trace->n_leaves : trace->last_near;
        return min2(distance, best);
    }
    const double bounds[] = {node_distance(trace, 2 * node, point),
                             node_distance(trace, 2 * node + 1, point)};
    for (size_t i = 0; i < 2; i++) {
        const size_t side = i ^ (bounds[1] < bounds[0]);
        if (bounds[side] < best && best > enough)
            best = nearest_below(trace, 2 * node + side, point, best, enough);
    }
    return best;
}

double trace_distance(Trace *trace, Vec2 point)
{
    build_boxes(trace);
    return nearest_below(trace, 1, point, INFINITY, 0);
}

/* Probes come in a row, so the line that served the last, or one just after it, mostly serves. */
static bool is_near_last_line(Trace *trace, Vec2 point, double enough)
{
    for (size_t i = trace->last_near; i < MIN(trace->last_near + N_LIKELY_LINES, trace->lines->len);
         i++) {
        if (line_distance(line_at(trace, i), point) <= enough) {
            trace->last_near = i;
            return true;
        }
    }
    return false;
}

double trace_gap(const Trace *from, Trace *to)
{
    const double spacing = box_diagonal(trace_box(from)) / N_PROBES + DBL_MIN;
    double gap = 0;

    build_boxes(to);
    for (size_t i = 0; i < from->lines->len; i++) {
        const Line line = line_at(from, i);
        const int n = 1 + (int)(vec2_distance(line.from, line.to) / spacing);
        const bool follows_on = i > 0 && vec2_equal(line_at(from, i - 1).to, line.from);
        for (int k = follows_on; k <= n; k++) {
            const Vec2 probe = vec2_lerp(line.from, line.to, (double)k / n);
            if (!is_near_last_line(to, probe, gap))
                gap = max2(gap, nearest_below(to, 1, probe, INFINITY, gap));
        }
    }
    return gap;
}

double trace_separation(Trace *a, Trace *b)
{
    return max2(trace_gap(a, b), trace_gap(b, a));
}

static int winding_below(const Trace *trace, size_t node, Vec2 point)
{
    const Box box = trace->boxes[node];
    if (point.y < box.min.y || point.y >= box.max.y || point.x > box.max.x)
        return 0;
    if (node < trace->n_leaves)
        return winding_below(trace, 2 * node, point) + winding_below(trace, 2 * node + 1, point);

    const Line line = line_at(trace, node - trace->n_leaves);
    const int sign = line.to.y > line.from.y ? 1 : -1;
    return sign * vec2_cross(vec2_sub(line.to, line.from), vec2_sub(point, line.from)) > 0 ? sign
                                                                                           : 0;
}

int trace_winding(Trace *trace, Vec2 point)
{
    build_boxes(trace);
    return winding_below(trace, 1, point);
}

double path_separation(const cairo_path_t *a, const cairo_path_t *b, double precision)
{
    g_autoptr(Trace) first = trace_of_path(a, precision);
    g_autoptr(Trace) second = trace_of_path(b, precision);
    return trace_separation(first, second);
}
