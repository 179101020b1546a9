/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "scene.h"

/* About the size of the built-in shapes, for which the sliders' ranges are chosen. */
#define NOMINAL_SIZE 600

void scene_init(Scene *scene)
{
    *scene = (Scene){
        .corners = {{150, 200}, {550, 200}, {550, 400}, {150, 400}},
        .curve = {{40, 390}, {240, 220}, {460, 470}, {680, 310}},
        .disc_center = {350, 400},
        .text = g_strdup("Curves"),
        .operation = all_operations,
        .slider = all_operations->parameter->initial,
        .style = {CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, CAIRO_FILL_RULE_WINDING, FALSE},
    };
}

void scene_clear(Scene *scene)
{
    g_clear_pointer(&scene->import, import_free);
    g_clear_pointer(&scene->text, g_free);
}

/* Rounds to as many digits as the format has. */
static double round_as(const char *format, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, format, value), NULL);
}

void scene_set_import(Scene *scene, Import *import)
{
    CpmlExtents box = {0};

    g_clear_pointer(&scene->import, import_free);
    scene->import = import;
    cpml_path_put_extents(import->outlines, &box, NULL);
    scene->import_unit = round_as("%.1g", MAX(box.size.x, box.size.y) / NOMINAL_SIZE);
    scene->import_disc_center = (CpmlPair){box.org.x + box.size.x / 2, box.org.y + box.size.y / 2};
}

double scene_get_unit(const Scene *scene)
{
    return scene->source == SOURCE_IMPORT ? scene->import_unit : 1;
}

double scene_get_value(const Scene *scene, double slider)
{
    const double unit = scene->operation->parameter->is_length ? scene_get_unit(scene) : 1;

    /* The value that is shown is the one that is used. */
    return round_as("%g", slider * unit);
}

static gboolean has_open_end(const cairo_path_t *path)
{
    for (CpmlSubpathIter subpath = {0}; cpml_path_next_subpath(path, &subpath, NULL);)
        if (subpath.n_primitives > 0 && !subpath.is_closed)
            return TRUE;
    return FALSE;
}

/* In one path, a document's shapes would cancel where they overlap and run opposite ways. */
static gboolean takes_region(const Scene *scene)
{
    return scene->source == SOURCE_IMPORT && scene->import->region != NULL &&
           (scene->operation->traits & USES_FILL_RULE) != 0 &&
           scene->style.fill_rule == CAIRO_FILL_RULE_WINDING;
}

unsigned scene_get_traits(const Scene *scene)
{
    const gboolean has_ends = scene->source == SOURCE_IMPORT ? has_open_end(scene->import->outlines)
                                                             : scene->source == SOURCE_CURVE;
    unsigned traits = scene->operation->traits;

    if (!has_ends)
        traits &= ~(unsigned)USES_CAP;
    return traits;
}

CpmlPair scene_get_disc_center(const Scene *scene)
{
    return scene->source == SOURCE_IMPORT ? scene->import_disc_center : scene->disc_center;
}

static cairo_path_t *copy_path(const cairo_path_t *path, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    return cpml_path_copy(path, options, error);
}

cairo_path_t *scene_make_backdrop(const Scene *scene)
{
    return takes_region(scene) ? copy_path(scene->import->outlines, NULL) : NULL;
}

cairo_path_t *scene_make_input(const Scene *scene, GError **error)
{
    switch (scene->source) {
    case SOURCE_POLYGON:
        return make_polygon(scene->corners, error);
    case SOURCE_CURVE:
        return make_curve(scene->curve, error);
    case SOURCE_TEXT:
        return make_text(scene->text, scene->curve, error);
    default:
        return copy_path(takes_region(scene) ? scene->import->region : scene->import->outlines,
                         error);
    }
}

int scene_put_handles(Scene *scene, CpmlPair *handles[MAX_HANDLES])
{
    const gboolean is_import = scene->source == SOURCE_IMPORT;
    CpmlPair *points = scene->source == SOURCE_POLYGON ? scene->corners : scene->curve;
    int count = is_import ? 0 : N_POINTS;

    for (int i = 0; i < count; i++)
        handles[i] = &points[i];
    if (scene->operation->traits & USES_DISC)
        handles[count++] = is_import ? &scene->import_disc_center : &scene->disc_center;
    return count;
}
