/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the libFuzzer targets share. A broken promise aborts, which libFuzzer reports. */

#ifndef CPML_TESTS_FUZZ_FUZZ_H
#define CPML_TESTS_FUZZ_FUZZ_H

#include <cpml.h>
#include <stdint.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Either a success or an error of ours with a printable message. Clears the error. */
static inline void check_outcome(gboolean has_succeeded, GError **error)
{
    g_assert(has_succeeded == (*error == NULL));
    if (!has_succeeded) {
        g_assert((*error)->domain == CPML_ERROR);
        g_assert(g_utf8_validate((*error)->message, -1, NULL));
    }
    g_clear_error(error);
}

static inline gboolean has_arcs(const cairo_path_t *path)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        if ((int)path->data[i].header.type == (int)CPML_ARC)
            return TRUE;
    return FALSE;
}

/* A result is valid, and has arcs only on request. Frees it. */
static inline void check_result(cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    check_outcome(path != NULL, error);
    if (path == NULL)
        return;
    g_assert(cpml_path_validate(path, NULL));
    g_assert(cpml_options_get_keep_arcs(options) || !has_arcs(path));
    cpml_path_destroy(path);
}

/* What is written can be read. Without arcs it is then written the same way again, unless it
 * draws on after a close, which gets a move. */
static inline void check_round_trip(const cairo_path_t *path, int decimals)
{
    GError *error = NULL;
    g_autofree char *text = cpml_path_to_svg(path, decimals, &error);
    check_outcome(text != NULL, &error);
    if (text == NULL)
        return;

    cairo_path_t *back = cpml_path_from_svg(text, NULL, &error);
    if (back == NULL) {
        /* An arc that grazes the limit, or a control point of its curves, may pass it. */
        g_assert(has_arcs(path) && error->code == CPML_ERROR_TOO_LARGE);
        g_error_free(error);
        return;
    }
    g_autofree char *again = cpml_path_to_svg(back, decimals, NULL);
    g_assert(has_arcs(path) || g_regex_match_simple("Z [^M]", text, 0, 0) ||
             strcmp(text, again) == 0);
    cpml_path_destroy(back);
}

#endif
