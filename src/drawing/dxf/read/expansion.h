/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What blocks come to once they are inserted, found before any is drawn. */

#ifndef CPML_DRAWING_DXF_READ_EXPANSION_H
#define CPML_DRAWING_DXF_READ_EXPANSION_H

#include "drawing/dxf/read/sections.h"

/* The cells of the array that an INSERT draws. */
typedef struct {
    int n_columns, n_rows;
    CpmlPair spacing;
} DxfArray;

DxfArray dxf_array_of(const DxfRecord *insert);

/* Whether a record is an entity, and not the rest of the one before. */
static inline bool record_starts_entity(const DxfRecord *record)
{
    return !record_is(record, "VERTEX") && !record_is(record, "SEQEND");
}

/* Counts the entities that are drawn. Fails for a block within itself, and beyond the limits of a document. */
bool dxf_check_expansion(const DxfSections *sections, size_t *n_entities, GError **error);

#endif
