/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/support.h"

#include <stdlib.h>
#include <string.h>

#define DEFAULT_SEED 20090901
#define ARC_TYPE 19

/* Only a guard against hangs: roomy enough for sanitizers and emulators. */
#define TIMEOUT_SECONDS 300

static GRand *generator;
static GPtrArray *kept_paths;
static const char *awaited_word;

static guint32 setting(const char *name, guint32 fallback)
{
    const char *text = g_getenv(name);
    return text != NULL ? (guint32)g_ascii_strtoull(text, NULL, 10) : fallback;
}

double random_in(double low, double high)
{
    return g_rand_double_range(generator, low, high);
}

int random_int(int low, int high)
{
    return g_rand_int_range(generator, low, high + 1);
}

int n_rounds(int usual)
{
    return usual * (int)setting("CPML_TEST_SCALE", 1);
}

cairo_path_t *keep_path(cairo_path_t *path)
{
    ck_assert_ptr_nonnull(path);
    g_ptr_array_add(kept_paths, path);
    return path;
}

static cairo_path_data_t header_for(char command)
{
    static const char commands[] = "MLCZR";
    static const int types[] = {CAIRO_PATH_MOVE_TO, CAIRO_PATH_LINE_TO, CAIRO_PATH_CURVE_TO,
                                CAIRO_PATH_CLOSE_PATH, ARC_TYPE};
    static const int lengths[] = {2, 2, 4, 1, 3};
    const char *found = strchr(commands, command);

    ck_assert_msg(found != NULL, "unknown command '%c' in a test path", command);
    return (cairo_path_data_t){
        .header = {(cairo_path_data_type_t)types[found - commands], lengths[found - commands]}};
}

static double next_number(const char **text)
{
    char *end = NULL;
    const double number = g_ascii_strtod(*text, &end);

    ck_assert_msg(end != *text, "expected a number in a test path at \"%.20s\"", *text);
    *text = end + strspn(end, " ,");
    return number;
}

cairo_path_t *test_path(const char *text)
{
    cairo_path_t *path = g_new0(cairo_path_t, 1);

    path->data = g_new0(cairo_path_data_t, strlen(text) + 1);
    while (*(text += strspn(text, " ")) != '\0') {
        const cairo_path_data_t header = header_for(*text++);
        path->data[path->num_data++] = header;
        for (int i = 1; i < header.header.length; i++) {
            path->data[path->num_data].point.x = next_number(&text);
            path->data[path->num_data++].point.y = next_number(&text);
        }
    }
    return keep_path(path);
}

void assert_near_at(const char *file, int line, const char *what, double value, double expected,
                    double limit)
{
    if (value != expected && !(fabs(value - expected) <= limit))
        ck_abort_msg("%s:%d: %s is %.17g, expected %.17g within %g", file, line, what, value,
                     expected, limit);
}

void assert_path_at(const char *file, int line, const cairo_path_t *path, const char *expected,
                    double limit)
{
    const cairo_path_t *model = test_path(expected);

    assert_near_at(file, line, "num_data", path->num_data, model->num_data, 0);
    for (int i = 0; i < model->num_data; i += model->data[i].header.length) {
        const cairo_path_data_t *got = &path->data[i], *wanted = &model->data[i];
        assert_near_at(file, line, "a type", got->header.type, wanted->header.type, 0);
        assert_near_at(file, line, "a length", got->header.length, wanted->header.length, 0);
        for (int j = 1; j < wanted->header.length; j++) {
            assert_near_at(file, line, "an x", got[j].point.x, wanted[j].point.x, limit);
            assert_near_at(file, line, "a y", got[j].point.y, wanted[j].point.y, limit);
        }
    }
}

void expect_critical(const char *word)
{
    awaited_word = word;
}

gboolean critical_was_seen(void)
{
    return awaited_word == NULL;
}

static void on_log(const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
    if ((level & G_LOG_LEVEL_CRITICAL) && awaited_word != NULL && strstr(message, awaited_word))
        awaited_word = NULL;
    else if (level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING))
        ck_abort_msg("unexpected message: %s", message);
    else
        g_log_default_handler(domain, level, message, data);
}

static void set_up(void)
{
    generator = g_rand_new_with_seed(setting("CPML_TEST_SEED", DEFAULT_SEED));
    kept_paths = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_path_destroy);
    awaited_word = NULL;
    g_log_set_default_handler(on_log, NULL);
}

static void tear_down(void)
{
    g_rand_free(generator);
    g_ptr_array_unref(kept_paths);
}

int main(int argc, char **argv)
{
    g_autofree char *name = g_path_get_basename(argc > 0 ? argv[0] : "test");
    Suite *suite = suite_create(name);
    TCase *tcase = tcase_create(name);

    tcase_add_checked_fixture(tcase, set_up, tear_down);
    tcase_set_timeout(tcase, TIMEOUT_SECONDS * n_rounds(1));
    add_tests(tcase);
    suite_add_tcase(suite, tcase);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int n_failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return n_failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
