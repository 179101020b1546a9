/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/sections.h"

#include "drawing/dxf/read/names.h"
#include "drawing/dxf/units.h"

#include <string.h>

#define LAYER_FROZEN 1

/* A true colour may have its method in the byte above. */
#define RGB_MASK 0xffffff

static const char *key_of(const DxfSections *sections, const char *name)
{
    char *key = g_hash_table_lookup(sections->keys, name);

    if (key == NULL) {
        g_autofree char *decoded = dxf_decode_name(name, sections->encoding);

        key = g_utf8_casefold(decoded, -1);
        g_hash_table_insert(sections->keys, (gpointer)name, key);
    }
    return key;
}

DxfLayer *dxf_get_layer(const DxfSections *sections, const char *name)
{
    const char *key = key_of(sections, name);
    DxfLayer *layer = g_hash_table_lookup(sections->layers, key);

    if (layer == NULL) {
        g_autofree char *decoded = dxf_decode_name(name, sections->encoding);

        layer = g_new(DxfLayer, 1);
        *layer = (DxfLayer){names_keep(sections->names, decoded),
                            .colour = dxf_colour_at(COLOUR_FOREGROUND)};
        g_ptr_array_add(sections->source->layers, layer);
        g_hash_table_insert(sections->layers, (gpointer)key, layer);
    }
    return layer;
}

const DxfBlock *dxf_find_block(const DxfSections *sections, const DxfRecord *insert)
{
    return g_hash_table_lookup(sections->blocks,
                               key_of(sections, record_text(insert, CODE_NAME, "")));
}

bool dxf_is_dashed(const DxfSections *sections, const char *line_type)
{
    return g_hash_table_contains(sections->dashed_types, key_of(sections, line_type));
}

/* A layer that is off has the negative of its index. */
DxfColour dxf_colour_of(const DxfRecord *record)
{
    const int index = abs(record_integer(record, CODE_COLOUR_INDEX, 0));
    const bool has_index = index > 0 && index < N_DXF_COLOURS;

    if (record_text(record, CODE_TRUE_COLOUR, NULL) == NULL)
        return dxf_colour_at(has_index ? (guint)index : COLOUR_FOREGROUND);

    const double bits = fmod(record_number(record, CODE_TRUE_COLOUR, 0), RGB_MASK + 1);
    const guint32 rgb = (guint32)(gint32)bits & RGB_MASK;

    /* Programs with a dark screen spell the foreground out as white. */
    if (rgb == RGB_MASK && (!has_index || index == COLOUR_FOREGROUND))
        return dxf_colour_at(COLOUR_FOREGROUND);
    return (DxfColour){rgb, has_index ? (guint8)index : dxf_colour_like(rgb).index,
                       .is_true = true};
}

/* The header is one record, in which a value follows its name. */
static DxfRecord find_variable(const DxfRecord *header, const char *name)
{
    for (guint i = 0; i + 1 < header->n; i++)
        if (header->groups[i].code == CODE_VARIABLE &&
            g_ascii_strcasecmp(header->groups[i].text, name) == 0)
            return (DxfRecord){&header->groups[i + 1], 1};
    return (DxfRecord){header->groups, 0};
}

static void read_header(DxfSections *sections, const DxfRecord *header)
{
    const DxfRecord unit = find_variable(header, "$INSUNITS"),
                    code_page = find_variable(header, "$DWGCODEPAGE");
    const int code = record_integer(&unit, CODE_FLAGS, DXF_NO_UNIT);

    sections->source->unit = dxf_unit_in_mm(code) > 0 ? code : DXF_NO_UNIT;
    if (sections->encoding != NULL) {
        g_free(sections->encoding);
        sections->encoding = dxf_encoding_of(record_text(&code_page, CODE_OTHER_NAME, ""));
    }
}

static void read_layer(const DxfSections *sections, const DxfRecord *record)
{
    DxfLayer *layer = dxf_get_layer(sections, record_text(record, CODE_NAME, "0"));

    layer->colour = dxf_colour_of(record);
    layer->is_off = record_integer(record, CODE_COLOUR_INDEX, 0) < 0;
    layer->is_frozen = (record_integer(record, CODE_FLAGS, 0) & LAYER_FROZEN) != 0;
    layer->is_dashed = dxf_is_dashed(sections, record_text(record, CODE_LINETYPE, ""));
}

/* Layers refer to line types, which may come after them. */
static void read_tables(const DxfSections *sections, DxfBlock section)
{
    for (const DxfRecord *record = section.head; record < section.end; record++)
        if (record_is(record, "LTYPE") && record_integer(record, CODE_N_DASHES, 0) > 0)
            g_hash_table_add(sections->dashed_types,
                             (gpointer)key_of(sections, record_text(record, CODE_NAME, "")));
    for (const DxfRecord *record = section.head; record < section.end; record++)
        if (record_is(record, "LAYER"))
            read_layer(sections, record);
}

static void read_blocks(const DxfSections *sections, DxfBlock section)
{
    DxfBlock block = {NULL, NULL};

    for (const DxfRecord *record = section.head; record <= section.end; record++) {
        if (record < section.end && !record_is(record, "BLOCK") && !record_is(record, "ENDBLK"))
            continue;
        block.end = record;
        if (block.head != NULL)
            g_hash_table_insert(sections->blocks,
                                (gpointer)key_of(sections, record_text(block.head, CODE_NAME, "")),
                                g_memdup2(&block, sizeof block));
        block.head = record_is(record, "BLOCK") ? record : NULL;
    }
}

static void read_section(DxfSections *sections, DxfBlock section)
{
    const char *name = record_text(section.head, CODE_NAME, "");

    if (g_ascii_strcasecmp(name, "HEADER") == 0)
        read_header(sections, section.head);
    else if (g_ascii_strcasecmp(name, "TABLES") == 0)
        read_tables(sections, section);
    else if (g_ascii_strcasecmp(name, "BLOCKS") == 0)
        read_blocks(sections, section);
    else if (g_ascii_strcasecmp(name, "ENTITIES") == 0)
        *flat_extend(&sections->entities) = section;
}

/* Files of any age are written in UTF-8, and text in a code page is hardly ever valid as that. */
bool dxf_sections_read(DxfSections *sections, const DxfRecords *records, bool is_utf8,
                       DxfSource *source, Names *names, GError **error)
{
    const DxfRecord *last = &records->records.at[records->records.n - 1], *head = NULL;

    *sections = (DxfSections){source,
                              names,
                              is_utf8 ? NULL : dxf_encoding_of(""),
                              g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                              g_hash_table_new(g_str_hash, g_str_equal),
                              g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                              .dashed_types = g_hash_table_new(g_str_hash, g_str_equal)};
    for (const DxfRecord *record = records->records.at; record < last; record++) {
        if (!record_is(record, "SECTION") && !record_is(record, "ENDSEC"))
            continue;
        if (head != NULL)
            read_section(sections, (DxfBlock){head, record});
        head = record_is(record, "SECTION") ? record : NULL;
    }
    if (head != NULL)
        return fail_as(error, CPML_ERROR_SYNTAX,
                       "line %d: the file is cut short: a section has no end", record_line(last));
    return sections->entities.n > 0 ||
           fail_as(error, CPML_ERROR_SYNTAX, "line %d: the file ends without a section of entities",
                   record_line(last));
}

void dxf_sections_clear(DxfSections *sections)
{
    g_clear_pointer(&sections->layers, g_hash_table_unref);
    g_clear_pointer(&sections->blocks, g_hash_table_unref);
    g_clear_pointer(&sections->dashed_types, g_hash_table_unref);
    g_clear_pointer(&sections->keys, g_hash_table_unref);
    g_free(sections->encoding);
    g_free(sections->entities.at);
}
