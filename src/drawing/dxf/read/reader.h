/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a DXF file draws in its model space. */

#ifndef CPML_DRAWING_DXF_READ_READER_H
#define CPML_DRAWING_DXF_READ_READER_H

#include "drawing/dxf/source.h"
#include "drawing/element.h"

/* The text has been through decode_text(). The result is in the file's units with y negated, within
 * INPUT_SHARE of the call's tolerance. Its layers and colours go into `names`. */
Drawing *read_dxf(const Call *call, const GString *text, DxfSource *source, Names *names,
                  GError **error);

/* In millimetres, which are assumed if it states none. */
double dxf_source_unit(const DxfSource *source);

#endif
