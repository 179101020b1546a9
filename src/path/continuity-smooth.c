/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making a joint smooth by moving its handles. */

#include "cpml/cpml-continuity.h"
#include "path/location.h"
#include "path/options.h"

/* One side of a joint. */
typedef struct {
    Piece *piece;
    bool is_before;
    Vec2 handle; /* a third of the derivative, so both sides' point forwards */
} Arm;

static Arm arm_of(Shape *shape, const CpmlLocation *location)
{
    Piece *piece = &shape->pieces[shape->subpaths[location->subpath].first + location->primitive];
    return (Arm){piece, location->time == 1,
                 vec2_scale(_cpml_piece_derivative(piece, location->time), 1.0 / 3)};
}

static bool can_move(const Arm *arm)
{
    return arm->piece->kind == PIECE_CUBIC;
}

static void set_handle(const Arm *arm, Vec2 handle)
{
    Vec2 *p = arm->piece->cubic.p;
    if (can_move(arm) && arm->is_before)
        p[2] = vec2_sub(p[3], handle);
    else if (can_move(arm))
        p[1] = vec2_add(p[0], handle);
}

static bool make_c1(const Arm *a, const Arm *b, double tolerance, GError **error)
{
    const Vec2 fixed = can_move(a) ? b->handle : a->handle;
    const Vec2 handle = can_move(a) && can_move(b) ? vec2_lerp(a->handle, b->handle, 0.5) : fixed;
    if (can_move(a) && can_move(b) && vec2_length(handle) <= tolerance)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the handles at the joint cancel out; make it G1 first");
    set_handle(a, handle);
    set_handle(b, handle);
    return true;
}

/* A handle on its end has nothing to turn. It gets the length that a line's would have. */
static void draw_out(Arm *arm, double tolerance)
{
    if (can_move(arm) && vec2_length(arm->handle) <= tolerance)
        arm->handle = vec2_scale(_cpml_piece_direction(arm->piece, arm->is_before),
                                 _cpml_piece_length(arm->piece) / 3);
}

/* Dropping u and v onto a line costs least on their principal axis, whose angle is half that of
 * u^2 + v^2 as complex numbers. Turning them onto it costs least along |u| u + |v| v. */
static Vec2 best_direction(Vec2 u, Vec2 v, bool keeps_lengths)
{
    const double size = vec2_length(u) + vec2_length(v);
    const Vec2 a = vec2_scale(u, 1 / size), b = vec2_scale(v, 1 / size);
    if (keeps_lengths) {
        const Vec2 sum = vec2_along(vec2_scale(a, vec2_length(a)), b, vec2_length(b));
        return vec2_unit(vec2_length(sum) > COORDINATE_NOISE ? sum : vec2_normal(a));
    }

    const Vec2 squares = vec2_add(vec2_turn(a, a), vec2_turn(b, b));
    const Vec2 axis = vec2_from_angle(atan2(squares.y, squares.x) / 2);
    return vec2_dot(axis, vec2_add(a, b)) < 0 ? vec2_negate(axis) : axis;
}

static void make_g1(Arm *a, Arm *b, double tolerance)
{
    draw_out(a, tolerance);
    draw_out(b, tolerance);

    /* Otherwise the shorter handle would be dropped onto the joint, or behind it. */
    const double shorter = min2(can_move(a) ? vec2_length(a->handle) : INFINITY,
                                can_move(b) ? vec2_length(b->handle) : INFINITY);
    const bool keeps_lengths =
        shorter * vec2_dot(vec2_unit(a->handle), vec2_unit(b->handle)) <= tolerance;
    const Vec2 fixed = vec2_unit(can_move(a) ? b->handle : a->handle);
    const Vec2 direction =
        can_move(a) && can_move(b) ? best_direction(a->handle, b->handle, keeps_lengths) : fixed;

    for (int i = 0; i < 2; i++) {
        const Arm *arm = i == 0 ? a : b;
        set_handle(arm, vec2_scale(direction, keeps_lengths ? vec2_length(arm->handle)
                                                            : vec2_dot(arm->handle, direction)));
    }
}

static bool smooth(Shape *shape, const CpmlJoint *joint, CpmlContinuity continuity,
                   double tolerance, GError **error)
{
    Arm a = arm_of(shape, &joint->before), b = arm_of(shape, &joint->after);
    const bool is_smooth =
        continuity == CPML_CONTINUITY_C1 ? joint->is_c1 : joint->continuity >= CPML_CONTINUITY_G1;

    if (joint->continuity == CPML_CONTINUITY_NONE)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the joint is a gap");
    if (is_smooth)
        return true;
    if (!can_move(&a) && !can_move(&b))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "neither side of the joint is a curve, so there is no handle to move");
    if (continuity == CPML_CONTINUITY_C1)
        return make_c1(&a, &b, tolerance, error);
    make_g1(&a, &b, tolerance);
    return true;
}

static const CpmlJoint *joint_at(const CpmlJoint *joints, size_t n, const CpmlLocation *location)
{
    for (size_t i = 0; i < n && location->time >= 0 && location->time <= 1; i++) {
        const CpmlLocation *side = location->time < 0.5 ? &joints[i].after : &joints[i].before;
        if (side->subpath == location->subpath && side->primitive == location->primitive)
            return &joints[i];
    }
    return NULL;
}

static bool smooth_at(Shape *shape, const cairo_path_t *path, const CpmlLocation *location,
                      CpmlContinuity continuity, const CpmlOptions *options, double tolerance,
                      GError **error)
{
    g_autofree CpmlJoint *joints = NULL;
    size_t n_joints;
    if (continuity != CPML_CONTINUITY_G1 && continuity != CPML_CONTINUITY_C1)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "a joint can only be made G1 or C1");
    if (!cpml_path_find_joints(path, &joints, &n_joints, options, error))
        return false;

    const CpmlJoint *joint = joint_at(joints, n_joints, location);
    if (joint == NULL)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "subpath %" G_GSIZE_FORMAT ", primitive %" G_GSIZE_FORMAT
                          ": there is no joint at the time %s",
                          location->subpath, location->primitive,
                          _cpml_number_text(location->time).text);
    return smooth(shape, joint, continuity, tolerance, error);
}

/**
 * cpml_path_smooth_joint:
 * @path: a path
 * @location: a place on a primitive, such as a #CpmlJoint's `after`; the joint is at the primitive's
 *   start if the time is below 0.5, and otherwise at its end
 * @continuity: %CPML_CONTINUITY_G1 or %CPML_CONTINUITY_C1
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes a joint smooth by the least move of its two handles, as the sum of the squared distances.
 * Nothing else moves, and nothing at all if cpml_path_find_joints() finds it that smooth already.
 * A line or an arc stays as it is, and the curve on the other side follows it; a C1 joint with an arc
 * is only G1 once the arc is turned into curves.
 *
 * For G1 at a turn of a right angle or more, the least move would leave a handle no length, so the
 * handles keep their lengths and only turn. One that lies on its end is first drawn out to a third
 * of its curve's length.
 *
 * It is an error if there is no joint, if it is a gap, if neither side is a curve, or if the handles
 * cancel out for C1.
 *
 * Returns: (transfer full): the new path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_smooth_joint(const cairo_path_t *path, const CpmlLocation *location,
                                     CpmlContinuity continuity, const CpmlOptions *options,
                                     GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(location != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    double tolerance;
    g_auto(Shape) shape;
    if (!_cpml_read_operand(&shape, path, options, NULL, &tolerance, error) ||
        !smooth_at(&shape, path, location, continuity, options, tolerance, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, tolerance);
    for (size_t i = 0; i < shape.n_subpaths; i++)
        _cpml_writer_chain(&writer, shape_chain(&shape, i));
    return _cpml_writer_finish(&writer, error);
}
