/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/polygon-work.h"

#include <math.h>

#define SEED 1
#define SIZE 1000.0
#define RADIUS 400.0

/* How far a coast strays from its circle, and what is left of its bumps at half their length. */
#define RELIEF 150.0
#define ROUGHNESS 0.62

typedef void (*Maker)(GPtrArray *rings, size_t n, GRand *rand);

static GArray *add_ring(GPtrArray *rings)
{
    GArray *ring = g_array_new(FALSE, FALSE, sizeof(CpmlPair));

    g_ptr_array_add(rings, ring);
    return ring;
}

static void add_point(GArray *ring, double x, double y)
{
    g_array_append_vals(ring, &(CpmlPair){x, y}, 1);
}

static void add_rectangle(GPtrArray *rings, double x, double y, double width, double height)
{
    GArray *ring = add_ring(rings);

    add_point(ring, x, y);
    add_point(ring, x + width, y);
    add_point(ring, x + width, y + height);
    add_point(ring, x, y + height);
}

/* A turn of -1 makes a hole. */
static void add_regular(GPtrArray *rings, size_t n, CpmlPair center, double radius, double turn)
{
    GArray *ring = add_ring(rings);

    for (size_t i = 0; i < n; i++) {
        const double angle = turn * 2 * G_PI * (double)i / (double)n;

        add_point(ring, center.x + radius * cos(angle), center.y + radius * sin(angle));
    }
}

static void make_regular(GPtrArray *rings, size_t n, G_GNUC_UNUSED GRand *rand)
{
    add_regular(rings, n, (CpmlPair){0, 0}, RADIUS, 1);
}

/* Adds random heights at `n_knots` even places round the ring, joined by straight lines. */
static void add_octave(double *heights, size_t n, size_t n_knots, double amplitude, GRand *rand)
{
    g_autofree double *knots = g_new0(double, n_knots);

    for (size_t i = 0; i < n_knots; i++)
        knots[i] = g_rand_double_range(rand, -amplitude, amplitude);
    for (size_t i = 0; i < n; i++) {
        const double place = (double)i * (double)n_knots / (double)n, share = place - floor(place);
        const size_t knot = (size_t)place;

        heights[i] += (1 - share) * knots[knot] + share * knots[(knot + 1) % n_knots];
    }
}

/* An island that is rough at every scale. */
static void make_coast(GPtrArray *rings, size_t n, GRand *rand)
{
    g_autofree double *heights = g_new0(double, n);
    GArray *ring = add_ring(rings);
    double amplitude = 1, highest = 0;

    for (size_t n_knots = 4; n_knots < 2 * n; n_knots *= 2) {
        add_octave(heights, n, n_knots, amplitude, rand);
        amplitude *= ROUGHNESS;
    }
    for (size_t i = 0; i < n; i++)
        highest = fmax(highest, fabs(heights[i]));
    for (size_t i = 0; i < n; i++) {
        const double angle = 2 * G_PI * (double)i / (double)n;
        const double radius = RADIUS + RELIEF * heights[i] / highest;

        add_point(ring, radius * cos(angle), radius * sin(angle));
    }
}

static void make_scribble(GPtrArray *rings, size_t n, GRand *rand)
{
    GArray *ring = add_ring(rings);

    for (size_t i = 0; i < n; i++) {
        const double x = g_rand_double(rand), y = g_rand_double(rand);

        add_point(ring, SIZE * x, SIZE * y);
    }
}

/* Together they have about the area of the square that they are strewn over. */
static void make_rectangles(GPtrArray *rings, size_t n, GRand *rand)
{
    const double side = SIZE / sqrt((double)n);

    for (size_t i = 0; i < n; i++) {
        const double x = g_rand_double(rand), y = g_rand_double(rand);
        const double width = g_rand_double_range(rand, 0.4, 1.4);
        const double height = g_rand_double_range(rand, 0.4, 1.4);

        add_rectangle(rings, SIZE * x, SIZE * y, side * width, side * height);
    }
}

static void make_plate(GPtrArray *rings, size_t n_rows, G_GNUC_UNUSED GRand *rand)
{
    const double pitch = SIZE / (double)n_rows;

    add_rectangle(rings, 0, 0, SIZE, SIZE);
    for (size_t row = 0; row < n_rows; row++)
        for (size_t column = 0; column < n_rows; column++)
            add_regular(rings, 16,
                        (CpmlPair){((double)column + 0.5) * pitch, ((double)row + 0.5) * pitch},
                        pitch / 3, -1);
}

static const struct {
    const char *name;
    PolygonOp op;
    RingKind kind;
    Maker make;
    size_t size, n_operands;
    double distance;
} recipes[] = {
    {"unite two coasts of 10,000", POLYGONS_UNITE, RINGS_ARE_POLYGON, make_coast, 10000, 2, 0},
    {"unite two coasts of 100,000", POLYGONS_UNITE, RINGS_ARE_POLYGON, make_coast, 100000, 2, 0},
    {"unite 10,000 rectangles", POLYGONS_UNITE, RINGS_OVERLAP, make_rectangles, 10000, 1, 0},
    {"intersect two scribbles of 300", POLYGONS_INTERSECT, RINGS_ARE_TANGLED, make_scribble, 300, 2,
     0},
    {"grow a coast of 10,000 by 2", POLYGONS_GROW, RINGS_ARE_POLYGON, make_coast, 10000, 1, 2},
    {"shrink a coast of 10,000 by 20", POLYGONS_GROW, RINGS_ARE_POLYGON, make_coast, 10000, 1, -20},
    {"grow a 10,000-gon by 20", POLYGONS_GROW, RINGS_ARE_POLYGON, make_regular, 10000, 1, 20},
    {"shrink a 1,000-gon to nothing", POLYGONS_GROW, RINGS_ARE_POLYGON, make_regular, 1000, 1,
     -1.1 * RADIUS},
    {"grow a plate of 2,500 holes by 0.1", POLYGONS_GROW, RINGS_ARE_POLYGON, make_plate, 50, 1,
     0.1},
};

size_t count_polygon_jobs(void)
{
    return G_N_ELEMENTS(recipes);
}

const char *polygon_job_name(size_t index)
{
    return recipes[index].name;
}

static void free_ring(gpointer ring)
{
    g_array_unref(ring);
}

PolygonJob *polygon_job_new(size_t index)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
    PolygonJob *job = g_new(PolygonJob, 1);

    *job = (PolygonJob){
        .op = recipes[index].op, .kind = recipes[index].kind, .distance = recipes[index].distance};
    for (size_t i = 0; i < 2; i++) {
        job->operands[i] = g_ptr_array_new_with_free_func(free_ring);
        if (i < recipes[index].n_operands)
            recipes[index].make(job->operands[i], recipes[index].size, rand);
    }
    return job;
}

void polygon_job_free(PolygonJob *job)
{
    g_ptr_array_unref(job->operands[0]);
    g_ptr_array_unref(job->operands[1]);
    g_free(job);
}
