/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/file.h"

#include "drawing/dxf/groups.h"
#include "drawing/dxf/units.h"
#include "drawing/dxf/vertices.h"

#include <math.h>

/* The first view is this much larger than the drawing. */
#define VIEW_MARGIN 1.1

/* The objects that others refer to. */
enum {
    HANDLE_NONE,
    HANDLE_MODEL_SPACE,
    HANDLE_PAPER_SPACE,
    HANDLE_ROOT,
    HANDLE_GROUPS,
    HANDLE_PLOT_STYLES,
    HANDLE_PLOT_STYLE,
    LAST_FIXED_HANDLE = HANDLE_PLOT_STYLE
};

typedef struct {
    DxfFile *file;
    GString *dxf;
    const char *type; /* of the table that is being written */
    guint handle;     /* and its handle */
} Tables;

void dxf_file_init(DxfFile *file, int unit, const GPtrArray *layers)
{
    *file = (DxfFile){.entities = g_string_new(NULL),
                      .sources = g_hash_table_new(NULL, NULL),
                      .unit = unit,
                      .last_handle = LAST_FIXED_HANDLE};
    layer_names_init(&file->layers);
    for (guint i = 0; layers != NULL && i < layers->len; i++) {
        const DxfLayer *layer = layers->pdata[i];

        g_hash_table_insert(file->sources, (gpointer)layer_names_get(&file->layers, layer->name),
                            (gpointer)layer);
    }
}

void dxf_file_clear(DxfFile *file)
{
    if (file->entities != NULL)
        g_string_free(g_steal_pointer(&file->entities), TRUE);
    g_clear_pointer(&file->sources, g_hash_table_unref);
    layer_names_clear(&file->layers);
}

static void start_object(GString *dxf, const char *type, guint handle, guint owner,
                         const char *subclass)
{
    dxf_text(dxf, CODE_TYPE, type);
    dxf_handle(dxf, CODE_HANDLE, handle);
    dxf_handle(dxf, CODE_OWNER, owner);
    dxf_text(dxf, CODE_SUBCLASS, subclass);
}

static void start_entity(DxfFile *file, GString *dxf, const char *type, guint space,
                         const char *layer)
{
    start_object(dxf, type, ++file->last_handle, space, "AcDbEntity");
    dxf_text(dxf, CODE_LAYER, layer);
}

static DxfColour colour_of_layer(const DxfFile *file, const char *name)
{
    const DxfLayer *layer = g_hash_table_lookup(file->sources, name);

    return layer != NULL ? layer->colour : dxf_colour_at(COLOUR_FOREGROUND);
}

static void write_colour(GString *dxf, DxfColour colour)
{
    dxf_integer(dxf, CODE_COLOUR_INDEX, colour.index);
    if (colour.is_true)
        dxf_integer(dxf, CODE_TRUE_COLOUR, colour.rgb);
}

static void add_polyline(DxfFile *file, const GArray *vertices, bool is_closed, const char *layer,
                         DxfColour colour)
{
    const DxfColour of_layer = colour_of_layer(file, layer);
    GString *dxf = file->entities;

    start_entity(file, dxf, "LWPOLYLINE", HANDLE_MODEL_SPACE, layer);
    if (!colour.is_by_layer || colour.rgb != of_layer.rgb || colour.index != of_layer.index)
        write_colour(dxf, colour);
    dxf_text(dxf, CODE_SUBCLASS, "AcDbPolyline");
    dxf_integer(dxf, CODE_COUNT, vertices->len);
    dxf_integer(dxf, CODE_FLAGS, is_closed ? DXF_CLOSED : 0);
    for (guint i = 0; i < vertices->len; i++) {
        const DxfVertex *vertex = &g_array_index(vertices, DxfVertex, i);

        dxf_point(dxf, CODE_X, vertex->point.x, vertex->point.y);
        if (vertex->bulge != 0)
            dxf_real(dxf, CODE_BULGE, vertex->bulge);
    }
}

static bool is_one_line(const GArray *vertices)
{
    return vertices->len == 2 && g_array_index(vertices, DxfVertex, 0).bulge == 0;
}

void dxf_file_add(DxfFile *file, const cairo_path_t *path, const char *layer, DxfColour colour,
                  bool closes)
{
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(DxfVertex));
    const char *name = layer_names_get(&file->layers, layer);
    CpmlPrimitiveIter primitive = {0};
    CpmlExtents extents;

    if (cpml_path_put_extents(path, &extents, NULL))
        cpml_extents_add(&file->extents, &extents);
    for (CpmlSubpathIter subpath = {0}; cpml_path_next_subpath(path, &subpath, NULL);) {
        const bool is_closed = read_vertices(path, &subpath, &primitive, vertices);

        if (vertices->len > 1)
            add_polyline(file, vertices, is_closed || (closes && !is_one_line(vertices)), name,
                         colour);
    }
}

static void start_section(GString *dxf, const char *name)
{
    dxf_text(dxf, CODE_TYPE, "SECTION");
    dxf_text(dxf, CODE_NAME, name);
}

static void write_corner(GString *dxf, const char *variable, double x, double y)
{
    dxf_text(dxf, CODE_VARIABLE, variable);
    dxf_point(dxf, CODE_X, x, y);
    dxf_real(dxf, CODE_Z, 0);
}

static void write_header(const DxfFile *file, GString *dxf)
{
    const CpmlExtents *box = &file->extents;

    start_section(dxf, "HEADER");
    dxf_text(dxf, CODE_VARIABLE, "$ACADVER");
    dxf_text(dxf, CODE_TEXT, "AC1021");
    /* The format is in UTF-8 whatever this says, but some readers look at the version only with it. */
    dxf_text(dxf, CODE_VARIABLE, "$DWGCODEPAGE");
    dxf_text(dxf, CODE_OTHER_NAME, "ANSI_1252");
    dxf_text(dxf, CODE_VARIABLE, "$HANDSEED");
    dxf_handle(dxf, CODE_HANDLE, file->last_handle + 1);
    dxf_text(dxf, CODE_VARIABLE, "$INSUNITS");
    dxf_integer(dxf, CODE_FLAGS, (guint)file->unit);
    dxf_text(dxf, CODE_VARIABLE, "$MEASUREMENT");
    dxf_integer(dxf, CODE_FLAGS, dxf_unit_is_metric(file->unit));
    write_corner(dxf, "$EXTMIN", box->org.x, box->org.y);
    write_corner(dxf, "$EXTMAX", box->org.x + box->size.x, box->org.y + box->size.y);
    dxf_text(dxf, CODE_TYPE, "ENDSEC");
    start_section(dxf, "CLASSES");
    dxf_text(dxf, CODE_TYPE, "ENDSEC");
}

/* Also ends the table before it. */
static void start_table(Tables *tables, const char *type, guint n_records)
{
    if (tables->type != NULL)
        dxf_text(tables->dxf, CODE_TYPE, "ENDTAB");
    tables->type = type;
    tables->handle = ++tables->file->last_handle;
    dxf_text(tables->dxf, CODE_TYPE, "TABLE");
    dxf_text(tables->dxf, CODE_NAME, type);
    dxf_handle(tables->dxf, CODE_HANDLE, tables->handle);
    dxf_handle(tables->dxf, CODE_OWNER, HANDLE_NONE);
    dxf_text(tables->dxf, CODE_SUBCLASS, "AcDbSymbolTable");
    dxf_integer(tables->dxf, CODE_FLAGS, MIN(n_records, G_MAXINT16));
}

static void start_record_as(const Tables *tables, guint handle, const char *subclass,
                            const char *name)
{
    start_object(tables->dxf, tables->type, handle, tables->handle, "AcDbSymbolTableRecord");
    dxf_text(tables->dxf, CODE_SUBCLASS, subclass);
    dxf_text(tables->dxf, CODE_NAME, name);
}

static void start_record(const Tables *tables, const char *subclass, const char *name)
{
    start_record_as(tables, ++tables->file->last_handle, subclass, name);
    dxf_integer(tables->dxf, CODE_FLAGS, 0);
}

static void write_view(Tables *tables)
{
    const CpmlExtents *box = &tables->file->extents;
    const double side = fmax(box->size.x, box->size.y);

    start_table(tables, "VPORT", 1);
    start_record(tables, "AcDbViewportTableRecord", "*Active");
    dxf_point(tables->dxf, CODE_VIEW_CENTRE_X, box->org.x + box->size.x / 2,
              box->org.y + box->size.y / 2);
    dxf_real(tables->dxf, CODE_SIZE, side > 0 ? side * VIEW_MARGIN : 1);
    dxf_real(tables->dxf, CODE_RATIO, 1);
}

static void write_layers(Tables *tables)
{
    static const char *const linetypes[] = {"ByBlock", "ByLayer", "Continuous"};
    const GPtrArray *names = tables->file->layers.list;

    start_table(tables, "LTYPE", G_N_ELEMENTS(linetypes));
    for (size_t i = 0; i < G_N_ELEMENTS(linetypes); i++)
        start_record(tables, "AcDbLinetypeTableRecord", linetypes[i]);
    start_table(tables, "LAYER", names->len);
    for (guint i = 0; i < names->len; i++) {
        start_record(tables, "AcDbLayerTableRecord", names->pdata[i]);
        write_colour(tables->dxf, colour_of_layer(tables->file, names->pdata[i]));
        dxf_text(tables->dxf, CODE_LINETYPE, "Continuous");
        dxf_handle(tables->dxf, CODE_PLOT_STYLE, HANDLE_PLOT_STYLE);
    }
}

/* The format asks for all these, though only the layers say anything. */
static void write_tables(DxfFile *file, GString *dxf)
{
    Tables tables = {file, dxf, NULL, HANDLE_NONE};

    start_section(dxf, "TABLES");
    write_view(&tables);
    write_layers(&tables);
    start_table(&tables, "STYLE", 1);
    start_record(&tables, "AcDbTextStyleTableRecord", "Standard");
    start_table(&tables, "VIEW", 0);
    start_table(&tables, "UCS", 0);
    start_table(&tables, "APPID", 1);
    start_record(&tables, "AcDbRegAppTableRecord", "ACAD");
    start_table(&tables, "DIMSTYLE", 0);
    dxf_text(dxf, CODE_SUBCLASS, "AcDbDimStyleTable");
    start_table(&tables, "BLOCK_RECORD", 2);
    start_record_as(&tables, HANDLE_MODEL_SPACE, "AcDbBlockTableRecord", "*Model_Space");
    start_record_as(&tables, HANDLE_PAPER_SPACE, "AcDbBlockTableRecord", "*Paper_Space");
    dxf_text(dxf, CODE_TYPE, "ENDTAB");
    dxf_text(dxf, CODE_TYPE, "ENDSEC");
}

static void write_space(DxfFile *file, GString *dxf, guint space, const char *name)
{
    start_entity(file, dxf, "BLOCK", space, "0");
    dxf_text(dxf, CODE_SUBCLASS, "AcDbBlockBegin");
    dxf_text(dxf, CODE_NAME, name);
    dxf_integer(dxf, CODE_FLAGS, 0);
    dxf_point(dxf, CODE_X, 0, 0);
    dxf_text(dxf, CODE_OTHER_NAME, name);
    start_entity(file, dxf, "ENDBLK", space, "0");
    dxf_text(dxf, CODE_SUBCLASS, "AcDbBlockEnd");
}

static void write_entry(GString *dxf, const char *name, guint handle)
{
    dxf_text(dxf, CODE_OTHER_NAME, name);
    dxf_handle(dxf, CODE_ENTRY, handle);
}

static void write_objects(GString *dxf)
{
    start_section(dxf, "OBJECTS");
    start_object(dxf, "DICTIONARY", HANDLE_ROOT, HANDLE_NONE, "AcDbDictionary");
    write_entry(dxf, "ACAD_GROUP", HANDLE_GROUPS);
    write_entry(dxf, "ACAD_PLOTSTYLENAME", HANDLE_PLOT_STYLES);
    start_object(dxf, "DICTIONARY", HANDLE_GROUPS, HANDLE_ROOT, "AcDbDictionary");
    start_object(dxf, "ACDBDICTIONARYWDFLT", HANDLE_PLOT_STYLES, HANDLE_ROOT, "AcDbDictionary");
    write_entry(dxf, "Normal", HANDLE_PLOT_STYLE);
    dxf_text(dxf, CODE_SUBCLASS, "AcDbDictionaryWithDefault");
    dxf_handle(dxf, CODE_DEFAULT_ENTRY, HANDLE_PLOT_STYLE);
    dxf_text(dxf, CODE_TYPE, "ACDBPLACEHOLDER");
    dxf_handle(dxf, CODE_HANDLE, HANDLE_PLOT_STYLE);
    dxf_handle(dxf, CODE_OWNER, HANDLE_PLOT_STYLES);
    dxf_text(dxf, CODE_TYPE, "ENDSEC");
}

GBytes *dxf_file_finish(DxfFile *file)
{
    g_autoptr(GString) definitions = g_string_new(NULL);
    GString *dxf = g_string_new(NULL);

    /* The header comes first, but has to know how many handles there are. */
    write_tables(file, definitions);
    start_section(definitions, "BLOCKS");
    write_space(file, definitions, HANDLE_MODEL_SPACE, "*Model_Space");
    write_space(file, definitions, HANDLE_PAPER_SPACE, "*Paper_Space");
    dxf_text(definitions, CODE_TYPE, "ENDSEC");

    write_header(file, dxf);
    g_string_append(dxf, definitions->str);
    start_section(dxf, "ENTITIES");
    g_string_append(dxf, file->entities->str);
    dxf_text(dxf, CODE_TYPE, "ENDSEC");
    write_objects(dxf);
    dxf_text(dxf, CODE_TYPE, "EOF");
    return g_string_free_to_bytes(dxf);
}
