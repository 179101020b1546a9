/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The state of one kerf compensation. */

#ifndef CPML_DRAWING_CUTTING_KERF_JOB_H
#define CPML_DRAWING_CUTTING_KERF_JOB_H

#include "drawing/drawing.h"
#include "drawing/parts/joining.h"
#include "drawing/parts/nesting.h"

typedef struct {
    Ring ring; /* first, so that a ring leads back to its contour */
    Path *region;
    Path *moved; /* the region that its cut goes round, once that is known */
    JoinedLine *line;

    /* Only for what open lines enclose, by themselves or with the edges of closed contours. */
    Path *border;          /* round it and those contours */
    Path *band;            /* what is within the margin of that */
    GPtrArray *lenders;    /* of CutContour */
    GPtrArray *open_lines; /* of JoinedLine: those along the border, with `line` as the first */
} CutContour;

typedef struct {
    const CpmlDrawing *drawing;
    const Call *call;
    double width;
    double gap;   /* ends this near are one */
    double reach; /* an open line closes a contour across this much */
    const CpmlOptions *steps;
    LineJoiner *joiner;
    GPtrArray *all_contours; /* it owns them */
    GPtrArray *contours;     /* without the sheet's frame */
    GPtrArray *open_lines;   /* of JoinedLine */
    double border_margin;    /* a line this near to a border is on it */
    CpmlKerfReport report;
} Kerf;

/* Takes the region. */
CutContour *kerf_add_contour(const Kerf *kerf, Path *region, JoinedLine *line);
void cut_contour_free(gpointer data);

static inline const Element *kerf_owner(const Kerf *kerf, const JoinedLine *line)
{
    return drawing_at(kerf->drawing->elements, line->owner);
}

/* Half of the kerf: out for an outline, and in for a hole. */
static inline double kerf_distance(const Kerf *kerf, const CutContour *contour)
{
    return (ring_is_hole(&contour->ring) ? -kerf->width : kerf->width) / 2;
}

/* A share of the call's tolerance, for work on a path. */
static inline double kerf_tolerance(const Kerf *kerf, const Path *path, double share)
{
    return share_of_tolerance(path, kerf->width, cpml_options_get_tolerance(kerf->call->options),
                              share);
}

CpmlMeasure *measure_builder(const Kerf *kerf, const CpmlBuilder *builder, GError **error);

/* The subpath that is nearest to a point, if it is within reach; or -1. */
int find_subpath_near(const CpmlMeasure *measure, CpmlPair point, double reach);

/* Names an element by its id, or else by its line in the file, and a place in the file's coordinates.
 * The remark may be NULL. */
void kerf_warn_at(const Kerf *kerf, CpmlWarning code, const Element *element, Vec2 place,
                  const char *remark);

static inline void kerf_warn_of(const Kerf *kerf, CpmlWarning code, const CutContour *contour)
{
    kerf_warn_at(kerf, code, kerf_owner(kerf, contour->line), box_center(contour->ring.region.box),
                 NULL);
}

#endif
