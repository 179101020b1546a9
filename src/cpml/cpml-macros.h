/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_MACROS_H
#define CPML_MACROS_H

#include <cairo.h>
#include <glib-object.h>
#include <stdlib.h>

/* The library is built with hidden visibility: this marks what it exports. */
#ifdef __GI_SCANNER__
#define CPML_API
#elif defined(__GNUC__)
#define CPML_API __attribute__((visibility("default")))
#else
#define CPML_API
#endif

#endif
