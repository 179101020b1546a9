/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/call.h"

#include <string.h>

/* Under one heading. More would not be read, and a document can ask for any number. */
#define MAX_PHRASES 32

struct Warnings {
    GPtrArray *lists; /* each holds a heading and then its phrases */
};

static GPrivate current_call;

Warnings *warnings_new(void)
{
    Warnings *warnings = g_new(Warnings, 1);

    warnings->lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    return warnings;
}

void warnings_free(Warnings *warnings)
{
    g_ptr_array_unref(warnings->lists);
    g_free(warnings);
}

static GPtrArray *list_under(Warnings *warnings, const char *heading)
{
    for (guint i = 0; i < warnings->lists->len; i++) {
        GPtrArray *list = warnings->lists->pdata[i];

        if (strcmp(list->pdata[0], heading) == 0)
            return list;
    }

    GPtrArray *list = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(list, g_strdup(heading));
    g_ptr_array_add(warnings->lists, list);
    return list;
}

static void add_phrase(Warnings *warnings, const char *heading, const char *phrase)
{
    GPtrArray *list = list_under(warnings, heading);

    if (list->len > MAX_PHRASES + 1)
        return;
    for (guint i = 1; i < list->len; i++)
        if (strcmp(list->pdata[i], phrase) == 0)
            return;
    g_ptr_array_add(list, g_strdup(list->len > MAX_PHRASES ? "and more" : phrase));
}

void warnings_add_all(Warnings *warnings, const Warnings *other)
{
    for (guint i = 0; i < other->lists->len; i++) {
        const GPtrArray *list = other->lists->pdata[i];

        for (guint k = 1; k < list->len; k++)
            add_phrase(warnings, list->pdata[0], list->pdata[k]);
    }
}

GStrv warnings_to_lines(const Warnings *warnings)
{
    GStrv lines = g_new0(char *, warnings->lists->len + 1);

    for (guint i = 0; i < warnings->lists->len; i++) {
        const GPtrArray *list = warnings->lists->pdata[i];
        GString *line = g_string_new(list->pdata[0]);

        for (guint k = 1; k < list->len; k++)
            g_string_append_printf(line, "%s %s", k > 1 ? "," : "", (const char *)list->pdata[k]);
        lines[i] = g_string_free(line, FALSE);
    }
    return lines;
}

Call *call_begin(Warnings *warnings, const CpmlOptions *options)
{
    Call *call = g_new(Call, 1);

    call->warnings = warnings;
    call->options = options != NULL ? cpml_options_copy(options) : cpml_options_new();
    call->outer = g_private_get(&current_call);
    g_private_set(&current_call, call);
    return call;
}

void call_end(Call *call)
{
    g_private_set(&current_call, call->outer);
    cpml_options_free(call->options);
    g_free(call);
}

void warn_of(const char *heading, const char *phrase)
{
    const Call *call = g_private_get(&current_call);

    if (call != NULL && call->warnings != NULL)
        add_phrase(call->warnings, heading, phrase);
}

void warn_skipped(const char *what)
{
    warn_of("skipped", what);
}

CpmlOptions *exact_options(double tolerance)
{
    const Call *call = g_private_get(&current_call);
    CpmlOptions *options = cpml_options_new();
    gpointer data = NULL;
    const CpmlProgressFunc progress =
        call != NULL ? cpml_options_get_progress(call->options, &data) : NULL;

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_tolerance(options, tolerance);
    if (progress != NULL)
        cpml_options_set_progress(options, progress, data, NULL);
    return options;
}

CpmlOptions *inner_options(const CpmlOptions *options)
{
    CpmlOptions *inner = cpml_options_copy(options);

    cpml_options_set_tolerance(inner, cpml_options_get_tolerance(options) / 2);
    cpml_options_set_keep_arcs(inner, TRUE);
    cpml_options_set_fill_rule(inner, CAIRO_FILL_RULE_WINDING);
    return inner;
}
