/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/guide.h"

/* Half the time that is cut out at a cusp is at most this, so that two cusps stay apart. */
#define LONGEST_CUT 0x1p-12

/* Roots of the derivative are found to about this; within it a root is real, or at an end. */
#define ROOT_NOISE 0x1p-40

/* An end is slow if its handle is shorter than this part of the curve's size. */
#define SLOW_HANDLE 0x1p-6

typedef struct {
    Guide *guide;
    double negligible;
    bool is_after_gap;
    bool is_after_cusp;
    double cusp_side; /* the sign of that cusp's turn; 0 if it has none */
} Builder;

static Span *span_at(const Guide *guide, size_t index)
{
    return &g_array_index(guide->spans, Span, index);
}

static double noise_of(const Piece *piece)
{
    const Box box = piece_rough_box(piece);
    return COORDINATE_NOISE * (box_magnitude(box) + box_diagonal(box));
}

static void set_turn(Span *span, const Span *before)
{
    const Vec2 turn = vec2_in_frame(span->headings[0], before->headings[1]);
    const double noise =
        noise_of(&span->piece) / span->length + noise_of(&before->piece) / before->length;

    span->turn = atan2(turn.y, turn.x);
    span->entry =
        turn.x < 0 && fabs(turn.y) <= min2(noise, LONGEST_CUT) ? ENTRY_REVERSAL : ENTRY_TURN;
}

/* At a cusp the turn may be a little more than half, and the root knows which way it goes. */
static void set_cusp_turn(Span *span, double side)
{
    if (fabs(span->turn) <= G_PI / 2)
        return;
    span->entry = side == 0 ? ENTRY_REVERSAL : ENTRY_TURN;
    if (opposite_signs(span->turn, side))
        span->turn += copysign(2 * G_PI, side);
}

/* Lines in a row are one span, so that they do not cut what is bent along them. */
static bool extend_line(Span *line, const Span *next)
{
    if (line->piece.kind != PIECE_LINE || next->piece.kind != PIECE_LINE ||
        vec2_dot(line->headings[1], next->headings[0]) <= 0)
        return false;

    const Piece both = piece_line(line->piece.line.from, next->piece.line.to);
    if (_cpml_piece_distance(&both, line->piece.line.to) > noise_of(&both))
        return false;
    line->piece = both;
    line->length += next->length;
    line->headings[0] = line->headings[1] = _cpml_piece_direction(&both, 0);
    return true;
}

static Span span_of(Piece piece, double origin, double length)
{
    Span span = {.piece = piece, .origin = origin, .length = length};
    Vec2 ends[2];

    if (piece.kind == PIECE_CUBIC) {
        const Cubic *cubic = &piece.cubic;
        if (_cpml_cubic_is_straight(cubic, cubic_leg_noise(cubic), ends))
            span.piece = piece_line(cubic->p[0], cubic->p[3]);
        else
            span.has_slow_end =
                min2(vec2_max_abs(cubic_leg(cubic, 0)), vec2_max_abs(cubic_leg(cubic, 2))) <
                SLOW_HANDLE * cubic_reach(cubic);
    }
    span.headings[0] = _cpml_piece_direction(&span.piece, 0);
    span.headings[1] = _cpml_piece_direction(&span.piece, 1);
    return span;
}

/* A piece no longer than its own rounding, such as many a close, has no direction to follow. */
static void add_span(Builder *builder, Piece piece, double length)
{
    Guide *guide = builder->guide;
    Span span = span_of(piece, guide->length, length);
    if (length <= noise_of(&piece) || _cpml_piece_is_point(&span.piece))
        return;

    Span *before = guide->spans->len > 0 ? span_at(guide, guide->spans->len - 1) : NULL;
    if (before != NULL) {
        set_turn(&span, before);
        if (builder->is_after_cusp)
            set_cusp_turn(&span, builder->cusp_side);
        if (builder->is_after_gap &&
            vec2_distance(piece_end(&before->piece), piece_start(&piece)) > noise_of(&piece))
            span.entry = ENTRY_GAP;
    }
    if (before == NULL || span.entry != ENTRY_TURN || !extend_line(before, &span))
        g_array_append_val(guide->spans, span);
    guide->length += length;
    builder->is_after_gap = builder->is_after_cusp = false;
}

/* A retracted handle puts a root at its end, where it turns nothing. */
static bool is_cusp(const Cubic *cubic, Vec2 root, double half)
{
    const double noise = cubic_leg_noise(cubic);
    return fabs(root.y) < half && root.x > -half && root.x < 1 + half &&
           !(root.x < half && vec2_max_abs(cubic_leg(cubic, 0)) <= noise) &&
           !(root.x > 1 - half && vec2_max_abs(cubic_leg(cubic, 2)) <= noise);
}

/* Within the time h of a root of its derivative, a cubic travels less than 12 h^2 of its reach.
 * The spans on either side share the length of what is cut out. */
static void add_cubic(Builder *builder, const Piece *piece)
{
    const Cubic *cubic = &piece->cubic;
    const double reach = cubic_reach(cubic), length = _cpml_piece_length(piece);
    const double half = min2(sqrt(builder->negligible / (24 * reach)), LONGEST_CUT);
    const Cubic local = cubic_relative(cubic, cubic->p[0], safe_scale(reach));
    const Hodograph h = cubic_hodograph(&local);
    double from = 0, done = 0;
    Vec2 roots[2];

    hodograph_roots(&h, roots);
    for (int i = 0; i < 2; i++) {
        const Vec2 root = roots[roots[1].x < roots[0].x ? 1 - i : i];
        if (!is_cusp(cubic, root, half))
            continue;
        if (root.x - half > from) {
            const double distance = length * _cpml_piece_pos_at_time(piece, root.x);
            add_span(builder, _cpml_piece_part(piece, from, root.x - half), distance - done);
            done = distance;
            builder->is_after_cusp = root.x + half < 1;
            builder->cusp_side =
                fabs(root.y) > ROOT_NOISE + cubic_leg_noise(cubic) / reach ? root.y : 0;
        }
        from = root.x + half;
        builder->guide->has_cusps = true;
    }
    if (from < 1)
        add_span(builder, _cpml_piece_part(piece, from, 1), length - done);
}

static Span tangent_span(Vec2 point, Vec2 heading, double origin)
{
    return (Span){
        .piece = piece_line(point, point), .origin = origin, .headings = {heading, heading}};
}

static void add_tangents(Guide *guide)
{
    const Span first = *span_at(guide, 0), last = *span_at(guide, guide->spans->len - 1);
    const Span before = tangent_span(piece_start(&first.piece), first.headings[0], 0);
    const Span after = tangent_span(piece_end(&last.piece), last.headings[1], guide->length);

    if (first.piece.kind != PIECE_LINE)
        g_array_prepend_vals(guide->spans, &before, 1);
    if (last.piece.kind != PIECE_LINE)
        g_array_append_vals(guide->spans, &after, 1);
}

void _cpml_guide_init(Guide *guide, const Shape *shape, double negligible)
{
    Builder builder = {.guide = guide, .negligible = negligible};
    *guide = (Guide){.spans = g_array_new(FALSE, FALSE, sizeof(Span))};

    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        const double start = guide->length;
        builder.is_after_gap = true;
        for (const Piece *piece = chain.pieces; piece < chain.pieces + chain.n_pieces; piece++) {
            if (piece->kind == PIECE_CUBIC && !_cpml_piece_is_point(piece))
                add_cubic(&builder, piece);
            else
                add_span(&builder, *piece, _cpml_piece_length(piece));
        }
        if (guide->length > start)
            guide->wraps = chain.is_closed && start == 0;
    }
    if (guide->wraps)
        set_turn(span_at(guide, 0), span_at(guide, guide->spans->len - 1));
    else if (guide->length > 0)
        add_tangents(guide);
}

void _cpml_guide_clear(Guide *guide)
{
    g_clear_pointer(&guide->spans, g_array_unref);
}

gint64 _cpml_guide_find(const Guide *guide, double distance)
{
    const double lap = guide->wraps ? floor(distance / guide->length) : 0;
    const double rest = distance - lap * guide->length;
    size_t low = 0, high = guide->spans->len - 1;

    while (low < high) {
        const size_t middle = (low + high + 1) / 2;
        if (rest >= span_at(guide, middle)->origin)
            low = middle;
        else
            high = middle - 1;
    }
    return (gint64)lap * guide->spans->len + (gint64)low;
}

Station _cpml_guide_station(const Guide *guide, gint64 number)
{
    const gint64 n = guide->spans->len, index = (number % n + n) % n, lap = (number - index) / n;
    const double shift = (double)lap * guide->length;
    const Span *span = span_at(guide, (size_t)index);
    Station station = {span, shift + span->origin, shift + span->origin,
                       index < n - 1 ? shift + span[1].origin : (double)(lap + 1) * guide->length};

    if (!guide->wraps && index == 0)
        station.start = -INFINITY;
    if (!guide->wraps && index == n - 1)
        station.end = INFINITY;
    return station;
}

Vec2 _cpml_span_point(const Span *span, Vec2 point)
{
    const Piece *piece = &span->piece;
    if (piece->kind == PIECE_LINE)
        return vec2_add(piece->line.from, vec2_turn(point, span->headings[0]));

    const double t = _cpml_piece_time_at_pos(piece, point.x / span->length);
    return vec2_along(_cpml_piece_point(piece, t), vec2_normal(_cpml_piece_direction(piece, t)),
                      point.y);
}
