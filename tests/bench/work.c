/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/work.h"

#include <cairo-ft.h>
#include <math.h>

#define EM 1000.0
#define SEED 1
#define N_RANDOM_CUBICS 800 /* about as many as the glyphs have */
#define N_RING_CUBICS 8     /* likewise, for each shape */

static CpmlPair pair_of(const cairo_path_data_t *data)
{
    return (CpmlPair){data->point.x, data->point.y};
}

static CpmlPair point_at(const Cubic *cubic, double t)
{
    const CpmlBezier bezier = {3, {cubic->p[0], cubic->p[1], cubic->p[2], cubic->p[3]}};
    CpmlPair point;

    cpml_bezier_put_point(&bezier, t, &point);
    return point;
}

/* Another of the cubics, moved so that the two have an inner point in common. */
static Cubic crossing_of(const Work *work, size_t i)
{
    Cubic other = work->cubics[(7 * i + 3) % work->n_cubics];
    const CpmlPair to = point_at(&work->cubics[i], 0.4), from = point_at(&other, 0.6);

    for (int k = 0; k < 4; k++)
        other.p[k] = (CpmlPair){other.p[k].x + to.x - from.x, other.p[k].y + to.y - from.y};
    return other;
}

static CpmlOptions *round_pen(double tolerance)
{
    CpmlOptions *options = cpml_options_new();

    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_line_width(options, LINE_WIDTH);
    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
    cpml_options_set_line_cap(options, CAIRO_LINE_CAP_ROUND);
    return options;
}

static char *spaced_svg(const cairo_path_t *path)
{
    static const char *const commands[] = {"M", "L", "C", "Z"};
    GString *text = g_string_new(NULL);

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *data = &path->data[i];

        g_string_append_printf(text, "%s%s", i > 0 ? " " : "", commands[data->header.type]);
        for (int k = 1; k < data->header.length; k++)
            g_string_append_printf(text, " %g %g", data[k].point.x, data[k].point.y);
    }
    return g_string_free(text, FALSE);
}

/* Takes `cubics`, and derives the rest from them and the shapes. */
static Work *complete(Work *work, GArray *cubics)
{
    if (cubics->len == 0)
        g_error("%s has no curves", work->name);
    work->n_cubics = cubics->len;
    work->cubics = (Cubic *)g_array_free(cubics, FALSE);
    work->crossing = g_new(Cubic, work->n_cubics);
    work->targets = g_new(CpmlPair, work->n_cubics);
    for (size_t i = 0; i < work->n_cubics; i++) {
        const CpmlPair *p = work->cubics[i].p;

        work->crossing[i] = crossing_of(work, i);
        work->targets[i] = (CpmlPair){(p[1].x + p[3].x) / 2 + 7, (p[1].y + p[3].y) / 2 - 5};
    }
    for (size_t i = 0; i < N_SHAPES; i++)
        work->texts[i] = spaced_svg(work->shapes[i]);
    work->fine = round_pen(FINE_TOLERANCE);
    work->coarse = round_pen(COARSE_TOLERANCE);
    return work;
}

/* Unhinted, upright and at one unit for each of FreeSerif's, which cairo holds without rounding. */
static cairo_t *context_with_font(void)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);
    cairo_font_options_t *options = cairo_font_options_create();

    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(cr, options);
    cairo_select_font_face(cr, "FreeSerif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_matrix(cr, &(cairo_matrix_t){.xx = EM, .yy = -EM});
    cairo_font_options_destroy(options);
    cairo_surface_destroy(surface);
    return cr;
}

static char *describe_font(cairo_t *cr)
{
    cairo_scaled_font_t *font = cairo_get_scaled_font(cr);
    FT_Face face = cairo_ft_scaled_font_lock_face(font);

    if (face == NULL)
        g_error("no font is installed");

    char *name = g_strdup_printf("glyphs of %s", face->family_name);

    cairo_ft_scaled_font_unlock_face(font);
    return name;
}

/* Leaves out the moves that start nothing, which cairo puts after each close and each glyph. */
static cairo_path_t *read_glyph(cairo_t *cr, char character)
{
    cairo_new_path(cr);
    cairo_text_path(cr, (char[]){character, '\0'});

    cairo_path_t *outline = cairo_copy_path(cr);
    cairo_path_data_t *data = outline->data;
    int n_kept = 0;

    for (int i = 0, next = 0; i < outline->num_data; i = next) {
        next = i + data[i].header.length;
        if (data[i].header.type == CAIRO_PATH_MOVE_TO &&
            (next == outline->num_data || data[next].header.type == CAIRO_PATH_MOVE_TO))
            continue;
        for (int k = i; k < next; k++)
            data[n_kept++] = data[k];
    }
    outline->num_data = n_kept;

    cairo_path_t *glyph = cpml_path_copy(outline, NULL, NULL);

    cairo_path_destroy(outline);
    return glyph;
}

/* In an outline a curve always follows a point, which is its start. */
static void collect_cubics(const cairo_path_t *outline, GArray *cubics)
{
    for (int i = 0; i < outline->num_data; i += outline->data[i].header.length) {
        const cairo_path_data_t *d = &outline->data[i];

        if (d->header.type == CAIRO_PATH_CURVE_TO) {
            const Cubic cubic = {{pair_of(d - 1), pair_of(d + 1), pair_of(d + 2), pair_of(d + 3)}};

            g_array_append_val(cubics, cubic);
        }
    }
}

Work *work_new_glyphs(void)
{
    Work *work = g_new0(Work, 1);
    GArray *cubics = g_array_new(FALSE, FALSE, sizeof(Cubic));
    cairo_t *cr = context_with_font();

    work->name = describe_font(cr);
    for (int i = 0; i < N_SHAPES; i++) {
        work->shapes[i] = read_glyph(cr, (char)('!' + i));
        collect_cubics(work->shapes[i], cubics);
    }
    cairo_destroy(cr);
    return complete(work, cubics);
}

/* The points go once round the centre, so the ring never crosses itself. */
static cairo_path_t *random_ring(GRand *rand)
{
    enum {
        N_POINTS = 3 * N_RING_CUBICS
    };
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair p[N_POINTS + 1];

    for (int i = 0; i < N_POINTS; i++) {
        const double angle = 2 * G_PI * i / N_POINTS;
        const double radius = g_rand_double_range(rand, EM / 4, EM / 2);

        p[i] = (CpmlPair){EM / 2 + radius * cos(angle), EM / 2 + radius * sin(angle)};
    }
    p[N_POINTS] = p[0];
    cpml_builder_move_to(builder, p[0].x, p[0].y);
    for (int i = 1; i < N_POINTS; i += 3)
        cpml_builder_curve_to(builder, p[i].x, p[i].y, p[i + 1].x, p[i + 1].y, p[i + 2].x,
                              p[i + 2].y);
    cpml_builder_close_path(builder);
    return cpml_builder_to_path(builder, NULL, NULL);
}

Work *work_new_random(void)
{
    Work *work = g_new0(Work, 1);
    GArray *cubics = g_array_new(FALSE, FALSE, sizeof(Cubic));
    g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);

    work->name = g_strdup("random cubics");
    for (int i = 0; i < N_SHAPES; i++)
        work->shapes[i] = random_ring(rand);
    for (int i = 0; i < N_RANDOM_CUBICS; i++) {
        Cubic cubic;

        for (int k = 0; k < 4; k++) {
            cubic.p[k].x = EM * g_rand_double(rand);
            cubic.p[k].y = EM * g_rand_double(rand);
        }
        g_array_append_val(cubics, cubic);
    }
    return complete(work, cubics);
}

void work_free(Work *work)
{
    for (size_t i = 0; i < N_SHAPES; i++) {
        cpml_path_destroy(work->shapes[i]);
        g_free(work->texts[i]);
    }
    cpml_options_free(work->fine);
    cpml_options_free(work->coarse);
    g_free(work->targets);
    g_free(work->crossing);
    g_free(work->cubics);
    g_free(work->name);
    g_free(work);
}

cairo_path_t *work_page(const Work *work, size_t n_shapes)
{
    const double advance = 0.4 * EM; /* less than the width of most letters */
    const size_t n_columns = (size_t)ceil(sqrt((double)n_shapes));
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (size_t i = 0; i < n_shapes; i++) {
        const size_t row = i / n_columns, column = i % n_columns;
        cairo_matrix_t place;

        cairo_matrix_init_translate(&place, advance * (double)column, EM * (double)row);

        cairo_path_t *shape = cpml_path_transform(work->shapes[i % N_SHAPES], &place, NULL, NULL);

        cpml_builder_append_path(builder, shape);
        cpml_path_destroy(shape);
    }
    return cpml_builder_to_path(builder, NULL, NULL);
}

size_t count_pieces(const cairo_path_t *path)
{
    size_t n_pieces = 0;

    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        n_pieces += path->data[i].header.type != CAIRO_PATH_MOVE_TO &&
                    path->data[i].header.type != CAIRO_PATH_CLOSE_PATH;
    return n_pieces;
}
