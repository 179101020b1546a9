/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SEGMENT_H
#define CPML_SEGMENT_H

#include "cpml-extents.h"
#include "cpml-macros.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

/**
 * CpmlPrimitiveType:
 *
 * The type in a header of path data: one of cairo's, or %CPML_ARC.
 *
 * Since: 0.9.4
 */
typedef cairo_path_data_type_t CpmlPrimitiveType;

/**
 * CPML_MOVE:
 *
 * Starts a segment at the one point that follows the header. It equals %CAIRO_PATH_MOVE_TO.
 *
 * Since: 0.9.4
 */
#define CPML_MOVE CAIRO_PATH_MOVE_TO

/**
 * CPML_LINE:
 *
 * A straight line to the one point that follows the header. It equals %CAIRO_PATH_LINE_TO.
 *
 * Since: 0.9.4
 */
#define CPML_LINE CAIRO_PATH_LINE_TO

/**
 * CPML_CURVE:
 *
 * A cubic Bézier curve: two control points and the end point follow the header. It equals
 * %CAIRO_PATH_CURVE_TO.
 *
 * Since: 0.9.4
 */
#define CPML_CURVE CAIRO_PATH_CURVE_TO

/**
 * CPML_CLOSE:
 *
 * A straight line back to the segment's first point. It equals %CAIRO_PATH_CLOSE_PATH.
 *
 * Since: 0.9.4
 */
#define CPML_CLOSE CAIRO_PATH_CLOSE_PATH

/**
 * CPML_ARC:
 *
 * A circular arc: a point on the arc and the end point follow the header. When the end equals the
 * start it is a full circle, run with increasing angle, and the start and the middle point are the
 * ends of a diameter. Cairo does not know this type: draw it with cpml_segment_to_cairo().
 *
 * Since: 0.9.4
 */
#define CPML_ARC ((CpmlPrimitiveType)19)

typedef struct _CpmlSegment CpmlSegment;

/**
 * CpmlSegment:
 * @path: (nullable): the path that holds the segment, or %NULL if it stands alone
 * @data: the segment's items, starting at the header of its move
 * @num_data: the number of items in @data
 *
 * One subpath, viewed in place. The segment owns neither @path nor @data.
 *
 * Since: 0.9.4
 */
struct _CpmlSegment {
    cairo_path_t *path;
    cairo_path_data_t *data;
    int num_data;
};

CPML_API int cpml_segment_from_cairo(CpmlSegment *segment, cairo_path_t *path);
CPML_API int cpml_segment_next(CpmlSegment *segment);
CPML_API void cpml_segment_reset(CpmlSegment *segment);
CPML_API void cpml_segment_copy(CpmlSegment *segment, const CpmlSegment *src);
CPML_API int cpml_segment_copy_data(CpmlSegment *segment, const CpmlSegment *src);

CPML_API double cpml_segment_get_length(const CpmlSegment *segment);
CPML_API void cpml_segment_put_extents(const CpmlSegment *segment, CpmlExtents *extents);
CPML_API void cpml_segment_put_pair_at(const CpmlSegment *segment, double pos, CpmlPair *pair);
CPML_API void cpml_segment_put_vector_at(const CpmlSegment *segment, double pos,
                                         CpmlVector *vector);
CPML_API size_t cpml_segment_put_intersections(const CpmlSegment *segment,
                                               const CpmlSegment *segment2, size_t n_dest,
                                               CpmlPair *dest);

CPML_API void cpml_segment_offset(CpmlSegment *segment, double offset);
CPML_API void cpml_segment_transform(CpmlSegment *segment, const cairo_matrix_t *matrix);
CPML_API void cpml_segment_reverse(CpmlSegment *segment);

CPML_API void cpml_segment_to_cairo(const CpmlSegment *segment, cairo_t *cr);
CPML_API void cpml_segment_dump(const CpmlSegment *segment);

G_END_DECLS

#endif
