/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The properties that are read, and which values are valid for each. */

#ifndef CPML_DRAWING_SVG_CSS_PROPERTIES_H
#define CPML_DRAWING_SVG_CSS_PROPERTIES_H

#include "drawing/svg/values.h"

typedef enum {
    PROPERTY_CLIP_PATH,
    PROPERTY_CLIP_RULE,
    PROPERTY_COLOR,
    PROPERTY_DISPLAY,
    PROPERTY_FILL,
    PROPERTY_FILL_OPACITY,
    PROPERTY_FILL_RULE,
    PROPERTY_FILTER,
    PROPERTY_FONT_SIZE,
    PROPERTY_MARKER_END,
    PROPERTY_MARKER_MID,
    PROPERTY_MARKER_START,
    PROPERTY_MASK,
    PROPERTY_OPACITY,
    PROPERTY_OVERFLOW,
    PROPERTY_PAINT_ORDER,
    PROPERTY_STROKE,
    PROPERTY_STROKE_DASHARRAY,
    PROPERTY_STROKE_DASHOFFSET,
    PROPERTY_STROKE_LINECAP,
    PROPERTY_STROKE_LINEJOIN,
    PROPERTY_STROKE_MITERLIMIT,
    PROPERTY_STROKE_OPACITY,
    PROPERTY_STROKE_WIDTH,
    PROPERTY_TRANSFORM_ORIGIN,
    PROPERTY_VECTOR_EFFECT,
    PROPERTY_VISIBILITY,
    PROPERTY_CX,
    PROPERTY_CY,
    PROPERTY_D,
    PROPERTY_HEIGHT,
    PROPERTY_MASK_IMAGE,
    PROPERTY_MIX_BLEND_MODE,
    PROPERTY_R,
    PROPERTY_ROTATE,
    PROPERTY_RX,
    PROPERTY_RY,
    PROPERTY_SCALE,
    PROPERTY_TRANSFORM,
    PROPERTY_TRANSFORM_BOX,
    PROPERTY_TRANSLATE,
    PROPERTY_WIDTH,
    PROPERTY_X,
    PROPERTY_Y,
    N_PROPERTIES
} Property;

/* From here on, an attribute of the same name is not read as CSS. */
#define FIRST_CSS_ONLY_PROPERTY PROPERTY_CX

/* The name is in lower case. Returns N_PROPERTIES for one that is not read. */
Property property_named(const char *name);
const char *property_name(Property property);

bool property_accepts(Property property, const char *value);

/* The place of a value among the property's keywords, or -1. Caps, joins and fill rules are in
 * the order of cairo's enums. */
int property_find_word(Property property, const char *value);

/* Whether a valid paint-order has the stroke before the fill. */
bool puts_stroke_first(const char *order);

/* The pixels of a font-size, whose parent has the scale. One that is NULL or no size is the parent's. */
double font_size_of(const char *value, const Scale *scale);

/* Cuts the size out of a value of the shorthand `font`; NULL if it has none. */
char *font_size_in(char *font);

#endif
