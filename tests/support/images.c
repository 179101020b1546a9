/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/images.h"

#include "support/samples.h"

typedef struct {
    const Piece *piece;
    CpmlWarpFunc func;
    gpointer data;
    double skew; /* of time */
} Image;

static Vec2 image_at(const void *data, double t)
{
    const Image *image = data;
    const Vec2 point = reference_point(image->piece, t + image->skew * t * (1 - t));
    CpmlPair result = {0, 0};
    image->func(&(CpmlPair){point.x, point.y}, &result, image->data);
    return vec2(result.x, result.y);
}

/* Twice, at different times: one trace can step over a spike whose two sides happen to balance. */
Trace *trace_of_image(const cairo_path_t *path, CpmlWarpFunc func, gpointer data, double tolerance)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    Trace *trace = trace_new(IMAGE_PRECISION * tolerance);
    for (guint i = 0; i < pieces->len; i++)
        for (int pass = 0; pass < 2; pass++)
            trace_add_curve(trace, image_at,
                            &(Image){&g_array_index(pieces, Piece, i), func, data, 0.3 * pass});
    return trace;
}

void assert_image(const cairo_path_t *result, const cairo_path_t *path, CpmlWarpFunc func,
                  gpointer data, double tolerance)
{
    g_autoptr(Trace) truth = trace_of_image(path, func, data, tolerance);
    g_autoptr(Trace) found = trace_of_path(result, IMAGE_PRECISION * tolerance);
    const double error = trace_separation(truth, found) / tolerance;
    ck_assert_msg(error <= 1 + 2 * IMAGE_PRECISION, "%g tolerances of %.17g: %s", error, tolerance,
                  describe_case(path, NULL));
}

double sharpest_joint(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    double sharpest = 0;
    for (guint i = 1; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        sharpest = max2(sharpest, fabs(vec2_angle_between(_cpml_piece_direction(piece - 1, 1),
                                                          _cpml_piece_direction(piece, 0))));
    }
    return sharpest;
}
