/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L

#include "bench/harness.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#define N_TURNS 3

double now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void take_turn(Runner *runner, double budget)
{
    double start = now();
    const double deadline = start + budget;

    do {
        runner->pass(runner->data, NULL);

        const double end = now();

        runner->seconds = fmin(runner->seconds, end - start);
        start = end;
    } while (start < deadline);
}

void race(Runner *runners, size_t n_runners, double budget)
{
    for (size_t i = 0; i < n_runners; i++)
        runners[i].seconds = NAN; /* which fmin() passes over */
    for (int turn = 0; turn < N_TURNS; turn++)
        for (size_t i = 0; i < n_runners; i++)
            if (runners[i].pass != NULL)
                take_turn(&runners[i], budget / (double)(N_TURNS * n_runners));
}

void ask_child(const char *job, const char *argument, const char *back_end, double *numbers,
               size_t n_numbers)
{
    const char *argv[] = {g_get_prgname(), "--child", job, argument, NULL};
    g_auto(GStrv) environment = g_get_environ();
    g_autofree char *output = NULL;
    g_autoptr(GError) error = NULL;
    int status = 0;

    if (back_end != NULL)
        environment = g_environ_setenv(environment, "CPML_SIMD", back_end, TRUE);
    if (!g_spawn_sync(NULL, (char **)argv, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, &output,
                      NULL, &status, &error))
        g_error("%s", error->message);
    if (status != 0)
        g_error("the measurement of %s failed", job);

    char *end = output;

    for (size_t i = 0; i < n_numbers; i++) {
        const char *start = end;
        const double number = g_ascii_strtod(start, &end);

        numbers[i] = end == start ? NAN : number;
    }
}

char *read_field(const char *file, const char *key)
{
    g_autofree char *text = NULL;

    if (!g_file_get_contents(file, &text, NULL, NULL))
        return NULL;

    const char *line = strstr(text, key);
    const char *colon = line == NULL ? NULL : strchr(line, ':');

    return colon == NULL ? NULL : g_strstrip(g_strndup(colon + 1, strcspn(colon + 1, "\n")));
}

/* getrusage() would not do: its peak starts from that of the parent. */
double peak_memory(void)
{
    g_autofree char *kibibytes = read_field("/proc/self/status", "VmHWM");

    return kibibytes == NULL ? NAN : 1024 * g_ascii_strtod(kibibytes, NULL);
}

void print_header(const char *columns)
{
    printf("%s\n|", columns);
    for (const char *c = columns + 1; *c != '\0'; c++)
        if (*c == '|')
            printf("---|");
    printf("\n");
}

void print_time(double seconds)
{
    static const char *const units[] = {"ns", "µs", "ms", "s"};
    double value = 1e9 * seconds;
    size_t unit = 0;

    for (; value >= 999.5 && unit + 1 < G_N_ELEMENTS(units); unit++)
        value /= 1000;
    printf("%.3g %s", value, units[unit]);
}

void print_time_cell(double seconds)
{
    printf(" ");
    print_time(seconds);
    printf(" |");
}
