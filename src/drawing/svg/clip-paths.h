/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The property clip-path, and the <clipPath> elements that it refers to. */

#ifndef CPML_DRAWING_SVG_CLIP_PATHS_H
#define CPML_DRAWING_SVG_CLIP_PATHS_H

#include "drawing/svg/walk.h"

/* For a Ledger. */
GHashTable *clip_paths_new(void);

/* Adds the node's own clips to its frame. */
bool enter_clips(const Reader *reader, const Node *node, Frame *frame, GError **error);

#endif
