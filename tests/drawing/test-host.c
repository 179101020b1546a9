/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The library leaves the state of its host program alone. */

#include "drawing/drawings.h"

#include <libxml/parser.h>

#if LIBXML_VERSION >= 21200
static void count_error(void *count, G_GNUC_UNUSED const xmlError *fault)
#else
static void count_error(void *count, G_GNUC_UNUSED xmlError *fault)
#endif
{
    ++*(int *)count;
}

static CpmlDrawing *try_to_load(const char *svg)
{
    g_autoptr(GBytes) bytes = g_bytes_new(svg, strlen(svg));

    return cpml_drawing_from_bytes(bytes, NULL, NULL);
}

START_TEST(the_hosts_xml_handler_stays_and_hears_nothing_of_ours)
{
    static const char *const documents[] = {
        "<svg/>",
        "<svg><g></svg>",
        "<!DOCTYPE svg [<!ENTITY a '<g>'>]><svg>&a;</svg>",
        "<!DOCTYPE svg [<!ENTITY lt 'x'>]><svg xmlns='no address'/>",
        "<?xml version='1.0' encoding='EUC-JP'?><svg>\xff\xff</svg>",
    };
    int n_errors = 0;

    xmlSetStructuredErrorFunc(&n_errors, count_error);
    for (size_t i = 0; i < G_N_ELEMENTS(documents); i++)
        cpml_drawing_free(try_to_load(documents[i]));
    ck_assert_int_eq(n_errors, 0);
    ck_assert_ptr_null(xmlReadMemory("<", 1, NULL, NULL, 0));
    ck_assert_int_gt(n_errors, 0);
    xmlSetStructuredErrorFunc(NULL, NULL);
}
END_TEST

/* What GLib interns has a quark, and is never freed. */
START_TEST(no_colour_or_address_is_interned)
{
    CpmlDrawing *drawing =
        try_to_load("<svg><linearGradient id='sunset'/><path d='M0,0 h1 v1 z' fill='url(#sunset)' "
                    "stroke='#123456'/></svg>");

    ck_assert_str_eq(cpml_drawing_get_stroke(drawing, 0, NULL), "#123456");
    ck_assert(cpml_drawing_set_fill(drawing, 0, "#654321", 1, NULL));
    cpml_drawing_free(drawing);
    ck_assert_uint_eq(g_quark_try_string("#sunset"), 0);
    ck_assert_uint_eq(g_quark_try_string("#123456"), 0);
    ck_assert_uint_eq(g_quark_try_string("#654321"), 0);
}
END_TEST

/* Four squares in a row overlap, and are red by the document, by a setter, and by both of those in
 * another drawing. Only shapes of one colour are welded. */
START_TEST(a_colour_is_the_same_wherever_it_came_from)
{
    CpmlDrawing *first = try_to_load("<svg><path d='M0,0 h2 v2 h-2 z' fill='red'/>"
                                     "<path d='M1,0 h2 v2 h-2 z' fill='blue'/></svg>");
    CpmlDrawing *second = try_to_load("<svg><path d='M2,0 h2 v2 h-2 z' fill='#f00'/>"
                                      "<path d='M3,0 h2 v2 h-2 z'/></svg>");

    ck_assert(cpml_drawing_set_fill(first, 1, "rgb(255,0,0)", 1, NULL));
    ck_assert(cpml_drawing_set_fill(second, 1, "RED", 1, NULL));
    ck_assert(cpml_drawing_append(first, second, NULL));
    cpml_drawing_free(second);

    g_autoptr(CpmlDrawing) copy = cpml_drawing_copy(first);

    cpml_drawing_free(first);
    ck_assert(cpml_drawing_remove_overlaps(copy, CPML_WELD_BY_COLOR, NULL, NULL));
    ck_assert_uint_eq(cpml_drawing_get_n_elements(copy), 1);
    ck_assert_str_eq(cpml_drawing_get_fill(copy, 0, NULL), "#ff0000");
    assert_near(cpml_path_get_area(cpml_drawing_peek_path(copy, 0), NULL), 10, 1e-9);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, the_hosts_xml_handler_stays_and_hears_nothing_of_ours);
    tcase_add_test(tcase, no_colour_or_address_is_interned);
    tcase_add_test(tcase, a_colour_is_the_same_wherever_it_came_from);
}
