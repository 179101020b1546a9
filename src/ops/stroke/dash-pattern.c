/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/stroke/dash-pattern.h"

static bool check_dashes(const CpmlOptions *options, GError **error)
{
    double total = 0;
    for (size_t i = 0; i < options->n_dashes; i++) {
        if (!(options->dashes[i] >= 0 && options->dashes[i] <= DBL_MAX))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "dash %" G_GSIZE_FORMAT " is %s; it must be finite and not negative",
                              i, _cpml_number_text(options->dashes[i]).text);
        total += options->dashes[i];
    }
    if (!(total > 0 && isfinite(2 * total)))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the dashes add up to %s; their period must be positive and finite",
                          _cpml_number_text(total).text);
    if (!isfinite(options->dash_offset))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the dash offset is %s; it must be finite",
                          _cpml_number_text(options->dash_offset).text);
    return true;
}

/* Like cairo_set_dash(), drops a zero that is neither first nor last and merges its neighbours.
 * An odd pattern is then written twice. Returns how many lengths there are. */
static size_t put_lengths(const double *dashes, size_t n_dashes, double *lengths)
{
    size_t n = 0;
    for (size_t i = 0; i < n_dashes; i++) {
        if (dashes[i] == 0 && i > 0 && i + 1 < n_dashes)
            lengths[n - 1] += dashes[++i];
        else
            lengths[n++] = dashes[i];
    }
    if (n % 2 == 0)
        return n;
    for (size_t i = 0; i < n; i++)
        lengths[n + i] = lengths[i];
    return 2 * n;
}

typedef struct {
    size_t index;
    double remaining;
} Phase;

/* The offset is less than a period either way. A negative one is walked backwards: adding a
 * period would round it away where the pattern has one huge gap. */
static Phase find_phase(const double *lengths, size_t n, double offset)
{
    size_t i = 0;
    if (offset >= 0) {
        for (; offset > 0 && offset >= lengths[i]; i = (i + 1) % n)
            offset -= lengths[i];
        return (Phase){i, lengths[i] - offset};
    }
    for (i = n - 1; - offset >= lengths[i]; i = (i + n - 1) % n)
        offset += lengths[i];
    return offset < 0 ? (Phase){i, -offset} : (Phase){(i + 1) % n, lengths[(i + 1) % n]};
}

/* With no gap, the pattern stays solid. */
static void lay_out(DashPattern *pattern, const double *lengths, size_t n, double offset)
{
    bool has_gap = false;
    for (size_t i = 0; i < n; i++) {
        pattern->period += lengths[i];
        has_gap |= i % 2 == 1 && lengths[i] > 0;
    }
    if (!has_gap)
        return;

    const Phase phase = find_phase(lengths, n, fmod(offset, pattern->period));
    pattern->n = n;
    pattern->starts_on = phase.index % 2 == 0;
    pattern->ends = g_new(double, n);
    pattern->ends[0] = phase.remaining;
    for (size_t i = 1; i < n; i++)
        pattern->ends[i] = pattern->ends[i - 1] + lengths[(phase.index + i) % n];
}

bool _cpml_dash_pattern_read(DashPattern *pattern, const CpmlOptions *options, GError **error)
{
    *pattern = (DashPattern){.starts_on = true};
    if (options == NULL || options->n_dashes == 0)
        return true;
    if (!check_dashes(options, error))
        return false;

    double *lengths = g_new0(double, 2 * options->n_dashes);
    const size_t n = put_lengths(options->dashes, options->n_dashes, lengths);
    lay_out(pattern, lengths, n, options->dash_offset);
    g_free(lengths);
    return true;
}

double _cpml_dash_pattern_count(const DashPattern *pattern, double length)
{
    const double rest = fmod(length, pattern->period);
    const double n_periods = round((length - rest) / pattern->period);
    const size_t n_elements = 1 + count_up_to(pattern->ends, pattern->n, rest);
    const size_t n_dashes = (n_elements + pattern->starts_on) / 2;
    return n_periods * (double)pattern->n / 2 + (double)n_dashes;
}
