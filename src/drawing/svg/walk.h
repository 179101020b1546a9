/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The state of the reader's walk down a document, which <clipPath> elements enter again. */

#ifndef CPML_DRAWING_SVG_WALK_H
#define CPML_DRAWING_SVG_WALK_H

#include "drawing/svg/clip.h"
#include "drawing/svg/findings.h"
#include "drawing/svg/page.h"
#include "drawing/svg/style.h"

typedef enum {
    FOR_PAINT,
    FOR_CLIP,  /* the shapes of a <clipPath>, each filled by its clip-rule */
    FOR_BOUNDS /* all geometry, unclipped */
} Purpose;

/* What all the readers of one document share. */
typedef struct {
    Style initial;
    GHashTable *clip_paths; /* from Node to ClipPath */
    size_t n_elements, n_bytes, clip_work;
    int depth;
    bool has_unread; /* text or an image was met */
} Ledger;

/* What an element hands down to its children. */
typedef struct {
    Style style;
    cairo_matrix_t matrix; /* to working units */
    const Clips *clips;
    const Node *use;       /* that refers to this very element, or NULL */
    const Node *outer_use; /* the first on the way here, or NULL */
    const char *layer;
    guint instance;
    double group_opacity; /* that of the style, before the element's own */
} Frame;

typedef struct Reader Reader;
struct Reader {
    const Call *call;
    ProgressStage stage; /* of the whole document */
    const Tree *tree;
    Drawing *drawing;
    double tolerance;
    double pixel; /* in working units */
    Findings *findings;
    const Page *page;
    Ledger *ledger;
    Purpose purpose;

    /* Reads a node within the frame of its parent. */
    bool (*read_node)(const Reader *reader, const Node *node, Frame frame, GError **error);

    /* The box round the node's geometry, in its own units. The frame is that of the node. */
    bool (*measure_node)(const Reader *reader, const Node *node, const Frame *frame,
                         CpmlExtents *box, GError **error);
};

static inline void warn_skipped(const Reader *reader, const char *what)
{
    warn(reader->call->warnings, CPML_WARNING_SKIPPED, what);
}

/* Fails, since the node has passed a limit. */
bool refuse(const Node *node, const char *what, GError **error);

/* What the warning calls an element that draws, but is not read; or NULL. */
const char *unread_kind(const Node *node);

/* The style of a node where it stands. */
bool style_from_root(const Reader *reader, const Node *node, Style *style, GError **error);

/* Counts one reading of a node against the limits. */
bool charge_reading(const Reader *reader, const Node *node, const Style *style, GError **error);

/* Whether it is of a kind that draws, and meets its conditions. */
bool node_is_drawn(const Node *node);

/* By its x and y. */
void move_to_place(const Node *node, Frame *frame);

static inline void enter(Frame *frame, const cairo_matrix_t *matrix)
{
    cairo_matrix_multiply(&frame->matrix, matrix, &frame->matrix);
}

#endif
