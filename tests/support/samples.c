/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/samples.h"

#include "cpml/cpml-error.h"
#include "cpml/cpml-segment.h"
#include "path/options.h"
#include "support/trace.h"

#include <stdlib.h>
#include <string.h>

#define MAX_CHAIN_PIECES 5
#define MAX_POLYLINE_LINES 16

Placement sample_placement(void)
{
    for (;;) {
        const Placement placement = random_placement();
        if (vec2_max_abs(placement.origin) + 1000 * placement.scale < MAX_COORDINATE)
            return placement;
    }
}

static void add_primitive(cairo_path_t *path, int type, const Vec2 *points, int n)
{
    cairo_path_data_t *items = path->data + path->num_data;
    items->header.type = (cairo_path_data_type_t)type;
    items->header.length = n + 1;
    for (int i = 0; i < n; i++) {
        items[i + 1].point.x = points[i].x;
        items[i + 1].point.y = points[i].y;
    }
    path->num_data += n + 1;
}

cairo_path_t *sample_of_pieces(const Piece *pieces, size_t n, bool is_closed)
{
    cairo_path_t *path = calloc(1, sizeof *path);
    if (path == NULL || (path->data = calloc(4 * n + 3, sizeof *path->data)) == NULL)
        abort();

    add_primitive(path, CAIRO_PATH_MOVE_TO, &pieces->line.from, 1);
    for (const Piece *piece = pieces; piece < pieces + n; piece++) {
        if (piece->kind == PIECE_LINE)
            add_primitive(path, CAIRO_PATH_LINE_TO, &piece->line.to, 1);
        else if (piece->kind == PIECE_CUBIC)
            add_primitive(path, CAIRO_PATH_CURVE_TO, piece->cubic.p + 1, 3);
        else
            add_primitive(path, CPML_ARC, (Vec2[]){piece->arc.through, piece->arc.to}, 2);
    }
    if (is_closed)
        add_primitive(path, CAIRO_PATH_CLOSE_PATH, NULL, 0);
    return keep_path(path);
}

/* From the origin. */
static Piece random_link(void)
{
    const double size = random_int(0, 3) == 0 ? ldexp(1, -random_int(2, 10)) : 1;
    const int kind = random_int(0, 3);
    if (kind == 0)
        return piece_line(vec2(0, 0), vec2_scale(random_point(), size));
    if (kind == 1) {
        const Vec2 direction = random_direction();
        const double sweep = random_in(0.1, 6);
        return piece_arc(
            arc_from_direction(vec2(0, 0), direction, random_sign() * sweep, 2 * size));
    }
    const Cubic cubic =
        random_cubic((CubicFamily)random_int(0, N_CUBIC_FAMILIES - 1), UNIT_PLACEMENT);
    return piece_cubic(cubic_relative(&cubic, cubic.p[0], size));
}

cairo_path_t *sample_chain(Placement placement, bool is_closed)
{
    Piece pieces[MAX_CHAIN_PIECES] = {{.kind = PIECE_LINE}};
    const int n = random_int(1, MAX_CHAIN_PIECES);
    for (int i = 0; i < n; i++) {
        pieces[i] = place_piece(placement, vec2(1, 0), random_link());
        placement.origin = piece_end(&pieces[i]);
    }
    return sample_of_pieces(pieces, (size_t)n, is_closed);
}

static Vec2 random_whole_step(void)
{
    static const Vec2 steps[] = {{3, 4}, {4, 3}, {5, 0}, {0, 5}};
    const Vec2 step = vec2_scale(steps[random_int(0, 3)], random_int(1, 6));
    const double x = random_sign() * step.x;
    return vec2(x, random_sign() * step.y);
}

/* A closed one goes back by its own steps in the same order, which makes a polygon. */
cairo_path_t *sample_whole_polyline(bool is_closed)
{
    const Vec2 center = {64, 64};
    for (;;) {
        Piece lines[MAX_POLYLINE_LINES] = {{.kind = PIECE_LINE}};
        Vec2 steps[MAX_POLYLINE_LINES] = {{0, 0}}, point = center;
        const int n_steps = random_int(2, 4), n = is_closed ? 2 * n_steps : n_steps;
        bool fits = true;
        for (int i = 0; i < n; i++) {
            steps[i] = i < n_steps ? random_whole_step() : vec2_negate(steps[i - n_steps]);
            lines[i] = piece_line(point, vec2_add(point, steps[i]));
            point = lines[i].line.to;
            fits &= vec2_distance(point, center) <= 32;
        }
        if (fits)
            return sample_of_pieces(lines, (size_t)(n - is_closed), is_closed);
    }
}

void set_whole_dashes(CpmlOptions *options)
{
    double dashes[5] = {0};
    const int n = random_int(1, G_N_ELEMENTS(dashes)), unit = random_int(0, 1) ? 5 : 3;
    for (int i = 0; i < n; i++)
        dashes[i] = unit * random_int(0, 4);
    dashes[random_int(0, n - 1)] += unit;
    cpml_options_set_dash(options, dashes, (size_t)n, unit * random_int(-20, 20));
}

cairo_path_t *sample_glyph(char character, double size, Vec2 origin)
{
    /* Drawn large, so that neither hinting nor cairo's grid bends it. */
    const double zoom = 2048 / size;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);

    cairo_scale(cr, zoom, zoom);
    cairo_select_font_face(cr, "serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(cr, size);
    cairo_move_to(cr, origin.x, origin.y);
    cairo_text_path(cr, (char[]){character, '\0'});
    cairo_path_t *path = keep_path(cairo_copy_path(cr));
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    ck_assert_msg(count_primitives(path, CAIRO_PATH_CLOSE_PATH) > 0, "no font has '%c'", character);
    return path;
}

bool is_retraced(const cairo_path_t *path, Vec2 point, Vec2 direction, double tolerance)
{
    g_autoptr(GArray) pieces = path_pieces(path);

    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        const double t = _cpml_piece_closest_time(piece, point);

        if (reference_distance_at(piece, t, point) <= tolerance &&
            vec2_dot(reference_derivative(piece, t), direction) < 0)
            return true;
    }
    return false;
}

int count_primitives(const cairo_path_t *path, int type)
{
    int n = 0;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        n += (int)path->data[i].header.type == type;
    return n;
}

static void describe_options(GString *text, const CpmlOptions *options)
{
    g_string_append_printf(text,
                           "tolerance %.17g width %.17g join %d cap %d miter %.17g arcs %d "
                           "offset %.17g dashes",
                           options->tolerance, options->line_width, options->line_join,
                           options->line_cap, options->miter_limit, options->keep_arcs,
                           options->dash_offset);
    for (size_t i = 0; i < options->n_dashes; i++)
        g_string_append_printf(text, " %.17g", options->dashes[i]);
}

const char *describe_case(const cairo_path_t *path, const CpmlOptions *options)
{
    /* Check drops a message of more than 4 KiB. */
    static char result[3000];
    g_autoptr(GString) text = g_string_new(NULL);

    if (options != NULL)
        describe_options(text, options);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *items = &path->data[i];
        g_string_append_printf(text, " %c",
                               items->header.type == CPML_ARC ? 'R' : "MLCZ"[items->header.type]);
        for (int k = 1; k < items->header.length; k++)
            g_string_append_printf(text, " %.17g %.17g", items[k].point.x, items[k].point.y);
    }
    g_strlcpy(result, text->str, sizeof result);
    return result;
}

void assert_refusal_at(const char *file, int line, const cairo_path_t *result, GError **error,
                       int code, const char *word)
{
    ck_assert_msg(result == NULL && g_error_matches(*error, CPML_ERROR, code) &&
                      strstr((*error)->message, word) != NULL,
                  "%s:%d: expected error %d about \"%s\", got \"%s\"", file, line, code, word,
                  *error != NULL ? (*error)->message : "none");
    g_clear_error(error);
}
