/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Choosing elements by their layers and colours. */

#ifndef CPML_DRAWING_CHOICE_H
#define CPML_DRAWING_CHOICE_H

#include "drawing/element.h"

/* Each list ends with NULL, or is NULL. */
static inline bool list_is_given(const char *const *list)
{
    return list != NULL && *list != NULL;
}

/* A flag for each element, for g_free(). A list that is not given rules none out. Fails for a name
 * that no element has. */
bool *choose_elements(const Drawing *drawing, const char *const *layers, const char *const *colours,
                      GError **error);

#endif
