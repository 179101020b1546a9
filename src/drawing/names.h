/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Strings that are kept once each, so that equal ones have one address. Unlike those that GLib
 * interns, they are freed with their owner. */

#ifndef CPML_DRAWING_NAMES_H
#define CPML_DRAWING_NAMES_H

#include <glib.h>
#include <stdbool.h>

typedef struct Names Names;

/* SVG's initial colour, at the address that it has in every set. */
extern const char black_name[];

/* A set that adds to `base`, which may be NULL. The base must outlive it, and is only read, so
 * threads may share it. */
Names *names_new(const Names *base);
void names_free(Names *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Names, names_free)

/* Whether an id or a layer's name may have it. XML cannot hold the others, even escaped. */
static inline bool is_name_character(gunichar character)
{
    return g_unichar_validate(character) && !g_unichar_iscntrl(character) &&
           (character | 1) != 0xffff;
}

/* The set's copy of the text; NULL for NULL. */
const char *names_keep(Names *names, const char *text);

#endif
