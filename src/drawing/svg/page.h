/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Viewports, and the true size of a document. */

#ifndef CPML_DRAWING_SVG_PAGE_H
#define CPML_DRAWING_SVG_PAGE_H

#include "drawing/svg/values.h"

/* The width or the height, as the document states it. */
typedef struct {
    const char *text; /* or NULL */
    double pixels;    /* NAN if it is missing, or a share of a window that a file does not have */
    bool is_in_ems;   /* the text needs the document's font size */
} PageSide;

/* Work is done in the units of the outermost viewBox. If the page stretches those unevenly, the
 * unit is the one along x, and y is scaled to match, so that a distance is the same both ways. */
typedef struct {
    const Node *root; /* NULL for DXF, whose page is a point at the origin */
    PageSide sides[2];
    CpmlPair viewport; /* in the viewBox's units */
    double unit;       /* in pixels, of which an inch has 96 */
    double stretch;    /* the working y of a viewBox's y of 1 */
    CpmlPair origin;   /* of the working units, in pixels from the page's corner */
    CpmlPair size;     /* in pixels */
} Page;

/* Once for media queries, and again when the root has its styles. */
bool page_read(const Node *root, Page *page, GError **error);

static inline bool page_has_edges(const Page *page)
{
    return page->root != NULL;
}

/* In working units. */
CpmlExtents page_extents(const Page *page);

/* What lengths refer to at the root. */
Scale page_scale(const Page *page);

/* From the viewBox's units of one page to the working units of another, with their top left
 * corners together and at true size. The origin of DXF goes to the bottom left corner. */
cairo_matrix_t page_matrix_to(const Page *page, const Page *target);

/* Fits the node's viewBox, if it has one, into a viewport at the origin, whose size becomes that
 * of the viewBox. The matrix is singular if either is empty. */
bool fit_view_box(const Node *node, CpmlPair *viewport, cairo_matrix_t *matrix, GError **error);

#endif
