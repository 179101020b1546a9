/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_WARNINGS_H
#define CPML_DRAWING_WARNINGS_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

/**
 * CpmlWarning:
 * @CPML_WARNING_SKIPPED: some of the document is not read; the details name its kinds, such as "text"
 * @CPML_WARNING_INVALID_PROPERTY: a value was dropped; the details name the properties
 * @CPML_WARNING_DASHES_RESTARTED: dashes start anew where a clip cuts a line
 * @CPML_WARNING_ROOT_TRANSFORM: the root is transformed about its corner, and not its centre
 * @CPML_WARNING_DPI_IGNORED: a dpi was set for a document that states its size
 * @CPML_WARNING_EMPTY_OUTLINE: a stroke has no width or no length
 * @CPML_WARNING_NO_STROKE: shapes without a stroke were not outlined
 * @CPML_WARNING_OPEN_LINES: an operation on regions left open lines as they were
 * @CPML_WARNING_OPEN_CUTTERS: open lines of the second drawing cut nothing
 * @CPML_WARNING_HOLE_OF_OTHER_COLOR: an outline inside one of another colour was taken as a part
 * @CPML_WARNING_OUTLINES_JOINED: stroked outlines that touch became one
 * @CPML_WARNING_FILLED_CUT_LINES: filled shapes are stroked like cut lines, and were not taken as such
 * @CPML_WARNING_REPEATED_LINES: loose lines that repeat others were dropped
 * @CPML_WARNING_NO_SHEET: a sheet's frame was expected, and no outline lies round another
 * @CPML_WARNING_MAYBE_SHEET: what may be the sheet's frame was taken as a part; the details say where
 * @CPML_WARNING_DOUBLED_CONTOUR: contours are drawn twice; the details say where
 * @CPML_WARNING_VANISHED_HOLE: holes are narrower than the kerf; the details say where
 * @CPML_WARNING_OVERLAPPING_PARTS: outlines overlap; the details say where
 * @CPML_WARNING_NO_CUT_LINE: there is no closed cut line
 * @CPML_WARNING_FAULTY_SHAPE: shapes or transforms have mistakes, and are drawn without those; the details name the lines
 * @CPML_WARNING_NO_UNIT: a DXF file states no unit, and millimetres are assumed
 * @CPML_WARNING_NOT_FLAT: shapes of a DXF file leave the plane of the paper, and are seen from above; the details name the lines
 * @CPML_WARNING_UNMOVED_LINES: open cut lines did not move; the details say where
 * @CPML_WARNING_NEAR_LOOP: cut lines nearly close, and did not move; the details say where, and how wide the gaps are
 * @CPML_WARNING_CLOSED_LOOP: cut lines that cross or nearly meet were taken as a contour; the details say where
 * @CPML_WARNING_SHARED_EDGE: an open cut line divides a part; the details say where
 * @CPML_WARNING_TOUCHING_PARTS: parts are nearer than the kerf is wide, so each is cut into the other; the details say where
 * @CPML_WARNING_HOLE_AT_EDGE: an outline that touches the one round it was taken as a hole, and may be a
 *   part; the details say where
 * @CPML_WARNING_FILLED_OUTLINE: a filled shape that is no cut line lies round some; the details say where
 * @CPML_WARNING_SEVERAL_COLORS: the cut lines have several colours, which the details name
 * @CPML_WARNING_SEVERAL_LAYERS: the cut lines of a DXF file are in several layers, which the details name
 * @CPML_WARNING_VANISHED_SLOT: a slot is narrower than the kerf, and is not cut; the details say where
 * @CPML_WARNING_OFF_PAGE: cut lines leave the page; the details say where
 * @CPML_WARNING_RESTACKED: fills are painted in another order, which shows where they overlap other shapes
 *
 * What a drawing warns of. Later versions may add codes.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_WARNING_SKIPPED,
    CPML_WARNING_INVALID_PROPERTY,
    CPML_WARNING_DASHES_RESTARTED,
    CPML_WARNING_ROOT_TRANSFORM,
    CPML_WARNING_DPI_IGNORED,
    CPML_WARNING_EMPTY_OUTLINE,
    CPML_WARNING_NO_STROKE,
    CPML_WARNING_OPEN_LINES,
    CPML_WARNING_OPEN_CUTTERS,
    CPML_WARNING_HOLE_OF_OTHER_COLOR,
    CPML_WARNING_OUTLINES_JOINED,
    CPML_WARNING_FILLED_CUT_LINES,
    CPML_WARNING_REPEATED_LINES,
    CPML_WARNING_NO_SHEET,
    CPML_WARNING_MAYBE_SHEET,
    CPML_WARNING_DOUBLED_CONTOUR,
    CPML_WARNING_VANISHED_HOLE,
    CPML_WARNING_OVERLAPPING_PARTS,
    CPML_WARNING_NO_CUT_LINE,
    CPML_WARNING_FAULTY_SHAPE,
    CPML_WARNING_NO_UNIT,
    CPML_WARNING_NOT_FLAT,
    CPML_WARNING_UNMOVED_LINES,
    CPML_WARNING_NEAR_LOOP,
    CPML_WARNING_CLOSED_LOOP,
    CPML_WARNING_SHARED_EDGE,
    CPML_WARNING_TOUCHING_PARTS,
    CPML_WARNING_HOLE_AT_EDGE,
    CPML_WARNING_FILLED_OUTLINE,
    CPML_WARNING_SEVERAL_COLORS,
    CPML_WARNING_SEVERAL_LAYERS,
    CPML_WARNING_VANISHED_SLOT,
    CPML_WARNING_OFF_PAGE,
    CPML_WARNING_RESTACKED
} CpmlWarning;

CPML_API guint cpml_drawing_get_n_warnings(const CpmlDrawing *drawing);
CPML_API CpmlWarning cpml_drawing_get_warning(const CpmlDrawing *drawing, guint nth);
CPML_API char **cpml_drawing_dup_warning_details(const CpmlDrawing *drawing, CpmlWarning warning);
CPML_API char **cpml_drawing_dup_warnings(const CpmlDrawing *drawing);

G_END_DECLS

#endif
