/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_TYPES_ENUM_TYPE_H
#define CPML_TYPES_ENUM_TYPE_H

#include <glib-object.h>

/* `type` is the caller's static, at first 0. */
static inline GType register_enum_once(gsize *type, const char *name, const GEnumValue *values)
{
    if (g_once_init_enter(type))
        g_once_init_leave(type, g_enum_register_static(g_intern_static_string(name), values));
    return *type;
}

#endif
