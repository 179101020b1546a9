/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/library.h"

#include <2geom/bezier-curve.h>
#include <2geom/intersection-graph.h>
#include <2geom/pathvector.h>
#include <2geom/sbasis-geometric.h>
#include <2geom/svg-path-parser.h>
#include <vector>

namespace
{

constexpr double LENGTH_ACCURACY = 1e-9; /* as a share of the length, like CPML's */

struct Data {
    const Work *work;
    std::vector<Geom::CubicBezier> curves, crossing;
    std::vector<double> length_tolerances;
    std::vector<Geom::PathVector> shapes;
    volatile double sink; /* keeps the compiler from dropping inline code */
};

Geom::Point point_of(const CpmlPair &pair)
{
    return {pair.x, pair.y};
}

Geom::CubicBezier curve_of(const Cubic &cubic)
{
    return {point_of(cubic.p[0]), point_of(cubic.p[1]), point_of(cubic.p[2]), point_of(cubic.p[3])};
}

void *prepare(const Work *work)
{
    auto *d = new Data{work, {}, {}, {}, {}, 0};

    for (size_t i = 0; i < work->n_cubics; i++) {
        d->curves.push_back(curve_of(work->cubics[i]));
        d->crossing.push_back(curve_of(work->crossing[i]));
        d->length_tolerances.push_back(LENGTH_ACCURACY * d->curves[i].length(FINE_TOLERANCE));
    }
    for (const char *text : work->texts)
        d->shapes.push_back(Geom::parse_svg_path(text));
    return d;
}

void release(void *data)
{
    delete static_cast<Data *>(data);
}

void count(const Geom::PathVector &result, Tally *tally)
{
    if (tally != nullptr)
        for (const Geom::Path &path : result)
            tally->n_pieces += path.size_open();
}

void length(void *data, Tally *)
{
    Data &d = *static_cast<Data *>(data);

    for (size_t i = 0; i < d.curves.size(); i++)
        d.sink = d.curves[i].length(d.length_tolerances[i]);
}

/* There is no single call: this solves its arc length function, at the default tolerance. */
void point_at(void *data, Tally *tally)
{
    Data &d = *static_cast<Data *>(data);

    for (const Geom::CubicBezier &curve : d.curves) {
        const auto distance = Geom::arcLengthSb(curve.toSBasis());
        const auto times = Geom::roots(distance - POSITION * distance.lastValue());

        if (!times.empty())
            d.sink = curve.pointAt(times[0]).x();
        else if (tally != nullptr)
            tally->n_failures++;
    }
}

void closest(void *data, Tally *)
{
    Data &d = *static_cast<Data *>(data);

    for (size_t i = 0; i < d.curves.size(); i++)
        d.sink = d.curves[i].nearestTime(point_of(d.work->targets[i]));
}

void extents(void *data, Tally *)
{
    Data &d = *static_cast<Data *>(data);

    for (const Geom::CubicBezier &curve : d.curves)
        d.sink = curve.boundsExact().area();
}

void intersect(void *data, Tally *tally)
{
    const Data &d = *static_cast<Data *>(data);

    for (size_t i = 0; i < d.curves.size(); i++) {
        const size_t n_points = d.curves[i].intersect(d.crossing[i]).size();

        if (tally != nullptr)
            tally->n_pieces += n_points;
    }
}

void read_svg(void *data, Tally *tally)
{
    for (const char *text : static_cast<Data *>(data)->work->texts)
        count(Geom::parse_svg_path(text), tally);
}

bool try_union(const Geom::PathVector &a, const Geom::PathVector &b, Tally *tally)
{
    try {
        Geom::PathIntersectionGraph graph(a, b);

        count(graph.getUnion(), tally);
        return graph.valid();
    } catch (...) { /* not all that it throws is a std::exception */
        return false;
    }
}

void unite(void *data, Tally *tally)
{
    const Data &d = *static_cast<Data *>(data);

    for (size_t i = 0; i < N_SHAPES; i++)
        if (!try_union(d.shapes[i], d.shapes[(i + 1) % N_SHAPES], tally) && tally != nullptr)
            tally->n_failures++;
}

} // namespace

const Library *with_lib2geom(void)
{
    static Library library = {"lib2geom", prepare, release, {}};

    library.passes[OP_LENGTH] = length;
    library.passes[OP_POINT_AT] = point_at;
    library.passes[OP_CLOSEST] = closest;
    library.passes[OP_EXTENTS] = extents;
    library.passes[OP_INTERSECT] = intersect;
    library.passes[OP_READ_SVG] = read_svg;
    library.passes[OP_UNION] = unite;
    return &library;
}
