/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml.h"
#include "support/samples.h"

#include <string.h>

/* Early reports are cancelled one by one, and later ones this part of their number apart. */
#define CANCEL_SPARSENESS 48

/* A progress that means anything is seen in each of this many parts of its range, but for one. */
#define N_BANDS 4

typedef cairo_path_t Path;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Path, cpml_path_destroy)

/* In place of GLib's clock: time passes so quickly that every step is due a report, on any machine. */
gint64 g_get_monotonic_time(void)
{
    static gint64 now;
    return now += G_USEC_PER_SEC;
}

/* Corners, smooth joints, a cusp, arcs, collinear lines, a dot and shapes that crowd each other. */
static const char drawing[] =
    "M0,0 H10 H20 L30,5 C40,5 40,20 30,20 S10,30 5,20 A8,8 0 0 1 0,10 Z M1,1 h1 v1 h-1 z "
    "M50,0 C70,20 50,20 70,0 A9,4 30 0 1 80,9 M3,40 h0 M0,50 C10,40 20,40 30,50 S50,60 60,50 Z "
    "M0,70 l4,2 4,1.6 4,1.2 4,.8 4,.4 4,0 4,-.4 4,-.8 4,-1.2 4,-1.6 4,-2 4,-2.4 4,-2.8 v20";

static Path *parse(const char *data)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    return cpml_path_from_svg(data, options, NULL);
}

static Path *from_svg(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_from_svg(drawing, options, error);
}

static Path *transform(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_transform(path, &(cairo_matrix_t){.xx = 2, .yy = 1}, options, error);
}

static Path *offset(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_offset(path, 2, options, error);
}

static Path *solid_stroke(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlOptions) solid = cpml_options_copy(options);
    cpml_options_set_dash(solid, NULL, 0, 0);
    return cpml_path_stroke(path, solid, error);
}

static Path *fillet(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_fillet(path, 9, options, error);
}

static Path *chamfer(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_chamfer(path, 9, options, error);
}

static void wave(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer data)
{
    *image = (CpmlPair){point->x, point->y + fabs(sin(point->x / 9))};
}

static Path *warp(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_warp(path, wave, NULL, options, error);
}

static Path *bend(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) guide = parse("M0,0 H9 C49,40 9,40 49,0 L60,9");
    return cpml_path_bend(path, guide, options, error);
}

static Path *clip(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) region = parse("M5,-5 L70,10 L20,80 Z");
    return cpml_path_clip(path, region, CPML_CLIP_SIDE_INSIDE, options, error);
}

static Path *combine(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) star = parse("M0,0 L80,30 L0,60 L50,-10 L50,70 Z");
    return cpml_path_combine(path, star, CPML_PATH_OP_XOR, options, error);
}

static Path *grow(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_grow(path, 2, options, error);
}

/* Its edges are short for the distance, and so its side is tangled. */
static Path *grow_saw(cairo_line_join_t join, const CpmlOptions *options, GError **error)
{
    g_autoptr(GString) data = g_string_new("M0,0");
    g_autoptr(CpmlOptions) pen = cpml_options_copy(options);
    for (int i = 0; i < 50; i++)
        g_string_append(data, "l1,2 1,-2");
    g_string_append(data, "v-9 H0");

    g_autoptr(Path) saw = parse(data->str);
    cpml_options_set_line_join(pen, join);
    return cpml_path_grow(saw, 5, pen, error);
}

static Path *grow_round(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return grow_saw(CAIRO_LINE_JOIN_ROUND, options, error);
}

static Path *grow_bevel(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return grow_saw(CAIRO_LINE_JOIN_BEVEL, options, error);
}

static Path *slice(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    return cpml_measure_slice(measure, 1, cpml_measure_get_length(measure) - 1, options, error);
}

static Path *find_joints(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autofree CpmlJoint *joints = NULL;
    size_t n_joints = 0;
    return cpml_path_find_joints(path, &joints, &n_joints, options, error) ? parse("M0,0 H1")
                                                                           : NULL;
}

static Path *stroke_variable(const Path *path, const CpmlOptions *options, GError **error)
{
    const CpmlPair widths[] = {{0, 1}, {0.3, 4}, {1, 0}};
    g_autoptr(CpmlOptions) solid = cpml_options_copy(options);
    cpml_options_set_dash(solid, NULL, 0, 0);
    return cpml_path_stroke_variable(path, widths, G_N_ELEMENTS(widths), solid, error);
}

static Path *offset_trimmed(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_offset_trimmed(path, 2, options, error);
}

static Path *join(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_join(path, 12, options, error);
}

static Path *hatch(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_hatch(path, 3, 1, options, error);
}

static Path *hatch_concentric(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_hatch_concentric(path, 4, options, error);
}

static Path *stamp(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) shape = parse("M0,0 A2,2 0 0 1 4,0 Z");
    return cpml_path_stamp(shape, path, 20, options, error);
}

static Path *stamp_at(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_stamp_at(path, path, 20, options, error);
}

static Path *interpolate(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) other = parse("M0,0 L80,30 Q40,90 0,60 Z M5,5 C9,0 20,9 30,5");
    return cpml_path_interpolate(path, other, 0.4, options, error);
}

static Path *dogbone(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_dogbone(path, 1, options, error);
}

static Path *get_distance(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) other = parse("M90,0 C120,30 70,60 90,90 L60,99 A50,50 0 0 1 0,99");
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];

    if (cpml_path_get_distance(path, other, &ends[0], &ends[1], options, error) < 0)
        return NULL;
    cpml_builder_polyline(builder, ends, G_N_ELEMENTS(ends), FALSE);
    return cpml_builder_to_path(builder, NULL, error);
}

static Path *(*const operations[])(const Path *, const CpmlOptions *,
                                   GError **) = {cpml_path_copy,
                                                 cpml_path_reverse,
                                                 cpml_path_flatten,
                                                 cpml_path_dash,
                                                 cpml_path_stroke,
                                                 cpml_path_simplify,
                                                 cpml_path_to_arcs,
                                                 cpml_path_fit_arcs,
                                                 from_svg,
                                                 transform,
                                                 offset,
                                                 solid_stroke,
                                                 fillet,
                                                 chamfer,
                                                 warp,
                                                 bend,
                                                 clip,
                                                 cpml_path_remove_overlaps,
                                                 combine,
                                                 grow,
                                                 grow_round,
                                                 grow_bevel,
                                                 slice,
                                                 find_joints,
                                                 stroke_variable,
                                                 offset_trimmed,
                                                 join,
                                                 cpml_path_fit_arcs,
                                                 hatch,
                                                 hatch_concentric,
                                                 stamp,
                                                 interpolate,
                                                 cpml_path_hull,
                                                 dogbone,
                                                 stamp_at,
                                                 get_distance};

/* The last operations above are one search each, which cannot tell how far it has come. */
#define N_SEARCHES 2

typedef struct {
    size_t n_reports, last_report; /* which cancels; 0 for none */
    double fraction;
    bool has_strayed, has_seen[N_BANDS + 1];
} Log;

static gboolean note(double fraction, gpointer data)
{
    Log *log = data;
    if (fraction >= log->fraction && fraction <= 1)
        log->has_seen[(int)(fraction * N_BANDS)] = true;
    else
        log->has_strayed = true;
    log->fraction = fraction;
    return ++log->n_reports != log->last_report;
}

/* Unwatched without a log. */
static Path *run(int operation, Log *log, GError **error)
{
    g_autoptr(Path) path = parse(drawing);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, 0.1);
    cpml_options_set_dash(options, (const double[]){17, 3}, 2, 1);
    cpml_options_set_progress(options, log != NULL ? note : NULL, log, NULL);
    return operations[operation](path, options, error);
}

START_TEST(watching_changes_nothing_and_fractions_rise)
{
    Log log = {0};
    g_autoptr(Path) plain = run(_i, NULL, NULL);
    g_autoptr(Path) watched = run(_i, &log, NULL);
    int n_bands = 0;

    ck_assert(plain != NULL && watched != NULL);
    ck_assert_int_eq(watched->num_data, plain->num_data);
    ck_assert(memcmp(watched->data, plain->data, (size_t)plain->num_data * sizeof *plain->data) ==
              0);
    ck_assert(!log.has_strayed);
    for (int i = 0; i < N_BANDS; i++)
        n_bands += log.has_seen[i];
    ck_assert_int_ge(n_bands, _i < (int)G_N_ELEMENTS(operations) - N_SEARCHES ? N_BANDS - 1 : 1);
}
END_TEST

START_TEST(any_report_can_cancel)
{
    Log whole = {0};
    cpml_path_destroy(run(_i, &whole, NULL));

    for (size_t n = 0; n < whole.n_reports; n += 1 + n / CANCEL_SPARSENESS) {
        const size_t from_both_ends[] = {n + 1, whole.n_reports - n};
        for (size_t k = 0; k < G_N_ELEMENTS(from_both_ends); k++) {
            g_autoptr(GError) error = NULL;
            Log log = {.last_report = from_both_ends[k]};
            ck_assert_ptr_null(run(_i, &log, &error));
            ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_CANCELLED));
            ck_assert_uint_eq(log.n_reports, log.last_report);
        }
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, watching_changes_nothing_and_fractions_rise, 0,
                        G_N_ELEMENTS(operations));
    tcase_add_loop_test(tcase, any_report_can_cancel, 0, G_N_ELEMENTS(operations));
}
