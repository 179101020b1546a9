/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the sections of a DXF file define: its unit, layers and blocks, and where its entities are. */

#ifndef CPML_DRAWING_DXF_READ_SECTIONS_H
#define CPML_DRAWING_DXF_READ_SECTIONS_H

#include "drawing/dxf/read/records.h"
#include "drawing/dxf/source.h"
#include "drawing/names.h"

/* Entities in a row: a block's, or those of a section. */
typedef struct {
    const DxfRecord *head, *end; /* they lie between these */
} DxfBlock;

typedef struct {
    DxfSource *source;
    Names *names;
    char *encoding;   /* of names; NULL for UTF-8 */
    GHashTable *keys; /* from a name as it is written to one that ignores case */
    GHashTable *layers, *blocks, *dashed_types; /* by those keys */
    FLAT_ARRAY(DxfBlock) entities;
} DxfSections;

/* Fills the source. They are cleared even after an error. */
bool dxf_sections_read(DxfSections *sections, const DxfRecords *records, bool is_utf8,
                       DxfSource *source, Names *names, GError **error);
void dxf_sections_clear(DxfSections *sections);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DxfSections, dxf_sections_clear)

/* A layer need not be defined. */
DxfLayer *dxf_get_layer(const DxfSections *sections, const char *name);

/* The one that an INSERT refers to, or NULL. */
const DxfBlock *dxf_find_block(const DxfSections *sections, const DxfRecord *insert);

bool dxf_is_dashed(const DxfSections *sections, const char *line_type);

/* That of a layer, or of an entity that has one of its own. */
DxfColour dxf_colour_of(const DxfRecord *record);

#endif
