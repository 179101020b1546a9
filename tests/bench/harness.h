/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The clock, child processes and table cells. */

#ifndef CPML_TESTS_BENCH_HARNESS_H
#define CPML_TESTS_BENCH_HARNESS_H

#include "bench/library.h"

typedef struct {
    Pass pass; /* NULL for none */
    void *data;
    double seconds; /* set by race() */
} Runner;

double now(void);

/* Finds the best time of each runner, in about `budget` seconds for all. They take turns, so that
 * a busy spell of the machine does not fall on one alone. */
void race(Runner *runners, size_t n_runners, double budget);

/* Runs this program again as `--child JOB ARGUMENT`, on `back_end` unless that is NULL, and reads
 * the numbers that it prints. Those it does not print are NaN. */
void ask_child(const char *job, const char *argument, const char *back_end, double *numbers,
               size_t n_numbers);

/* The most that this process has had resident, in bytes; NaN where the system does not say. */
double peak_memory(void);

/* The value of a line "key: value" in a file, or NULL. */
char *read_field(const char *file, const char *key);

/* `columns` is as in "| a | b |". */
void print_header(const char *columns);
/* With three significant digits and a unit. */
void print_time(double seconds);
void print_time_cell(double seconds);

#endif
