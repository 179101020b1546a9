/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From the tolerance that the caller asks for to the error that an operation may make. */

#include "cpml/cpml-path.h"
#include "geom/curve/contact-margin.h"
#include "path/options.h"

#define AUTOMATIC_FRACTION 1e-5

/* A speck under a wide pen would otherwise ask for more digits than its directions have. */
#define AUTOMATIC_PER_REACH 1e-9

/* Storing a result rounds each coordinate, and getting there a few more times. */
#define OUTPUT_ROUNDING (4 * DBL_EPSILON)

/* So that rounding takes a quarter of the tolerance at most. */
#define FINEST_PER_MAGNITUDE (4 * OUTPUT_ROUNDING)

/* Fits and intersections are good to a few hundred roundings of the size, and must be well
 * within the tolerance for their errors to be measured. */
#define FINEST_PER_SIZE 0x1p-40

/* Printed with six digits, the finest tolerance must still be one that is accepted. */
#define PRINTING_SLACK 1.00001

/* In contact margins: the least automatic tolerance, which leaves its shares above that margin. */
#define LEAST_AUTOMATIC_MARGINS 1024

double _cpml_finest_tolerance(Box extents, double reach)
{
    return FINEST_PER_MAGNITUDE * (box_magnitude(extents) + reach) +
           FINEST_PER_SIZE * (box_diagonal(extents) + reach) + DBL_MIN;
}

/* io/too-fine.c reads the two numbers out of this text. */
bool _cpml_fail_too_fine(GError **error, double asked, double finest)
{
    return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                      "a tolerance of %s is finer than doubles can hold at these coordinates; "
                      "the finest possible is %s",
                      _cpml_number_text(asked).text,
                      _cpml_number_text(finest * PRINTING_SLACK).text);
}

/* The caller's tolerance, or the automatic one. */
static bool whole_tolerance(const CpmlOptions *options, Box extents, double reach,
                            double *tolerance, GError **error)
{
    const double asked = options != NULL ? options->tolerance : 0;
    if (!(asked >= 0 && asked <= DBL_MAX))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the tolerance is %s; it must be positive, or 0 for automatic",
                          _cpml_number_text(asked).text);

    const double size = box_diagonal(extents), finest = _cpml_finest_tolerance(extents, reach);
    if (asked > 0 && asked < finest)
        return _cpml_fail_too_fine(error, asked, finest);

    /* A point has no size of its own, but its stroke has. */
    const double usual = AUTOMATIC_FRACTION * (size > 0 ? size : 2 * reach);
    const double automatic = max2(max2(usual, AUTOMATIC_PER_REACH * reach), finest);
    *tolerance = asked > 0 ? asked : automatic;
    return true;
}

bool _cpml_options_tolerance(const CpmlOptions *options, Box extents, double reach,
                             double *tolerance, GError **error)
{
    if (!whole_tolerance(options, extents, reach, tolerance, error))
        return false;

    /* Operations scale by the tolerance, which a larger one could make underflow. */
    *tolerance =
        min2(*tolerance - OUTPUT_ROUNDING * (box_magnitude(extents) + reach), MAX_COORDINATE);
    return true;
}

bool _cpml_options_tolerance_within(const CpmlOptions *options, Box extents, double size,
                                    double *tolerance, GError **error)
{
    if (!_cpml_options_tolerance(options, extents, 0, tolerance, error))
        return false;
    if (_cpml_options_or_default(options)->tolerance == 0 && size > 0)
        *tolerance = max2(*tolerance * (size / box_diagonal(extents)),
                          min2(*tolerance, LEAST_AUTOMATIC_MARGINS * contact_margin(extents)));
    return true;
}

bool _cpml_options_tolerance_for(const CpmlOptions *options, const Shape *shape, double reach,
                                 double *tolerance, GError **error)
{
    const bool is_automatic = options == NULL || options->tolerance == 0;
    return _cpml_options_tolerance(
        options, is_automatic ? _cpml_shape_box(shape) : shape->rough_box, reach, tolerance, error);
}

bool _cpml_read_operand(Shape *shape, const cairo_path_t *path, const CpmlOptions *options,
                        Progress *progress, double *tolerance, GError **error)
{
    return _cpml_shape_read_watched(shape, path, progress, error) &&
           check_progress(progress, error) &&
           _cpml_options_tolerance_for(options, shape, 0, tolerance, error) &&
           check_progress(progress, error);
}

/**
 * cpml_path_get_tolerance:
 * @path: a path
 * @reach: how far the result may lie beyond the path, such as the distance of an offset, or 0; its
 *   sign is ignored
 * @options: (nullable): the tolerance
 * @finest: (out) (optional): where to put the finest tolerance that an operation would accept
 * @error: return location for an error
 *
 * Tells the tolerance that @options mean for @path: their own, or the automatic one if that is 0.
 * Use it to share one tolerance between several steps, giving each at least @finest.
 *
 * Returns: the tolerance, which is positive, or 0 on error
 *
 * Since: 1.0
 */
double cpml_path_get_tolerance(const cairo_path_t *path, double reach, const CpmlOptions *options,
                               double *finest, GError **error)
{
    g_return_val_if_fail(path != NULL, 0);
    g_return_val_if_fail(error == NULL || *error == NULL, 0);

    double tolerance = 0;
    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, path, error) || !_cpml_check_number(reach, "reach", error) ||
        !whole_tolerance(options, _cpml_shape_box(&shape), fabs(reach), &tolerance, error))
        return 0;

    /* A tolerance that is given is held against the rough box, which is the larger. */
    if (finest != NULL)
        *finest = _cpml_finest_tolerance(shape.rough_box, fabs(reach));
    return tolerance;
}

bool _cpml_read_second_operand(Shape *shape, const cairo_path_t *path, Progress *progress,
                               GError **error)
{
    if (_cpml_shape_read_watched(shape, path, progress, error))
        return check_progress(progress, error);
    g_prefix_error(error, "second path: ");
    return false;
}
