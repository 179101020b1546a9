/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/warp/guide.h"

/* Half the time that is cut out at a cusp is at most this, so that two cusps stay apart. */
#define LONGEST_CUT 0x1p-12

/* And at least this: nearer to a cusp, rounding swamps both direction and distance. */
#define SHORTEST_CUT 0x1p-26

/* Roots of the derivative are found to about this; within it a root is real. */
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

static GuideSpan *span_at(const Guide *guide, size_t index)
{
    return &g_array_index(guide->spans, GuideSpan, index);
}

static Vec2 span_start(const GuideSpan *span)
{
    return vec2_add(span->anchor, piece_start(&span->piece));
}

static Vec2 span_end(const GuideSpan *span)
{
    return vec2_add(span->anchor, piece_end(&span->piece));
}

static double noise_of(const GuideSpan *span)
{
    const Box box = piece_rough_box(&span->piece);
    return COORDINATE_NOISE * (vec2_max_abs(span->anchor) + box_magnitude(box) + box_diagonal(box));
}

static void set_turn(GuideSpan *span, const GuideSpan *before)
{
    const Vec2 turn = vec2_in_frame(span->headings[0], before->headings[1]);
    const double noise = noise_of(span) / span->length + noise_of(before) / before->length;

    span->turn = atan2(turn.y, turn.x);
    span->entry =
        turn.x < 0 && fabs(turn.y) <= min2(noise, LONGEST_CUT) ? ENTRY_REVERSAL : ENTRY_TURN;
}

/* At a cusp the turn may be a little more than half, and the root knows which way it goes. */
static void set_cusp_turn(GuideSpan *span, double side)
{
    if (fabs(span->turn) <= G_PI / 2)
        return;
    span->entry = side == 0 ? ENTRY_REVERSAL : ENTRY_TURN;
    if (opposite_signs(span->turn, side))
        span->turn += copysign(2 * G_PI, side);
}

/* Lines in a row are one span, so that they do not cut what is bent along them. */
static bool extend_line(GuideSpan *line, const GuideSpan *next)
{
    if (line->piece.kind != PIECE_LINE || next->piece.kind != PIECE_LINE ||
        vec2_dot(line->headings[1], next->headings[0]) <= 0)
        return false;

    const Piece both = piece_line(line->piece.line.from, next->piece.line.to);
    if (_cpml_piece_distance(&both, line->piece.line.to) > max2(noise_of(line), noise_of(next)))
        return false;
    line->piece = both;
    line->length += next->length;
    line->headings[0] = line->headings[1] = _cpml_piece_direction(&both, 0);
    return true;
}

static GuideSpan span_of(Piece piece, Vec2 anchor, double origin, double length)
{
    GuideSpan span = {.piece = piece, .anchor = anchor, .origin = origin, .length = length};

    if (piece.kind == PIECE_CUBIC) {
        const Cubic *cubic = &piece.cubic;
        const double noise = min2(cubic_leg_noise(cubic) + COORDINATE_NOISE * vec2_max_abs(anchor),
                                  cubic_reach(cubic) / 16);
        Vec2 ends[2];
        if (_cpml_cubic_is_straight(cubic, noise, ends))
            span = (GuideSpan){
                .piece = piece_line(vec2_add(anchor, cubic->p[0]), vec2_add(anchor, cubic->p[3])),
                .origin = origin,
                .length = length};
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
static void add_span(Builder *builder, Piece piece, Vec2 anchor, double length)
{
    Guide *guide = builder->guide;
    GuideSpan span = span_of(piece, anchor, guide->length, length);
    if (length <= noise_of(&span) || _cpml_piece_is_point(&span.piece))
        return;

    GuideSpan *before = guide->spans->len > 0 ? span_at(guide, guide->spans->len - 1) : NULL;
    if (before != NULL) {
        set_turn(&span, before);
        if (builder->is_after_cusp)
            set_cusp_turn(&span, builder->cusp_side);
        if (builder->is_after_gap &&
            vec2_distance(span_end(before), span_start(&span)) > noise_of(&span))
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

/* A root at e from the real axis turns the cubic at the rate e / h^2 at the time h from it. Further
 * out than where the other root's rate is as great, the cubic may be turning the opposite way, and
 * one arc could not stand for both turns. */
static double cut_time(Vec2 root, Vec2 other, double longest)
{
    const double other_rate = fabs(other.y) / vec2_squared(vec2_sub(other, vec2(root.x, 0)));
    return min2(max2(SHORTEST_CUT, sqrt(fabs(root.y) / other_rate)), longest);
}

/* Within the time h of a root of its derivative, a cubic travels less than 12 h^2 of its reach.
 * The spans on either side share the length of what is cut out. */
static void add_cubic(Builder *builder, const Piece *piece)
{
    const Cubic *cubic = &piece->cubic;
    const Vec2 anchor = cubic->p[0];
    const double reach = cubic_reach(cubic), length = _cpml_piece_length(piece);
    const double longest = min2(sqrt(builder->negligible / (24 * reach)), LONGEST_CUT);
    const Piece local = _cpml_piece_relative(piece, anchor, 1);
    const Cubic scaled = cubic_relative(cubic, anchor, safe_scale(reach));
    const Hodograph h = cubic_hodograph(&scaled);
    double from = 0, done = 0;
    Vec2 roots[2];

    hodograph_roots(&h, roots);
    for (int i = 0; i < 2; i++) {
        const int index = roots[1].x < roots[0].x ? 1 - i : i;
        const Vec2 root = roots[index];
        if (!is_cusp(cubic, root, longest))
            continue;

        const double half = cut_time(root, roots[1 - index], longest);
        if (root.x - half > from && root.x - half < 1) {
            const double distance = length * _cpml_piece_pos_at_time(piece, root.x);
            add_span(builder, _cpml_piece_part(&local, from, root.x - half), anchor,
                     distance - done);
            done = distance;
            builder->is_after_cusp = root.x + half < 1;
            builder->cusp_side =
                fabs(root.y) > ROOT_NOISE + cubic_leg_noise(cubic) / reach ? root.y : 0;
        }
        if (root.x - half < 1)
            from = max2(from, root.x + half);
        builder->guide->has_cusps = true;
    }
    /* Whole, it stays in place, where a handle that is only rounding is known for that. */
    if (from == 0)
        add_span(builder, *piece, vec2(0, 0), length);
    else if (from < 1)
        add_span(builder, _cpml_piece_part(&local, from, 1), anchor, length - done);
}

static GuideSpan tangent_span(Vec2 point, Vec2 heading, double origin)
{
    return (GuideSpan){
        .piece = piece_line(point, point), .origin = origin, .headings = {heading, heading}};
}

static void add_tangents(Guide *guide)
{
    const GuideSpan first = *span_at(guide, 0), last = *span_at(guide, guide->spans->len - 1);
    const GuideSpan before = tangent_span(span_start(&first), first.headings[0], 0);
    const GuideSpan after = tangent_span(span_end(&last), last.headings[1], guide->length);

    if (first.piece.kind != PIECE_LINE)
        g_array_prepend_vals(guide->spans, &before, 1);
    if (last.piece.kind != PIECE_LINE)
        g_array_append_vals(guide->spans, &after, 1);
}

void _cpml_guide_init(Guide *guide, const Shape *shape, double negligible, Progress *progress)
{
    Builder builder = {.guide = guide, .negligible = negligible};
    *guide = (Guide){.spans = g_array_new(FALSE, FALSE, sizeof(GuideSpan))};

    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        const double start = guide->length;
        builder.is_after_gap = true;
        for (const Piece *piece = chain.pieces; piece < chain.pieces + chain.n_pieces; piece++) {
            if (!progress_tick(progress))
                return;
            if (piece->kind == PIECE_CUBIC && !_cpml_piece_is_point(piece))
                add_cubic(&builder, piece);
            else
                add_span(&builder, *piece, vec2(0, 0), _cpml_piece_length(piece));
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
    const GuideSpan *span = span_at(guide, (size_t)index);
    Station station = {span, shift + span->origin, shift + span->origin,
                       index < n - 1 ? shift + span[1].origin : (double)(lap + 1) * guide->length};

    if (!guide->wraps && index == 0)
        station.start = -INFINITY;
    if (!guide->wraps && index == n - 1)
        station.end = INFINITY;
    return station;
}

Vec2 _cpml_span_point(const GuideSpan *span, Vec2 point)
{
    const Piece *piece = &span->piece;
    if (piece->kind == PIECE_LINE)
        return vec2_add(piece->line.from, vec2_turn(point, span->headings[0]));

    const double t = _cpml_piece_time_at_pos(piece, point.x / span->length);
    const Vec2 normal = vec2_normal(_cpml_piece_direction(piece, t));
    return vec2_add(span->anchor, vec2_along(_cpml_piece_point(piece, t), normal, point.y));
}
