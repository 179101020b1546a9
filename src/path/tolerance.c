/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From the tolerance that the caller asks for to the error that an operation may make. */

#include "path/options.h"

#define AUTOMATIC_FRACTION 1e-5

/* Storing a result rounds each coordinate, and getting there a few more times. */
#define OUTPUT_ROUNDING (4 * DBL_EPSILON)

/* So that rounding takes a quarter of the tolerance at most. */
#define FINEST_PER_MAGNITUDE (4 * OUTPUT_ROUNDING)

/* Fits and intersections are good to a few hundred roundings of the size, and must be well
 * within the tolerance for their errors to be measured. */
#define FINEST_PER_SIZE 0x1p-40

/* Printed with six digits, the finest tolerance must still be one that is accepted. */
#define PRINTING_SLACK 1.00001

bool _cpml_options_tolerance(const CpmlOptions *options, Box extents, double reach,
                             double *tolerance, GError **error)
{
    const double asked = options != NULL ? options->tolerance : 0;
    if (!(asked >= 0 && asked <= DBL_MAX))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the tolerance is %s; it must be positive, or 0 for automatic",
                          _cpml_number_text(asked).text);

    const double size = box_diagonal(extents), magnitude = box_magnitude(extents) + reach;
    const double finest =
        FINEST_PER_MAGNITUDE * magnitude + FINEST_PER_SIZE * (size + reach) + DBL_MIN;
    if (asked > 0 && asked < finest)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "a tolerance of %s is finer than doubles can hold at these coordinates; "
                          "the finest possible is %s",
                          _cpml_number_text(asked).text,
                          _cpml_number_text(finest * PRINTING_SLACK).text);

    /* A point has no size of its own, but its stroke has. */
    const double automatic = max2(AUTOMATIC_FRACTION * (size > 0 ? size : 2 * reach), finest);
    *tolerance = (asked > 0 ? asked : automatic) - OUTPUT_ROUNDING * magnitude;
    return true;
}

bool _cpml_options_tolerance_for(const CpmlOptions *options, const Shape *shape, double reach,
                                 double *tolerance, GError **error)
{
    const bool is_automatic = options == NULL || options->tolerance == 0;
    return _cpml_options_tolerance(
        options, is_automatic ? _cpml_shape_box(shape) : shape->rough_box, reach, tolerance, error);
}
