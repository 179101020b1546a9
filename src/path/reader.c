/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/reader.h"

static const char *name_of_type(cairo_path_data_type_t type)
{
    static const char *const names[] = {"a move", "a line", "a curve", "a close"};
    return (unsigned)type < G_N_ELEMENTS(names) ? names[type] : "an arc";
}

static bool refuse_point(Vec2 point, int index, GError **error)
{
    const bool is_finite = vec2_is_finite(point);
    return _cpml_fail(error, is_finite ? CPML_ERROR_TOO_LARGE : CPML_ERROR_INVALID_PATH,
                      "item %d: the point (%s, %s) is %s", index, _cpml_number_text(point.x).text,
                      _cpml_number_text(point.y).text,
                      is_finite ? "beyond the limit of 1e15" : "not finite");
}

bool _cpml_path_refuse_item(const cairo_path_t *path, int index, GError **error)
{
    const cairo_path_data_t *item = &path->data[index];
    const char *name = name_of_type(item->header.type);
    const int n_items = count_items_of(item->header.type);

    if (n_items == 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "item %d: unknown type %d", index,
                          (int)item->header.type);
    if (item->header.length < n_items)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                          "item %d: %s needs %d item%s, this one has %d", index, name, n_items,
                          n_items == 1 ? "" : "s", item->header.length);
    if (item->header.length > path->num_data - index)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                          "item %d: %s of %d items runs past the path's %d", index, name,
                          item->header.length, path->num_data);

    int i = 1;
    while (is_in_range(vec2_from_item(&item[i])))
        i++;
    return refuse_point(vec2_from_item(&item[i]), index + i, error);
}

bool _cpml_path_check_struct(const cairo_path_t *path, GError **error)
{
    if (path->status != CAIRO_STATUS_SUCCESS)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "the path has an error status: %s",
                          cairo_status_to_string(path->status));
    if (path->num_data < 0 || (path->num_data > 0 && path->data == NULL))
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "the path claims %d items and has none",
                          path->num_data);
    if (path->num_data > MAX_ITEMS)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE, "the path has %d items; the limit is %d",
                          path->num_data, MAX_ITEMS);
    return true;
}
