/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-svg.h"

#include "geom/curve/ellipse.h"
#include "path/shape.h"
#include "path/svg/svg-number.h"
#include "types/convert.h"

/* An A command gives ends and a radius, and these hardly fix an arc of nearly a half or a whole
 * turn. Renderers in single precision need this much distance from either, in radians: it keeps
 * their roundings from growing more than about tenfold. */
#define UNSTEADY_SWEEP 0.2

/* Up to a quarter turn, an arc moves by no more than its ends and radius do. */
#define STEADY_SWEEP (G_PI / 2)

/* What finding an arc from three points, and again from its ends and radius, may lose. */
#define ARC_NOISE (4 * COORDINATE_NOISE)

/* A radius is computed, so 5 may come as 5.000000000000001. This many digits are clear of that. */
#define RADIUS_DIGITS 13

typedef struct {
    GString *text;
    int decimals;
    bool has_point;
    Vec2 start, current;
} Printer;

static void print_command(const Printer *printer, char command)
{
    if (printer->text->len > 0)
        g_string_append_c(printer->text, ' ');
    g_string_append_c(printer->text, command);
}

static void print_number(const Printer *printer, double value)
{
    g_string_append_c(printer->text, ' ');
    _cpml_decimal_append(printer->text, _cpml_decimal_from_double(value, printer->decimals));
}

static void print_point(Printer *printer, Vec2 point)
{
    print_number(printer, point.x);
    print_number(printer, point.y);
    printer->current = point;
}

static double round_to(double value, int decimals)
{
    return decimals < 0 ? value
                        : _cpml_decimal_to_double(_cpml_decimal_from_double(value, decimals));
}

static double printed_radius(const Printer *printer, const Arc *arc)
{
    const double radius = arc_radius(arc);
    const int n_whole = (int)floor(log10(max2(radius, DBL_MIN))) + 1;
    const double tidy = round_to(radius, MAX(RADIUS_DIGITS - n_whole, 0));
    return round_to(fabs(tidy - radius) <= COORDINATE_NOISE * radius ? tidy : radius,
                    printer->decimals);
}

static Vec2 printed_point(const Printer *printer, Vec2 point)
{
    return vec2(round_to(point.x, printer->decimals), round_to(point.y, printer->decimals));
}

static bool is_half_turn(const Arc *arc)
{
    return fabs(fabs(arc->sweep) - G_PI) <= ARC_NOISE;
}

/* The arguments of an arc's A command, as a reader will find them. */
static EllipseChoice choice_for(const Arc *arc, double radius)
{
    const bool is_large = fabs(arc->sweep) > G_PI && !is_half_turn(arc);
    return (EllipseChoice){{radius, radius}, {1, 0}, is_large, arc->sweep > 0};
}

/* Whether one A command draws the arc to within a unit of the last decimal. An exact half turn
 * may pass, since readers enlarge a radius that falls short of it. */
static bool fits_one_command(const Printer *printer, const Arc *arc, double radius)
{
    const double sweep = fabs(arc->sweep);
    if (sweep <= STEADY_SWEEP + ARC_NOISE)
        return true;
    if (sweep > 2 * G_PI - UNSTEADY_SWEEP ||
        (fabs(sweep - G_PI) < UNSTEADY_SWEEP && !is_half_turn(arc)))
        return false;

    const EllipseChoice choice = choice_for(arc, radius);
    Ellipse read;
    if (!_cpml_ellipse_between(printed_point(printer, arc->from), printed_point(printer, arc->to),
                               &choice, &read))
        return false;

    const double unit = printer->decimals < 0 ? 0 : pow(10, -printer->decimals);
    const double allowed = unit + ARC_NOISE * (vec2_max_abs(arc->from) + arc->length);
    for (int quarter = 1; quarter < 4; quarter++)
        if (!(vec2_distance(_cpml_ellipse_point(&read, quarter / 4.0),
                            _cpml_arc_point(arc, quarter / 4.0)) <= allowed))
            return false;
    return true;
}

static void print_arc_command(Printer *printer, const Arc *arc, double radius)
{
    /* Readers drop an arc with equal ends, where a line still gets its caps. */
    if (radius == 0 ||
        vec2_equal(printed_point(printer, arc->from), printed_point(printer, arc->to))) {
        print_command(printer, 'L');
    } else {
        const EllipseChoice choice = choice_for(arc, radius);
        print_command(printer, 'A');
        print_number(printer, radius);
        print_number(printer, radius);
        g_string_append(printer->text, choice.is_large ? " 0 1" : " 0 0");
        g_string_append(printer->text, choice.is_increasing ? " 1" : " 0");
    }
    print_point(printer, arc->to);
}

/* Halves the arc until its parts fit, which takes two rounds at most. */
static void print_arc(Printer *printer, const Arc *arc)
{
    const double radius = printed_radius(printer, arc);
    Arc pending[3] = {*arc};

    for (int n = 1; n > 0;) {
        const Arc part = pending[--n];
        if (fits_one_command(printer, &part, radius)) {
            print_arc_command(printer, &part, radius);
        } else {
            pending[n] = _cpml_arc_part(&part, 0.5, 1);
            pending[n + 1] = _cpml_arc_part(&part, 0, 0.5);

            /* The far side of a full circle is given, and so needs fewer digits. */
            if (vec2_equal(part.from, part.to) && fabs(part.sweep) == 2 * G_PI)
                pending[n].from = pending[n + 1].to = part.through;
            n += 2;
        }
    }
}

/* False if the arc reaches beyond the limit, so that it could not be read back. */
static bool print_three_point_arc(Printer *printer, Vec2 through, Vec2 to)
{
    Arc arc;
    if (!_cpml_arc_through(printer->current, through, to, &arc)) {
        print_command(printer, 'L');
        print_point(printer, to);
        return true;
    }

    const Box box = _cpml_arc_box(&arc);
    if (!is_in_range(box.min) || !is_in_range(box.max))
        return false;
    print_arc(printer, &arc);
    return true;
}

/* It follows the items, not a Shape, which would drop lone moves. */
static bool print_primitive(Printer *printer, const cairo_path_data_t *item)
{
    const cairo_path_data_type_t type = item->header.type;
    if (type == CAIRO_PATH_CLOSE_PATH) {
        if (printer->has_point)
            print_command(printer, 'Z');
        printer->current = printer->start;
        return true;
    }

    if (type == CAIRO_PATH_MOVE_TO || !printer->has_point) {
        printer->has_point = true;
        printer->start = vec2_from_item(&item[1]);
        print_command(printer, 'M');
        print_point(printer, printer->start);
        if (type == CAIRO_PATH_MOVE_TO || type == CAIRO_PATH_LINE_TO)
            return true;
    }
    if (type != CAIRO_PATH_LINE_TO && type != CAIRO_PATH_CURVE_TO)
        return print_three_point_arc(printer, vec2_from_item(&item[1]), vec2_from_item(&item[2]));

    const bool is_line = type == CAIRO_PATH_LINE_TO;
    print_command(printer, is_line ? 'L' : 'C');
    for (int i = 1; i <= (is_line ? 1 : 3); i++)
        print_point(printer, vec2_from_item(&item[i]));
    return true;
}

/**
 * cpml_path_to_svg:
 * @path: a path
 * @decimals: the most digits after the point, or -1 for the fewest that read back exactly
 * @error: return location for an error
 *
 * Writes a path as SVG path data: the absolute commands M, L, C, A and Z, with one space between
 * words. Numbers have no trailing zeros and no negative zero, and an exponent only below 1e-6 or
 * from 1e21. Lone moves and every close are kept. A path that starts without a move gets the one
 * that cairo_append_path() would imply.
 *
 * A %CPML_ARC becomes an A command, which reads back as the same arc within rounding, though with
 * its middle as the point between the ends. It becomes up to four where one would be drawn badly:
 * near a full or a half circle, or if rounding to @decimals would move it by more than a unit of
 * the last place. An arc that reaches beyond 1e15 is refused.
 *
 * Returns: (transfer full): the text, to be freed with g_free(), or %NULL on error
 *
 * Since: 1.0
 */
char *cpml_path_to_svg(const cairo_path_t *path, int decimals, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (decimals < -1) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                   "the number of decimals is %d; it must be 0 or more, or -1 for exact", decimals);
        return NULL;
    }
    if (!_cpml_path_check(path, error))
        return NULL;

    Printer printer = {.text = g_string_new(NULL), .decimals = decimals};
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        if (!print_primitive(&printer, &path->data[i])) {
            _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                       "item %d: the arc reaches beyond the limit of 1e15", i);
            g_string_free(printer.text, TRUE);
            return NULL;
        }
    }
    return g_string_free(printer.text, FALSE);
}
