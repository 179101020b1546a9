/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/profile.h"

#include "tool/failure.h"

#include <math.h>
#include <string.h>

static bool parse_share(const char *text, double *share, GError **error)
{
    g_autofree char *number =
        g_str_has_suffix(text, "%") ? g_strndup(text, strlen(text) - 1) : NULL;
    double percent = 0;

    if (number == NULL || !parse_number(number, &percent, NULL) || percent < 0 || percent > 100)
        return fail_with(error, FAILURE_USAGE, "expected a place from 0%% to 100%%, not '%s'",
                         text);
    *share = percent / 100;
    return true;
}

typedef bool (*ParseValue)(Settings *settings, const char *text, double *value, GError **error);

/* The share of a bare value is NaN. */
static bool parse_stop(Settings *settings, const char *word, ParseValue parse, CpmlPair *stop,
                       GError **error)
{
    const char *colon = strchr(word, ':');

    stop->x = NAN;
    if (colon == NULL)
        return parse(settings, word, &stop->y, error);

    g_autofree char *place = g_strndup(word, (gsize)(colon - word));

    return parse_share(place, &stop->x, error) && parse(settings, colon + 1, &stop->y, error);
}

/* Bare values go to the ends, and evenly between the places that are given. False if those fall. */
static bool place_stops(CpmlPair *stops, guint n)
{
    if (isnan(stops[0].x))
        stops[0].x = 0;
    if (isnan(stops[n - 1].x))
        stops[n - 1].x = 1;
    for (guint from = 0, to = 1; to < n; to++) {
        if (isnan(stops[to].x))
            continue;

        const double span = stops[to].x - stops[from].x;

        if (span < 0)
            return false;
        for (guint i = from + 1; i < to; i++)
            stops[i].x = stops[from].x + span * (i - from) / (to - from);
        from = to;
    }
    return true;
}

/* The value is constant before the first place and after the last. */
static void reach_both_ends(GArray *stops)
{
    const CpmlPair first = g_array_index(stops, CpmlPair, 0);
    const CpmlPair last = g_array_index(stops, CpmlPair, stops->len - 1);

    if (first.x > 0)
        g_array_prepend_vals(stops, &(CpmlPair){0, first.y}, 1);
    if (last.x < 1)
        g_array_append_vals(stops, &(CpmlPair){1, last.y}, 1);
}

static bool set_profile(Settings *settings, const char *text, ParseValue parse, const char *name,
                        GError **error)
{
    g_auto(GStrv) words = split_list(text);
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(CpmlPair));

    for (char **word = words; *word != NULL; word++) {
        CpmlPair stop = {0, 0};

        if (!parse_stop(settings, *word, parse, &stop, error))
            return false;
        g_array_append_val(stops, stop);
    }
    if (stops->len == 0)
        return fail_with(error, FAILURE_USAGE, "expected %s between commas", name);
    if (!place_stops(&g_array_index(stops, CpmlPair, 0), stops->len))
        return fail_with(error, FAILURE_USAGE, "the places in '%s' must rise", text);
    reach_both_ends(stops);
    g_clear_pointer(&settings->profile, g_array_unref);
    settings->profile = g_steal_pointer(&stops);
    settings->has_places = strchr(text, ':') != NULL;
    return true;
}

bool settings_set_widths(Settings *settings, const char *value, GError **error)
{
    if (!set_profile(settings, value, settings_parse_size, "widths", error))
        return false;
    cpml_options_set_line_width(settings->options, profile_reach(settings));
    return true;
}

bool settings_set_distances(Settings *settings, const char *value, GError **error)
{
    return set_profile(settings, value, settings_parse_length, "distances", error);
}

bool settings_place_profile(Settings *settings, GError **error)
{
    if (settings->profile == NULL ||
        cpml_options_get_profile_unit(settings->options) != CPML_PROFILE_UNIT_NODE)
        return true;
    for (guint i = 0; i < settings->profile->len; i++)
        g_array_index(settings->profile, CpmlPair, i).x = i;
    return !settings->has_places ||
           fail_with(error, FAILURE_USAGE,
                     "--profile nodes takes a value for each node, and no places");
}

double profile_reach(const Settings *settings)
{
    double reach = 0;

    for (guint i = 0; settings->profile != NULL && i < settings->profile->len; i++)
        reach = fmax(reach, fabs(g_array_index(settings->profile, CpmlPair, i).y));
    return reach;
}
