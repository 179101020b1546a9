/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-continuity
 * @title: Continuity
 * @short_description: How smooth each joint of a path is
 *
 * A joint lies between neighbouring primitives of a subpath, at the seam of a closed subpath, and
 * between an open subpath and an open one that follows it. Only the last kind can be a gap.
 * Primitives that stay within the tolerance of the joint before them are passed over, so one of no
 * length, such as a close on the spot, neither makes a corner nor hides one.
 *
 * A joint is as smooth as moving a point by about the tolerance could make it. Its lever is the
 * shorter of the two handles, where a line or an arc is its own handle.
 *
 * - C0: the ends are within the tolerance.
 * - G1: the angle times the lever is within the tolerance.
 * - C1: it is G1, and the derivatives differ by no more than moving a handle by the tolerance
 *   changes them. The time of each primitive runs from 0 to 1, on an arc too.
 * - G2: it is G1, and the two circles of curvature part by no more than the tolerance over the lever.
 *
 * However short the lever, directions or circles that part by more than 1/16 radian (3.6°) differ.
 * A curve whose handle lies on its end has a direction there, but infinite curvature unless it is
 * straight, and so is not G2.
 */

#include "cpml/cpml-continuity.h"
#include "geom/intersect/intersect.h"
#include "path/location.h"
#include "path/options.h"
#include "types/convert.h"
#include "types/enum-type.h"

/* A lever near the tolerance would excuse any corner. This still admits handles of 16 units on a
 * grid of whole numbers, as in fonts. */
#define WIDEST_SMOOTH_ANGLE 0.0625

static CpmlJoint *copy_joint(const CpmlJoint *joint)
{
    return g_memdup2(joint, sizeof *joint);
}

/**
 * cpml_joint_get_type:
 *
 * Registers #CpmlJoint as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlJoint, cpml_joint, copy_joint, g_free)

/**
 * cpml_continuity_get_type:
 *
 * Registers #CpmlContinuity, with the nicks `none`, `c0`, `g1`, `c1` and `g2`.
 *
 * Returns: the enumeration type
 *
 * Since: 1.0
 */
GType cpml_continuity_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_CONTINUITY_NONE, "CPML_CONTINUITY_NONE", "none"},
        {CPML_CONTINUITY_C0, "CPML_CONTINUITY_C0", "c0"},
        {CPML_CONTINUITY_G1, "CPML_CONTINUITY_G1", "g1"},
        {CPML_CONTINUITY_C1, "CPML_CONTINUITY_C1", "c1"},
        {CPML_CONTINUITY_G2, "CPML_CONTINUITY_G2", "g2"},
        {0, NULL, NULL},
    };
    static gsize type;
    return register_enum_once(&type, "CpmlContinuity", values);
}

/* One side of a joint. */
typedef struct {
    Vec2 point, direction, derivative;
    double curvature; /* may be infinite */
    double lever;
    double gain; /* what the derivative gains for each unit that the handle moves */
} EndAtJoint;

static EndAtJoint end_of(const Piece *piece, double t)
{
    const Vec2 derivative = _cpml_piece_derivative(piece, t);
    const double gain = piece->kind == PIECE_CUBIC ? 3 : 1;
    EndAtJoint end = {_cpml_piece_point(piece, t),     _cpml_piece_direction(piece, t), derivative,
                      _cpml_piece_curvature(piece, t), vec2_length(derivative) / gain,  gain};

    if (piece->kind == PIECE_CUBIC &&
        vec2_max_abs(derivative) <= gain * cubic_leg_noise(&piece->cubic)) {
        Vec2 ends[2];
        const double margin = contact_margin(piece_rough_box(piece));
        end.curvature = _cpml_cubic_is_straight(&piece->cubic, margin, ends) ? 0 : INFINITY;
        end.lever = box_diagonal(piece_rough_box(piece));
    }
    return end;
}

static void classify(CpmlJoint *joint, const EndAtJoint *a, const EndAtJoint *b, double tolerance)
{
    const double lever = min2(a->lever, b->lever);
    joint->continuity = CPML_CONTINUITY_C0;
    if (fabs(joint->angle) > min2(tolerance / lever, WIDEST_SMOOTH_ANGLE))
        return;

    /* Over the lever the two circles part by this angle, and by half of it times the lever. */
    const double parting = fabs(a->curvature - b->curvature) * lever;
    joint->is_c1 =
        vec2_distance(a->derivative, b->derivative) <= max2(a->gain, b->gain) * tolerance;
    if (parting <= min2(2 * tolerance / lever, WIDEST_SMOOTH_ANGLE))
        joint->continuity = CPML_CONTINUITY_G2;
    else
        joint->continuity = joint->is_c1 ? CPML_CONTINUITY_C1 : CPML_CONTINUITY_G1;
}

#define NOTHING G_MAXSIZE

typedef struct {
    const Shape *shape;
    double tolerance;
    GArray *joints;
    Progress *progress;
} Survey;

static void add_joint(Survey *survey, size_t before, size_t after)
{
    const EndAtJoint a = end_of(&survey->shape->pieces[before], 1),
                     b = end_of(&survey->shape->pieces[after], 0);
    CpmlJoint joint = {.point = pair_from_vec2(b.point),
                       .before = shape_location_of(survey->shape, (Place){before, 1}),
                       .after = shape_location_of(survey->shape, (Place){after, 0}),
                       .angle = vec2_angle_between(a.direction, b.direction),
                       .continuity = CPML_CONTINUITY_NONE};

    if (joint.before.subpath == joint.after.subpath ||
        vec2_distance(a.point, b.point) <= survey->tolerance)
        classify(&joint, &a, &b, survey->tolerance);
    g_array_append_val(survey->joints, joint);
}

/* Measuring from the last joint, not from the piece's own start, keeps a long run of short pieces
 * from vanishing. */
static bool is_negligible(const Piece *piece, Vec2 last_joint, double tolerance)
{
    return _cpml_piece_is_point(piece) ||
           box_diagonal(box_add(piece_rough_box(piece), last_joint)) <= tolerance;
}

/* Takes the piece whose end is loose before the subpath, or NOTHING, and returns that after it. */
static size_t survey_subpath(Survey *survey, Subpath subpath, size_t loose)
{
    const Piece *pieces = survey->shape->pieces;
    Vec2 last_joint = piece_start(&pieces[subpath.first]);
    size_t first = NOTHING, previous = subpath.is_closed ? NOTHING : loose;

    for (size_t i = subpath.first; i < subpath.first + subpath.n_pieces; i++) {
        if (!progress_step(survey->progress, i, survey->shape->n_pieces))
            return NOTHING;
        if (is_negligible(&pieces[i], last_joint, survey->tolerance))
            continue;
        if (previous != NOTHING)
            add_joint(survey, previous, i);
        first = MIN(first, i);
        previous = i;
        last_joint = piece_end(&pieces[i]);
    }
    if (subpath.is_closed && first != NOTHING)
        add_joint(survey, previous, first);
    return subpath.is_closed ? NOTHING : previous;
}

/**
 * cpml_path_find_joints:
 * @path: a path
 * @joints: (out) (array length=n_joints) (transfer container): the joints, for g_free(); %NULL if
 *   there are none
 * @n_joints: (out): how many there are
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Lists the joints of a path in order, each with its continuity. The seam of a closed subpath comes
 * after its other joints.
 *
 * Returns: %FALSE, with no joints, on an error
 *
 * Since: 1.0
 */
gboolean cpml_path_find_joints(const cairo_path_t *path, CpmlJoint **joints, size_t *n_joints,
                               const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(joints != NULL && n_joints != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    *joints = NULL;
    *n_joints = 0;
    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance;
    g_auto(Shape) shape;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return FALSE;

    Survey survey = {&shape, tolerance, g_array_new(FALSE, FALSE, sizeof(CpmlJoint)), progress};
    size_t loose = NOTHING;
    for (size_t i = 0; i < shape.n_subpaths && progress_tick(progress); i++)
        loose = survey_subpath(&survey, shape.subpaths[i], loose);
    if (progress_is_cancelled(progress)) {
        g_array_unref(survey.joints);
        return _cpml_fail_cancelled(error);
    }
    *n_joints = survey.joints->len;
    *joints = (void *)g_array_free(survey.joints, *n_joints == 0);
    return TRUE;
}
