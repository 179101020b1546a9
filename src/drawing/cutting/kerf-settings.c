/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which lines a kerf compensation moves. */

#include "drawing/cutting/kerf-settings.h"

/**
 * cpml_kerf_settings_get_type:
 *
 * Registers #CpmlKerfSettings as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(CpmlKerfSettings, cpml_kerf_settings, cpml_kerf_settings_copy,
                    cpml_kerf_settings_free)

/**
 * cpml_kerf_settings_new:
 *
 * Makes settings for cpml_drawing_kerf_with(): the usual gap, no layers, no colours and no sheet.
 *
 * Returns: (transfer full): new settings, for cpml_kerf_settings_free()
 *
 * Since: 1.1
 */
CpmlKerfSettings *cpml_kerf_settings_new(void)
{
    return cpml_kerf_settings_copy(&(CpmlKerfSettings){.gap = -1});
}

/**
 * cpml_kerf_settings_copy:
 * @settings: the settings
 *
 * Copies settings.
 *
 * Returns: (transfer full): new settings, for cpml_kerf_settings_free()
 *
 * Since: 1.1
 */
CpmlKerfSettings *cpml_kerf_settings_copy(const CpmlKerfSettings *settings)
{
    g_return_val_if_fail(settings != NULL, NULL);

    CpmlKerfSettings *copy = g_new(CpmlKerfSettings, 1);

    *copy = (CpmlKerfSettings){settings->gap, g_strdupv(settings->layers),
                               g_strdupv(settings->colours), settings->has_sheet};
    return copy;
}

/**
 * cpml_kerf_settings_free: (skip)
 * @settings: (nullable) (transfer full): the settings
 *
 * Frees settings.
 *
 * Since: 1.1
 */
void cpml_kerf_settings_free(CpmlKerfSettings *settings)
{
    if (settings == NULL)
        return;
    g_strfreev(settings->layers);
    g_strfreev(settings->colours);
    g_free(settings);
}

static void replace_list(GStrv *list, const char *const *names)
{
    GStrv copy = g_strdupv((GStrv)names);

    g_strfreev(*list);
    *list = copy;
}

/**
 * cpml_kerf_settings_set_gap:
 * @settings: the settings
 * @gap: a length in the drawing's units; negative for 0.01 mm, and the kerf's width where that closes a contour
 *
 * Sets how far apart loose ends may be.
 *
 * Since: 1.1
 */
void cpml_kerf_settings_set_gap(CpmlKerfSettings *settings, double gap)
{
    g_return_if_fail(settings != NULL);

    settings->gap = gap;
}

/**
 * cpml_kerf_settings_set_layers:
 * @settings: the settings
 * @layers: (nullable) (array zero-terminated=1): names of layers
 *
 * Cuts all the shapes of these layers, and no others.
 *
 * Since: 1.1
 */
void cpml_kerf_settings_set_layers(CpmlKerfSettings *settings, const char *const *layers)
{
    g_return_if_fail(settings != NULL);

    replace_list(&settings->layers, layers);
}

/**
 * cpml_kerf_settings_set_colors:
 * @settings: the settings
 * @colors: (nullable) (array zero-terminated=1): CSS colours
 *
 * Cuts only the shapes that are stroked in one of these colours, or filled with one that no stroke
 * has.
 *
 * Since: 1.1
 */
void cpml_kerf_settings_set_colors(CpmlKerfSettings *settings, const char *const *colors)
{
    g_return_if_fail(settings != NULL);

    replace_list(&settings->colours, colors);
}

/**
 * cpml_kerf_settings_set_has_sheet:
 * @settings: the settings
 * @has_sheet: whether the drawing shows the sheet
 *
 * Takes the largest outline round others as the sheet's frame, which stays as it is.
 *
 * Since: 1.1
 */
void cpml_kerf_settings_set_has_sheet(CpmlKerfSettings *settings, gboolean has_sheet)
{
    g_return_if_fail(settings != NULL);

    settings->has_sheet = has_sheet;
}
