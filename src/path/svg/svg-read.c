/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-svg
 * @title: SVG path data
 * @short_description: Paths from and to the text of an SVG d attribute
 *
 * Both directions work in double precision and do not depend on the locale. A path of moves,
 * lines, curves and closes that is written with -1 decimals reads back as the same numbers.
 *
 * |[<!-- language="C" -->
 * cairo_path_t *path = cpml_path_from_svg("m0,0 h10 v5z", NULL, NULL);
 * char *text = cpml_path_to_svg(path, -1, NULL); // "M 0 0 L 10 0 L 10 5 Z"
 * ]|
 */

#include "cpml/cpml-svg.h"

#include "geom/curve/ellipse.h"
#include "path/options.h"
#include "path/svg/svg-error.h"
#include "path/svg/svg-number.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Usual data has at least this many characters to an item, so that one allocation holds it. */
#define CHARACTERS_PER_ITEM 5

/* The length of a text proves nothing about its items, so it reserves 1 MiB at most. */
#define MOST_GUESSED_ITEMS (1 << 16)

/* Of the progress, for a text with arcs, which may have to be read twice. */
#define DRAFT_SHARE 0.5

/* The functions below take the place to read from, which is never white space, and return the
 * next such place. After an error they return NULL. */
typedef struct {
    const char *text;
    GError **error;
    Writer writer; /* while its tolerance is 0, chords stand in for arcs that need curves */
    bool has_stand_ins;
    bool passes_commas; /* one too many does not spoil the number before it */
    size_t length;      /* of the text */
    Box arcs_box;
    char previous;        /* command, in upper case */
    Vec2 control;         /* the last one of that command, if it is a curve */
    const char *last_set; /* where the last set of arguments began; for the first, its letter */
} Parser;

static const char *fail_expecting(const Parser *parser, const char *at, const char *expected)
{
    _cpml_svg_fail_expecting(parser->error, parser->text, at, expected);
    return NULL;
}

static const char *fail_too_large(const Parser *parser, const char *at, const char *message)
{
    _cpml_svg_fail(parser->error, CPML_ERROR_TOO_LARGE, parser->text, at, message);
    return NULL;
}

ALWAYS_INLINE const char *skip_space(const char *at)
{
    if (G_LIKELY(*at == ' '))
        at++;
    while (G_UNLIKELY((unsigned char)*at <= ' ') && (*at == ' ' || (*at >= '\t' && *at <= '\r')))
        at++;
    return at;
}

ALWAYS_INLINE bool starts_number(char c)
{
    return (c >= '0' && c <= '9') || c == '-' || c == '.' || c == '+';
}

/* A comma may only stand between two arguments. */
ALWAYS_INLINE const char *skip_separator(const Parser *parser, const char *at)
{
    at = skip_space(at);
    if (*at != ',')
        return at;
    at = skip_space(at + 1);
    return starts_number(*at) || parser->passes_commas ? at
                                                       : fail_expecting(parser, at, "a number");
}

ALWAYS_INLINE const char *read_coordinate(const Parser *parser, const char *at, double origin,
                                          double *coordinate)
{
    double value;
    const char *end = scan_number(at, &value);
    if (G_UNLIKELY(end == NULL))
        return fail_expecting(parser, at, "a number");

    *coordinate = origin + value;
    if (G_UNLIKELY(fabs(*coordinate) > MAX_COORDINATE))
        return fail_too_large(parser, at, "the coordinate is beyond the limit of 1e15");
    return skip_separator(parser, end);
}

ALWAYS_INLINE const char *read_points(const Parser *parser, const char *at, Vec2 origin,
                                      Vec2 *points, int n)
{
    for (int i = 0; i < n && at != NULL; i++) {
        at = read_coordinate(parser, at, origin.x, &points[i].x);
        if (at != NULL)
            at = read_coordinate(parser, at, origin.y, &points[i].y);
    }
    return at;
}

/* M and L, H and V. */
ALWAYS_INLINE const char *read_straight(Parser *parser, const char *at, char command, Vec2 origin)
{
    Vec2 to = parser->writer.current;
    if (command == 'H')
        at = read_coordinate(parser, at, origin.x, &to.x);
    else if (command == 'V')
        at = read_coordinate(parser, at, origin.y, &to.y);
    else
        at = read_points(parser, at, origin, &to, 1);

    if (command == 'M')
        writer_move(&parser->writer, to);
    else
        writer_line(&parser->writer, to);
    return at;
}

/* The first control of S or T mirrors the last one of a curve of the same degree. */
static const char *imply_control(const Parser *parser, const char *at, const char same_degree[2],
                                 Vec2 *control)
{
    const Vec2 current = parser->writer.current;
    const bool follows = parser->previous == same_degree[0] || parser->previous == same_degree[1];

    *control = follows ? vec2_add(current, vec2_sub(current, parser->control)) : current;
    if (!is_in_range(*control))
        return fail_too_large(parser, at, "the mirrored control point is beyond the limit of 1e15");
    return at;
}

ALWAYS_INLINE const char *read_cubic(Parser *parser, const char *at, bool is_smooth, Vec2 origin)
{
    Cubic cubic;
    at = is_smooth ? imply_control(parser, at, "CS", &cubic.p[1])
                   : read_points(parser, at, origin, &cubic.p[1], 1);
    at = read_points(parser, at, origin, &cubic.p[2], 2);
    if (at != NULL) {
        parser->control = cubic.p[2];
        writer_cubic(&parser->writer, &cubic);
    }
    return at;
}

static const char *read_quadratic(Parser *parser, const char *at, bool is_smooth, Vec2 origin)
{
    Vec2 control, to;
    at = is_smooth ? imply_control(parser, at, "QT", &control)
                   : read_points(parser, at, origin, &control, 1);
    at = read_points(parser, at, origin, &to, 1);
    if (at != NULL) {
        const Cubic cubic = cubic_from_quadratic(parser->writer.current, control, to);
        parser->control = control;
        writer_cubic(&parser->writer, &cubic);
    }
    return at;
}

/* Exact at multiples of a right angle, where a rounding would tilt a thin ellipse off its chord. */
static Vec2 direction_from_degrees(double degrees)
{
    static const Vec2 axes[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    int quarters;
    const double rest = remquo(degrees, 90, &quarters);
    return vec2_turn(axes[(unsigned)quarters % 4], vec2_from_angle(rest * (G_PI / 180)));
}

/* Radii are not coordinates: a nearly flat arc needs ones far beyond their limit. */
static const char *read_ellipse_choice(const Parser *parser, const char *at, EllipseChoice *choice)
{
    double numbers[3];
    for (int i = 0; i < 3; i++) {
        const char *end = scan_number(at, &numbers[i]);
        if (end == NULL)
            return fail_expecting(parser, at, "a number");
        if (!isfinite(numbers[i]))
            return fail_too_large(parser, at, "the number is too large for a double");
        at = skip_separator(parser, end);
        if (at == NULL)
            return NULL;
    }

    bool flags[2];
    for (int i = 0; i < 2; i++) {
        if (*at != '0' && *at != '1')
            return fail_expecting(parser, at, "an arc flag (0 or 1)");
        flags[i] = *at == '1';
        at = skip_separator(parser, at + 1);
        if (at == NULL)
            return NULL;
    }

    const Vec2 radii = {fabs(numbers[0]), fabs(numbers[1])};
    const Vec2 axis = direction_from_degrees(radii.x == radii.y ? 0 : numbers[2]);
    *choice = (EllipseChoice){radii, axis, flags[0], flags[1]};
    return at;
}

static void write_ellipse(Parser *parser, const Ellipse *ellipse, bool is_circular)
{
    Writer *writer = &parser->writer;

    if (writer->tolerance == 0 && !(is_circular && writer->keeps_arcs)) {
        parser->has_stand_ins = true;
        writer_line(writer, ellipse->to);
    } else if (is_circular) {
        const Piece piece = piece_arc(_cpml_ellipse_as_arc(ellipse));
        _cpml_writer_piece(writer, &piece);
    } else {
        const size_t n = _cpml_ellipse_count_cubics(ellipse, writer->tolerance);
        for (size_t i = 0; i < n && !writer->has_failed; i++) {
            const Cubic cubic = _cpml_ellipse_cubic(ellipse, i, n);
            writer_cubic(writer, &cubic);
        }
    }
}

static const char *read_arc(Parser *parser, const char *at, Vec2 origin)
{
    const Vec2 from = parser->writer.current;
    EllipseChoice choice = {0};
    Vec2 to;
    const char *end = read_points(parser, read_ellipse_choice(parser, at, &choice), origin, &to, 1);
    if (end == NULL || vec2_equal(from, to))
        return end;

    Ellipse ellipse;
    if (!_cpml_ellipse_between(from, to, &choice, &ellipse)) {
        writer_line(&parser->writer, to);
        return end;
    }

    const Box box = _cpml_ellipse_box(&ellipse);
    if (!vec2_is_finite(ellipse.u) || !vec2_is_finite(ellipse.v) || !is_in_range(box.min) ||
        !is_in_range(box.max))
        return fail_too_large(parser, at, "the arc reaches beyond the limit of 1e15");
    parser->arcs_box = box_union(parser->arcs_box, box);
    write_ellipse(parser, &ellipse, choice.radii.x == choice.radii.y);
    return end;
}

/* One set of arguments for a command in upper case, other than Z. */
ALWAYS_INLINE const char *read_arguments(Parser *parser, const char *at, char command, Vec2 origin)
{
    if (command == 'C' || command == 'S')
        return read_cubic(parser, at, command == 'S', origin);
    if (command == 'Q' || command == 'T')
        return read_quadratic(parser, at, command == 'T', origin);
    if (command == 'A')
        return read_arc(parser, at, origin);
    return read_straight(parser, at, command, origin);
}

/* The command that a letter stands for, in upper case; 0 if none. */
ALWAYS_INLINE char command_of(char letter)
{
    static const char commands[UCHAR_MAX + 1] = {
        ['M'] = 'M', ['m'] = 'M', ['L'] = 'L', ['l'] = 'L', ['H'] = 'H', ['h'] = 'H', ['V'] = 'V',
        ['v'] = 'V', ['C'] = 'C', ['c'] = 'C', ['S'] = 'S', ['s'] = 'S', ['Q'] = 'Q', ['q'] = 'Q',
        ['T'] = 'T', ['t'] = 'T', ['A'] = 'A', ['a'] = 'A', ['Z'] = 'Z', ['z'] = 'Z'};
    return commands[(unsigned char)letter];
}

ALWAYS_INLINE bool goes_on(const Parser *parser, const char *at)
{
    return writer_step(&parser->writer, (size_t)(at - parser->text), parser->length);
}

/* A letter and all of its sets of arguments. */
ALWAYS_INLINE const char *read_command(Parser *parser, const char *at)
{
    char command = command_of(*at);
    parser->last_set = at;
    if (command == 0)
        return fail_expecting(parser, at, "a command");

    const bool is_relative = *at != command;
    at = skip_space(at + 1);
    if (G_UNLIKELY(parser->previous == 'Z') && command != 'M')
        writer_move(&parser->writer, parser->writer.start);
    if (command == 'Z') {
        writer_close(&parser->writer);
        parser->previous = command;
        return at;
    }
    do {
        at = read_arguments(parser, at, command, is_relative ? parser->writer.current : vec2(0, 0));
        parser->previous = command;
        if (command == 'M')
            command = 'L';
        if (at != NULL)
            parser->last_set = at;
    } while (at != NULL && starts_number(*at) && goes_on(parser, at));
    return at;
}

/* One pass over the text, into the parser's writer. */
static cairo_path_t *parse(Parser *parser, Progress *progress)
{
    parser->writer.progress = progress;

    const size_t guess = parser->length / CHARACTERS_PER_ITEM;
    const char *at = skip_space(parser->text);

    if (*at != '\0' && command_of(*at) != 'M')
        at = fail_expecting(parser, at, "a move (M or m)");
    else
        _cpml_writer_reserve(&parser->writer, MIN(guess, MOST_GUESSED_ITEMS));
    while (at != NULL && *at != '\0' && goes_on(parser, at))
        at = read_command(parser, at);

    if (at != NULL)
        return _cpml_writer_finish(&parser->writer, parser->error);
    _cpml_writer_clear(&parser->writer);
    return NULL;
}

/* The chords in the draft lie within the box of their arcs, so they add nothing to the extents. */
static bool find_tolerance(const cairo_path_t *draft, Box arcs_box, const CpmlOptions *options,
                           Progress *progress, double *tolerance, GError **error)
{
    if (!check_progress(progress, error))
        return false;

    g_auto(Shape) shape;
    return _cpml_shape_read_watched(&shape, draft, progress, error) &&
           check_progress(progress, error) &&
           _cpml_options_tolerance(options, box_union(arcs_box, _cpml_shape_box(&shape)), 0,
                                   tolerance, error);
}

static cairo_path_t *read_text(Parser *parser, const CpmlOptions *options, Progress *progress)
{
    /* A tolerance that suits no shape is refused whether or not this one has arcs. */
    double tolerance;
    if (!_cpml_options_tolerance(options, box_empty(), 0, &tolerance, parser->error))
        return NULL;
    if (strncmp(parser->text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        parser->text += strlen(BYTE_ORDER_MARK);

    if (progress != NULL && strpbrk(parser->text, "Aa") != NULL)
        progress_begin(progress, 0, DRAFT_SHARE);

    parser->writer = options_writer(options, 0);
    parser->length = strlen(parser->text);
    parser->arcs_box = box_empty();
    cairo_path_t *path = parse(parser, progress);
    if (path == NULL || !parser->has_stand_ins)
        return path;

    /* The tolerance depends on the extents of the whole shape, which only now are known. */
    const bool has_tolerance =
        find_tolerance(path, parser->arcs_box, options, progress, &tolerance, parser->error);
    cairo_path_destroy(path);
    if (!has_tolerance)
        return NULL;
    parser->writer = options_writer(options, tolerance);
    progress_begin(progress, DRAFT_SHARE, 1);
    return parse(parser, progress);
}

/**
 * cpml_path_from_svg:
 * @data: SVG path data, in ASCII or UTF-8
 * @options: (nullable): the tolerance and keep_arcs, or %NULL for the defaults
 * @error: return location for an error
 *
 * Reads the whole grammar of SVG path data. Numbers are correctly rounded. A leading byte-order
 * mark is skipped, and data that is only white space gives an empty path.
 *
 * Each move, line, curve and close becomes one primitive, and a quadratic becomes the same curve
 * as a cubic. What is drawn after a close gets a move to the closed subpath's start, as in cairo.
 * A circular arc becomes a %CPML_ARC under keep_arcs (two, if it is almost a full
 * circle). Other arcs become curves within the tolerance, by a proved bound. The ends of an arc
 * are exact. As SVG lays down, an arc with equal ends is left out, one with a radius of 0 is a
 * line, and radii that are too small grow until they fit. Radii that are within a few roundings
 * of just fitting give exactly half a turn.
 *
 * Unlike cpml_path_from_svg_lenient(), this refuses the whole text for one mistake. The message
 * starts with the line and column, both counted from 1; a tab is one column. The code is
 * %CPML_ERROR_SYNTAX, or %CPML_ERROR_TOO_LARGE for a point or an arc beyond 1e15.
 *
 * Returns: (transfer full): a new path for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_from_svg(const char *data, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(data != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage;
    return read_text(&(Parser){.text = data, .error = error}, options,
                     options_progress(options, &storage));
}

/**
 * cpml_path_from_svg_lenient:
 * @data: SVG path data, in ASCII or UTF-8
 * @options: (nullable): the tolerance and keep_arcs, or %NULL for the defaults
 * @error: return location for an error
 *
 * Reads path data as a browser does: up to the last whole primitive before the first mistake of
 * syntax. A comma before a command or at the end is passed over. Data beyond the limits is still
 * refused. cpml_path_from_svg() tells whether there is a mistake, and where.
 *
 * Returns: (transfer full): a new path for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_from_svg_lenient(const char *data, const CpmlOptions *options,
                                         GError **error)
{
    g_return_val_if_fail(data != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_autoptr(GError) mistake = NULL;
    Parser parser = {data, &mistake, .passes_commas = true, .last_set = data};
    cairo_path_t *path = read_text(&parser, options, progress);

    if (g_error_matches(mistake, CPML_ERROR, CPML_ERROR_SYNTAX)) {
        g_autofree char *start = g_strndup(data, (gsize)(parser.last_set - data));

        return read_text(&(Parser){start, error, .passes_commas = true}, options, progress);
    }
    if (path == NULL)
        g_propagate_error(error, g_steal_pointer(&mistake));
    return path;
}
