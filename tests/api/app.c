/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A user's program that needs 1.0. With OWN_CLEANUP_BEFORE or OWN_CLEANUP_AFTER it has a cleanup
 * of its own for cairo's paths, on that side of the include. It prints the library's version. */

#include <cairo.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>

#ifdef OWN_CLEANUP_BEFORE
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_path_t, cairo_path_destroy)
#endif

#include <cpml.h>

#ifdef OWN_CLEANUP_AFTER
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_path_t, cairo_path_destroy)
#endif

#if !CPML_CHECK_VERSION(0, 99, 99) || !CPML_CHECK_VERSION(1, 0, 0)
#error "CPML_CHECK_VERSION refuses a version that is not later"
#endif
#if CPML_CHECK_VERSION(CPML_VERSION_MAJOR, CPML_VERSION_MINOR, CPML_VERSION_MICRO + 1)
#error "CPML_CHECK_VERSION accepts a later version"
#endif

static gboolean versions_agree(void)
{
    g_autofree char *numbers =
        g_strdup_printf("%d.%d.%d", CPML_VERSION_MAJOR, CPML_VERSION_MINOR, CPML_VERSION_MICRO);

    return cpml_version() == CPML_VERSION && strcmp(numbers, CPML_VERSION_STRING) == 0 &&
           strcmp(numbers, cpml_version_string()) == 0;
}

int main(void)
{
    g_autoptr(CpmlPath) refused = cpml_path_from_svg("M0,0 L", NULL, NULL);
    g_autoptr(CpmlPath) square = cpml_path_from_svg("M0,0 H10 V10 H0 Z", NULL, NULL);
#if defined(OWN_CLEANUP_BEFORE) || defined(OWN_CLEANUP_AFTER)
    g_autoptr(cairo_path_t) grown = cpml_path_grow(square, 1, NULL, NULL);
#else
    g_autoptr(CpmlPath) grown = cpml_path_grow(square, 1, NULL, NULL);
#endif
    const double area = cpml_path_get_area(grown, NULL);

    puts(cpml_version_string());
    return refused == NULL && G_APPROX_VALUE(area, 144, 144 * 1e-9) && versions_agree() ? 0 : 1;
}
