/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/polygon-library.h"

#include <clipper.hpp>
#include <cmath>

namespace
{

using namespace ClipperLib;

/* Clipper works on whole numbers. These are fine enough not to matter beside the tolerance, and
 * small enough for its quicker, 64-bit products. */
constexpr double SCALE = 1e5;

struct Data {
    const PolygonJob *job;
    Paths operands[2];
};

Paths paths_of(const GPtrArray *rings)
{
    Paths paths(rings->len);

    for (guint i = 0; i < rings->len; i++) {
        const auto *ring = static_cast<const GArray *>(rings->pdata[i]);

        for (guint k = 0; k < ring->len; k++) {
            const CpmlPair point = g_array_index(ring, CpmlPair, k);

            paths[i].emplace_back(std::llround(SCALE * point.x), std::llround(SCALE * point.y));
        }
    }
    return paths;
}

void *prepare(const PolygonJob *job)
{
    return new Data{job, {paths_of(job->operands[0]), paths_of(job->operands[1])}};
}

bool grow(const Data &d, Paths &result)
{
    ClipperOffset offset;

    offset.ArcTolerance = SCALE * POLYGON_TOLERANCE;
    offset.AddPaths(d.operands[0], jtRound, etClosedPolygon);
    offset.Execute(result, SCALE * d.job->distance);
    return true;
}

bool combine(const Data &d, Paths &result)
{
    Clipper clipper;

    clipper.AddPaths(d.operands[0], ptSubject, true);
    clipper.AddPaths(d.operands[1], ptClip, true);
    return clipper.Execute(d.job->op == POLYGONS_UNITE ? ctUnion : ctIntersection, result,
                           d.job->kind == RINGS_ARE_TANGLED ? pftEvenOdd : pftNonZero);
}

void run(void *data, double *area)
{
    const Data &d = *static_cast<const Data *>(data);
    Paths result;
    const bool is_done = d.job->op == POLYGONS_GROW ? grow(d, result) : combine(d, result);

    if (area == nullptr || !is_done)
        return;
    *area = 0;
    for (const Path &ring : result)
        *area += Area(ring) / (SCALE * SCALE);
}

void release(void *data)
{
    delete static_cast<Data *>(data);
}

} // namespace

const PolygonLibrary *polygons_with_clipper(void)
{
    static const PolygonLibrary library = {"Clipper " CLIPPER_VERSION, prepare, run, release};

    return &library;
}
