/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a CpmlDrawing is. */

#ifndef CPML_DRAWING_DRAWING_H
#define CPML_DRAWING_DRAWING_H

#include "cpml-drawing.h"
#include "drawing/dxf/source.h"
#include "drawing/svg/findings.h"
#include "drawing/svg/page.h"

/* A document as it was read. It never changes, so copies of a drawing share it. */
typedef struct {
    Drawing *originals; /* none for DXF, whose elements count as added */
    Names *names;       /* their colours */
    DxfSource dxf;

    /* Of SVG. */
    GString *text; /* after decode_text() */
    Tree *tree;    /* NULL for DXF */
    Findings findings;
} Document;

struct _CpmlDrawing {
    Document *document;
    Page page;
    double dpi; /* as set, and already in the page's unit; or 0 */

    /* An original has been replaced by the elements that have it as their origin, and removed if
     * there are none. */
    Drawing *elements;
    Drawing *aside;  /* the others, while some are isolated; or NULL */
    bool is_as_read; /* no operation has been done to the elements as a whole */

    Names *names; /* ids, layers and colours, besides the document's */
    Warnings *warnings;
};

/* Ends a call: takes its result in place of the elements, and its warnings. If the result is NULL or
 * the call was cancelled, it changes nothing and gives FALSE. */
gboolean drawing_replace(CpmlDrawing *drawing, const Call *call, Drawing *elements, GError **error);

/* The page, widened to hold what sticks out of it, with the pen. DXF gets a margin all round. */
CpmlExtents drawing_page_round_all(const CpmlDrawing *drawing);

/* Whether the box is on the page, but for the rounding of a file's numbers. */
bool drawing_page_holds(const CpmlDrawing *drawing, Box box);

/* If a step has refused its share of the tolerance, names one that all steps and elements accept. */
void drawing_restate_too_fine(const CpmlDrawing *drawing, const Call *call, GError **error);

/* The elements of another drawing in the units of this one, as added ones. */
Drawing *drawing_import(CpmlDrawing *drawing, const Call *call, const CpmlDrawing *other,
                        GError **error);

#endif
