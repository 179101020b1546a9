/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/values.h"

#include "shared/notation.h"

#include <math.h>
#include <string.h>

#define SPACES " \t\n\r"
#define MAX_ARGUMENTS 6

static void skip_separator(const char **cursor)
{
    *cursor += strspn(*cursor, SPACES);
    *cursor += **cursor == ',';
    *cursor += strspn(*cursor, SPACES);
}

static bool scan_bare_number(const char **cursor, double *number)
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

static bool scan_word(const char **cursor, const char *word)
{
    if (g_ascii_strncasecmp(*cursor, word, strlen(word)) != 0)
        return false;
    *cursor += strlen(word);
    return true;
}

bool scan_length(const char **cursor, const Scale *scale, Axis axis, double *length)
{
    const CpmlPair size = scale->viewport;
    const double wholes[] = {size.x, size.y, hypot(size.x, size.y) / G_SQRT2, scale->em};

    if (!scan_bare_number(cursor, length))
        return false;
    if (scan_word(cursor, "%"))
        *length = *length * wholes[axis] / 100;
    else if (scan_word(cursor, "em"))
        *length *= scale->em;
    else if (scan_word(cursor, "ex"))
        *length *= scale->em / 2;
    else if (pixels_per(*cursor) > 0) {
        *length *= pixels_per(*cursor);
        *cursor += UNIT_LETTERS;
    }
    skip_separator(cursor);
    return isfinite(*length);
}

bool node_get_length(const Node *node, const char *name, const Scale *scale, Axis axis,
                     double *length, GError **error)
{
    const char *text = node_get(node, name);

    if (text == NULL || *text == '\0' || strcmp(text, "auto") == 0)
        return true;
    return (scan_length(&text, scale, axis, length) && *text == '\0') ||
           node_fail(node, name, "a length such as 2.5 or 10mm", error);
}

bool node_get_size(const Node *node, const char *name, const Scale *scale, Axis axis, double *size,
                   GError **error)
{
    return node_get_length(node, name, scale, axis, size, error) &&
           (!(*size < 0) || node_fail(node, name, "0 or more", error));
}

/* With the units that CSS adds. Angles come out in degrees. */
static bool scan_argument(const char **cursor, double *number)
{
    if (!scan_bare_number(cursor, number))
        return false;
    if (scan_word(cursor, "rad"))
        *number *= 180 / G_PI;
    else if (scan_word(cursor, "turn"))
        *number *= 360;
    else if (!scan_word(cursor, "deg") && pixels_per(*cursor) > 0) {
        *number *= pixels_per(*cursor);
        *cursor += UNIT_LETTERS;
    }
    skip_separator(cursor);
    return true;
}

static bool make_step(const char *name, const double *a, int n, cairo_matrix_t *step)
{
    if (strcmp(name, "matrix") == 0 && n == 6)
        *step = (cairo_matrix_t){a[0], a[1], a[2], a[3], a[4], a[5]};
    else if (strcmp(name, "translate") == 0 && (n == 1 || n == 2))
        cairo_matrix_init_translate(step, a[0], a[1]);
    else if (strcmp(name, "scale") == 0 && (n == 1 || n == 2))
        cairo_matrix_init_scale(step, a[0], a[n - 1]);
    else if (strcmp(name, "rotate") == 0 && (n == 1 || n == 3))
        *step = rotation_about(a[0], a[1], a[2]);
    else if (strcmp(name, "skewX") == 0 && n == 1)
        *step = (cairo_matrix_t){1, 0, tan(a[0] / 180 * G_PI), 1, 0, 0};
    else if (strcmp(name, "skewY") == 0 && n == 1)
        *step = (cairo_matrix_t){1, tan(a[0] / 180 * G_PI), 0, 1, 0, 0};
    else
        return false;
    return true;
}

bool parse_transform(const char *text, cairo_matrix_t *matrix)
{
    cairo_matrix_init_identity(matrix);
    if (strcmp(text, "none") == 0)
        return true;
    while (*text != '\0') {
        g_autofree char *name = g_strndup(text, strcspn(text, "("));
        double arguments[MAX_ARGUMENTS] = {0};
        int n = 0;
        cairo_matrix_t step;

        text += strlen(name);
        if (!scan_word(&text, "("))
            return false;
        while (n < MAX_ARGUMENTS && scan_argument(&text, &arguments[n]))
            n++;
        if (!scan_word(&text, ")") || !make_step(g_strchomp(name), arguments, n, &step))
            return false;
        cairo_matrix_multiply(matrix, &step, matrix);
        skip_separator(&text);
    }
    return true;
}
