/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/finest.h"

#include "io/too-fine.h"
#include "tool/profile.h"

#include <math.h>

/* On path data, reading takes a little of the tolerance, and DXF and a second step half each. */
#define SHARES_OF_PATH_DATA 5

/* No less than how far a result may lie beyond its input. */
static double reach_of(const Request *request, const Path *path)
{
    const Settings *settings = &request->settings;
    const cairo_matrix_t *m = &settings->matrix;
    double reach = cpml_options_get_line_width(settings->options);
    CpmlExtents extents = {0};

    for (int i = 0; i < command_n_operands(request->command); i++)
        reach += 2 * fabs(request->values[i].number);
    reach = fmax(reach, 2 * profile_reach(settings));
    if (request->command->groups & GROUP_TRANSFORM && cpml_path_put_extents(path, &extents, NULL))
        reach +=
            fabs(m->x0) + fabs(m->y0) +
            (fabs(m->xx) + fabs(m->xy) + fabs(m->yx) + fabs(m->yy)) *
                (cpml_pair_distance(&extents.org, NULL) + cpml_pair_distance(&extents.size, NULL));
    return reach;
}

/* NULL for text, or if it cannot be read. */
static Path *read_roughly(const InputSource *source, bool *is_document)
{
    if (source->text == NULL)
        return NULL;

    Path *path = cpml_path_from_svg(source->text->str, NULL, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_static(source->text->str, source->text->len);
    g_autoptr(CpmlDrawing) drawing =
        path == NULL ? cpml_drawing_from_bytes(bytes, NULL, NULL) : NULL;

    *is_document |= drawing != NULL;
    return drawing != NULL ? cpml_drawing_to_path(drawing, NULL, NULL) : path;
}

void name_finest_of_job(const Request *request, const InputSource *sources, GError **error)
{
    if (named_finest(*error) == 0)
        return;

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    bool has_document = false;
    double finest = 0;

    for (guint i = 0; i < request->inputs->len; i++) {
        g_autoptr(Path) path = read_roughly(&sources[i], &has_document);

        if (path != NULL)
            cpml_builder_append_path(builder, path);
    }

    g_autoptr(Path) all = cpml_builder_to_path(builder, NULL, NULL);
    if (all != NULL)
        cpml_path_get_tolerance(all, reach_of(request, all), NULL, &finest, NULL);
    restate_too_fine(error, cpml_options_get_tolerance(request->settings.options),
                     finest * SHARES_OF_PATH_DATA * (has_document ? MOST_SHARES : 1));
}
