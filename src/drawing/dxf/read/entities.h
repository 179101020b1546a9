/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The shapes of DXF's entities, each in its own coordinates. */

#ifndef CPML_DRAWING_DXF_READ_ENTITIES_H
#define CPML_DRAWING_DXF_READ_ENTITIES_H

#include "drawing/dxf/read/records.h"

/* What drawing an entity finds out besides its path. */
typedef struct {
    CpmlBuilder *builder;
    const CpmlOptions *options;
    double rise;    /* how far its points differ in z */
    bool is_sloped; /* that is much for its size */
    bool has_width; /* a polyline is wider than a line */
    bool is_fitted; /* its path depends on the tolerance */
} EntityTrace;

typedef struct {
    const char *type;
    bool is_extruded; /* it is in the system of its extrusion, and not in that of its block */
    /* Fails for one that means nothing, such as a circle of negative radius. */
    bool (*draw)(const DxfRecord *entity, EntityTrace *trace, GError **error);
} EntityKind;

/* NULL for one that is not read. */
const EntityKind *entity_kind(const DxfRecord *entity);

/* Also those of its vertices. */
bool entity_check_numbers(const DxfRecord *entity, GError **error);

/* The z of its plane. */
double entity_elevation(const DxfRecord *entity);

#endif
