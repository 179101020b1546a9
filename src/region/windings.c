/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The winding numbers beside every edge.
 *
 * Within a connected part of the graph they follow from one another by counting alone, round the
 * vertices. Every cycle gives a second route to some edge, and so a check on the noding and on the
 * fans. One ray for each part then ties its numbers to those of the rest. */

#include "region/graph.h"

#include "geom/intersect/intersect.h"

/* A ray is given up if it grazes anything, and another starts from another edge. */
#define RAY_ATTEMPTS 16

/* A ray that meets nothing known is cast again, this many times as long. */
#define RAY_GROWTH 4

/* Against the longest of its part. */
#define SHORT_EDGE 0.125

/* The sine of an angle too shallow to trust its sign. */
#define GRAZING 1e-6

typedef struct {
    guint first, n_edges; /* in the order of discovery */
    guint start;          /* the edge that its ray starts on */
    Box box;
} Part;

typedef enum {
    EDGE_UNSEEN,
    EDGE_RELATIVE, /* its windings are known but for a constant, the same in its part */
    EDGE_SETTLED
} EdgeState;

typedef struct {
    Graph *graph;
    const Fans *fans;
    Winding *left;
    guint8 *states, *is_visited; /* of the edges; of the vertices */
    guint *order;
    guint n_seen;
    GArray *hits;
    double spacing; /* how far the last ray went to a settled edge */
} Counter;

static void discover(Counter *counter, guint edge, Winding left)
{
    counter->left[edge] = left;
    counter->states[edge] = EDGE_RELATIVE;
    counter->order[counter->n_seen++] = edge;
}

/* Going round by increasing angle crosses each half-edge from its right to its left. */
static bool go_round(Counter *counter, guint start)
{
    const Graph *graph = counter->graph;
    const guint vertex = half_vertex(graph, start);
    const guint first = counter->fans->first[vertex], end = counter->fans->first[vertex + 1];
    if (counter->is_visited[vertex])
        return true;
    counter->is_visited[vertex] = true;

    Winding here = winding_add(counter->left[start / 2], graph_edge(graph, start / 2)->step,
                               -(int)(start % 2));
    for (guint i = first, place = counter->fans->place[start]; i < end; i++) {
        place = place + 1 < end ? place + 1 : first;
        const guint half = counter->fans->halves[place], edge = half / 2;
        const Winding beyond =
            winding_add(here, graph_edge(graph, edge)->step, half % 2 == 0 ? 1 : -1);
        const Winding left = half % 2 == 0 ? beyond : here;

        if (counter->states[edge] == EDGE_UNSEEN)
            discover(counter, edge, left);
        else if (!winding_equal(counter->left[edge], left))
            return false;
        here = beyond;
    }
    return true;
}

/* Rays run towards +x or +y, so they start on that side of the part, to lead away from it. A short
 * edge would be crowded by its neighbours. */
static guint choose_start(const Counter *counter, const Part *part, double longest)
{
    double farthest = -INFINITY;
    guint start = 0;

    for (guint i = part->first; i < counter->n_seen; i++) {
        const Piece *piece = graph_piece(counter->graph, counter->order[i]);
        const Vec2 sum = vec2_add(piece_start(piece), piece_end(piece));
        if (sum.x + sum.y > farthest &&
            vec2_max_abs(vec2_sub(piece_end(piece), piece_start(piece))) >= SHORT_EDGE * longest) {
            farthest = sum.x + sum.y;
            start = counter->order[i];
        }
    }
    return start;
}

static bool count_part(Counter *counter, guint seed, Part *part)
{
    double longest = 0;

    *part = (Part){counter->n_seen, 0, seed, box_empty()};
    discover(counter, seed, (Winding){{0, 0}});
    for (guint i = part->first; i < counter->n_seen; i++) {
        const guint edge = counter->order[i];
        const Piece *piece = graph_piece(counter->graph, edge);
        const Box box = box_of(piece_start(piece), piece_end(piece));
        if (!go_round(counter, 2 * edge) || !go_round(counter, 2 * edge + 1))
            return false;
        longest = max2(longest, vec2_max_abs(box_size(box)));
        part->box = box_union(part->box, box);
    }
    part->n_edges = counter->n_seen - part->first;
    part->start = choose_start(counter, part, longest);
    return true;
}

typedef struct {
    guint edge;
    double distance;
    int sense; /* 1 if the ray comes from its left, 0 if that is in doubt */
} Hit;

typedef struct {
    Counter *counter;
    guint source; /* the edge that it starts on */
    Vec2 direction;
    Piece line;
} Ray;

static bool collect_hits(void *data, size_t edge)
{
    const Ray *ray = data;
    const Graph *graph = ray->counter->graph;
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(&ray->line, graph_piece(graph, edge), contacts);

    for (const Contact *c = contacts; c < contacts + n; c++) {
        const double sine =
            vec2_cross(ray->direction, _cpml_piece_direction(graph_piece(graph, edge), c->t[1]));
        const bool is_clear = c->kind == CONTACT_POINT && c->t[0] > 0 && c->t[1] > 0 &&
                              c->t[1] < 1 && fabs(sine) > GRAZING;
        const Hit hit = {(guint)edge, vec2_distance(c->point, piece_start(&ray->line)),
                         is_clear ? (sine > 0 ? 1 : -1) : 0};
        if (edge != ray->source || hit.distance > BLUR_MARGINS * graph->margin)
            g_array_append_val(ray->counter->hits, hit);
    }
    return true;
}

static const Hit *nearest_settled_hit(const Counter *counter)
{
    const Hit *nearest = NULL;
    for (guint i = 0; i < counter->hits->len; i++) {
        const Hit *hit = &g_array_index(counter->hits, Hit, i);
        if (counter->states[hit->edge] == EDGE_SETTLED &&
            (nearest == NULL || hit->distance < nearest->distance))
            nearest = hit;
    }
    return nearest;
}

/* The windings where the ray starts: those before the settled edge `known`, or 0 at infinity if
 * that is NULL, carried back over the hits in between. False if any of that is in doubt. */
static bool count_back(const Counter *counter, const Hit *known, Winding *winding)
{
    const Graph *graph = counter->graph;
    const double end = known != NULL ? known->distance : INFINITY;

    *winding = (Winding){{0, 0}};
    if (known != NULL)
        *winding = winding_add(counter->left[known->edge], graph_edge(graph, known->edge)->step,
                               known->sense > 0 ? 0 : -1);
    for (guint i = 0; i < counter->hits->len; i++) {
        const Hit *hit = &g_array_index(counter->hits, Hit, i);
        if (fabs(hit->distance - end) <= graph->weld_radius && hit != known)
            return false;
        if (hit->distance <= end && hit->sense == 0)
            return false;
        if (hit->distance < end)
            *winding = winding_add(*winding, graph_edge(graph, hit->edge)->step, hit->sense);
    }
    return true;
}

/* Finds the windings on the left of the part's starting edge, by a ray across it at time t. */
static bool cast_ray(Counter *counter, const Part *part, double t, Winding *left)
{
    Graph *graph = counter->graph;
    const Piece *piece = graph_piece(graph, part->start);
    const Vec2 origin = _cpml_piece_point(piece, t), along = _cpml_piece_direction(piece, t);
    const Vec2 direction = fabs(along.y) >= fabs(along.x) ? vec2(1, 0) : vec2(0, 1);
    const double to_infinity =
        vec2_dot(vec2_sub(graph->box.max, origin), direction) + 2 * graph->snap_radius;
    Ray ray = {.counter = counter, .source = part->start, .direction = direction};
    const Hit *known = NULL;

    /* A ray that is too long meets everything, as among concentric rings; neighbours lie alike. */
    const double shortest =
        max2(min2(2 * counter->spacing, box_diagonal(part->box)), graph->snap_radius);

    for (double length = 0; known == NULL && length < to_infinity;) {
        length = min2(max2(RAY_GROWTH * length, shortest), to_infinity);
        ray.line = piece_line(origin, vec2_along(origin, direction, length));
        g_array_set_size(counter->hits, 0);
        _cpml_index_visit_box(_cpml_graph_index(graph),
                              box_inflate(piece_rough_box(&ray.line), graph->weld_radius),
                              collect_hits, &ray);
        known = nearest_settled_hit(counter);
    }
    if (known != NULL)
        counter->spacing = known->distance;
    if (!count_back(counter, known, left))
        return false;
    if (vec2_cross(along, direction) < 0)
        *left = winding_add(*left, graph_edge(graph, part->start)->step, 1);
    return true;
}

static bool settle_part(Counter *counter, Part *part)
{
    Winding left;
    for (int attempt = 1; !cast_ray(counter, part, golden_fraction(attempt), &left); attempt++) {
        if (attempt == RAY_ATTEMPTS)
            return false;
        part->start =
            counter->order[part->first + (guint)(golden_fraction(2 * attempt) * part->n_edges)];
    }

    const Winding shift = winding_add(left, counter->left[part->start], -1);
    for (guint i = part->first; i < part->first + part->n_edges; i++) {
        const guint edge = counter->order[i];
        counter->left[edge] = winding_add(counter->left[edge], shift, 1);
        counter->states[edge] = EDGE_SETTLED;
    }
    return true;
}

/* Rays run towards +x or +y. Settling the parts that lie that way first keeps them short. */
static int compare_parts(const void *a, const void *b)
{
    const Part *p = a, *q = b;
    const double first = p->box.max.x + p->box.max.y, second = q->box.max.x + q->box.max.y;
    return (first < second) - (first > second);
}

bool _cpml_graph_put_windings(Graph *graph, const Fans *fans, Winding *left)
{
    const guint n_edges = graph->edges->len;
    g_autofree guint8 *flags = g_new0(guint8, (size_t)n_edges + graph->vertices->len + 1);
    g_autofree guint *order = g_new(guint, n_edges + 1);
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(Part));
    g_autoptr(GArray) hits = g_array_new(FALSE, FALSE, sizeof(Hit));
    Counter counter = {graph, fans, left, flags, flags + n_edges, order, 0, hits, INFINITY};

    for (guint edge = 0; edge < n_edges; edge++) {
        Part part;
        if (counter.states[edge] != EDGE_UNSEEN)
            continue;
        if (!count_part(&counter, edge, &part))
            return false;
        g_array_append_val(parts, part);
    }
    if (!_cpml_fans_are_planar(graph, fans, parts->len))
        return false;
    g_array_sort(parts, compare_parts);
    for (guint i = 0; i < parts->len; i++)
        if (!settle_part(&counter, &g_array_index(parts, Part, i)))
            return false;
    return true;
}
