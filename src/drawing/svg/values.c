/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/values.h"

#include "drawing/svg/css/syntax.h"
#include "io/notation.h"

#include <math.h>
#include <string.h>

#define SPACES " \t\n\r"

static void skip_separator(const char **cursor)
{
    *cursor += strspn(*cursor, SPACES);
    *cursor += **cursor == ',';
    *cursor += strspn(*cursor, SPACES);
}

bool scan_bare_number(const char **cursor, double *number)
{
    char *end = NULL;

    *number = g_ascii_strtod(*cursor, &end);
    if (end == *cursor || !isfinite(*number))
        return false;

    /* strtod() also takes hexadecimal. */
    for (; *cursor < end; ++*cursor)
        if (g_ascii_tolower(**cursor) == 'x')
            return false;
    return true;
}

bool scan_number(const char **cursor, double *number)
{
    if (!scan_bare_number(cursor, number))
        return false;
    skip_separator(cursor);
    return true;
}

/* CSS's Q is a quarter of a millimetre. */
void scan_absolute_unit(const char **cursor, double *length)
{
    if (pixels_per(*cursor) > 0) {
        *length *= pixels_per(*cursor);
        *cursor += UNIT_LETTERS;
    } else if (css_scan_prefix(cursor, "q")) {
        *length *= pixels_per("mm") / 4;
    }
}

void scan_unit(const char **cursor, const Scale *scale, LengthAxis axis, double *length)
{
    const CpmlPair size = scale->viewport;
    const double wholes[] = {size.x, size.y, hypot(size.x, size.y) / G_SQRT2, scale->em};
    const CpmlPair window = scale->window;
    const struct {
        const char *name;
        double whole, n_parts;
    } units[] = {{"%", wholes[axis], 100},
                 {"em", scale->em, 1},
                 {"rem", scale->rem, 1},
                 /* CSS takes these as half an em where the font is not known. */
                 {"ex", scale->em, 2},
                 {"ch", scale->em, 2},
                 {"vw", window.x, 100},
                 {"vh", window.y, 100},
                 {"vmin", fmin(window.x, window.y), 100},
                 {"vmax", fmax(window.x, window.y), 100}};

    for (size_t i = 0; g_ascii_isgraph(**cursor) && i < G_N_ELEMENTS(units); i++) {
        if (css_scan_prefix(cursor, units[i].name)) {
            *length = *length * units[i].whole / units[i].n_parts;
            return;
        }
    }
    scan_absolute_unit(cursor, length);
}

bool scan_length(const char **cursor, const Scale *scale, LengthAxis axis, double *length)
{
    if (!scan_bare_number(cursor, length))
        return false;
    scan_unit(cursor, scale, axis, length);
    skip_separator(cursor);
    return isfinite(*length);
}

bool parse_length_value(const char *text, const Scale *scale, LengthAxis axis, double *length)
{
    if (!scan_bare_number(&text, length))
        return false;
    scan_unit(&text, scale, axis, length);
    return *text == '\0' && isfinite(*length);
}

bool node_get_length(const Node *node, const char *name, const Scale *scale, LengthAxis axis,
                     double *length, GError **error)
{
    const char *text = node_get(node, name);
    double value = 0;

    if (text == NULL || *text == '\0' || strcmp(text, "auto") == 0)
        return true;
    if (!scan_length(&text, scale, axis, &value) || *text != '\0')
        return node_fail(node, name, "a length such as 2.5 or 10mm", error);
    *length = value;
    return true;
}

bool node_get_size(const Node *node, const char *name, const Scale *scale, LengthAxis axis,
                   double *size, GError **error)
{
    double value = *size;

    if (!node_get_length(node, name, scale, axis, &value, error))
        return false;
    if (value < 0)
        return node_fail(node, name, "0 or more", error);
    *size = value;
    return true;
}

double scan_degrees_per_unit(const char **c)
{
    if (css_scan_prefix(c, "rad"))
        return 180 / G_PI;
    if (css_scan_prefix(c, "grad"))
        return 360.0 / 400;
    if (css_scan_prefix(c, "turn"))
        return 360;
    css_scan_prefix(c, "deg");
    return 1;
}

bool parse_path_function(const char *text, GString *data)
{
    if (css_is_word(text, "none"))
        return true;
    if (!css_scan_prefix(&text, "path("))
        return false;
    css_skip_spaces(&text);
    if (!css_scan_string(&text, data))
        return false;
    css_skip_spaces(&text);
    return strcmp(text, ")") == 0;
}
