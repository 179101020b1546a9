/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/run.h"

#include "tool/drawing-operations.h"
#include "tool/input.h"
#include "tool/path-data.h"
#include "tool/picture/picture.h"
#include "tool/svg/reader.h"
#include "tool/svg/writer.h"
#include "tool/text.h"
#include "tool/warning.h"

/* For a line that had no pen of its own: about the width of a laser's cut. */
#define HAIRLINE_MM 0.1

static void draw_as_line(Finish *finish, double unit)
{
    if (finish->stroke == NULL) {
        finish->stroke = finish->fill;
        finish->stroke_opacity = finish->fill_opacity;
        finish->pen = default_finish().pen;
        finish->pen.width = HAIRLINE_MM * pixels_per("mm") / unit;
    }
    finish->fill = NULL;
}

/* Path data or text that goes with a document becomes a drawing of one element. */
static bool make_drawing(Input *input, const Page *page, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    Element element = {.finish = default_finish()};

    if (!input->is_filled)
        draw_as_line(&element.finish, page->unit);
    input->drawing = drawing_new();
    return drawing_add(input->drawing, &element, cpml_path_copy(input->path, exact, error));
}

static bool read_source(const Source *source, const Page *page, double tolerance, Input *input,
                        GError **error)
{
    if (source->tree == NULL)
        return parse_path_data(source->text->str, tolerance, input, error);
    input->is_approximated = true;
    input->drawing = read_document(source->tree, &source->page, page, tolerance, error);
    if (input->drawing != NULL)
        input->path = drawing_to_path(input->drawing, error);
    return input->path != NULL;
}

/* Takes what reading used out of the options' tolerance. */
static bool read_inputs(const Request *request, const Source *sources, const Page *page, Job *job,
                        CpmlOptions *options, GError **error)
{
    const Settings *settings = &request->settings;
    const double tolerance = cpml_options_get_tolerance(options);

    for (int i = 0; i < request->n_inputs; i++) {
        Input *input = &job->inputs[job->n_inputs++];

        if (request->inputs[i] == NULL) {
            input->path = outline_text(settings->text, settings->font, settings->font_size, error);
            input->is_filled = true;
        } else if (!read_source(&sources[i], page, tolerance, input, error)) {
            g_prefix_error(error, "%s: ", sources[i].label);
        }
        input->is_filled |= request->command->fills_input[i];
        if (input->path == NULL ||
            (page != NULL && input->drawing == NULL && !make_drawing(input, page, error)))
            return false;
        if (input->is_approximated)
            cpml_options_set_tolerance(options, tolerance * (1 - INPUT_SHARE));
    }
    job->whole = job->inputs[0].path;
    return true;
}

static bool append_picture(const Request *request, const Job *job, const Input *result,
                           const GArray *marks, GString *bytes, GError **error)
{
    const Settings *settings = &request->settings;
    Picture picture;

    if (request->is_rendered)
        picture_init_diagram(&picture, job, result, marks);
    else
        picture_init_plain(&picture, job, result);

    const bool is_drawn = settings->format == FORMAT_SVG
                              ? picture_append_svg(&picture, settings->decimals, bytes, error)
                              : picture_append_drawn(&picture, settings->format, bytes, error);

    picture_clear(&picture);
    return is_drawn;
}

static Drawing *remake(const Request *request, const Job *job, const Source *first, GError **error)
{
    const Command *command = request->command;
    Drawing *drawing = (command->remake != NULL ? command->remake : remake_each)(job, error);

    if (drawing == NULL && job->n_inputs == 1)
        g_prefix_error(error, "%s: ", first->label);
    for (guint i = 0; drawing != NULL && i < drawing->len; i++) {
        Finish *finish = &drawing_at(drawing, i)->finish;

        if (command->look == LOOK_LINE)
            draw_as_line(finish, job->settings->unit);
        if (job->settings->fill && finish->fill == NULL)
            finish->fill = finish->stroke;
    }
    return drawing;
}

/* Leaves the result empty for a command that makes no path. */
static bool make_result(const Request *request, const Job *job, const Source *first, Input *result,
                        GError **error)
{
    const Command *command = request->command;

    result->is_filled =
        command->look == LOOK_AS_INPUT ? job->inputs[0].is_filled : command->look == LOOK_FILLED;
    if (command->make == NULL)
        return true;
    if (job->inputs[0].drawing == NULL)
        result->path = command->make(job, error);
    else
        result->drawing = remake(request, job, first, error);
    if (result->drawing != NULL)
        result->path = drawing_to_path(result->drawing, error);
    return result->path != NULL;
}

static bool append_result(const Request *request, const Job *job, const Page *page,
                          const Input *result, GString *bytes, GError **error)
{
    const Settings *settings = &request->settings;
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    Report report = {bytes, marks, settings->decimals};

    if (request->command->report != NULL && !request->command->report(job, &report, error))
        return false;
    if (settings->format == FORMAT_SVG && page != NULL && !request->is_rendered)
        return append_document(result->drawing, page, settings->decimals, bytes, error);

    /* A picture takes the place of the report. */
    if (settings->format != FORMAT_TEXT)
        return append_picture(request, job, result, marks, g_string_truncate(bytes, 0), error);
    if (result->path == NULL)
        return true;
    if (!append_path_data(result->path, settings->decimals, bytes, error))
        return false;
    g_string_append_c(bytes, '\n');
    return true;
}

static void input_clear(Input *input)
{
    g_clear_pointer(&input->path, cpml_path_destroy);
    g_clear_pointer(&input->drawing, g_array_unref);
}

/* The page is that of the first document, or NULL if there is none. */
static bool run_job(const Request *request, const Source *sources, const Page *page, GString *bytes,
                    GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(request->settings.options);
    Job job = {.settings = &request->settings,
               .options = options,
               .values = request->values,
               .make = request->command->make};
    Input result = {0};

    progress_line_watch(options);

    const bool is_done = read_inputs(request, sources, page, &job, options, error) &&
                         make_result(request, &job, sources, &result, error) &&
                         append_result(request, &job, page, &result, bytes, error);

    input_clear(&result);
    for (int i = 0; i < job.n_inputs; i++)
        input_clear(&job.inputs[i]);
    return is_done;
}

static bool load_and_run(char *const *arguments, Request *request, Source *sources, GString *bytes,
                         GError **error)
{
    const Page *page = NULL;
    int n_documents = 0, n_sized = 0;

    for (int i = 0; i < request->n_inputs; i++) {
        if (request->inputs[i] != NULL &&
            !source_load(&sources[i], request->inputs[i], i == 0 ? "PATH" : "PATH2", error))
            return false;
        if (sources[i].tree != NULL && n_documents++ == 0)
            page = &sources[i].page;
        n_sized += sources[i].page.has_size;
    }
    if (page != NULL) {
        settings_clear(&request->settings);
        if (!parse_arguments(arguments, page->unit, request, error))
            return false;
    }
    if (n_sized < n_documents && (n_sized > 0 || request->settings.has_units))
        warn_of("assumed", "96 units to the inch for a document without width and height");
    return run_job(request, sources, page, bytes, error);
}

bool run_request(char *const *arguments, Request *request, GString *bytes, GError **error)
{
    Source sources[MAX_INPUTS] = {0};
    const bool is_done = load_and_run(arguments, request, sources, bytes, error);

    progress_line_erase();
    for (int i = 0; i < MAX_INPUTS; i++)
        source_clear(&sources[i]);
    return is_done;
}
