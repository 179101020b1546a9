/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A region's storage, and writing it as a path. */

#include "region/region.h"

#include "geom/curve/contact-margin.h"

#include <string.h>

/* Of the tolerance: what snapping leaves, after REGION_ARC_SHARE. */
#define UNTANGLE_SHARE 0.03

/* In contact margins: enough for snapping to work well above what intersections resolve. */
#define ROUNDING_MARGINS 256

void _cpml_region_init(Region *region)
{
    piece_list_init(&region->list);
    memset(&region->contours, 0, sizeof region->contours);
}

void _cpml_region_clear(Region *region)
{
    piece_list_clear(&region->list);
    g_free(region->contours.at);
    _cpml_region_init(region);
}

void _cpml_region_add_contour(Region *region, const Region *from, size_t index, guint source)
{
    const Chain contour = region_contour(from, index);

    _cpml_piece_list_append(&region->list, contour.pieces, contour.n_pieces);
    region_end_contour(region, source, from->contours.at[index].has_room);
}

void _cpml_region_take(Region *region, Region *from)
{
    piece_list_take(&region->list, &from->list);
    g_free(region->contours.at);
    region->contours = from->contours;
    _cpml_region_init(from);
}

void _cpml_region_take_convex(Region *region, PieceList *polygon, Convexity convexity)
{
    piece_list_take(&region->list, polygon);
    region->list.n = convexity.n_sides;
    if (convexity.sign < 0)
        _cpml_piece_list_reverse(&region->list, 0);
    region_end_contour(region, 0, true);
}

void _cpml_region_filter(Region *region, bool (*keeps)(void *data, size_t index, Chain contour),
                         void *data)
{
    const guint n = region->contours.n;
    Piece *pieces = region->list.pieces;

    region->list.n = region->contours.n = 0;
    for (guint i = 0, first = 0; i < n; i++) {
        const Contour contour = region->contours.at[i];
        if (keeps(data, i, (Chain){pieces + first, contour.end - first, true})) {
            if (region->list.n < first)
                memmove(pieces + region->list.n, pieces + first,
                        (contour.end - first) * sizeof *pieces);
            region->list.n += contour.end - first;
            region_end_contour(region, contour.source, contour.has_room);
        }
        first = contour.end;
    }
}

bool _cpml_region_spec_for(const Shape *shape, const CpmlOptions *options, double tolerance,
                           RegionSpec *spec, GError **error)
{
    const cairo_fill_rule_t rule = _cpml_options_or_default(options)->fill_rule;

    *spec = (RegionSpec){.operands = {{shape->pieces, shape->n_pieces}},
                         .progress = shape->progress,
                         .fill = rule == CAIRO_FILL_RULE_EVEN_ODD ? FILL_EVEN_ODD : FILL_NONZERO,
                         .keeps = {{false, false}, {true, true}},
                         .tolerance = tolerance,
                         .thinnest = tolerance};
    return (unsigned)rule <= CAIRO_FILL_RULE_EVEN_ODD ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown fill rule %d", (int)rule);
}

double _cpml_region_rounding(Box box)
{
    return ROUNDING_MARGINS * contact_margin(box);
}

static cairo_path_t *write_region(Region *region, Writer *writer, GError **error)
{
    writer_reserve_lines(writer, region->list.n, region->contours.n);
    for (size_t i = 0; i < region->contours.n && progress_tick(writer->progress); i++)
        _cpml_writer_chain(writer, region_contour(region, i));
    _cpml_region_clear(region);
    return _cpml_writer_finish(writer, error);
}

/* Arcs that touch or run close together may cross once they are cubics. Solving again, with next to
 * no tolerance, undoes that and leaves the rest alone. */
static cairo_path_t *untangle(cairo_path_t *path, const RegionSpec *first, GError **error)
{
    g_auto(Shape) shape;
    const bool is_read = _cpml_shape_read_watched(&shape, path, first->progress, error);
    cairo_path_destroy(path);

    g_auto(Writer) writer = {.keeps_arcs = true, .progress = first->progress};
    const RegionSpec spec = {
        .operands = {{shape.pieces, shape.n_pieces}},
        .fill = FILL_POSITIVE,
        .keeps = {{false}, {true}},
        .tolerance = region_fine_tolerance(shape.rough_box, UNTANGLE_SHARE * first->tolerance),
        .thinnest = first->thinnest,
        .progress = first->progress,
        .writer = &writer};
    g_auto(Region) region;
    _cpml_region_init(&region);
    if (!is_read || !_cpml_region_solve(&spec, &region, error))
        return NULL;
    return write_region(&region, &writer, error);
}

Writer _cpml_region_writer(const RegionSpec *spec, const CpmlOptions *options)
{
    Writer writer = options_writer(options, REGION_ARC_SHARE * spec->tolerance);

    writer.progress = spec->progress;
    return writer;
}

cairo_path_t *_cpml_region_write(Region *region, const RegionSpec *spec, const CpmlOptions *options,
                                 GError **error)
{
    Writer own = _cpml_region_writer(spec, options);
    Writer *writer = spec->writer != NULL ? spec->writer : &own;
    cairo_path_t *path = write_region(region, writer, error);

    return path != NULL && writer->has_lost_arcs ? untangle(path, spec, error) : path;
}

cairo_path_t *_cpml_region_to_path(const RegionSpec *spec, const CpmlOptions *options,
                                   GError **error)
{
    g_auto(Writer) writer = _cpml_region_writer(spec, options);
    g_auto(Region) region;
    RegionSpec settled = *spec;

    settled.settles = true;
    settled.writer = &writer;
    _cpml_region_init(&region);
    return _cpml_region_solve(&settled, &region, error)
               ? _cpml_region_write(&region, &settled, options, error)
               : NULL;
}
