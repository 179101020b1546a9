/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What every suite shares: the runner, seeded numbers, paths from text, and assertions. */

#ifndef CPML_TESTS_SUPPORT_SUPPORT_H
#define CPML_TESTS_SUPPORT_SUPPORT_H

#include <cairo.h>
#include <check.h>
#include <glib.h>
#include <math.h>

/* Each test program defines this, to add its tests; main() is in support.c. */
void add_tests(TCase *tcase);

/* Uniform in [low, high). Every test starts from the same seed: CPML_TEST_SEED, or a fixed one. */
double random_in(double low, double high);

/* Uniform in low..high, both included. */
int random_int(int low, int high);

/* How many rounds a property test runs: `usual`, times CPML_TEST_SCALE if that is set. */
int n_rounds(int usual);

/* A path from absolute "M x y", "L x y", "C x y x y x y", "Z" and "R x y x y" (a CPML_ARC),
 * item for item and without the library's help. It is freed when the test ends. */
cairo_path_t *test_path(const char *text);

/* Takes a path for cairo_path_destroy() when the test ends, and returns it. It must not be NULL. */
cairo_path_t *keep_path(cairo_path_t *path);

/* The path has the items of test_path(expected), each coordinate within the limit. */
#define assert_path(path, expected, limit) assert_path_at(__FILE__, __LINE__, path, expected, limit)
void assert_path_at(const char *file, int line, const cairo_path_t *path, const char *expected,
                    double limit);

/* Fails for NaN. Unlike Check's own assertions it costs nothing when it holds, so it suits loops. */
#define assert_near(value, expected, limit)                                                        \
    assert_near_at(__FILE__, __LINE__, #value, value, expected, limit)
void assert_near_at(const char *file, int line, const char *what, double value, double expected,
                    double limit);

/* For anything with members x and y. */
#define assert_xy(point, expected_x, expected_y, limit)                                            \
    (assert_near((point).x, expected_x, limit), assert_near((point).y, expected_y, limit))

/* A GLib critical or warning fails the test, unless it is a critical raised by the statement
 * given here, whose text must contain `word`. */
#define assert_critical(statement, word)                                                           \
    do {                                                                                           \
        expect_critical(word);                                                                     \
        statement;                                                                                 \
        ck_assert_msg(critical_was_seen(), "no critical from %s", #statement);                     \
    } while (0)
void expect_critical(const char *word);
gboolean critical_was_seen(void);

#endif
