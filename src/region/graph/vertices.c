/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the vertex at a point, in a hashed grid. */

#include "region/graph/graph.h"

#include <string.h>

/* In weld radii. Most searches then look into one cell, which can hold only so many vertices. */
#define CELL_SIZE 16

/* The grid is shifted off round coordinates, which would all lie on the borders of its cells. */
#define GRID_SHIFT 0.382

static gint64 cell_coordinate(const Graph *graph, double from_corner)
{
    return (gint64)(from_corner / (CELL_SIZE * graph->weld_radius) + (1 + GRID_SHIFT));
}

static guint *cell_at(const Graph *graph, gint64 column, gint64 row)
{
    return &graph->cells[hash_pair((guint64)column, (guint64)row, graph->n_cells)];
}

static void file_vertex(Graph *graph, guint index)
{
    Vertex *vertex = &graph->vertices.at[index];
    const Vec2 place = vec2_sub(vertex->point, graph->box.min);
    guint *cell = cell_at(graph, cell_coordinate(graph, place.x), cell_coordinate(graph, place.y));

    vertex->next = *cell;
    *cell = index;
}

void _cpml_graph_set_weld_radius(Graph *graph, double radius, guint n_expected)
{
    graph->weld_radius = radius;
    graph->n_cells = 2 * n_expected + 1;
    g_free(graph->cells);
    graph->cells = g_new(guint, graph->n_cells);
    memset(graph->cells, 0xff, graph->n_cells * sizeof *graph->cells);
    for (guint i = 0; i < graph->vertices.n; i++) {
        file_vertex(graph, i);
        progress_tick(graph->progress);
    }
}

/* The earliest, not the nearest: a point must get the same vertex whenever it is looked up. */
static guint find_vertex(const Graph *graph, Vec2 point)
{
    const Vertex *vertices = graph->vertices.at;
    const double radius = graph->weld_radius;
    const Vec2 place = vec2_sub(point, graph->box.min);
    const gint64 first_row = cell_coordinate(graph, place.y - radius);
    const gint64 last_row = cell_coordinate(graph, place.y + radius);
    const gint64 last_column = cell_coordinate(graph, place.x + radius);
    guint found = NONE;

    for (gint64 column = cell_coordinate(graph, place.x - radius); column <= last_column; column++)
        for (gint64 row = first_row; row <= last_row; row++)
            for (guint i = *cell_at(graph, column, row); i != NONE; i = vertices[i].next)
                if (i < found && vec2_squared(vec2_sub(vertices[i].point, point)) <= square(radius))
                    found = i;
    return found;
}

guint _cpml_graph_vertex_at(Graph *graph, Vec2 point)
{
    const guint found = find_vertex(graph, point), index = graph->vertices.n;
    if (found != NONE)
        return found;

    const Vertex vertex = {point, NONE};
    *flat_extend(&graph->vertices) = vertex;
    if (index < graph->n_cells)
        file_vertex(graph, index);
    else
        _cpml_graph_set_weld_radius(graph, graph->weld_radius, 2 * index);
    return index;
}
