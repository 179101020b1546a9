/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The contract of cpml_options_set_progress(), for every call of both libraries that reports.
 * test-headers.sh sees to it that none is left out. */

#include "api/watched-path-calls.h"
#include "support/samples.h"

#include <string.h>

#ifdef HAVE_DRAWING
#include "api/watched-drawing-calls.h"
static const WatchedCall calls[] = {PATH_CALLS, DRAWING_CALLS};
#else
static const WatchedCall calls[] = {PATH_CALLS};
#endif

/* Early reports are cancelled one by one, and later ones this part of their number apart. */
#define CANCEL_SPARSENESS 48

/* A progress that means anything is seen in each of this many parts of its range, but for one. */
#define N_BANDS 4

/* In a second. */
#define MOST_REPORTS 50

static gint64 now, tick = G_USEC_PER_SEC;

/* In place of GLib's clock: time passes so quickly that every step is due a report, on any machine. */
gint64 g_get_monotonic_time(void)
{
    return now += tick;
}

typedef struct {
    size_t n_reports, last_report; /* which cancels; 0 for none */
    double fraction;
    gint64 time; /* of the last report */
    bool has_strayed, has_seen[N_BANDS + 1];
} Log;

static gboolean note(double fraction, gpointer data)
{
    Log *log = data;
    if (fraction >= log->fraction && fraction <= 1)
        log->has_seen[(int)(fraction * N_BANDS)] = true;
    else
        log->has_strayed = true;
    log->has_strayed |= log->n_reports > 0 && now - log->time < G_USEC_PER_SEC / MOST_REPORTS;
    log->time = now;
    log->fraction = fraction;
    return ++log->n_reports != log->last_report;
}

/* Unwatched without a log. */
static Path *run(int call, Log *log, GError **error)
{
    g_autoptr(Path) path = parse(mixed_shapes);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, 0.1);
    cpml_options_set_dash(options, (const double[]){17, 3}, 2, 1);
    cpml_options_set_progress(options, log != NULL ? note : NULL, log, NULL);
    return calls[call].run(path, options, error);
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
    ck_assert_int_ge(n_bands, calls[_i].is_one_step ? 1 : N_BANDS - 1);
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

START_TEST(reports_are_not_too_frequent)
{
    Log log = {0};

    tick = G_USEC_PER_SEC / MOST_REPORTS / 8;
    cpml_path_destroy(run(_i, &log, NULL));
    tick = G_USEC_PER_SEC;
    ck_assert(!log.has_strayed);
}
END_TEST

/* The table of calls serves this promise too. A call may still fail for another reason. */
START_TEST(the_finest_tolerance_that_is_named_is_accepted)
{
    static const char lead[] = "the finest possible is ";
    g_autoptr(Path) path = parse(
        "M0,0 H10 L30,5 V70 H50 V80 H0 Z M1,1 h1 v1 h-1 z M40,0 H60 M41,3 H61 M42,6 H62 M43,9 H63");
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(GError) error = NULL;

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_tolerance(options, 1e-30);
    cpml_path_destroy(calls[_i].run(path, options, &error));
    if (error == NULL)
        return;
    ck_assert_msg(strstr(error->message, "of 1e-30 is") && strstr(error->message, lead), "%s",
                  error->message);
    cpml_options_set_tolerance(options,
                               g_ascii_strtod(strstr(error->message, lead) + strlen(lead), NULL));
    g_clear_error(&error);
    cpml_path_destroy(calls[_i].run(path, options, &error));
    ck_assert_msg(error == NULL || !strstr(error->message, lead), "%s", error->message);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, the_finest_tolerance_that_is_named_is_accepted, 0,
                        G_N_ELEMENTS(calls));
    tcase_add_loop_test(tcase, reports_are_not_too_frequent, 0, G_N_ELEMENTS(calls));
    tcase_add_loop_test(tcase, watching_changes_nothing_and_fractions_rise, 0, G_N_ELEMENTS(calls));
    tcase_add_loop_test(tcase, any_report_can_cancel, 0, G_N_ELEMENTS(calls));
}
