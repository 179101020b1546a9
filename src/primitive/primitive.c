/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-primitive
 * @title: CpmlPrimitive
 * @short_description: One line, arc, curve or close of a segment
 *
 * A #CpmlPrimitive points into path data, and reads or edits it in place. Get one by walking a
 * segment with cpml_primitive_from_segment() and cpml_primitive_next(), or fill in the struct.
 * A header may be longer than its type needs: the extra items are skipped and preserved.
 *
 * A primitive is what its origin and data say. Its segment may be out of date, have moved on to a
 * later subpath, not contain it, or have been freed. Only these read the segment: any use of the
 * end of a close, cpml_primitive_reset(), cpml_primitive_next() and cpml_primitive_deep_dup().
 *
 * A place on a primitive is named by its time, the primitive's own parameter, or by its pos,
 * the fraction of its length. Both run from 0 to 1, and they differ only on curves. The normal
 * of a direction (x, y) is (−y, x).
 */

#include "primitive/primitive-walk.h"
#include "primitive/segment-walk.h"
#include "primitive/vtable.h"

#include <stdio.h>
#include <string.h>

static bool is_whole_at(const CpmlSegment *segment, ptrdiff_t index)
{
    return index >= 0 && index < segment->num_data &&
           header_is_valid(segment->data, (int)index, segment->num_data);
}

/* Where the primitive after a valid header starts. */
static cairo_path_data_t *pen_after(const CpmlPrimitive *primitive)
{
    return primitive->data->header.type == CPML_MOVE ? &primitive->data[1]
                                                     : primitive_end_item(primitive);
}

static void step(CpmlPrimitive *primitive)
{
    primitive->org = pen_after(primitive);
    primitive->data += primitive->data->header.length;
}

/* Whether the segment has moved on from the primitive, so that the memory between them is path
 * data. With no path to tell, the only sign is that the primitive follows its origin. */
static bool is_left_behind(const CpmlPrimitive *primitive)
{
    const CpmlSegment *segment = primitive->segment;
    if ((uintptr_t)primitive->data >= (uintptr_t)segment->data)
        return false;

    const cairo_path_t *path = segment->path;
    if (path == NULL)
        return (uintptr_t)primitive->org + sizeof *primitive->org == (uintptr_t)primitive->data;
    return item_is_among(primitive->data, path->data, path->num_data) &&
           item_is_among(segment->data, path->data, path->num_data);
}

/* How many items, from the primitive's header on, lie before the address where its walk stops. */
static size_t count_items_ahead(const CpmlPrimitive *primitive)
{
    const CpmlSegment *segment = primitive->segment;
    if (item_is_among(primitive->data, segment->data, segment->num_data))
        return (size_t)(segment->num_data - (primitive->data - segment->data));

    /* What follows a close starts at the first point of a subpath that the segment has left. */
    if (primitive->data->header.type == CPML_CLOSE || !is_left_behind(primitive))
        return 0;
    return ((uintptr_t)segment->data - (uintptr_t)primitive->data) / sizeof *primitive->data;
}

bool _cpml_primitive_next_whole(CpmlPrimitive *primitive)
{
    const CpmlSegment *segment = primitive->segment;
    const ptrdiff_t index = primitive->data - segment->data;
    if (!is_whole_at(segment, index + primitive->data->header.length))
        return false;

    step(primitive);
    return true;
}

bool _cpml_primitive_first(CpmlPrimitive *primitive, const CpmlSegment *segment)
{
    if (segment->data == NULL || !is_whole_at(segment, 0) ||
        !is_whole_at(segment, segment->data->header.length))
        return false;

    cpml_primitive_from_segment(primitive, (CpmlSegment *)segment);
    return true;
}

/**
 * cpml_primitive_type_get_n_points:
 * @type: a primitive type
 *
 * Counts the points that define a type of primitive, its origin among them.
 *
 * Returns: 2 for a line or a close, 3 for an arc, 4 for a curve, and 0 for anything else
 *
 * Since: 0.9.4
 */
size_t cpml_primitive_type_get_n_points(CpmlPrimitiveType type)
{
    const PrimitiveVtable *vtable = vtable_of_type(type);
    return vtable != NULL ? (size_t)vtable->n_points : 0;
}

/**
 * cpml_primitive_get_n_points:
 * @primitive: a primitive
 *
 * Counts the points that define @primitive, as cpml_primitive_type_get_n_points() does.
 *
 * Returns: the number of points, with the origin
 *
 * Since: 0.9.4
 */
size_t cpml_primitive_get_n_points(const CpmlPrimitive *primitive)
{
    g_return_val_if_fail(primitive != NULL && primitive->data != NULL, 0);

    return cpml_primitive_type_get_n_points(primitive->data->header.type);
}

/**
 * cpml_primitive_type:
 * @primitive: a primitive
 *
 * Reads the type from the header of @primitive.
 *
 * Returns: its type
 *
 * Since: 0.9.4
 */
CpmlPrimitiveType cpml_primitive_type(const CpmlPrimitive *primitive)
{
    g_return_val_if_fail(primitive != NULL && primitive->data != NULL, CPML_MOVE);

    return primitive->data->header.type;
}

/**
 * cpml_primitive_from_segment:
 * @primitive: (out caller-allocates): the primitive to set
 * @segment: a segment
 *
 * Points @primitive at the first primitive of @segment. It keeps the pointer @segment, not a copy.
 *
 * Since: 0.9.4
 */
void cpml_primitive_from_segment(CpmlPrimitive *primitive, CpmlSegment *segment)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(segment != NULL && segment->data != NULL);

    cairo_path_data_t *move = segment->data;
    *primitive = (CpmlPrimitive){segment, move + 1, move + move->header.length};
}

/**
 * cpml_primitive_reset:
 * @primitive: a primitive that has a segment
 *
 * Goes to the first primitive of the subpath that the segment views now.
 *
 * Since: 0.9.4
 */
void cpml_primitive_reset(CpmlPrimitive *primitive)
{
    g_return_if_fail(primitive != NULL);

    cpml_primitive_from_segment(primitive, primitive->segment);
}

/**
 * cpml_primitive_next:
 * @primitive: a primitive that has a segment
 *
 * Steps to the next primitive of the subpath. The walk ends at a move, at a malformed header, or
 * where the segment ends. A header that starts within the segment is believed even if it reaches
 * past the end, as a close does that was turned into a line in place.
 *
 * If the segment has moved on to a later subpath, @primitive still walks to the end of its own.
 * One that lies after its segment, or outside the segment's path, has no next. If the segment has
 * no path, a primitive at a lower address that directly follows its origin is taken to be in the
 * same array.
 *
 * Returns: (type gboolean): 1, or 0 with nothing changed if no primitive follows
 *
 * Since: 0.9.4
 */
int cpml_primitive_next(CpmlPrimitive *primitive)
{
    g_return_val_if_fail(primitive != NULL && primitive->data != NULL, 0);
    g_return_val_if_fail(primitive->segment != NULL && primitive->segment->data != NULL, 0);

    const cairo_path_data_t *header = primitive->data;
    if (!header_is_sound(header) || (size_t)header->header.length >= count_items_ahead(primitive))
        return 0;

    const cairo_path_data_t *next = header + header->header.length;
    if (next->header.type == CPML_MOVE || !header_is_sound(next))
        return 0;

    step(primitive);
    return 1;
}

/**
 * cpml_primitive_copy:
 * @primitive: (out caller-allocates): the destination
 * @src: the source
 *
 * Copies the struct, so that both view the same data.
 *
 * Since: 0.9.4
 */
void cpml_primitive_copy(CpmlPrimitive *primitive, const CpmlPrimitive *src)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(src != NULL);

    *primitive = *src;
}

/**
 * cpml_primitive_copy_data:
 * @primitive: the destination
 * @src: the source
 *
 * Copies the origin and the items of @src over those of @primitive.
 *
 * Returns: (type gboolean):
 *   1, or 0 with nothing changed unless both headers have the same type and length
 *
 * Since: 0.9.4
 */
int cpml_primitive_copy_data(CpmlPrimitive *primitive, const CpmlPrimitive *src)
{
    g_return_val_if_fail(primitive_has_points(primitive), 0);
    g_return_val_if_fail(primitive_has_points(src), 0);

    const int length = src->data->header.length;
    if (primitive->data->header.type != src->data->header.type ||
        primitive->data->header.length != length || length < 1)
        return 0;

    /* Neighbours share a point, so either write could spoil the other's source. */
    const cairo_path_data_t org = *src->org;
    memmove(primitive->data, src->data, (size_t)length * sizeof *src->data);
    *primitive->org = org;
    return 1;
}

/**
 * cpml_primitive_get_point: (skip)
 * @primitive: a primitive
 * @n_point: 0 for the origin, 1 for the next point and so on; −1 for the end point and so on
 *
 * Finds the item that holds a point. A close ends at the first point of its segment.
 *
 * Returns: (transfer none) (nullable): the item, or %NULL if @n_point is out of range
 *
 * Since: 1.0
 */
cairo_path_data_t *cpml_primitive_get_point(const CpmlPrimitive *primitive, int n_point)
{
    g_return_val_if_fail(primitive != NULL && primitive->data != NULL, NULL);

    const int n_points = (int)cpml_primitive_get_n_points(primitive);
    if (n_point == 0 || n_point == -n_points)
        return primitive->org;
    if (n_point >= n_points || n_point < -n_points)
        return NULL;
    if (primitive->data->header.type != CPML_CLOSE)
        return &primitive->data[n_point < 0 ? n_point + n_points : n_point];

    g_return_val_if_fail(primitive->segment != NULL && primitive->segment->data != NULL, NULL);
    return primitive_end_item(primitive);
}

/**
 * cpml_primitive_put_point:
 * @primitive: a primitive
 * @n_point: which point, as in cpml_primitive_get_point()
 * @pair: (out caller-allocates): the point
 *
 * Reads one of the points that define @primitive.
 *
 * Returns: (type gboolean): 1, or 0 with @pair untouched if @n_point is out of range
 *
 * Since: 0.9.4
 */
int cpml_primitive_put_point(const CpmlPrimitive *primitive, int n_point, CpmlPair *pair)
{
    g_return_val_if_fail(pair != NULL, 0);

    const cairo_path_data_t *item = cpml_primitive_get_point(primitive, n_point);
    if (item == NULL)
        return 0;

    *pair = pair_from_vec2(vec2_from_item(item));
    return 1;
}

/**
 * cpml_primitive_set_point:
 * @primitive: a primitive
 * @n_point: which point, as in cpml_primitive_get_point()
 * @pair: its new place
 *
 * Moves one of the points that define @primitive. Neighbours share their ends, and move with it.
 *
 * Returns: (type gboolean): 1, or 0 with nothing changed if @n_point is out of range
 *
 * Since: 0.9.4
 */
int cpml_primitive_set_point(CpmlPrimitive *primitive, int n_point, const CpmlPair *pair)
{
    g_return_val_if_fail(pair != NULL, 0);

    cairo_path_data_t *item = cpml_primitive_get_point(primitive, n_point);
    if (item == NULL)
        return 0;

    item_set_vec2(item, vec2_from_pair(pair));
    return 1;
}

/**
 * cpml_primitive_offset:
 * @primitive: a primitive
 * @offset: a finite distance
 *
 * Replaces @primitive with its parallel. A positive @offset moves a line, a close or a curve along
 * the normal of its direction of travel, and grows the radius of an arc whichever way it runs.
 * An arc that shrinks past its centre comes out on the other side of it.
 *
 * A close moves the two points that it links. A curve is approximated: see
 * cpml_curve_offset_algorithm(). A primitive of no length stays where it is.
 *
 * Since: 0.9.4
 */
void cpml_primitive_offset(CpmlPrimitive *primitive, double offset)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(isfinite(offset));

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable == NULL)
        return;

    /* The normal of an arc of increasing angle points at its centre. */
    const Piece piece = vtable->to_piece(primitive);
    const bool is_normal_inward = piece.kind == PIECE_ARC && piece.arc.sweep > 0;
    const Piece parallel = vtable->parallel(primitive, is_normal_inward ? -offset : offset);
    vtable->store(primitive, &parallel);
}

/**
 * cpml_primitive_to_cairo:
 * @primitive: a primitive
 * @cr: a cairo context
 *
 * Appends a move to the origin and then @primitive to the path of @cr. An arc becomes curves, and
 * a close becomes a line.
 *
 * Since: 0.9.4
 */
void cpml_primitive_to_cairo(const CpmlPrimitive *primitive, cairo_t *cr)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(cr != NULL);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable == NULL)
        return;

    cairo_move_to(cr, primitive->org->point.x, primitive->org->point.y);
    vtable->append(primitive, cr);
}

static void dump_point(const cairo_path_data_t *item)
{
    if (item == NULL)
        return;

    char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];
    printf("(%s %s) ", g_ascii_formatd(x, sizeof x, "%g", item->point.x),
           g_ascii_formatd(y, sizeof y, "%g", item->point.y));
}

static void dump_move(const cairo_path_data_t *item)
{
    printf("move to ");
    dump_point(item);
    printf("\n");
}

/**
 * cpml_primitive_dump:
 * @primitive: a primitive
 * @org_also: whether a line with a move to the origin comes first
 *
 * Prints @primitive to the standard output as one line, such as `arc to (4 5) (6 7) `.
 *
 * Since: 0.9.4
 */
void cpml_primitive_dump(const CpmlPrimitive *primitive, int org_also)
{
    g_return_if_fail(primitive != NULL && primitive->data != NULL);

    if (org_also && primitive->org != NULL)
        dump_move(primitive->org);

    const CpmlPrimitiveType type = primitive->data->header.type;
    const PrimitiveVtable *vtable = vtable_of_type(type);
    if (type == CPML_MOVE) {
        dump_move(&primitive->data[1]);
    } else if (vtable == NULL) {
        printf("unknown type %d\n", (int)type);
    } else {
        printf("%s ", vtable->label);
        for (int n = 1; n < vtable->n_points; n++)
            dump_point(cpml_primitive_get_point(primitive, n));
        printf("\n");
    }
}
