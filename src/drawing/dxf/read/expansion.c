/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/expansion.h"

#include "drawing/limits.h"

/* In doubles, since an array multiplies them by up to 2^62. */
typedef struct {
    double n_entities, n_bytes;
    int height;
    bool is_open; /* it is being weighed */
} BlockWeight;

typedef struct {
    const DxfSections *sections;
    GHashTable *weights; /* by block */
} Scales;

/* Cells with no room between them would be one drawn again. */
DxfArray dxf_array_of(const DxfRecord *insert)
{
    const CpmlPair spacing = {record_number(insert, CODE_COLUMN_SPACING, 0),
                              record_number(insert, CODE_ROW_SPACING, 0)};
    const int n_columns = record_integer(insert, CODE_N_COLUMNS, 1),
              n_rows = record_integer(insert, CODE_N_ROWS, 1);

    return (DxfArray){spacing.x != 0 ? MAX(n_columns, 1) : 1, spacing.y != 0 ? MAX(n_rows, 1) : 1,
                      spacing};
}

static bool refuse_record(const DxfRecord *record, const char *what, GError **error)
{
    return fail_as(error, CPML_ERROR_TOO_LARGE, "line %d: %s", record_line(record), what);
}

static bool weigh_block(const Scales *scales, const DxfBlock *block, int depth, BlockWeight *sum,
                        GError **error);

/* Each cell reads the INSERT and the head of the block again, even if that is empty. */
static bool weigh_insert(const Scales *scales, const DxfRecord *insert, int depth, BlockWeight *sum,
                         GError **error)
{
    const DxfBlock *block = dxf_find_block(scales->sections, insert);
    if (block == NULL)
        return true;

    BlockWeight *weight = g_hash_table_lookup(scales->weights, block);
    if (weight != NULL && weight->is_open)
        return fail_as(error, CPML_ERROR_SYNTAX,
                       "line %d: INSERT refers to a block that contains it", record_line(insert));
    if (depth + (weight != NULL ? weight->height : 0) >= MAX_NESTING)
        return refuse_record(
            insert, "blocks are nested beyond the limit of " G_STRINGIFY(MAX_NESTING), error);
    if (weight == NULL) {
        weight = g_new0(BlockWeight, 1);
        g_hash_table_insert(scales->weights, (gpointer)block, weight);
        if (!weigh_block(scales, block, depth + 1, weight, error))
            return false;
    }

    const DxfArray array = dxf_array_of(insert);
    const double n_cells = (double)array.n_columns * array.n_rows;
    sum->n_entities += n_cells * MAX(weight->n_entities, 1);
    sum->n_bytes += n_cells * (weight->n_bytes + insert->n + block->head->n);
    sum->height = MAX(sum->height, weight->height + 1);
    return true;
}

static bool weigh_block(const Scales *scales, const DxfBlock *block, int depth, BlockWeight *sum,
                        GError **error)
{
    sum->is_open = true;
    for (const DxfRecord *record = block->head + 1; record < block->end; record++) {
        sum->n_entities += record_starts_entity(record);
        sum->n_bytes += (double)(record[1].groups->text - record->groups->text);
        if (record_is(record, "INSERT") && !weigh_insert(scales, record, depth, sum, error))
            return false;
        if (sum->n_entities > MAX_ELEMENTS)
            return refuse_record(
                record, "more entities than the limit of " G_STRINGIFY(MAX_ELEMENTS), error);
        if (sum->n_bytes > MAX_DOCUMENT_BYTES)
            return refuse_record(
                record, "blocks expand beyond the limit of " G_STRINGIFY(MAX_DOCUMENT_MIB) " MiB",
                error);
    }
    sum->is_open = false;
    return true;
}

bool dxf_check_expansion(const DxfSections *sections, size_t *n_entities, GError **error)
{
    g_autoptr(GHashTable) weights = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    BlockWeight sum = {0};

    for (guint i = 0; i < sections->entities.n; i++)
        if (!weigh_block(&(Scales){sections, weights}, &sections->entities.at[i], 0, &sum, error))
            return false;
    *n_entities = (size_t)sum.n_entities;
    return true;
}
