/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any text as a style sheet, as a `style`, and as the value of each attribute that is read. */

#include "cpml-drawing.h"
#include "fuzz/fuzz.h"

/* The first byte picks one. The rest goes in place of each '$'. */
static const char *const documents[] = {
    "<svg><style>$</style><clipPath id='c'><circle r='4'/></clipPath><g id='a' class='a b'>"
    "<rect width='9' height='5' n='x y-z'/><path class='b' d='M0,0 Q5,9 9,0'/></g>"
    "<use href='#a' x='1'/></svg>",
    "<svg><clipPath id='c'><circle r='4'/></clipPath><g style='$'>"
    "<rect width='9' height='5' stroke='red' style='$'/></g></svg>",
    "<svg style='$'><style media='$'>*{fill:red}</style><circle r='1' class='$'/></svg>",
    "<svg transform='$'><clipPath id='c' transform='$'><circle r='4'/></clipPath>"
    "<circle cx='3' r='2' clip-path='url(#c)' transform='$'/></svg>",
    "<svg><circle r='1' fill='$' stroke='$' color='$' opacity='$' clip-path='$' paint-order='$' "
    "font-size='$' stroke-width='$' stroke-dasharray='$' stroke-dashoffset='$' "
    "stroke-miterlimit='$' transform-origin='$' transform='scale(2)'/></svg>",
    "<svg width='$'><svg height='$'><rect x='$' rx='$' width='$' height='1'/></svg></svg>",
    "<svg viewBox='$'><svg viewBox='$'><polygon points='$'/></svg></svg>",
    "<svg viewBox='0 0 1 2' preserveAspectRatio='$'><use href='$' systemLanguage='$'/></svg>",
};

static void check_document(GString *svg)
{
    GError *error = NULL;
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(svg);
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_bytes(bytes, NULL, &error);

    check_outcome(drawing != NULL, &error);
    if (drawing == NULL)
        return;

    g_autofree char *text = cpml_drawing_to_svg(drawing, -1, &error);

    check_outcome(text != NULL, &error);

    /* The root's attributes are copied as they were; every number after them is computed. */
    const char *paths = text != NULL ? strstr(text, "<path") : NULL;

    g_assert(paths == NULL || !g_regex_match_simple("[\" (]-?(nan|inf)[\" )]", paths, 0, 0));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return 0;

    g_autofree char *text = g_utf8_make_valid((const char *)bytes + 1, (gssize)size - 1);
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    GString *svg = g_string_new(NULL);

    for (const char *c = documents[bytes[0] % G_N_ELEMENTS(documents)]; *c != '\0'; c++) {
        if (*c == '$')
            g_string_append(svg, escaped);
        else
            g_string_append_c(svg, *c);
    }
    check_document(svg);
    return 0;
}
