/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/reader.h"

#include "drawing/dxf/read/entities.h"
#include "drawing/dxf/read/expansion.h"
#include "drawing/dxf/read/space.h"
#include "drawing/dxf/units.h"
#include "drawing/indexed-path.h"

#include <string.h>

/* In place of the index of a colour. */
#define COLOUR_BY_BLOCK 0
#define COLOUR_BY_LAYER 256

/* A flag of a BLOCK. */
#define BLOCK_IS_EXTERNAL 4

/* Of the progress: about where the text has been scanned. */
#define SCANNED 0.15

/* Longer than the type of any entity. */
#define MAX_TYPE_BYTES 32

typedef struct {
    const Call *call;
    const DxfSections *sections;
    Drawing *drawing;
    size_t n_read, n_entities;
} DxfReader;

/* How an entity is drawn, which is also what an INSERT hands down. */
typedef struct {
    DxfSpace space;
    const DxfLayer *layer; /* NULL outside of all entities */
    DxfColour colour;
    bool is_dashed;
} DxfState;

static bool read_block(DxfReader *reader, const DxfBlock *block, const DxfState *outer,
                       GError **error);

static void warn_skipped_kind(const DxfReader *reader, const char *what)
{
    warn(reader->call->warnings, CPML_WARNING_SKIPPED, what);
}

static void warn_of_fault(const DxfReader *reader, const DxfRecord *entity, const char *type,
                          const char *fault)
{
    g_autofree char *detail = g_strdup_printf("line %d: %s: %s", record_line(entity), type, fault);

    warn(reader->call->warnings, CPML_WARNING_FAULTY_SHAPE, detail);
}

/* An ATTDEF is only the pattern of an attribute. */
static void warn_of_type(const DxfReader *reader, const DxfRecord *entity)
{
    static const char *const kinds[][2] = {
        {"TEXT", "text"},     {"MTEXT", "text"},   {"ATTRIB", "text"},  {"DIMENSION", "dimensions"},
        {"HATCH", "hatches"}, {"POINT", "points"}, {"IMAGE", "images"}, {"POLYLINE", "meshes"},
        {"ATTDEF", NULL}};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (!record_is(entity, kinds[i][0]))
            continue;
        if (kinds[i][1] != NULL)
            warn_skipped_kind(reader, kinds[i][1]);
        return;
    }

    g_autofree char *type = g_strndup(entity->groups->text, MAX_TYPE_BYTES);
    warn_skipped_kind(reader, g_strcanon(type, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '_'));
}

/* Within a block, layer 0 stands for that of the INSERT. */
static DxfState state_of(const DxfReader *reader, const DxfRecord *entity, const DxfState *outer)
{
    const char *layer = record_text(entity, CODE_LAYER, "0"),
               *line_type = record_text(entity, CODE_LINETYPE, "BYLAYER");
    const int index = record_integer(entity, CODE_COLOUR_INDEX, COLOUR_BY_LAYER);
    const bool is_true = record_text(entity, CODE_TRUE_COLOUR, NULL) != NULL;
    DxfState state = *outer;

    if (outer->layer == NULL || strcmp(layer, "0") != 0)
        state.layer = dxf_get_layer(reader->sections, layer);
    if (is_true || (index != COLOUR_BY_BLOCK && index < COLOUR_BY_LAYER))
        state.colour = dxf_colour_of(entity);
    else if (index != COLOUR_BY_BLOCK)
        state.colour = state.layer->colour;
    state.colour.is_by_layer = !is_true && index >= COLOUR_BY_LAYER;
    if (g_ascii_strcasecmp(line_type, "BYLAYER") == 0)
        state.is_dashed = state.layer->is_dashed;
    else if (g_ascii_strcasecmp(line_type, "BYBLOCK") != 0)
        state.is_dashed = dxf_is_dashed(reader->sections, line_type);
    return state;
}

/* One that is faulty has an empty path. */
static Path *trace_entity(const DxfReader *reader, const DxfRecord *entity, const EntityKind *kind,
                          const CpmlOptions *options, EntityTrace *trace, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(GError) fault = NULL;

    *trace = (EntityTrace){builder, .options = options};
    if (!kind->draw(entity, trace, &fault))
        warn_of_fault(reader, entity, kind->type, fault->message);
    return cpml_builder_to_path(builder, options, error);
}

/* Fitting a curve and stretching an arc get half of the share each. */
static Path *place_entity(const DxfReader *reader, const DxfRecord *entity, const EntityKind *kind,
                          const cairo_matrix_t *matrix, EntityTrace *trace, GError **error)
{
    const double tolerance = cpml_options_get_tolerance(reader->call->options),
                 stretch = largest_stretch(matrix);
    g_autoptr(CpmlOptions) options =
        exact_options(reader->call, isnormal(stretch) ? tolerance / 2 / stretch : 0);
    g_autoptr(Path) path = trace_entity(reader, entity, kind, options, trace, error);

    if (path == NULL)
        return NULL;
    if (trace->is_fitted && path->num_data > 0) {
        cpml_options_set_tolerance(options, cpml_path_get_tolerance(path, 0, options, NULL, NULL) *
                                                INPUT_SHARE);
        path = take_if_finer(g_steal_pointer(&path),
                             trace_entity(reader, entity, kind, options, trace, NULL));
    }
    trace->is_sloped =
        trace->rise != 0 && dxf_is_slope(trace->rise, box_diagonal(box_of_path(path)));
    cpml_options_set_tolerance(options, tolerance);
    return place_path(path, matrix, options, error);
}

static Finish hairline_of(const DxfReader *reader, DxfColour colour)
{
    Finish finish = default_finish();
    char name[sizeof "#000000"];

    g_snprintf(name, sizeof name, "#%06x", colour.rgb);
    finish.fill = NULL;
    finish.stroke = names_keep(reader->sections->names, name);
    finish.pen.width = HAIRLINE_MM / dxf_source_unit(reader->sections->source);
    return finish;
}

static bool read_shape(const DxfReader *reader, const DxfRecord *entity, const EntityKind *kind,
                       const DxfState *state, GError **error)
{
    const DxfSpace space =
        kind->is_extruded ? dxf_space_of_entity(&state->space, entity) : state->space;
    const cairo_matrix_t matrix = dxf_space_flatten(&space, entity_elevation(entity));
    const Element element = {.line = record_line(entity),
                             .finish = hairline_of(reader, state->colour),
                             .layer = state->layer->name,
                             .dxf_colour = state->colour,
                             .matrix = {.xx = 1, .yy = 1}};
    EntityTrace trace = {0};

    if (!entity_check_numbers(entity, error))
        return false;
    if (!drawing_add_same(reader->drawing, &element,
                          place_entity(reader, entity, kind, &matrix, &trace, error)))
        return element_blame(&element, error);
    if (trace.is_sloped || !dxf_space_is_level(&space)) {
        g_autofree char *place = g_strdup_printf("line %d", element.line);

        warn(reader->call->warnings, CPML_WARNING_NOT_FLAT, place);
    }
    if (trace.has_width)
        warn_skipped_kind(reader, "the widths of polylines");
    if (state->is_dashed)
        warn_skipped_kind(reader, "the dashes of line types");
    return true;
}

static bool read_insert(DxfReader *reader, const DxfRecord *insert, const DxfState *state,
                        GError **error)
{
    const DxfBlock *block = dxf_find_block(reader->sections, insert);
    const DxfArray array = dxf_array_of(insert);
    DxfState cell = *state;

    if (block == NULL) {
        warn_of_fault(reader, insert, "INSERT", "its block is not in the file");
        return true;
    }
    if (!record_check_numbers(insert, error) || !record_check_numbers(block->head, error))
        return false;
    if (record_integer(block->head, CODE_FLAGS, 0) & BLOCK_IS_EXTERNAL)
        warn_skipped_kind(reader, "external references");
    for (int row = 0; row < array.n_rows; row++) {
        for (int column = 0; column < array.n_columns; column++) {
            cell.space =
                dxf_space_of_block(&state->space, insert, record_vector(block->head, CODE_X),
                                   (CpmlPair){column * array.spacing.x, row * array.spacing.y});
            if (!read_block(reader, block, &cell, error))
                return false;
        }
    }
    return true;
}

/* An INSERT on a layer that is only off still shows what it has on other layers. */
static bool read_entity(DxfReader *reader, const DxfRecord *entity, const DxfState *outer,
                        GError **error)
{
    const DxfState state = state_of(reader, entity, outer);
    const EntityKind *kind = entity_kind(entity);
    const bool is_insert = record_is(entity, "INSERT");

    if (record_integer(entity, CODE_INVISIBLE, 0) != 0 || record_is(entity, "VIEWPORT"))
        return true;
    if (outer->layer == NULL && record_integer(entity, CODE_PAPER_SPACE, 0) != 0)
        warn_skipped_kind(reader, "paper space");
    else if (state.layer->is_frozen || (state.layer->is_off && !is_insert))
        warn_skipped_kind(reader, "hidden layers");
    else if (is_insert)
        return read_insert(reader, entity, &state, error);
    else if (kind != NULL)
        return read_shape(reader, entity, kind, &state, error);
    else
        warn_of_type(reader, entity);
    return true;
}

static bool read_block(DxfReader *reader, const DxfBlock *block, const DxfState *outer,
                       GError **error)
{
    for (const DxfRecord *record = block->head + 1; record < block->end; record++)
        if (record_starts_entity(record) &&
            !(call_enter_item(reader->call, (ProgressStage){SCANNED, 1}, reader->n_read++,
                              reader->n_entities, error) &&
              read_entity(reader, record, outer, error)))
            return false;
    return true;
}

double dxf_source_unit(const DxfSource *source)
{
    return source->unit != DXF_NO_UNIT ? dxf_unit_in_mm(source->unit) : 1;
}

Drawing *read_dxf(const Call *call, const GString *text, DxfSource *source, Names *names,
                  GError **error)
{
    const DxfState paper = {{{1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, 0}},
                            .colour = dxf_colour_at(COLOUR_FOREGROUND)};
    g_autoptr(GString) lines = g_string_new_len(text->str, (gssize)text->len);
    g_autoptr(Drawing) drawing = drawing_new();
    g_auto(DxfRecords) records = {0};
    g_auto(DxfSections) sections = {0};
    DxfReader reader = {call, &sections, .drawing = drawing};

    progress_begin(call->progress, 0, SCANNED);
    if (!dxf_records_scan(call, lines, &records, error) ||
        !dxf_sections_read(&sections, &records, g_utf8_validate_len(text->str, text->len, NULL),
                           source, names, error) ||
        !dxf_check_expansion(&sections, &reader.n_entities, error))
        return NULL;
    for (guint i = 0; i < sections.entities.n; i++)
        if (!read_block(&reader, &sections.entities.at[i], &paper, error))
            return NULL;
    if (source->unit == DXF_NO_UNIT)
        warn(call->warnings, CPML_WARNING_NO_UNIT, NULL);
    return g_steal_pointer(&drawing);
}
