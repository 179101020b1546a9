/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the tags in the text of a document, which libxml2 does not tell. The text need not be well
 * formed: where it is not, this stops no later than libxml2 does. */

#ifndef CPML_DRAWING_SVG_XML_SCAN_H
#define CPML_DRAWING_SVG_XML_SCAN_H

/* The "<" of the next start or end tag, or NULL. */
const char *xml_find_tag(const char *text);

/* From the "<" of a tag to its ">". From that of a declaration to its ">", or to the "[" after which
 * a DOCTYPE holds others. It counts the quoted values on the way, unless `n_values` is NULL. */
const char *xml_find_tag_end(const char *tag, int *n_values);

#endif
