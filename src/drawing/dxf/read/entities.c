/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/entities.h"

#include "drawing/dxf/read/space.h"
#include "drawing/dxf/vertices.h"

/* Flags of a POLYLINE, and of a VERTEX. */
#define POLYLINE_3D 8
#define POLYLINE_MESHES (16 | 64)
#define VERTEX_OF_FRAME 16

/* Of a turn. Files round a whole one to as few as five digits. */
#define WHOLE_TURN_SLACK 2e-5

/* The ends of a closed spline differ by no more than this share of its size. */
#define CLOSED_SLACK 1e-6

static bool is_closed(const DxfRecord *entity)
{
    return (record_integer(entity, CODE_FLAGS, 0) & DXF_CLOSED) != 0;
}

static bool draw_line(const DxfRecord *entity, EntityTrace *trace, G_GNUC_UNUSED GError **error)
{
    const DxfVector from = record_vector(entity, CODE_X), to = record_vector(entity, CODE_SECOND_X);

    cpml_builder_move_to(trace->builder, from.x, from.y);
    cpml_builder_line_to(trace->builder, to.x, to.y);
    trace->rise = to.z - from.z;
    return true;
}

/* The share of a turn from one angle on to another. */
static double sweep_between(double start, double end, double turn)
{
    const double turns = (end - start) / turn;

    if (round(turns) != 0 && fabs(turns - round(turns)) <= WHOLE_TURN_SLACK)
        return 1;
    return turns - floor(turns);
}

static bool draw_arc(const DxfRecord *entity, EntityTrace *trace, GError **error)
{
    const CpmlPair centre = record_point(entity, CODE_X);
    const double radius = record_number(entity, CODE_SIZE, 0),
                 start = record_number(entity, CODE_ANGLE, 0);
    const double turns = record_is(entity, "ARC")
                             ? sweep_between(start, record_number(entity, CODE_END_ANGLE, 360), 360)
                             : 1;

    if (radius < 0)
        return fail_as(error, CPML_ERROR_SYNTAX, "the radius is negative");
    if (radius > 0 && turns == 1)
        cpml_builder_circle(trace->builder, centre.x, centre.y, radius);
    else if (radius > 0 && turns > 0)
        cpml_builder_arc(trace->builder, centre.x, centre.y, radius, fmod(start, 360) / 180 * G_PI,
                         turns * 2 * G_PI);
    return true;
}

static bool draw_ellipse(const DxfRecord *entity, EntityTrace *trace, G_GNUC_UNUSED GError **error)
{
    const DxfVector major = record_vector(entity, CODE_SECOND_X),
                    across = dxf_cross(dxf_extrusion_of(entity), major);
    const double ratio = record_number(entity, CODE_SIZE, 1),
                 start = record_number(entity, CODE_START_PARAMETER, 0);
    const double turns =
        sweep_between(start, record_number(entity, CODE_END_PARAMETER, 2 * G_PI), 2 * G_PI);
    const CpmlEllipse ellipse = {record_point(entity, CODE_X),
                                 {major.x, major.y},
                                 {ratio * across.x, ratio * across.y},
                                 start,
                                 turns * 2 * G_PI};

    if (turns > 0)
        cpml_builder_ellipse(trace->builder, &ellipse, trace->options);
    if (turns == 1)
        cpml_builder_close_path(trace->builder);
    trace->rise = hypot(major.z, ratio * across.z);
    trace->is_fitted = true;
    return true;
}

/* The middle of an arc stands off its chord by the bulge times half the chord, to the right if it
 * turns left. */
static void draw_vertices(CpmlBuilder *builder, const GArray *list, bool closes)
{
    const DxfVertex *vertices = (const DxfVertex *)(gconstpointer)list->data;

    if (list->len < 2)
        return;
    cpml_builder_move_to(builder, vertices->point.x, vertices->point.y);
    for (guint i = 1; i < list->len + closes; i++) {
        const CpmlPair from = vertices[i - 1].point, to = vertices[i % list->len].point;
        const double bulge = vertices[i - 1].bulge, dx = (to.x - from.x) / 2,
                     dy = (to.y - from.y) / 2;

        if (bulge != 0 && (dx != 0 || dy != 0))
            cpml_builder_arc_to(builder, from.x + dx + bulge * dy, from.y + dy - bulge * dx, to.x,
                                to.y);
        else if (i < list->len && (dx != 0 || dy != 0))
            cpml_builder_line_to(builder, to.x, to.y);
    }
    if (closes)
        cpml_builder_close_path(builder);
}

/* The points that start at each group with the code of x, with the bulges that follow them. */
static GArray *list_vertices(const DxfRecord *entity, int code, double *rise)
{
    GArray *vertices = g_array_new(FALSE, FALSE, sizeof(DxfVertex));
    const double first_z = record_number(entity, code + 2 * X_TO_Y, 0);
    DxfVertex *last = NULL;

    for (const DxfGroup *group = entity->groups; group < entity->groups + entity->n; group++) {
        if (group->code == code) {
            g_array_append_vals(vertices, &(DxfVertex){{group_number(group), 0}, 0}, 1);
            last = &g_array_index(vertices, DxfVertex, vertices->len - 1);
        } else if (last != NULL && group->code == code + X_TO_Y) {
            last->point.y = group_number(group);
        } else if (last != NULL && group->code == CODE_BULGE) {
            last->bulge = group_number(group);
        } else if (group->code == code + 2 * X_TO_Y) {
            *rise = fmax(*rise, fabs(group_number(group) - first_z));
        }
    }
    return vertices;
}

static bool has_width(const DxfRecord *record)
{
    for (const DxfGroup *group = record->groups; group < record->groups + record->n; group++)
        if ((group->code == CODE_START_WIDTH || group->code == CODE_END_WIDTH ||
             group->code == CODE_WIDTH) &&
            group_number(group) > 0)
            return true;
    return false;
}

static bool draw_light_polyline(const DxfRecord *entity, EntityTrace *trace,
                                G_GNUC_UNUSED GError **error)
{
    g_autoptr(GArray) vertices = list_vertices(entity, CODE_X, &trace->rise);

    draw_vertices(trace->builder, vertices, is_closed(entity));
    trace->has_width = has_width(entity);
    return true;
}

/* One that was smoothed has the corners of its frame among its vertices. */
static bool draw_polyline(const DxfRecord *entity, EntityTrace *trace, G_GNUC_UNUSED GError **error)
{
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(DxfVertex));
    const double first_z = record_number(entity + 1, CODE_Z, 0);

    trace->has_width = has_width(entity);
    for (const DxfRecord *record = entity + 1; record_is(record, "VERTEX"); record++) {
        const DxfVertex vertex = {record_point(record, CODE_X),
                                  record_number(record, CODE_BULGE, 0)};

        if ((record_integer(record, CODE_FLAGS, 0) & VERTEX_OF_FRAME) == 0)
            g_array_append_val(vertices, vertex);
        trace->rise = fmax(trace->rise, fabs(record_number(record, CODE_Z, 0) - first_z));
        trace->has_width |= has_width(record);
    }
    draw_vertices(trace->builder, vertices, is_closed(entity));
    return true;
}

static GArray *list_numbers(const DxfRecord *entity, int code)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(double));

    for (guint i = 0; i < entity->n; i++) {
        if (entity->groups[i].code == code) {
            const double number = group_number(&entity->groups[i]);

            g_array_append_val(numbers, number);
        }
    }
    return numbers;
}

/* For g_free(). */
static CpmlPair *list_points(const DxfRecord *entity, int code, size_t *n, double *rise)
{
    g_autoptr(GArray) vertices = list_vertices(entity, code, rise);
    CpmlPair *points = g_new(CpmlPair, vertices->len + 1);

    *n = vertices->len;
    for (guint i = 0; i < vertices->len; i++)
        points[i] = g_array_index(vertices, DxfVertex, i).point;
    return points;
}

/* Control points say exactly what was drawn. Fit points count only where there are none. */
static CpmlSpline *read_spline(const DxfRecord *entity, double *rise, GError **error)
{
    const bool has_controls = record_text(entity, CODE_X, NULL) != NULL;
    size_t n = 0;
    g_autofree CpmlPair *points =
        list_points(entity, has_controls ? CODE_X : CODE_SECOND_X, &n, rise);

    if (!has_controls) {
        const CpmlVector start = record_point(entity, CODE_START_TANGENT_X),
                         end = record_point(entity, CODE_END_TANGENT_X);

        return cpml_spline_new_from_fit_points(points, n, is_closed(entity), &start, &end, error);
    }

    g_autoptr(GArray) knots = list_numbers(entity, CODE_KNOT),
                      weights = list_numbers(entity, CODE_WEIGHT);
    return cpml_spline_new(MIN(record_integer(entity, CODE_DEGREE, 3), G_MAXINT - 1) + 1, points, n,
                           (const double *)(gconstpointer)weights->data, weights->len,
                           (const double *)(gconstpointer)knots->data, knots->len, error);
}

static bool ends_meet(const CpmlSpline *spline)
{
    double first = 0, last = 0;
    CpmlPair start, end;
    CpmlExtents extents;

    cpml_spline_put_range(spline, &first, &last);
    cpml_spline_put_point(spline, first, &start);
    cpml_spline_put_point(spline, last, &end);
    cpml_spline_put_extents(spline, &extents);
    return cpml_pair_distance(&start, &end) <=
           CLOSED_SLACK * cpml_pair_distance(&extents.size, NULL);
}

static bool draw_spline(const DxfRecord *entity, EntityTrace *trace, GError **error)
{
    g_autoptr(CpmlSpline) spline = read_spline(entity, &trace->rise, error);

    if (spline == NULL)
        return false;
    cpml_builder_spline(trace->builder, spline, trace->options);
    if (is_closed(entity) && ends_meet(spline))
        cpml_builder_close_path(trace->builder);
    trace->is_fitted = true;
    return true;
}

const EntityKind *entity_kind(const DxfRecord *entity)
{
    static const EntityKind kinds[] = {
        {"LINE", false, draw_line},        {"ARC", true, draw_arc},
        {"CIRCLE", true, draw_arc},        {"LWPOLYLINE", true, draw_light_polyline},
        {"POLYLINE", true, draw_polyline}, {"ELLIPSE", false, draw_ellipse},
        {"SPLINE", false, draw_spline},
    };
    static const EntityKind polyline_in_space = {"POLYLINE", false, draw_polyline};
    const int flags = record_is(entity, "POLYLINE") ? record_integer(entity, CODE_FLAGS, 0) : 0;

    if (flags & POLYLINE_MESHES)
        return NULL;
    if (flags & POLYLINE_3D)
        return &polyline_in_space;
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (record_is(entity, kinds[i].type))
            return &kinds[i];
    return NULL;
}

bool entity_check_numbers(const DxfRecord *entity, GError **error)
{
    bool is_sound = record_check_numbers(entity, error);

    for (const DxfRecord *record = entity + 1; is_sound && record_is(record, "VERTEX"); record++)
        is_sound = record_check_numbers(record, error);
    return is_sound;
}

double entity_elevation(const DxfRecord *entity)
{
    return record_number(entity, CODE_Z, record_number(entity, CODE_ELEVATION, 0));
}
