/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Usage: bench [SECTION...]
 * Prints the library's speed as Markdown; with no argument, every section. */

#include "bench/harness.h"
#include "bench/sections.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__
#define COMPILER "Clang " __clang_version__
#else
#define COMPILER "GCC " __VERSION__
#endif

typedef struct {
    const char *name;
    const char *title;
    void (*report)(const Work *glyphs);
} Section;

static const Section sections[] = {
    {"glyphs", "Operations on glyphs", report_glyphs},
    {"random", "Operations on random cubics", report_random},
    {"batch", "Batch queries", report_batch},
    {"back-ends", "Vector back ends", report_back_ends},
    {"scaling", "Scaling", report_scaling},
    {"growth", "Growth on hard shapes", report_growth},
    {"page", "Removing the overlaps of a page", report_page},
    {"polygons", "Large polygons", report_polygons},
    {"editing", "Editing", report_editing},
    {"threads", "Two threads", report_threads},
};

static gboolean is_section(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
        if (strcmp(sections[i].name, name) == 0)
            return TRUE;
    return FALSE;
}

static int refuse_section(const char *name)
{
    g_printerr("Unknown section '%s'. The sections are:", name);
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
        g_printerr(" %s", sections[i].name);
    g_printerr("\n");
    return 2;
}

static void print_setting(void)
{
    g_autofree char *model = read_field("/proc/cpuinfo", "model name");

    printf("# Benchmark\n\n");
    printf("- Processor: %s, %u available\n", model != NULL ? model : "unknown",
           g_get_num_processors());
    printf("- Compiler: %s\n", COMPILER);
    printf("- cairo %s\n", cairo_version_string());
#ifdef HAVE_LIB2GEOM
    printf("- lib2geom %s\n", LIB2GEOM_VERSION);
#else
    printf("- lib2geom was not found by configure\n");
#endif
    if (g_getenv("CPML_SIMD") != NULL)
        printf("- CPML_SIMD=%s\n", g_getenv("CPML_SIMD"));
    printf("\nEach figure is the best of the passes that fit its time.\n");
}

/* The other side of ask_child(). */
static int run_child(const char *job, const char *argument)
{
    if (argument != NULL && child_polygons(job, strtoul(argument, NULL, 10)))
        return EXIT_SUCCESS;

    g_autoptr(Work) glyphs = work_new_glyphs();

    if (argument == NULL)
        child_operations(glyphs);
    else
        child_scaling(glyphs, job, strtoul(argument, NULL, 10));
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    g_set_prgname(argv[0]);
    if (argc > 2 && strcmp(argv[1], "--child") == 0)
        return run_child(argv[2], argv[3]);
    for (int i = 1; i < argc; i++)
        if (!is_section(argv[i]))
            return refuse_section(argv[i]);

    g_autoptr(Work) glyphs = work_new_glyphs();

    setvbuf(stdout, NULL, _IOLBF, 0);
    print_setting();
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
        if (argc == 1 || g_strv_contains((const char *const *)argv + 1, sections[i].name)) {
            printf("\n## %s\n\n", sections[i].title);
            sections[i].report(glyphs);
        }
    return EXIT_SUCCESS;
}
