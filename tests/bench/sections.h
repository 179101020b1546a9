/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parts of the report, and the jobs that they give to child processes. */

#ifndef CPML_TESTS_BENCH_SECTIONS_H
#define CPML_TESTS_BENCH_SECTIONS_H

#include "bench/work.h"

void report_glyphs(const Work *glyphs);
void report_random(const Work *glyphs);
void report_back_ends(const Work *glyphs);
void report_batch(const Work *glyphs);
void report_scaling(const Work *glyphs);
void report_growth(const Work *glyphs);
void report_page(const Work *glyphs);
void report_polygons(const Work *glyphs);
void report_editing(const Work *glyphs);
void report_threads(const Work *glyphs);

/* Prints the seconds for one item of each operation. */
void child_operations(const Work *glyphs);
/* Prints the seconds and the peak bytes of the job named `name`, on so many primitives. */
void child_scaling(const Work *glyphs, const char *name, size_t n_primitives);
/* Prints the seconds and the area of a library's result; FALSE if there is no such library or job. */
gboolean child_polygons(const char *library, size_t index);

#endif
