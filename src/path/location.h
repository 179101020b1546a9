/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Between public locations and the pieces of a shape. */

#ifndef CPML_PATH_LOCATION_H
#define CPML_PATH_LOCATION_H

#include "cpml/cpml-measure.h"
#include "path/shape.h"

/* A time on one of an array of pieces. */
typedef struct {
    size_t piece;
    double t;
} Place;

/* In the order of the pieces. */
static inline int compare_places(Place a, Place b)
{
    return a.piece != b.piece ? (a.piece > b.piece) - (a.piece < b.piece)
                              : (a.t > b.t) - (a.t < b.t);
}

/* The same for qsort(), of places or of anything that starts with one. */
static inline int sort_by_place(const void *a, const void *b)
{
    return compare_places(*(const Place *)a, *(const Place *)b);
}

/* What a stretch between two places has of the piece with this number. */
static inline Piece part_between_places(const Piece *piece, size_t number, Place from, Place to)
{
    return _cpml_piece_part(piece, number == from.piece ? from.t : 0,
                            number == to.piece ? to.t : 1);
}

/* On a loop of n pieces: the second place, a lap on if it lies before the first. */
static inline Place place_after(Place from, Place to, size_t n)
{
    return (Place){to.piece + (compare_places(to, from) < 0 ? n : 0), to.t};
}

static inline size_t shape_subpath_of(const Shape *shape, size_t piece)
{
    size_t low = 0;
    for (size_t n = shape->n_subpaths; n > 1; n -= n / 2)
        low += shape->subpaths[low + n / 2].first <= piece ? n / 2 : 0;
    return low;
}

static inline CpmlLocation shape_location_of(const Shape *shape, Place place)
{
    const size_t subpath = shape_subpath_of(shape, place.piece);
    return (CpmlLocation){subpath, place.piece - shape->subpaths[subpath].first, place.t};
}

/* False if the shape has no such location. */
static inline bool shape_find_location(const Shape *shape, const CpmlLocation *location,
                                       Place *place)
{
    if (location->subpath >= shape->n_subpaths ||
        location->primitive >= shape->subpaths[location->subpath].n_pieces ||
        !(location->time >= 0 && location->time <= 1))
        return false;
    *place =
        (Place){shape->subpaths[location->subpath].first + location->primitive, location->time};
    return true;
}

#endif
