/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What an SVG document draws, with every transform applied. */

#ifndef CPML_DRAWING_SVG_READER_H
#define CPML_DRAWING_SVG_READER_H

#include "drawing/svg/findings.h"
#include "drawing/svg/page.h"

/* The result is in the page's working units, within INPUT_SHARE of the call's tolerance.
 * Its ids are the tree's, and its colours go into `names`. What is skipped
 * goes into the call's warnings. A line that is clipped away, but whose stroke may reach into its clips,
 * is there with an empty path. */
Drawing *read_document(const Call *call, const Tree *tree, const Page *page, Names *names,
                       Findings *findings, GError **error);

/* The box round a group's geometry, in its own units. False if it has none, or holds text or
 * images, whose size is not known. */
bool measure_group(const Tree *tree, const Page *page, const Node *group, CpmlExtents *box);

#endif
