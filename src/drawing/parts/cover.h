/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A growing heap of regions, which can be taken away from shapes. */

#ifndef CPML_DRAWING_COVER_H
#define CPML_DRAWING_COVER_H

#include "drawing/parts/outline.h"

typedef struct Cover Cover;

/* The options are borrowed, and are those of each of the many steps. */
Cover *cover_new(const CpmlOptions *options);
void cover_free(Cover *cover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cover, cover_free)

/* Copies a clean region. */
bool cover_add(Cover *cover, const Path *region, GError **error);

/* What is not under the cover of a clean region, or of a line. */
Path *cover_take_from(const Cover *cover, const Path *path, bool is_line, GError **error);

#endif
