/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-model
 * @title: Drawings
 * @short_description: Loading and copying a drawing
 * @include: cpml-drawing.h
 *
 * A #CpmlDrawing is what an SVG or DXF file draws: a list of elements from the bottom up, each with
 * its path and its paint, on a page. It remembers the document, so it can be saved in place.
 *
 * An operation changes the drawing, or fails and leaves it as it was. What it skips or assumes goes
 * into cpml_drawing_dup_warnings(). One drawing is for one thread at a time.
 */

#include "drawing/drawing.h"

#include "drawing/dxf/read/reader.h"
#include "drawing/svg/css/cascade.h"
#include "drawing/svg/reader.h"
#include "drawing/svg/writer.h"
#include "io/decode.h"
#include "io/too-fine.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

/* UTF-32 takes four bytes for each that the limit of a document counts. */
#define MAX_FILE_BYTES (4 * MAX_DOCUMENT_BYTES)

/**
 * cpml_drawing_get_type:
 *
 * Registers the boxed type of #CpmlDrawing.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlDrawing, cpml_drawing, cpml_drawing_copy, cpml_drawing_free)

static void clear_document(gpointer data)
{
    Document *document = data;

    if (document->text != NULL)
        g_string_free(document->text, TRUE);
    g_clear_pointer(&document->tree, tree_free);
    g_clear_pointer(&document->originals, g_array_unref);
    names_free(document->names);
    findings_clear(&document->findings);
    g_clear_pointer(&document->dxf.layers, g_ptr_array_unref);
}

/* Takes the reference. */
static CpmlDrawing *new_empty(Document *document)
{
    CpmlDrawing *drawing = g_new0(CpmlDrawing, 1);

    drawing->document = document;
    drawing->elements = drawing_new();
    drawing->names = names_new(document->names);
    drawing->warnings = warnings_new();
    return drawing;
}

/* Takes the text. */
static Document *new_document(GString *text)
{
    Document *document = g_atomic_rc_box_new0(Document);

    document->text = text;
    document->names = names_new(NULL);
    document->findings = findings_new();
    return document;
}

/* Of the progress: about where parsing, and then matching the style sheets, have ended. */
#define PARSED 0.2
#define STYLED 0.3

static bool check_size(size_t n_bytes, size_t limit, GError **error)
{
    return n_bytes <= limit ||
           fail_as(error, CPML_ERROR_TOO_LARGE, "larger than a document's limit of %d MiB",
                   MAX_DOCUMENT_MIB);
}

static bool unpack(const Call *call, GString *text, GError **error)
{
    progress_begin(call->progress, 0, 0);
    if (!call_goes_on(call, error) || !gunzip_if_packed(text, MAX_DOCUMENT_MIB, error) ||
        !call_goes_on(call, error) || !decode_text(text, error))
        return false;
    if (text->str[strspn(text->str, " \t\n\r\f")] == '\0')
        return fail_as(error, CPML_ERROR_SYNTAX, "the document is empty");
    return check_size(text->len, MAX_DOCUMENT_BYTES, error);
}

static bool parse_svg(const Call *call, Document *document, Page *page, GError **error)
{
    progress_begin(call->progress, 0, PARSED);
    document->tree = tree_parse(document->text, call->progress, error);
    progress_begin(call->progress, PARSED, STYLED);
    return document->tree != NULL && page_read(document->tree->root, page, error) &&
           tree_apply_styles(document->tree, page->size, call->progress, error) &&
           page_read(document->tree->root, page, error);
}

static bool read_elements(const Call *call, CpmlDrawing *drawing, GError **error)
{
    Document *document = drawing->document;

    if (document->tree != NULL) {
        progress_begin(call->progress, STYLED, 1);
        document->originals = read_document(call, document->tree, &drawing->page, document->names,
                                            &document->findings, error);
        if (document->originals != NULL)
            drawing_add_clones(drawing->elements, document->originals);
        return document->originals != NULL;
    }

    Drawing *elements = read_dxf(call, document->text, &document->dxf, document->names, error);
    if (elements == NULL)
        return false;
    g_array_unref(drawing->elements);
    drawing->elements = elements;
    drawing->page =
        (Page){.unit = dxf_source_unit(&document->dxf) * pixels_per("mm"), .stretch = 1};
    g_string_free(g_steal_pointer(&document->text), TRUE);
    return true;
}

/* The shapes after the one that was refused may need more, so all are read, at no given tolerance. */
static void name_finest_of_document(CpmlDrawing *drawing, const Call *call, GError **error)
{
    g_autoptr(Call) rough = call_new(NULL);

    read_elements(rough, drawing, NULL);
    drawing_restate_too_fine(drawing, call, error);
}

/* Takes the text. */
static CpmlDrawing *load(GString *text, const CpmlOptions *options, GError **error)
{
    Document *document = new_document(text);
    g_autoptr(CpmlDrawing) drawing = new_empty(document);
    g_autoptr(Call) call = call_new(options);

    if (!unpack(call, text, error))
        return NULL;
    if (is_dxf_text(text->str))
        document->dxf.layers = g_ptr_array_new_with_free_func(g_free);
    else if (!parse_svg(call, document, &drawing->page, error))
        return NULL;

    const bool is_read = read_elements(call, drawing, error);
    if (!is_read && error != NULL && named_finest(*error) > 0)
        name_finest_of_document(drawing, call, error);
    if (!is_read || !call_goes_on(call, error))
        return NULL;
    drawing->is_as_read = true;
    warnings_add_all(drawing->warnings, call->warnings);
    return g_steal_pointer(&drawing);
}

/**
 * cpml_drawing_from_bytes:
 * @bytes: an SVG document or an ASCII DXF file, which may be compressed with gzip
 * @options: (nullable): the tolerance, in the drawing's units
 * @error: return location for an error
 *
 * Reads what a document draws. Nothing that it refers to is opened. Ellipses become curves, within a
 * sixteenth of the tolerance. What is skipped goes into the warnings, and so does a faulty shape or
 * transform, which is drawn up to its mistake.
 *
 * Of DXF, from R12 on, the model space is read: lines, arcs, circles, ellipses, splines, polylines and
 * inserted blocks. Each becomes a line of 0.1 mm with its layer and colour. The drawing's unit is the
 * file's, or a millimetre if it states none; see cpml_drawing_set_dpi(). Since y points down in a
 * drawing, it is the negative of the file's.
 *
 * Returns: (transfer full): a new drawing, or %NULL
 *
 * Since: 1.0
 */
CpmlDrawing *cpml_drawing_from_bytes(GBytes *bytes, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(bytes != NULL, NULL);

    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);

    return check_size(size, MAX_FILE_BYTES, error)
               ? load(g_string_new_len(data, (gssize)size), options, error)
               : NULL;
}

static bool fail_to_read(GError **error)
{
    const int fault = errno;

    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(fault),
                        g_strerror(fault));
    return false;
}

/* In chunks, so that a stream without an end meets the limit. */
static bool read_file(const char *name, GString *text, GError **error)
{
    FILE *file = g_fopen(name, "rb");
    char chunk[BUFSIZ];

    if (file == NULL)
        return fail_to_read(error);
    while (!feof(file) && !ferror(file) && text->len <= MAX_FILE_BYTES)
        g_string_append_len(text, chunk, (gssize)fread(chunk, 1, sizeof chunk, file));

    const bool is_read =
        ferror(file) ? fail_to_read(error) : check_size(text->len, MAX_FILE_BYTES, error);

    fclose(file);
    return is_read;
}

/**
 * cpml_drawing_from_file:
 * @filename: (type filename): an SVG or DXF file
 * @options: (nullable): the tolerance, in the drawing's units
 * @error: return location for an error
 *
 * Reads a file as cpml_drawing_from_bytes() does. If it cannot be read, the error is a #GFileError.
 *
 * Returns: (transfer full): a new drawing, or %NULL
 *
 * Since: 1.0
 */
CpmlDrawing *cpml_drawing_from_file(const char *filename, const CpmlOptions *options,
                                    GError **error)
{
    g_return_val_if_fail(filename != NULL, NULL);

    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *name = g_filename_display_name(filename);
    CpmlDrawing *drawing =
        read_file(filename, text, error) ? load(g_steal_pointer(&text), options, error) : NULL;

    if (drawing == NULL)
        g_prefix_error(error, "%s: ", name);
    return drawing;
}

/**
 * cpml_drawing_new:
 * @width: of the page, in millimetres
 * @height: of the page, in millimetres
 *
 * Makes an empty page whose unit is the millimetre. Both sides must be from 1e-15 to 1e15.
 *
 * Returns: (transfer full): a new drawing
 *
 * Since: 1.0
 */
CpmlDrawing *cpml_drawing_new(double width, double height)
{
    g_return_val_if_fail(width >= 1e-15 && width <= 1e15 && height >= 1e-15 && height <= 1e15,
                         NULL);

    GString *text = g_string_new("<svg xmlns=\"http://www.w3.org/2000/svg\"");

    append_page_in_mm(text, &(CpmlExtents){TRUE, {0, 0}, {width, height}}, 1);
    return load(g_string_append(text, ">\n</svg>\n"), NULL, NULL);
}

/**
 * cpml_drawing_copy_page:
 * @drawing: a drawing
 *
 * Copies a drawing without its elements and warnings.
 *
 * Returns: (transfer full): a new drawing with the same page and units
 *
 * Since: 1.0
 */
CpmlDrawing *cpml_drawing_copy_page(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    CpmlDrawing *copy = new_empty(g_atomic_rc_box_acquire(drawing->document));

    copy->page = drawing->page;
    copy->dpi = drawing->dpi;
    return copy;
}

static void adopt_names(CpmlDrawing *drawing, Element *element)
{
    const char **names[] = {&element->id, &element->layer, &element->finish.fill,
                            &element->finish.stroke, &element->finish.fill_server};

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        *names[i] = names_keep(drawing->names, *names[i]);
}

static void adopt_clones(CpmlDrawing *drawing, Drawing *clones, const Drawing *models)
{
    drawing_add_clones(clones, models);
    for (guint i = 0; i < clones->len; i++)
        adopt_names(drawing, drawing_at(clones, i));
}

/**
 * cpml_drawing_copy:
 * @drawing: a drawing
 *
 * Copies a drawing. A change to one does not show in the other.
 *
 * Returns: (transfer full): a new drawing
 *
 * Since: 1.0
 */
CpmlDrawing *cpml_drawing_copy(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    CpmlDrawing *copy = cpml_drawing_copy_page(drawing);

    adopt_clones(copy, copy->elements, drawing->elements);
    if (drawing->aside != NULL) {
        copy->aside = drawing_new();
        adopt_clones(copy, copy->aside, drawing->aside);
    }
    copy->is_as_read = drawing->is_as_read;
    warnings_add_all(copy->warnings, drawing->warnings);
    return copy;
}

/**
 * cpml_drawing_free: (skip)
 * @drawing: (nullable) (transfer full): a drawing
 *
 * Frees a drawing.
 *
 * Since: 1.0
 */
void cpml_drawing_free(CpmlDrawing *drawing)
{
    if (drawing == NULL)
        return;
    g_atomic_rc_box_release_full(drawing->document, clear_document);
    g_array_unref(drawing->elements);
    g_clear_pointer(&drawing->aside, g_array_unref);
    names_free(drawing->names);
    g_array_unref(drawing->warnings);
    g_free(drawing);
}

void drawing_restate_too_fine(const CpmlDrawing *drawing, const Call *call, GError **error)
{
    if (error == NULL || named_finest(*error) == 0)
        return;

    g_autoptr(Path) all = cpml_drawing_to_path(drawing, call->exact, NULL);
    double finest = 0;

    if (all != NULL)
        cpml_path_get_tolerance(all, 0, NULL, &finest, NULL);
    restate_too_fine(error, cpml_options_get_tolerance(call->options), MOST_SHARES * finest);
}

gboolean drawing_replace(CpmlDrawing *drawing, const Call *call, Drawing *elements, GError **error)
{
    g_autoptr(Drawing) result = elements;

    if (result == NULL)
        drawing_restate_too_fine(drawing, call, error);
    if (result == NULL || !call_goes_on(call, error))
        return FALSE;
    g_array_unref(drawing->elements);
    drawing->elements = g_steal_pointer(&result);
    drawing->is_as_read = false;
    warnings_add_all(drawing->warnings, call->warnings);
    return TRUE;
}

Drawing *drawing_import(CpmlDrawing *drawing, const Call *call, const CpmlDrawing *other,
                        GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    cairo_matrix_t matrix = page_matrix_to(&other->page, &drawing->page);

    /* Working units have the page's stretch in them already. */
    matrix.yy = matrix.xx;
    for (guint i = 0; i < other->elements->len; i++) {
        const Element *model = drawing_at(other->elements, i);
        Element element = {.id = model->id,
                           .line = model->line,
                           .finish = model->finish,
                           .layer = model->layer,
                           .dxf_colour = model->dxf_colour,
                           .matrix = {.xx = 1, .yy = 1}};

        adopt_names(drawing, &element);
        pen_transform(&element.finish.pen, &matrix);
        if (!drawing_add(result, &element,
                         cpml_path_transform(model->path, &matrix, call->exact, error)))
            return NULL;
    }
    return g_steal_pointer(&result);
}

/**
 * cpml_drawing_append:
 * @drawing: a drawing
 * @other: a second one
 * @error: return location for an error
 *
 * Lays copies of the elements of @other on top, at true size and with the top left corners of the
 * pages together. The origin of a DXF file goes to that of another, or to a page's bottom left corner.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_append(CpmlDrawing *drawing, const CpmlDrawing *other, GError **error)
{
    g_return_val_if_fail(drawing != NULL && other != NULL, FALSE);

    g_autoptr(Call) call = call_new(NULL);
    g_autoptr(Drawing) added = drawing_import(drawing, call, other, error);

    for (guint i = 0; added != NULL && i < added->len; i++)
        drawing_add(drawing->elements, drawing_at(added, i),
                    g_steal_pointer(&drawing_at(added, i)->path));
    return added != NULL;
}
