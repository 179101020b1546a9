/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/call.h"

Call *call_new(const CpmlOptions *options)
{
    Call *call = g_new(Call, 1);
    gpointer data = NULL;
    const CpmlProgressFunc func =
        options != NULL ? cpml_options_get_progress(options, &data) : NULL;

    *call = (Call){options != NULL ? cpml_options_copy(options) : cpml_options_new(),
                   cpml_options_new(), warnings_new(), NULL};
    cpml_options_set_keep_arcs(call->exact, TRUE);
    if (func != NULL) {
        call->progress = g_new(Progress, 1);
        *call->progress = (Progress){.func = func, .data = data, .stage = {0, 1}};
        cpml_options_set_progress(call->options, _cpml_progress_relay, call->progress, NULL);
        cpml_options_set_progress(call->exact, _cpml_progress_relay, call->progress, NULL);
    }
    return call;
}

void call_free(Call *call)
{
    cpml_options_free(call->options);
    cpml_options_free(call->exact);
    g_array_unref(call->warnings);
    g_free(call->progress);
    g_free(call);
}

/* An item may take any time, so the clock is read for each. */
bool call_goes_on(const Call *call, GError **error)
{
    return progress_look(call->progress) || fail_cancelled(error);
}

CpmlOptions *exact_options(const Call *call, double tolerance)
{
    CpmlOptions *options = cpml_options_copy(call->exact);

    cpml_options_set_tolerance(options, tolerance);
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
