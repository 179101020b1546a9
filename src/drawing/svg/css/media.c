/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/media.h"

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/values.h"

#include <math.h>

/* Far more brackets within brackets than anyone writes. It bounds the recursion. */
#define MAX_DEPTH 16

/* In this order, "and" is the lesser of two and "or" the greater. */
typedef enum {
    NO,
    UNKNOWN,
    YES
} Truth;

/* A comparison is the set of the outcomes that it accepts. */
enum {
    LESS = 1,
    EQUAL = 2,
    GREATER = 4
};

static Truth truth_of(bool holds)
{
    return holds ? YES : NO;
}

static Truth opposite(Truth truth)
{
    return truth == UNKNOWN ? UNKNOWN : truth_of(truth == NO);
}

static bool scan_sign(const char **c, const char *sign)
{
    const bool is_there = css_scan_prefix(c, sign);

    css_skip_spaces(c);
    return is_there;
}

static Truth compare(double a, int accepted, double b)
{
    if (isnan(a) || isnan(b))
        return UNKNOWN;
    if (a == b)
        return truth_of(accepted & EQUAL);
    return truth_of(accepted & (a < b ? LESS : GREATER));
}

/* A side of the page or a length; or NAN. */
static double scan_quantity(const char **c, CpmlPair size)
{
    double length = 0;

    if (css_scan_keyword(c, "width"))
        return size.x;
    if (css_scan_keyword(c, "height"))
        return size.y;
    return scan_length(c, &(Scale){.em = DEFAULT_EM}, AXIS_X, &length) ? length : (double)NAN;
}

static int scan_comparison(const char **c)
{
    int accepted = scan_sign(c, "<") ? LESS : 0;

    if (accepted == 0 && scan_sign(c, ">"))
        accepted = GREATER;
    return accepted | (scan_sign(c, "=") ? EQUAL : 0);
}

/* "min-width: 5px", or "5px <= width < 9px". */
static Truth scan_range(const char **c, CpmlPair size)
{
    int accepted = css_scan_prefix(c, "min-") ? GREATER : 0;
    Truth truth = YES;

    if (css_scan_prefix(c, "max-"))
        accepted = LESS;

    double left = scan_quantity(c, size);

    if (scan_sign(c, ":"))
        return compare(left, accepted | EQUAL, scan_quantity(c, size));
    if (**c == ')')
        return compare(left, GREATER, 0);
    while ((accepted = scan_comparison(c)) != 0) {
        const double right = scan_quantity(c, size);
        const Truth part = compare(left, accepted, right);

        truth = MIN(truth, part);
        left = right;
    }
    return truth;
}

static Truth scan_feature(const char **c, CpmlPair size)
{
    const char *const features[][3] = {{"prefers-color-scheme", "light", "dark"},
                                       {"orientation", size.x > size.y ? "landscape" : "portrait",
                                        size.x > size.y ? "portrait" : "landscape"}};

    if (css_scan_keyword(c, "color"))
        return YES;
    for (size_t i = 0; i < G_N_ELEMENTS(features); i++) {
        if (!css_scan_keyword(c, features[i][0]))
            continue;
        if (!scan_sign(c, ":") || css_scan_keyword(c, features[i][1]))
            return YES;
        return css_scan_keyword(c, features[i][2]) ? NO : UNKNOWN;
    }
    return scan_range(c, size);
}

static Truth scan_condition(const char **c, CpmlPair size, int depth);

static Truth scan_brackets(const char **c, CpmlPair size, int depth)
{
    if (depth == MAX_DEPTH || !scan_sign(c, "("))
        return UNKNOWN;

    const char *inside = *c, *probe = *c;
    const bool is_nested = *inside == '(' || css_scan_keyword(&probe, "not");
    const Truth truth =
        is_nested ? scan_condition(&inside, size, depth + 1) : scan_feature(&inside, size);

    *c += css_span(*c, ")");

    const bool is_whole = inside == *c;

    return scan_sign(c, ")") && is_whole ? truth : UNKNOWN;
}

static Truth scan_condition(const char **c, CpmlPair size, int depth)
{
    if (css_scan_keyword(c, "not"))
        return opposite(scan_brackets(c, size, depth));

    Truth truth = scan_brackets(c, size, depth);

    for (;;) {
        const bool needs_both = css_scan_keyword(c, "and");

        if (!needs_both && !css_scan_keyword(c, "or"))
            return truth;

        const Truth next = scan_brackets(c, size, depth);

        truth = needs_both == (next < truth) ? next : truth;
    }
}

static Truth scan_query(const char **c, CpmlPair size)
{
    g_autoptr(GString) type = g_string_new(NULL);
    const char *start = *c;
    const bool is_negated = !css_scan_keyword(c, "only") && css_scan_keyword(c, "not");

    if (!css_scan_name(c, type)) {
        *c = start;
        return scan_condition(c, size, 0);
    }

    Truth truth = truth_of(css_is_word(type->str, "all") || css_is_word(type->str, "screen"));

    css_skip_spaces(c);
    if (css_scan_keyword(c, "and")) {
        const Truth rest = scan_condition(c, size, 0);

        truth = MIN(truth, rest);
    }
    return is_negated ? opposite(truth) : truth;
}

bool media_holds(const char *queries, CpmlPair size)
{
    css_skip_spaces(&queries);
    if (*queries == '\0')
        return true;
    do {
        const size_t length = css_span(queries, ",");
        g_autofree char *query = g_strndup(queries, length);
        const char *c = query;

        if (scan_query(&c, size) == YES && *c == '\0')
            return true;
        queries += length;
    } while (scan_sign(&queries, ","));
    return false;
}
