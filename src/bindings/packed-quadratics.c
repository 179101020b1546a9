/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path in TrueType's form: lines, and quadratic splines whose inner joints are implied. */

#include "cpml/cpml-bindings.h"

#include "containers/flat-array.h"
#include "geom/fit/quadratics/cubic-to-quadratics.h"
#include "path/options.h"

/* A control that is worked back from a cubic's two handles has their roundings, and its own. */
#define CONTROL_NOISE (2 * COORDINATE_NOISE)

/* The bits of a control that are clear of that noise. */
#define CONTROL_BITS 44

typedef struct {
    Vec2 point;
    bool is_on_curve;
} OutlinePoint;

typedef struct {
    double tolerance;
    FLAT_ARRAY(OutlinePoint) outline; /* of the subpath at hand */
    GString *commands;
    FLAT_ARRAY(Vec2) points;
} Packer;

static void add_outline_point(Packer *packer, Vec2 point, bool is_on_curve)
{
    *flat_extend(&packer->outline) = (OutlinePoint){point, is_on_curve};
}

static bool is_raised_from(const Cubic *cubic, Vec2 control, double margin)
{
    const Cubic raised = cubic_from_quadratic(cubic->p[0], control, cubic->p[3]);

    return vec2_distance(raised.p[1], cubic->p[1]) <= margin &&
           vec2_distance(raised.p[2], cubic->p[2]) <= margin;
}

/* Finds the quadratic that a cubic was raised from, if any. Thirds are not exact in binary, so the
 * control's last bits are dropped where that fits as well: a font gets its whole numbers back. */
static bool find_control(const Cubic *cubic, double tolerance, Vec2 *control)
{
    const double magnitude = box_magnitude(cubic_hull_box(cubic));
    const double margin = min2(CONTROL_NOISE * magnitude, tolerance);
    const Vec2 found = vec2_lerp(cubic->p[0], cubic->p[1], 1.5);
    int exponent;

    frexp(magnitude, &exponent);

    const double step = ldexp(1, exponent - CONTROL_BITS);
    const Vec2 rounded = {step * rint(found.x / step), step * rint(found.y / step)};

    *control = is_raised_from(cubic, rounded, margin) ? rounded : found;
    return is_raised_from(cubic, *control, margin);
}

static void add_cubic(Packer *packer, const Cubic *cubic, double tolerance)
{
    Vec2 control;

    if (find_control(cubic, tolerance, &control)) {
        add_outline_point(packer, control, false);
    } else {
        size_t n = 0;
        g_autofree Vec2 *spline = LANES_CALL(_cpml_cubic_to_quadratics)(cubic, tolerance, &n);

        /* cppcheck-suppress unsignedLessThanZero ; it misses that the call sets n */
        for (size_t i = 1; i + 1 < n; i++)
            add_outline_point(packer, spline[i], false);
    }
    add_outline_point(packer, cubic->p[3], true);
}

/* An arc spends half of the tolerance on its cubics. */
static void add_piece(Packer *packer, const Piece *piece)
{
    if (piece->kind == PIECE_LINE) {
        add_outline_point(packer, piece->line.to, true);
    } else if (piece->kind == PIECE_CUBIC) {
        add_cubic(packer, &piece->cubic, packer->tolerance);
    } else {
        const size_t n = _cpml_arc_count_cubics(&piece->arc, packer->tolerance / 2);

        for (size_t i = 0; i < n; i++) {
            Cubic cubic;

            _cpml_arc_put_cubic(&piece->arc, i, n, cubic.p);
            add_cubic(packer, &cubic, packer->tolerance / 2);
        }
    }
}

static bool is_implied(OutlinePoint before, OutlinePoint joint, OutlinePoint after)
{
    const Vec2 middle = vec2_lerp(before.point, after.point, 0.5);

    return joint.is_on_curve && !before.is_on_curve && !after.is_on_curve &&
           vec2_distance(middle, joint.point) <= COORDINATE_NOISE * vec2_max_abs(middle);
}

/* The ends of an open outline are on the curve, so they stay though it is read as a ring. */
static void drop_implied_points(Packer *packer)
{
    OutlinePoint *at = packer->outline.at;
    const guint n = packer->outline.n;
    const OutlinePoint first = at[0];
    OutlinePoint before = at[n - 1];

    packer->outline.n = 0;
    for (guint i = 0; i < n; i++) {
        const OutlinePoint point = at[i];

        if (!is_implied(before, point, i + 1 < n ? at[i + 1] : first))
            at[packer->outline.n++] = point;
        before = point;
    }
}

/* A closed outline is a ring, in which the start stands once. */
static bool trace_outline(Packer *packer, Chain chain, Progress *progress)
{
    const Vec2 start = piece_start(&chain.pieces[0]);

    packer->outline.n = 0;
    add_outline_point(packer, start, true);
    for (size_t i = 0; i < chain.n_pieces - chain.is_closed; i++) {
        add_piece(packer, &chain.pieces[i]);
        if (packer->points.n + packer->outline.n > MAX_ITEMS ||
            !progress_step(progress, i, chain.n_pieces))
            return false;
    }

    const guint n = packer->outline.n;

    if (chain.is_closed && n > 2 && !packer->outline.at[n - 2].is_on_curve &&
        vec2_equal(packer->outline.at[n - 1].point, start))
        packer->outline.n--;
    drop_implied_points(packer);
    return true;
}

static void add_command(Packer *packer, char command, Vec2 point)
{
    g_string_append_c(packer->commands, command);
    *flat_extend(&packer->points) = point;
}

/* From the first point that is on the curve, if there is one. */
static void pack_outline(Packer *packer, bool is_closed)
{
    const OutlinePoint *at = packer->outline.at;
    const guint n = packer->outline.n;
    guint first = 0;

    while (first < n && !at[first].is_on_curve)
        first++;
    for (guint i = 0; i < n; i++) {
        const OutlinePoint here = at[(first + i) % n], next = at[(first + i + 1) % n];

        if (here.is_on_curve) {
            add_command(packer, i == 0 ? 'M' : 'L', here.point);
        } else if (!next.is_on_curve) {
            add_command(packer, 'B', here.point);
        } else {
            add_command(packer, 'Q', here.point);
            *flat_extend(&packer->points) = next.point;
            i++;
        }
    }
    if (is_closed)
        g_string_append_c(packer->commands, 'Z');
}

static bool pack_shape(Packer *packer, const Shape *shape, Progress *progress, GError **error)
{
    const ProgressStage stage = progress_begin(progress, 0, 1);

    for (size_t i = 0; i < shape->n_subpaths; i++) {
        if (!progress_enter_subpath(progress, stage, shape, i) ||
            !trace_outline(packer, shape_chain(shape, i), progress))
            return check_progress(progress, error) && _cpml_fail_too_many_items(error);
        pack_outline(packer, shape->subpaths[i].is_closed);
    }
    return check_progress(progress, error);
}

/**
 * cpml_path_pack_quadratics:
 * @path: a path
 * @options: (nullable): the tolerance
 * @commands: (out) (transfer full): the letters, for g_free(); %NULL on error
 * @error: return location for an error
 *
 * As cpml_path_pack(), with TrueType's splines in place of curves and arcs. `Q` is a quadratic, with
 * its control and its end. `B` is a quadratic with only its control: it ends midway to the next one.
 * A closed subpath starts at a point that is not implied in that way; if it has none, it is a run of
 * `B` and a `Z`, with no move.
 *
 * A curve that was made from a quadratic is that quadratic again. The others are approximated as by
 * cpml_bezier_to_quadratics(), within the tolerance by a proved bound.
 *
 * Returns: (transfer full): the points, or %NULL on error
 *
 * Since: 1.1
 */
GBytes *cpml_path_pack_quadratics(const cairo_path_t *path, const CpmlOptions *options,
                                  char **commands, GError **error)
{
    g_return_val_if_fail(path != NULL && commands != NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    Packer packer = {0};

    *commands = NULL;
    if (!_cpml_read_operand(&shape, path, options, progress, &packer.tolerance, error))
        return NULL;
    packer.commands = g_string_new(NULL);

    const bool is_packed = pack_shape(&packer, &shape, progress, error);

    g_free(packer.outline.at);
    *commands = g_string_free(packer.commands, !is_packed);
    if (is_packed)
        return g_bytes_new_take(packer.points.at, packer.points.n * sizeof(Vec2));
    g_free(packer.points.at);
    return NULL;
}
