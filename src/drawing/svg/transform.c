/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/transform.h"

#include "drawing/svg/css/syntax.h"
#include "io/notation.h"

#include <math.h>
#include <string.h>

#define MAX_ARGUMENTS 6

typedef enum {
    MATRIX,
    TRANSLATE,
    SCALE,
    ROTATE,
    SKEW
} Kind;

typedef struct {
    const char *name;
    Kind kind;

    /* A letter for each: a length along x or y, an angle, a factor, or a plain number. */
    const char *arguments;
    int n_needed;
    int first; /* the place of its first argument among those of its kind */
} Function;

static const Function attribute_functions[] = {
    {"matrix", MATRIX, "nnnnxy", 6, 0}, {"translate", TRANSLATE, "xy", 1, 0},
    {"scale", SCALE, "nn", 1, 0},       {"rotate", ROTATE, "axy", 1, 0},
    {"skewX", SKEW, "a", 1, 0},         {"skewY", SKEW, "a", 1, 1},
    {NULL, MATRIX, NULL, 0, 0}};

/* With those of three dimensions that leave the plane in itself, or parallel to it. */
static const Function css_functions[] = {
    {"matrix", MATRIX, "nnnnnn", 6, 0},   {"translate", TRANSLATE, "xy", 1, 0},
    {"translateX", TRANSLATE, "x", 1, 0}, {"translateY", TRANSLATE, "y", 1, 1},
    {"translateZ", TRANSLATE, "x", 1, 2}, {"translate3d", TRANSLATE, "xyx", 3, 0},
    {"scale", SCALE, "ff", 1, 0},         {"scaleX", SCALE, "f", 1, 0},
    {"scaleY", SCALE, "f", 1, 1},         {"scale3d", SCALE, "fff", 3, 0},
    {"rotate", ROTATE, "a", 1, 0},        {"rotateZ", ROTATE, "a", 1, 0},
    {"skew", SKEW, "aa", 1, 0},           {"skewX", SKEW, "a", 1, 0},
    {"skewY", SKEW, "a", 1, 1},           {NULL, MATRIX, NULL, 0, 0}};

typedef struct {
    const Function *functions;
    const Scale *scale;
    bool needs_units, needs_commas;
} Syntax;

static bool scan_argument(const char **c, char type, const Syntax *syntax, double *number)
{
    if (!scan_bare_number(c, number))
        return false;

    const char *unit = *c;

    if (type == 'n')
        return true;
    if (type == 'f') {
        *number /= css_scan_prefix(c, "%") ? 100 : 1;
        return true;
    }
    if (type == 'a')
        *number *= scan_degrees_per_unit(c);
    else if (syntax->scale != NULL)
        scan_unit(c, syntax->scale, type == 'x' ? AXIS_X : AXIS_Y, number);
    else
        scan_absolute_unit(c, number);
    return isfinite(*number) && (*c > unit || *number == 0 || !syntax->needs_units);
}

static double slope(double degrees)
{
    return tan(degrees / 180 * G_PI);
}

static cairo_matrix_t make_step(Kind kind, const double *a)
{
    switch (kind) {
    case TRANSLATE:
        return (cairo_matrix_t){1, 0, 0, 1, a[0], a[1]};
    case SCALE:
        return (cairo_matrix_t){a[0], 0, 0, a[1], 0, 0};
    case ROTATE:
        return rotation_about(a[0], a[1], a[2]);
    case SKEW:
        return (cairo_matrix_t){1, slope(a[1]), slope(a[0]), 1, 0, 0};
    default:
        return (cairo_matrix_t){a[0], a[1], a[2], a[3], a[4], a[5]};
    }
}

/* Up to a closing bracket or the end. */
static bool scan_arguments(const char **c, const Function *function, const Syntax *syntax,
                           cairo_matrix_t *step)
{
    const double neutral = function->kind == SCALE ? 1 : 0;
    double a[MAX_ARGUMENTS] = {neutral, neutral};
    bool has_comma = true;
    int n = 0;

    for (css_skip_spaces(c); **c != ')' && **c != '\0'; n++) {
        if (function->arguments[n] == '\0' || (syntax->needs_commas && !has_comma) ||
            !scan_argument(c, function->arguments[n], syntax, &a[function->first + n]))
            return false;
        css_skip_spaces(c);
        has_comma = css_scan_prefix(c, ",");
        css_skip_spaces(c);
    }
    if (n == 1 && strcmp(function->name, "scale") == 0)
        a[1] = a[0];
    *step = make_step(function->kind, a);
    return n >= function->n_needed && !(function->kind == ROTATE && n == 2) &&
           !(syntax->needs_units && has_comma);
}

static const Function *scan_function(const char **c, const Function *functions)
{
    for (; functions->name != NULL; functions++)
        if (css_scan_keyword(c, functions->name))
            return functions;
    return NULL;
}

static bool parse_list(const char *text, const Syntax *syntax, cairo_matrix_t *matrix)
{
    cairo_matrix_init_identity(matrix);
    if (css_is_word(text, "none"))
        return true;
    while (*text != '\0') {
        const Function *function = scan_function(&text, syntax->functions);
        cairo_matrix_t step;

        if (function == NULL || !css_scan_prefix(&text, "(") ||
            !scan_arguments(&text, function, syntax, &step) || !css_scan_prefix(&text, ")"))
            return false;
        cairo_matrix_multiply(matrix, &step, matrix);
        css_skip_spaces(&text);
        if (!syntax->needs_commas && css_scan_prefix(&text, ","))
            css_skip_spaces(&text);
    }
    return true;
}

bool parse_transform(const char *text, cairo_matrix_t *matrix)
{
    return parse_list(text, &(Syntax){.functions = attribute_functions}, matrix);
}

bool parse_css_transform(const char *text, const Scale *scale, cairo_matrix_t *matrix)
{
    return *text != '\0' && parse_list(text, &(Syntax){css_functions, scale, true, true}, matrix);
}

bool parse_single_transform(const char *name, const char *text, const Scale *scale,
                            cairo_matrix_t *matrix)
{
    const Function *function = scan_function(&name, css_functions);

    cairo_matrix_init_identity(matrix);
    return css_is_word(text, "none") ||
           (function != NULL && strchr(text, ',') == NULL &&
            scan_arguments(&text, function, &(Syntax){css_functions, scale, true, false}, matrix) &&
            *text == '\0');
}

static bool scan_position(const char **c, const Scale *scale, LengthAxis axis, double *position)
{
    static const char *const words[][3] = {{"left", "center", "right"},
                                           {"top", "center", "bottom"}};

    for (int i = 0; i < 3; i++) {
        if (css_scan_keyword(c, words[axis == AXIS_Y][i])) {
            *position = (axis == AXIS_Y ? scale->viewport.y : scale->viewport.x) * i / 2;
            return true;
        }
    }
    return scan_length(c, scale, axis, position);
}

/* Only keywords may have y first. A third length is a depth, which does not show. */
static bool parse_positions(const char *c, const Scale *scale, bool is_y_first, CpmlPair *origin)
{
    double *const places[] = {&origin->x, &origin->y};
    const LengthAxis axes[] = {AXIS_X, AXIS_Y};
    double depth = 0;

    *origin = (CpmlPair){scale->viewport.x / 2, scale->viewport.y / 2};
    for (int i = 0; i < 2 && (i == 0 || *c != '\0'); i++)
        if ((is_y_first && !g_ascii_isalpha(*c)) ||
            !scan_position(&c, scale, axes[i != is_y_first], places[i != is_y_first]))
            return false;
    return *c == '\0' || parse_length_value(c, scale, AXIS_X, &depth);
}

bool parse_transform_origin(const char *text, const Scale *scale, CpmlPair *origin)
{
    return parse_positions(text, scale, false, origin) ||
           parse_positions(text, scale, true, origin);
}
