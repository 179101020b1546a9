/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/subpaths.h"

bool next_subpath(const Path *path, Path *subpath)
{
    const int start =
        subpath->data == NULL ? 0 : (int)(subpath->data - path->data) + subpath->num_data;
    int end = start;

    if (start >= path->num_data)
        return false;
    do
        end += path->data[end].header.length;
    while (end < path->num_data && path->data[end].header.type != CAIRO_PATH_MOVE_TO);
    *subpath = (Path){CAIRO_STATUS_SUCCESS, path->data + start, end - start};
    return true;
}

bool subpath_has_close(const Path *subpath)
{
    for (int i = 0; i < subpath->num_data; i += subpath->data[i].header.length)
        if (subpath->data[i].header.type == CAIRO_PATH_CLOSE_PATH)
            return true;
    return false;
}

CpmlPair subpath_start(const Path *subpath)
{
    return point_at(&subpath->data[1]);
}

CpmlPair subpath_end(const Path *subpath)
{
    return point_at(&subpath->data[subpath_has_close(subpath) ? 1 : subpath->num_data - 1]);
}
