/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tying the windings of each connected part to those of the rest, by one short ray. */

#include "region/graph/graph.h"

#include "geom/intersect/intersect.h"
#include "region/graph/separation.h"

/* A ray is given up if it grazes anything, and another starts from another edge. */
#define RAY_ATTEMPTS 16

/* A ray that meets nothing known is cast again, this many times as long. */
#define RAY_GROWTH 4

/* Against the longest of its part. */
#define SHORT_EDGE 0.125

/* The sine of an angle too shallow to trust its sign. */
#define GRAZING 1e-6

/* No more than about this many edges of a part, and pieces of a run, are looked at for a start. */
#define PART_SAMPLES 32
#define RUN_SAMPLES 16

typedef struct {
    const Component *part;
    guint start; /* the item that its ray starts from */
    Box box;
} Task;

typedef struct {
    guint item, edge;
    double t, distance;
    int sense; /* 1 if the ray comes from its left, 0 if that is in doubt */
} Hit;

typedef struct {
    Graph *graph;
    Winding *left;
    guint8 *is_settled; /* for each edge */
    double spacing;     /* how far the last ray went to a settled edge */

    /* The ray at hand. */
    const Piece *source;
    Vec2 direction;
    Piece line;
    FLAT_ARRAY(Hit) hits;
} Caster;

/* The item that lies this share of the way along an edge. */
static guint item_along(const Graph *graph, guint edge, double share)
{
    guint item = graph_item(graph, edge, 0) + (guint)(share * graph_edge(graph, edge)->n_run);

    while (item < graph->n_sources && graph->screening->states[item] == SOURCE_VOID)
        item--;
    return item;
}

/* Rays run towards +x or +y, so they start on that side of the part, to lead away from it. A short
 * edge would be crowded by its neighbours. */
static Task plan_ray(const Graph *graph, const Component *part)
{
    Task task = {part, graph_item(graph, part->edges[0], 0), box_empty()};
    double farthest = -INFINITY, longest = 0, chosen = 0;

    for (guint i = 0; i < part->n_edges; i += 1 + part->n_edges / PART_SAMPLES) {
        const guint n = CLAMP(graph_edge(graph, part->edges[i])->n_run, 1, RUN_SAMPLES);
        for (guint k = 0; k < n; k++) {
            const guint item = item_along(graph, part->edges[i], (k + 0.5) / n);
            const Piece *piece = item_piece(graph, item);
            const Box box = box_of(piece_start(piece), piece_end(piece));
            const double size = vec2_max_abs(box_size(box)),
                         far = box.min.x + box.max.x + box.min.y + box.max.y;
            longest = max2(longest, size);
            task.box = box_union(task.box, box);
            if (size >= SHORT_EDGE * longest && (far > farthest || chosen < SHORT_EDGE * longest)) {
                task.start = item;
                farthest = far;
                chosen = size;
            }
        }
        progress_tick(graph->progress);
    }
    return task;
}

static bool collect_hits(void *data, size_t item)
{
    Caster *caster = data;
    const Piece *piece = item_piece(caster->graph, (guint)item);
    if ((piece == caster->source && piece->kind == PIECE_LINE) ||
        are_plainly_apart(&caster->line, piece, caster->graph->vertices.radius))
        return progress_tick(caster->graph->progress);

    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(&caster->line, piece, contacts);
    for (const Contact *c = contacts; c < contacts + n; c++) {
        const double sine = vec2_cross(caster->direction, _cpml_piece_direction(piece, c->t[1]));
        const double distance = vec2_distance(c->point, piece_start(&caster->line));

        /* A start within the weld radius of another pass may be on a hair that noding took for nothing. */
        const bool is_clear = c->kind == CONTACT_POINT &&
                              distance > caster->graph->vertices.radius && c->t[1] > 0 &&
                              c->t[1] < 1 && fabs(sine) > GRAZING;
        const Hit hit = {(guint)item, item_edge(caster->graph, (guint)item), c->t[1], distance,
                         is_clear ? (sine > 0 ? 1 : -1) : 0};
        if (piece != caster->source || hit.distance > BLUR_MARGINS * caster->graph->margin)
            *flat_extend(&caster->hits) = hit;
    }
    return progress_tick(caster->graph->progress);
}

/* Collects the hits of the ray, and returns the nearest on a settled edge. */
static const Hit *shoot(Caster *caster)
{
    Graph *graph = caster->graph;
    const Box box = box_inflate(piece_rough_box(&caster->line), graph->vertices.radius);
    const Hit *nearest = NULL;

    caster->hits.n = 0;
    _cpml_graph_visit_items(graph, box, collect_hits, caster);
    for (guint i = 0; i < caster->hits.n; i++) {
        const Hit *hit = &caster->hits.at[i];
        if (caster->is_settled[hit->edge] && (nearest == NULL || hit->distance < nearest->distance))
            nearest = hit;
    }
    return nearest;
}

/* The windings where the ray starts: those before the settled edge `known`, or 0 at infinity if
 * that is NULL, carried back over the hits in between. False if any of that is in doubt. */
static bool count_back(const Caster *caster, const Hit *known, Winding *winding)
{
    const Graph *graph = caster->graph;
    const double end = known != NULL ? known->distance : INFINITY;

    *winding = (Winding){{0, 0}};
    if (known != NULL)
        *winding = winding_add(graph_left_at(graph, caster->left, known->item, known->t),
                               graph_edge(graph, known->edge)->step, known->sense > 0 ? 0 : -1);
    for (guint i = 0; i < caster->hits.n; i++) {
        const Hit *hit = &caster->hits.at[i];
        if (fabs(hit->distance - end) <= graph->vertices.radius && hit != known)
            return false;
        if (hit->distance <= end && hit->sense == 0)
            return false;
        if (hit->distance < end)
            *winding = winding_add(*winding, graph_edge(graph, hit->edge)->step, hit->sense);
    }
    return true;
}

/* Finds the windings on the left of the starting piece, by a ray across it at time t. */
static bool cast_ray(Caster *caster, const Task *task, double t, Winding *left)
{
    const Graph *graph = caster->graph;
    const Piece *piece = item_piece(graph, task->start);
    const Vec2 origin = _cpml_piece_point(piece, t), along = _cpml_piece_direction(piece, t);
    const Vec2 direction = fabs(along.y) >= fabs(along.x) ? vec2(1, 0) : vec2(0, 1);
    const double to_infinity =
        vec2_dot(vec2_sub(graph->box.max, origin), direction) + 2 * graph->snap_radius;
    const Hit *known = NULL;

    /* A ray that is too long meets everything, as among concentric rings; neighbours lie alike. */
    const double shortest =
        max2(min2(2 * caster->spacing, box_diagonal(task->box)), graph->snap_radius);

    caster->source = piece;
    caster->direction = direction;
    caster->hits.n = 0;
    for (double length = 0; known == NULL && length < to_infinity;) {
        length = min2(max2(RAY_GROWTH * length, shortest), to_infinity);
        caster->line = piece_line(origin, vec2_along(origin, direction, length));
        known = shoot(caster);
    }
    if (known != NULL)
        caster->spacing = known->distance;
    if (!count_back(caster, known, left))
        return false;
    if (vec2_cross(along, direction) < 0)
        *left = winding_add(*left, graph_edge(graph, item_edge(graph, task->start))->step, 1);
    return true;
}

static bool settle_part(Caster *caster, Task *task)
{
    const Component *part = task->part;
    int attempt = 1;
    Winding left;

    for (; !cast_ray(caster, task, golden_fraction(attempt), &left); attempt++) {
        if (attempt == RAY_ATTEMPTS)
            return false;
        task->start = item_along(caster->graph,
                                 part->edges[(guint)(golden_fraction(2 * attempt) * part->n_edges)],
                                 golden_fraction(3 * attempt));
    }

    const Winding shift = winding_add(
        left, graph_left_at(caster->graph, caster->left, task->start, golden_fraction(attempt)),
        -1);
    for (guint i = 0; i < part->n_edges; i++) {
        caster->left[part->edges[i]] = winding_add(caster->left[part->edges[i]], shift, 1);
        caster->is_settled[part->edges[i]] = true;
    }
    return progress_tick(caster->graph->progress);
}

/* Rays run towards +x or +y. Settling the parts that lie that way first keeps them short. */
static int compare_tasks(const void *a, const void *b)
{
    const Task *p = a, *q = b;
    const double first = p->box.max.x + p->box.max.y, second = q->box.max.x + q->box.max.y;
    return (first < second) - (first > second);
}

bool _cpml_graph_settle_parts(Graph *graph, const Component *parts, guint n_parts, Winding *left)
{
    g_autofree Task *tasks = g_new(Task, n_parts + 1);
    g_autofree guint8 *is_settled = g_new0(guint8, graph->edges.n + 1);
    Caster caster = {.graph = graph, .left = left, .is_settled = is_settled, .spacing = INFINITY};
    bool is_sound = true;

    for (guint i = 0; i < n_parts; i++)
        tasks[i] = plan_ray(graph, &parts[i]);
    qsort(tasks, n_parts, sizeof *tasks, compare_tasks);
    for (guint i = 0; i < n_parts && is_sound; i++)
        is_sound = settle_part(&caster, &tasks[i]);
    g_free(caster.hits.at);
    return is_sound;
}
