/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_MACROS_H
#define CPML_MACROS_H

#include <cairo.h>
#include <glib-object.h>
#include <stdlib.h>

/* The library is built with hidden visibility: this marks what it exports. A DLL has no visibility,
 * and its linker is given the names instead. */
#ifdef __GI_SCANNER__
#define CPML_API
#elif defined(__GNUC__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define CPML_API __attribute__((visibility("default")))
#else
#define CPML_API
#endif

#endif
