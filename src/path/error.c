/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-error
 * @title: Errors and limits
 * @short_description: What is refused, and how
 *
 * Bad data makes a function return %NULL or %FALSE and set a #GError that says what is wrong and
 * where. Its input is left as it was. A programming mistake, such as a %NULL path, is a GLib
 * critical instead.
 *
 * These are refused, before time or memory is spent on them:
 *
 * - a coordinate that is not finite, or is beyond 1e15, in the input or in the result;
 * - more than 2^24 items of path data, in the input or in the result;
 * - a tolerance finer than doubles can hold at the shape's coordinates, which is about 4e-15 of
 *   the largest of them plus 1e-12 of the shape's size. The message names the finest possible.
 */

#include "path/error.h"

/**
 * cpml_error_quark:
 *
 * Gets the domain of the library's errors, which #CPML_ERROR stands for.
 *
 * Returns: the quark
 *
 * Since: 1.0
 */
GQuark cpml_error_quark(void)
{
    return g_quark_from_static_string("cpml-error-quark");
}

NumberText _cpml_number_text(double value)
{
    NumberText number;
    g_ascii_formatd(number.text, sizeof number.text, "%g", value);
    return number;
}

bool _cpml_fail(GError **error, CpmlError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(CPML_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return false;
}

bool _cpml_fail_too_many_items(GError **error)
{
    return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                      "the result would have more than %d items of path data", MAX_ITEMS);
}

bool _cpml_check_number(double value, const char *name, GError **error)
{
    if (!isfinite(value))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s is not finite", name);
    if (fabs(value) > MAX_COORDINATE)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE, "the %s, %s, is beyond the limit of 1e15",
                          name, _cpml_number_text(value).text);
    return true;
}

bool _cpml_fail_cancelled(GError **error)
{
    return _cpml_fail(error, CPML_ERROR_CANCELLED, "the operation was cancelled");
}

bool _cpml_check_not_negative(double value, const char *name, GError **error)
{
    return value >= 0 ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s is %s; it must not be negative",
                      name, _cpml_number_text(value).text);
}

bool _cpml_check_size(double value, const char *name, GError **error)
{
    return _cpml_check_number(value, name, error) && _cpml_check_not_negative(value, name, error);
}

bool _cpml_check_point(Vec2 point, const char *what, size_t index, GError **error)
{
    if (is_in_range(point))
        return true;
    if (_cpml_check_number(point.x, "x coordinate", error))
        _cpml_check_number(point.y, "y coordinate", error);
    g_prefix_error(error, "%s %" G_GSIZE_FORMAT ": ", what, index);
    return false;
}

bool _cpml_check_points(const CpmlPair *points, size_t n_points, GError **error)
{
    if (n_points > MAX_ITEMS / 2)
        return _cpml_fail_too_many_items(error);
    for (size_t i = 0; i < n_points; i++)
        if (!_cpml_check_point(vec2(points[i].x, points[i].y), "point", i, error))
            return false;
    return true;
}

bool _cpml_check_flags(unsigned flags, unsigned known, GError **error)
{
    return (flags & ~known) == 0 ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown flags %u", flags);
}

bool _cpml_check_groups(size_t n_groups, size_t n_subpaths, GError **error)
{
    return n_groups == 0 || n_groups == n_subpaths ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                      "there are %" G_GSIZE_FORMAT " groups for %" G_GSIZE_FORMAT " subpaths",
                      n_groups, n_subpaths);
}
