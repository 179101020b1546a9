/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a CpmlDrawing is. */

#ifndef CPML_DRAWING_DRAWING_H
#define CPML_DRAWING_DRAWING_H

#include "cpml-drawing.h"
#include "drawing/element.h"
#include "drawing/svg/page.h"

/* A document as it was read. It never changes, so copies of a drawing share it. */
typedef struct {
    GString *text; /* after decode_text() */
    Tree *tree;
    Drawing *originals;
    Names *names;      /* their colours */
    GArray *instances; /* of Instance */
} Document;

struct _CpmlDrawing {
    Document *document;
    Page page;
    double dpi; /* as set, and already in the page's unit; or 0 */

    /* An original has been replaced by the elements that have it as their origin, and removed if
     * there are none. */
    Drawing *elements;

    Names *names; /* ids, layers and colours, besides the document's */
    Warnings *warnings;
};

/* Takes the result of an operation in place of the elements. NULL changes nothing, and gives
 * FALSE. */
gboolean drawing_replace(CpmlDrawing *drawing, Drawing *elements);

/* The elements of another drawing in the units of this one, as added ones. */
Drawing *drawing_import(CpmlDrawing *drawing, const CpmlDrawing *other, GError **error);

#endif
