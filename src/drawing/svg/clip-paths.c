/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/clip-paths.h"

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/shapes.h"

/* A <clipPath> as it was last used. Programs give the same one to thousands of siblings. */
typedef struct {
    Style style;
    bool is_open; /* it is being read */
    Clip *clip;   /* or NULL */
    cairo_matrix_t matrix;
} ClipPath;

static void free_clip_path(gpointer data)
{
    ClipPath *clip_path = data;

    g_clear_pointer(&clip_path->clip, clip_unref);
    g_free(clip_path);
}

GHashTable *clip_paths_new(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, free_clip_path);
}

static ClipPath *get_clip_path(const Reader *reader, const Node *node, GError **error)
{
    ClipPath *clip_path = g_hash_table_lookup(reader->ledger->clip_paths, node);

    if (clip_path != NULL)
        return clip_path;
    clip_path = g_new0(ClipPath, 1);
    g_hash_table_insert(reader->ledger->clip_paths, (gpointer)node, clip_path);
    return style_from_root(reader, node, &clip_path->style, error) ? clip_path : NULL;
}

/* What a child of a <clipPath> draws: groups count for nothing there. */
static const Node *clip_shape(const Tree *tree, const Node *child)
{
    const Node *shape = node_is(child, "use") ? tree_find_target(tree, child) : child;

    return shape != NULL && node_is_drawn(child) && (node_is_shape(shape) || node_is(shape, "text"))
               ? shape
               : NULL;
}

/* The <clipPath> that a style refers to. As in browsers, a faulty reference clips nothing. */
static const Node *find_clip_path(const Reader *reader, const Style *style)
{
    const char *value = style->values[PROPERTY_CLIP_PATH];

    if (value == NULL || css_is_word(value, "none") || reader->purpose == FOR_BOUNDS)
        return NULL;

    g_autoptr(GString) address = g_string_new(NULL);
    const Node *node = css_scan_url(&value, address) ? tree_find(reader->tree, address->str) : NULL;
    const ClipPath *known = g_hash_table_lookup(reader->ledger->clip_paths, node);

    if (node == NULL || !node_is(node, "clipPath") || (known != NULL && known->is_open)) {
        warn_skipped(reader, address->len > 0 ? "faulty clips" : "clips to the shapes of CSS");
        return NULL;
    }
    return node;
}

/* Leaves the clip NULL if it has text, whose shape is not known. */
static bool read_clip(const Reader *reader, const Node *node, ClipPath *clip_path, GError **error)
{
    g_autoptr(Drawing) fills = drawing_new();
    const Frame frame = {.style = clip_path->style, .matrix = clip_path->matrix};
    Reader inner = *reader;

    inner.drawing = fills;
    inner.purpose = FOR_CLIP;
    g_clear_pointer(&clip_path->clip, clip_unref);
    if (!charge_reading(reader, node, &frame.style, error))
        return false;
    for (const Node *child = node->first_child; child != NULL; child = child->next) {
        const Node *shape = clip_shape(reader->tree, child);

        if (shape == NULL) {
            reader->ledger->n_elements++;
            reader->ledger->n_bytes += child->n_bytes;
        } else if (node_is(shape, "text")) {
            warn_skipped(reader, "clips with text");
            return true;
        } else if (!reader->read_node(&inner, child, frame, error)) {
            return false;
        }
    }
    clip_path->clip = clip_new(reader->call, fills, reader->tolerance * INPUT_SHARE, error);
    return clip_path->clip != NULL || element_blame(&(Element){.line = node->line}, error);
}

/* Brings a <clipPath> to the units of the node that it clips. */
static bool place_clip(const Reader *reader, const Node *source, ClipPath *clip_path,
                       const Node *node, Frame frame, GError **error)
{
    CpmlExtents box = {.size = clip_path->style.scale.viewport};
    cairo_matrix_t matrix = style_get_transform(&clip_path->style, source, &box);

    if (g_strcmp0(node_get(source, "clipPathUnits"), "objectBoundingBox") == 0) {
        if (!reader->measure_node(reader, node, &frame, &box, error))
            return false;

        const cairo_matrix_t to_box = {box.size.x, 0, 0, box.size.y, box.org.x, box.org.y};

        cairo_matrix_multiply(&matrix, &to_box, &matrix);
    } else if (node_is(node, "use")) {
        move_to_place(node, &frame);
    }
    enter(&frame, &matrix);
    if (clip_path->clip != NULL && are_same_matrix(&frame.matrix, &clip_path->matrix))
        return charge_reading(reader, &(Node){.line = source->line}, &clip_path->style, error);
    clip_path->matrix = frame.matrix;
    return read_clip(reader, source, clip_path, error);
}

/* The node's clip, then the clip of that <clipPath>, and so on. */
bool enter_clips(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    g_autoptr(GPtrArray) opened = g_ptr_array_new();
    const Node *source = find_clip_path(reader, &frame->style);

    while (source != NULL) {
        ClipPath *clip_path = get_clip_path(reader, source, error);

        if (clip_path == NULL)
            return false;
        clip_path->is_open = true;
        g_ptr_array_add(opened, clip_path);
        reader->ledger->depth++;
        if (!place_clip(reader, source, clip_path, node, *frame, error))
            return false;
        if (clip_path->clip != NULL)
            frame->clips =
                findings_add_clip(reader->findings, (Clips){clip_path->clip, 0, frame->clips});
        source = find_clip_path(reader, &clip_path->style);
    }
    for (guint i = 0; i < opened->len; i++, reader->ledger->depth--)
        ((ClipPath *)opened->pdata[i])->is_open = false;
    return true;
}
