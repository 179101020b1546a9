/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Style sheets, transforms and clips. Most cases pair a document with a plainer one that draws the
 * same. */

#include "cpml-drawing.h"
#include "support/support.h"

#include <string.h>

#define SVG(body) "<svg width='200' height='100'>" body "</svg>"
#define CSS(rules) "<style>" rules "</style>"
#define DOT(attributes) "<path d='M0,0 H1 V1 Z' " attributes "/>"
#define RED DOT("fill='red'")
#define BLACK DOT("")
#define MOVED(style) DOT("style='" style "'")
#define WINDOW "<clipPath id='c'><rect width='4' height='4'/></clipPath>"
#define CLIPPED " clip-path='url(#c)'"

static const char *const pairs[][2] = {
    /* Selectors */
    {CSS("path{fill:red}") BLACK, RED},
    {DOT("class='b  a'") CSS("<![CDATA[.a.b{fill:red}]]> .a.c{fill:blue}"), RED},
    {CSS(".\\31 a\\:b{fill:red}") DOT("class='1a:b'"), RED},
    {CSS("g>path{fill:red}") "<g>" BLACK "<a>" BLACK "</a></g>", RED BLACK},
    {CSS("svg > g a path{fill:red}") "<g><g><a><g>" BLACK "</g></a></g></g>" BLACK, RED BLACK},
    {CSS("g+path{fill:red} a~path{fill:red}") "<g/>" BLACK BLACK "<a/><g/><desc/>" BLACK,
     RED BLACK RED},
    {CSS("[a]{fill:red}") DOT("a=''") BLACK, RED BLACK},
    {CSS("[a='x]y']{fill:red}") DOT("a='x]y'") DOT("a='x'"), RED BLACK},
    {CSS("[a~=y][a^=x][a$=z][a*='- '][a|=x][b=Q i]{fill:red}") DOT("a='x- y z' b='q'")
         DOT("a='x- yy z' b='q'"),
     RED BLACK},
    {CSS(":root{fill:red} path:hover{fill:blue} path:last-child{fill:black}") BLACK BLACK,
     RED BLACK},
    {CSS("path,..a{fill:red}") BLACK, BLACK},
    {CSS("path,a::before{fill:red}") BLACK, RED},

    /* The cascade */
    {CSS("[id]{fill:blue} #i{fill:red} path.a.a{fill:blue}") DOT("id='i' class='a'"),
     DOT("id='i' fill='red'")},
    {CSS(".a{fill:blue} .b{fill:blue} .a{fill:red}") DOT("class='a b'"), RED},
    {CSS("*{fill:red}") DOT("fill='blue'"), RED},
    {CSS("path{fill:blue}") MOVED("fill:red"), RED},
    {CSS("*{fill:red ! IMPORTANT} path{fill:blue}") MOVED("fill:blue"), RED},
    {CSS("path{fill:blue!important}") MOVED("fill:red!important"), RED},
    {"<g fill='red'>" DOT("fill='blue' style='fill:inherit'") MOVED("fill:initial") "</g>",
     RED BLACK},
    {CSS("@import 'x;{';@font-face{src:url(a/*b)} /*}*/ path{a:'}';fill:red") BLACK, RED},
    {"<style type='text/x'>path{fill:red}</style><style media='print'>*{fill:red}</style>" BLACK,
     BLACK},
    {CSS("@media print,screen and (min-width:200px){@media (50px &lt; height){*{fill:red}}}") BLACK,
     RED},
    {CSS("@media print{*{fill:red}} @media (prefers-color-scheme:dark){*{fill:red}}"
         "@media not (unknown){*{fill:red}} @media (max-width:199px){*{fill:red}}") BLACK,
     BLACK},
    {CSS("@media not print{*{fill:red}}") BLACK, RED},

    /* Values */
    {DOT("stroke='null'"), BLACK},
    {DOT("stroke='url(#missing)' fill='url(#missing) red'"), RED},
    {DOT("fill='red' style='fill:#12'") MOVED("fill:red;fill:rgb(1,2)"), RED RED},
    {DOT("stroke='red' stroke-width='6' style='stroke-width:-1'"),
     DOT("stroke='red' stroke-width='6'")},
    {DOT("fill='hsl(120deg 100% 25% / 50%)'"), DOT("fill='green' fill-opacity='.5'")},
    {DOT("fill='Orange'") DOT("fill='#f00f'"), DOT("fill='rgb(300,165,0)'") RED},
    {"<rect x='9' width='1' style='x:2px;width:5%;height:3px'/>", "<path d='M2,0 H12 V3 H2 Z'/>"},
    {CSS("circle{r:2px;cx:1px}") "<circle/>", "<circle r='2' cx='1'/>"},
    {"<path d='M5,5 H9' style='d:path(\"M0,0 H1 V1 Z\");d:path(\"x\")'/>", BLACK},

    {"<g style='font:italic 700 30px/2 \"A B\",serif'><rect width='2em' height='1ch'/></g>",
     "<path d='M0,0 H60 V15 H0 Z'/>"},
    {"<g font-size='9' style='font:30px'><rect width='1em' height='2rem'/></g>",
     "<path d='M0,0 H9 V32 H0 Z'/>"},
    {"<rect x='1vmin' y='1vmax' width='10vw' height='10vh'/>", "<path d='M1,2 H21 V12 H1 Z'/>"},
    {"<defs><g id='a' fill='blue'>" DOT(
         "fill='context-stroke'") "</g></defs><use href='#a' stroke='red' stroke-opacity='0'/>",
     RED},
    {"<g fill='red'>" DOT("fill='context-fill'") "</g>", ""},

    /* Colour spaces: sRGB's red, and a grey of 18% of the light, as CSS Color 4 gives them in each */
    {DOT("fill='lab(54.29% 80.8 69.89)'") DOT("fill='lch(54.29 106.84 40.85deg)'")
         DOT("fill='oklab(.62796 .22486 .12585)'") DOT("fill='oklch(62.796% .25768 29.234)'"),
     RED RED RED RED},
    {DOT("fill='color(display-p3 .91749 .20029 .13856)'") DOT("fill='color(a98-rgb .85859 0 0)'")
         DOT("fill='color(rec2020 .79198 .23098 .07376)'")
             DOT("fill='color(prophoto-rgb .70225 .27572 .10355)'"),
     RED RED RED RED},
    {DOT("fill='color(xyz .41239 .21264 .01933)'") DOT("fill='color(xyz-d50 .43607 .22249 .01392)'")
         DOT("fill='color(srgb 2 none -1)'"),
     RED RED RED},
    {DOT("fill='color(srgb-linear .18 18% .18 / .5)'") DOT("fill='lab(49.5 0 0)'"),
     DOT("fill='#767676' fill-opacity='.5'") DOT("fill='#767676'")},

    /* Transforms */
    {MOVED("transform:translateX(1in) translateY(10%) scaleY(2) SCALEX(300%)"),
     DOT("transform='matrix(3 0 0 2 96 10)'")},
    {MOVED("transform:skew(45deg) rotate(100grad)"), DOT("transform='skewX(45) rotate(90)'")},
    {DOT("transform='scale(2)' style='transform:translate(1,2)'"), DOT("transform='scale(2)'")},
    {MOVED("scale:2 3;translate:5px;rotate:.25turn;transform:translate(1px,0)"),
     DOT("transform='translate(5) rotate(90) scale(2 3) translate(1)'")},
    {MOVED("transform:rotate(90deg);transform-origin:bottom center"),
     DOT("transform='rotate(90 100 100)'")},
    {MOVED("transform:scale(3);transform-origin:center;transform-box:fill-box"),
     DOT("transform='translate(-1 -1) scale(3)'")},

    /* Clips */
    {WINDOW DOT(CLIPPED) DOT("transform='translate(9)'" CLIPPED),
     BLACK DOT("transform='translate(9)'")},
    {WINDOW "<g" CLIPPED ">" DOT("transform='translate(9)'") "</g>", ""},
    {WINDOW "<path d='M-1,1 H9' stroke='red'" CLIPPED "/>",
     "<path d='M0,1 H4' stroke='red' fill='none'/>"},
    {"<clipPath id='c'/>" DOT(CLIPPED) DOT("clip-path='url(#missing)'"), BLACK},
    {"<clipPath id='c'><circle r='9'/></clipPath>" DOT("stroke='red'" CLIPPED),
     DOT("stroke='red'")},
};

#define SQUARE(attributes) "<rect x='2' y='2' width='8' height='8' " attributes "/>"

static const struct {
    const char *svg;
    double area;
} areas[] = {
    {SVG(WINDOW SQUARE(CLIPPED)), 4},
    {SVG("<clipPath id='c'><circle cx='2' cy='2' r='2'/></clipPath>" SQUARE(CLIPPED)), G_PI},
    {SVG("<clipPath id='c'><path d='M2,2 h8 v8 z'/></clipPath>" SQUARE(CLIPPED)), 32},
    {SVG("<clipPath id='c' transform='scale(2)'><rect width='2' height='2' fill='none'/>"
         "<use href='#r' x='4'/><g><rect width='9' height='9'/></g></clipPath>"
         "<defs><rect id='r' width='9' height='9'/></defs>" SQUARE(CLIPPED)),
     20},
    {SVG("<g clip-rule='evenodd'><clipPath id='c'><path d='M0,0H20V20H0Z "
         "M3,3H5V5H3Z'/></clipPath></g>" SQUARE(CLIPPED)),
     60},
    {SVG("<clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.5' "
         "height='.25'/></clipPath><g" CLIPPED ">" SQUARE("") "</g>"),
     8},
    {SVG(WINDOW "<clipPath id='d'" CLIPPED
                "><rect width='3' height='9'/></clipPath>" SQUARE("clip-path='url(#d)'")),
     2},
    {SVG("<clipPath id='c'" CLIPPED "><rect width='4' height='4'" CLIPPED
         "/></clipPath>" SQUARE(CLIPPED)),
     4},
    {SVG("<svg width='5' height='5'>" SQUARE("") "</svg>"), 9},
    {"<svg width='0' height='3cm' viewBox='0 0 0 9'>" SQUARE("") "</svg>", 64},
};

static CpmlDrawing *try_to_load(const char *svg, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(svg, strlen(svg));

    return cpml_drawing_from_bytes(bytes, NULL, error);
}

static char *flatten(const char *svg)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(CpmlDrawing) drawing = try_to_load(svg, &error);

    ck_assert_msg(drawing != NULL, "%s", error != NULL ? error->message : "");
    return cpml_drawing_to_svg(drawing, 6, NULL);
}

static void assert_same(const char *start, const char *body, const char *plain_body)
{
    g_autofree char *svg = g_strconcat(start, body, "</svg>", NULL);
    g_autofree char *plain = g_strconcat(start, plain_body, "</svg>", NULL);
    g_autofree char *result = flatten(svg), *expected = flatten(plain);

    ck_assert_str_eq(result, expected);
}

static double area_of(const char *svg)
{
    g_autoptr(CpmlDrawing) drawing = try_to_load(svg, NULL);

    ck_assert_ptr_nonnull(drawing);

    cairo_path_t *path = cpml_drawing_to_path(drawing, NULL, NULL);
    const double area = fabs(cpml_path_get_area(path, NULL));

    cpml_path_destroy(path);
    return area;
}

/* Each '@' in the middle becomes the number of the copy. */
static char *repeat(const char *start, const char *middle, int n_copies, const char *end)
{
    GString *text = g_string_new(start);

    for (int i = 0; i < n_copies; i++)
        for (const char *c = middle; *c != '\0'; c++)
            g_string_append_printf(text, *c == '@' ? "%d" : "%c", *c == '@' ? i : *c);
    return g_string_free(g_string_append(text, end), FALSE);
}

static void assert_refused(const char *svg, const char *phrase)
{
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(try_to_load(svg, &error));
    ck_assert_msg(strstr(error->message, phrase) != NULL, "%s", error->message);
}

START_TEST(test_pairs)
{
    assert_same("<svg width='200' height='100'>", pairs[_i][0], pairs[_i][1]);
}
END_TEST

START_TEST(test_areas)
{
    ck_assert_double_eq_tol(area_of(areas[_i].svg), areas[_i].area, 1e-4);
}
END_TEST

START_TEST(test_root_transform_is_in_pixels)
{
    g_autofree char *result =
        flatten("<svg width='1' viewBox='0 0 2 2' transform='translate(3)'>" BLACK "</svg>");

    ck_assert_ptr_nonnull(strstr(result, "M 6 0 L 7 0"));
}
END_TEST

START_TEST(test_paint_order)
{
    g_autofree char *result =
        flatten(SVG("<g paint-order='markers stroke'>" DOT("stroke='red'") "</g>"));

    ck_assert_ptr_nonnull(strstr(result, "paint-order=\"stroke\""));
}
END_TEST

START_TEST(test_clipped_is_not_changed)
{
    const char *svg = SVG(WINDOW SQUARE("stroke='red'" CLIPPED) "<g" CLIPPED ">" DOT(
        "transform='translate(9)'") "</g>");
    g_autoptr(CpmlDrawing) drawing = try_to_load(svg, NULL);
    g_autofree char *saved = cpml_drawing_to_svg_in_place(drawing, -1, NULL);

    ck_assert_str_eq(saved, svg);
}
END_TEST

/* Small squares at random meet crops of the clip; one path of them all meets the whole. */
START_TEST(test_crops_agree_with_whole_clip)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree char *start = repeat("<svg><clipPath id='c'>", "<circle cx='@' cy='@' r='.6'/>", 100,
                                    "</clipPath><g" CLIPPED ">");
    g_autoptr(GString) apart = g_string_new(start), joined = g_string_new(start);

    g_string_append(joined, "<path d='");
    for (int i = 0; i < 1000; i += 10) {
        g_autofree char *data =
            g_strdup_printf("M%de-1,%de-1 h1 v2 h-1 z", i, i + g_rand_int_range(random, -25, 5));

        g_string_append_printf(apart, "<path d='%s'/>", data);
        g_string_append(joined, data);
    }
    g_string_append(apart, "</g></svg>");
    g_string_append(joined, "'/></g></svg>");
    ck_assert_double_gt(area_of(joined->str), 10);
    ck_assert_double_eq_tol(area_of(apart->str), area_of(joined->str), 0.05);
}
END_TEST

/* Trying each rule on each element would pass the limit on steps many times. */
START_TEST(test_many_rules)
{
    g_autofree char *rules = repeat(
        "<style>", ".a@ path,g .x.b@,[n='@']{fill:blue} g path{fill:red}", 8000, "</style><g>");
    g_autofree char *body = repeat(rules, DOT("class='x'"), 8000, "</g>");
    g_autofree char *plain = repeat("", RED, 8000, "");

    assert_same("<svg>", body, plain);
}
END_TEST

START_TEST(test_no_backtracking)
{
    g_autofree char *rule = repeat("<style>", "g ", 100, "a path{fill:red}</style>");
    g_autofree char *open = repeat(rule, "<g>", 200, BLACK), *body = repeat(open, "</g>", 200, "");

    assert_same("<svg>", body, BLACK);
}
END_TEST

START_TEST(test_limits)
{
    g_autofree char *selectors = repeat("<svg><style>", "a,", 250000, "a{}</style></svg>");
    g_autofree char *value = repeat("<svg><style>g{mask:", "xxxxxxxxxx", 10000, "}</style>");
    g_autofree char *styled = repeat(value, "<g/>", 1000, "</svg>");
    g_autoptr(GString) clips = g_string_new("<svg>" DOT("clip-path='url(#c0)'"));

    assert_refused(selectors, "line 1: more simple selectors than the limit");
    assert_refused(SVG(MOVED("transform:scale(1e300) scale(1e300)")), "transform is too large");
    assert_refused(SVG(MOVED("scale:9;stroke:red;stroke-width:1e308")), "dashes are too large");
    assert_refused(styled, "style sheets expand beyond the limit");
    for (int i = 0; i < 300; i++)
        g_string_append_printf(clips, "<clipPath id='c%d' clip-path='url(#c%d)'/>", i, i + 1);
    assert_refused(g_string_append(clips, "</svg>")->str, "clips nest elements beyond the limit");
}
END_TEST

START_TEST(test_only_tags_have_attributes)
{
    static const char *const places[][2] = {{"<script>", "</script>"},
                                            {"<!-- <a ", "-->"},
                                            {"<script><![CDATA[<a ", "]]></script>"},
                                            {"<?a <a ", "?>"},
                                            {"<g a='", "'/>"}};
    g_autofree char *text = repeat(places[_i][0], "a@=\"\" ", 2000, places[_i][1]);

    assert_same("<svg>", text, "");
}
END_TEST

START_TEST(test_blank_is_refused)
{
    static const char *const blanks[] = {"", " ", "\t", "\n", "\r", "\f", " \f\r\n"};

    for (size_t i = 0; i < G_N_ELEMENTS(blanks); i++)
        assert_refused(blanks[i], "empty");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_pairs, 0, G_N_ELEMENTS(pairs));
    tcase_add_loop_test(tcase, test_areas, 0, G_N_ELEMENTS(areas));
    tcase_add_test(tcase, test_root_transform_is_in_pixels);
    tcase_add_test(tcase, test_paint_order);
    tcase_add_test(tcase, test_crops_agree_with_whole_clip);
    tcase_add_test(tcase, test_clipped_is_not_changed);
    tcase_add_test(tcase, test_many_rules);
    tcase_add_test(tcase, test_no_backtracking);
    tcase_add_test(tcase, test_limits);
    tcase_add_test(tcase, test_blank_is_refused);
    tcase_add_loop_test(tcase, test_only_tags_have_attributes, 0, 5);
}
