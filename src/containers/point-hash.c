/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "containers/point-hash.h"

#include <string.h>

/* In radii. Most searches then look into one cell, which can hold only so many points. */
#define CELL_SIZE 16

/* The grid is shifted off round coordinates, which would all lie on the borders of its cells. */
#define GRID_SHIFT 0.382

/* Cells beyond this are one, so that their numbers fit an integer. */
#define FARTHEST_CELL 0x1p62

/* Without a radius each number is a cell. Adding 0 gives both zeros the same bits. */
static gint64 cell_of(const PointHash *hash, double coordinate)
{
    if (G_LIKELY(hash->radius > 0))
        return (gint64)clamp(coordinate * hash->cells_per_unit + GRID_SHIFT, -FARTHEST_CELL,
                             FARTHEST_CELL);

    const double number = coordinate + 0.0;
    gint64 bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

static guint *cell_at(const PointHash *hash, gint64 column, gint64 row)
{
    return &hash->cells[hash_pair((guint64)column, (guint64)row, hash->n_cells)];
}

static void file_point(PointHash *hash, guint index)
{
    HashedPoint *filed = &hash->at[index];
    guint *cell = cell_at(hash, cell_of(hash, filed->point.x), cell_of(hash, filed->point.y));

    filed->next = *cell;
    *cell = index;
}

void _cpml_point_hash_set_radius(PointHash *hash, double radius, guint n_expected)
{
    hash->radius = radius;
    hash->cells_per_unit = radius > 0 ? min2(1 / (CELL_SIZE * radius), DBL_MAX) : 0;
    hash->n_cells = 2 * n_expected + 1;
    g_free(hash->cells);
    hash->cells = g_new(guint, hash->n_cells);
    memset(hash->cells, 0xff, hash->n_cells * sizeof *hash->cells);
    for (guint i = 0; i < hash->n; i++) {
        file_point(hash, i);
        progress_tick(hash->progress);
    }
}

/* Measured in cells, since the square of a tiny distance underflows. */
static bool is_near(const PointHash *hash, Vec2 a, Vec2 b)
{
    return hash->radius > 0 ? vec2_squared(vec2_scale(vec2_sub(a, b), hash->cells_per_unit)) <=
                                  square(hash->radius * hash->cells_per_unit)
                            : vec2_equal(a, b);
}

static guint find_point(const PointHash *hash, Vec2 point)
{
    const double radius = hash->radius;
    const gint64 first_row = cell_of(hash, point.y - radius);
    const gint64 last_row = cell_of(hash, point.y + radius);
    const gint64 last_column = cell_of(hash, point.x + radius);
    guint found = NO_POINT;

    for (gint64 column = cell_of(hash, point.x - radius); column <= last_column; column++)
        for (gint64 row = first_row; row <= last_row; row++)
            for (guint i = *cell_at(hash, column, row); i != NO_POINT; i = hash->at[i].next)
                if (i < found && is_near(hash, hash->at[i].point, point))
                    found = i;
    return found;
}

guint _cpml_point_hash_add(PointHash *hash, Vec2 point)
{
    const guint found = find_point(hash, point), index = hash->n;
    if (found != NO_POINT)
        return found;

    *flat_extend(hash) = (HashedPoint){point, NO_POINT};
    if (index < hash->n_cells)
        file_point(hash, index);
    else
        _cpml_point_hash_set_radius(hash, hash->radius, 2 * index);
    return index;
}
