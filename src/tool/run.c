/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/run.h"

#include "tool/documents.h"
#include "tool/drawing-operations.h"
#include "tool/failure.h"
#include "tool/finest.h"
#include "tool/input.h"
#include "tool/one-path.h"
#include "tool/picture/picture.h"
#include "tool/warning.h"

/* Only a document can tell what a millimetre is, so it was first read without the tolerance. */
static bool place_document(InputSource *source, const CpmlDrawing *page, bool is_first,
                           double tolerance, Input *input, GError **error)
{
    const double scale =
        cpml_drawing_get_mm_per_unit(page) / cpml_drawing_get_mm_per_unit(source->drawing);

    if (tolerance > 0 && !source_read_document(source, tolerance * scale, error))
        return false;
    if (is_first) {
        input->drawing = g_steal_pointer(&source->drawing);
        return true;
    }
    add_warnings_of(source->drawing);
    input->drawing = cpml_drawing_copy_page(page);
    return cpml_drawing_append(input->drawing, source->drawing, error);
}

static bool choose_elements(const Settings *settings, CpmlDrawing *drawing, GError **error)
{
    return !chooses_elements(settings) ||
           cpml_drawing_isolate(drawing, (const char *const *)settings->layers->pdata,
                                (const char *const *)settings->colors->pdata, error);
}

/* Layers and colours choose among the elements of the first document. */
static bool read_source(const Settings *settings, InputSource *source, const CpmlDrawing *page,
                        bool is_first, double tolerance, Input *input, GError **error)
{
    g_autoptr(CpmlOptions) exact = watched_options();

    if (source->drawing == NULL) {
        cpml_options_set_tolerance(exact, tolerance);
        input->path = parse_path_data(cpml_path_from_svg, source->text->str, exact,
                                      &input->is_approximated, error);
    } else if (place_document(source, page, is_first, tolerance, input, error) &&
               (!is_first || choose_elements(settings, input->drawing, error))) {
        input->is_approximated = input->is_document = true;
        input->path = cpml_drawing_to_path(input->drawing, exact, error);
    }
    return input->path != NULL;
}

/* UTF-8 is tried first, as scripts and containers pass it under the C locale too. */
static Path *outline_text(const Settings *settings, GError **error)
{
    g_autofree char *utf8 = g_utf8_validate(settings->text, -1, NULL)
                                ? g_strdup(settings->text)
                                : g_locale_to_utf8(settings->text, -1, NULL, NULL, NULL);

    if (utf8 != NULL)
        return cpml_text_to_path(utf8, settings->font, settings->font_size, error);
    fail_with(error, FAILURE_DATA, "--text is neither UTF-8 nor in the locale's encoding");
    return NULL;
}

static bool close_input(Input *input, GError **error)
{
    g_autoptr(CpmlOptions) exact = watched_options();

    g_clear_pointer(&input->path, cpml_path_destroy);
    if (close_fills(input->drawing, error))
        input->path = cpml_drawing_to_path(input->drawing, exact, error);
    return input->path != NULL;
}

static void impose_fill_rule(CpmlDrawing *drawing, cairo_fill_rule_t rule)
{
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++)
        cpml_drawing_set_fill_rule(drawing, i, rule);
}

/* Takes what reading used out of the options' tolerance. */
static bool read_inputs(const Request *request, InputSource *sources, const CpmlDrawing *page,
                        CommandJob *job, CpmlOptions *options, GError **error)
{
    const Settings *settings = &request->settings;
    const double tolerance = cpml_options_get_tolerance(options);
    bool has_document = false;

    for (guint i = 0; i < request->inputs->len; i++) {
        Input *input = &job->inputs[job->n_inputs++];

        if (request->inputs->pdata[i] == NULL) {
            input->path = outline_text(settings, error);
            input->is_filled = true;
        } else if (!read_source(settings, &sources[i], page, !has_document, tolerance, input,
                                error)) {
            g_prefix_error(error, "%s: ", sources[i].label);
        }
        has_document |= input->is_document;
        input->is_filled |= request->command->fills_input[i > 0];
        if (input->path == NULL)
            return false;
        if (page != NULL && input->drawing == NULL)
            input->drawing = drawing_of_path(page, input->path, input->is_filled, error);
        if (page != NULL && input->drawing == NULL)
            return false;
        if (page != NULL && (i > 0 || request->command->look != LOOK_LINE) &&
            was_given(settings, "fill-rule"))
            impose_fill_rule(input->drawing, cpml_options_get_fill_rule(options));
        if (input->is_document && i < request->command->n_reshaped && !close_input(input, error))
            return false;
        if (input->is_approximated)
            cpml_options_set_tolerance(options, tolerance * (1 - INPUT_SHARE));
    }
    job->whole = job->inputs[0].path;
    return true;
}

static bool append_picture(const Request *request, const CommandJob *job, const Input *result,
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

static void restyle(CpmlDrawing *drawing, Look look, bool fills_all)
{
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        if (look == LOOK_LINE)
            draw_as_line(drawing, i);
        if (fills_all && cpml_drawing_get_fill(drawing, i, NULL) == NULL)
            cpml_drawing_set_fill(drawing, i, cpml_drawing_get_stroke(drawing, i, NULL), 1, NULL);
    }
}

static Path *remake(const Command *command, const CommandJob *job, const InputSource *first,
                    CpmlDrawing *drawing, GError **error)
{
    g_autoptr(CpmlOptions) exact = watched_options();

    if (!(command->remake != NULL ? command->remake : remake_each)(job, drawing, error)) {
        if (job->n_inputs == 1)
            g_prefix_error(error, "%s: ", first->label);
        return NULL;
    }
    restyle(drawing, command->look, job->settings->fill);
    if (!job->settings->only)
        cpml_drawing_unisolate(drawing);
    if (job->settings->format == FORMAT_SVG || is_for_machine(job->settings))
        return cpml_drawing_to_path(drawing, exact, error);
    return path_of_drawing(drawing, job->options, error);
}

/* Leaves the result empty for a command that makes no path. */
static bool make_result(const Request *request, const CommandJob *job, const InputSource *first,
                        Input *result, GError **error)
{
    const Command *command = request->command;

    result->is_filled =
        command->look == LOOK_AS_INPUT ? job->inputs[0].is_filled : command->look == LOOK_FILLED;
    if (command->make == NULL)
        return true;
    if (job->inputs[0].drawing == NULL) {
        result->path = command->make(job, error);
    } else {
        result->drawing = cpml_drawing_copy(job->inputs[0].drawing);
        result->path = remake(command, job, first, result->drawing, error);
    }
    return result->path != NULL;
}

static bool keeps_document(const Request *request)
{
    return request->settings.format == FORMAT_SVG && !request->is_rendered &&
           (request->settings.keep_document || request->command->keeps_document);
}

static bool append_result(const Request *request, const CommandJob *job, const CpmlDrawing *page,
                          const Input *result, GString *bytes, GError **error)
{
    const Settings *settings = &request->settings;
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    Report report = {bytes, marks, settings->decimals};

    if (request->command->report != NULL && !request->command->report(job, &report, error))
        return false;
    if (settings->format == FORMAT_SVG && page != NULL && !request->is_rendered)
        return append_document(result->drawing, keeps_document(request) || job->has_dxf_page,
                               settings->decimals, bytes, error);
    if (is_for_machine(settings))
        return append_for_machine(job, result, bytes, error);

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
    g_clear_pointer(&input->drawing, cpml_drawing_free);
}

/* The page is that of the first document, or NULL if there is none. */
static bool run_job(const Request *request, InputSource *sources, const CpmlDrawing *page,
                    GString *bytes, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(request->settings.options);
    g_autofree Input *inputs = g_new0(Input, request->inputs->len + 1);
    CommandJob job = {.inputs = inputs,
                      .settings = &request->settings,
                      .options = options,
                      .values = request->values,
                      .make = request->command->make};
    Input result = {0};

    progress_line_watch(options);

    /* DXF has true arcs, and fitting them to the curves takes half of the tolerance. */
    if (request->settings.format == FORMAT_DXF) {
        cpml_options_set_keep_arcs(options, TRUE);
        cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / 2);
    }

    for (guint i = request->inputs->len; i-- > 0;)
        job.has_dxf_page = sources[i].drawing != NULL ? sources[i].is_dxf : job.has_dxf_page;
    if (keeps_document(request) && !job.has_dxf_page)
        word_for_kept_document();

    const bool is_done = read_inputs(request, sources, page, &job, options, error) &&
                         make_result(request, &job, sources, &result, error) &&
                         append_result(request, &job, page, &result, bytes, error);

    add_warnings_of(result.drawing != NULL ? result.drawing : job.inputs[0].drawing);
    for (int i = 1; i < job.n_inputs; i++)
        add_warnings_of(job.inputs[i].drawing);
    input_clear(&result);
    for (int i = 0; i < job.n_inputs; i++)
        input_clear(&job.inputs[i]);
    return is_done;
}

static void warn_of_guessed_size(const CpmlDrawing *drawing)
{
    const int dpi = (int)cpml_drawing_guess_dpi(drawing);

    if (dpi == pixels_per("in"))
        add_warning("assumed 96 units to the inch for a document with no physical size (--dpi sets "
                    "that: 25.4 if it is in millimetres)");
    else
        add_warning("assumed 96 units to the inch for a document with no physical size (the "
                    "program that wrote it probably means --dpi %d)",
                    dpi);
}

/* A guess matters once the document meets a length that is known. DXF has a warning of its own. */
static void check_true_sizes(const Settings *settings, const InputSource *sources, guint n)
{
    bool matters = settings->has_units || is_for_machine(settings);

    for (guint i = 0; i < n; i++)
        matters |= sources[i].drawing != NULL && cpml_drawing_has_true_size(sources[i].drawing);
    for (guint i = 0; matters && i < n; i++)
        if (sources[i].drawing != NULL && !sources[i].is_dxf &&
            !cpml_drawing_has_true_size(sources[i].drawing))
            warn_of_guessed_size(sources[i].drawing);
}

/* PATH, PATH2, PATH3 and so on, unless the command has names for them. */
static const char *label_of_operand(const Command *command, guint i)
{
    if (command->input_names[0] != NULL)
        return command->input_names[i];

    g_autofree char *numbered = g_strdup_printf("PATH%u", i + 1);

    return i == 0 ? "PATH" : g_intern_string(numbered);
}

static bool load_and_run(char *const *arguments, Request *request, InputSource *sources,
                         GString *bytes, GError **error)
{
    g_autoptr(CpmlDrawing) page = NULL;

    for (guint i = 0; i < request->inputs->len; i++) {
        if (request->inputs->pdata[i] != NULL &&
            !source_load(&sources[i], request->inputs->pdata[i],
                         label_of_operand(request->command, i), request->settings.dpi, error))
            return false;
        if (sources[i].drawing != NULL && page == NULL)
            page = cpml_drawing_copy_page(sources[i].drawing);
    }
    if (page == NULL)
        return check_without_document(request, error) &&
               run_job(request, sources, NULL, bytes, error);
    request_clear(request);
    if (!parse_arguments(arguments, cpml_drawing_get_mm_per_unit(page) * pixels_per("mm"), request,
                         error))
        return false;
    check_true_sizes(&request->settings, sources, request->inputs->len);
    return run_job(request, sources, page, bytes, error);
}

bool run_request(char *const *arguments, Request *request, GString *bytes, GError **error)
{
    const guint n = request->inputs->len;
    g_autofree InputSource *sources = g_new0(InputSource, n);
    const bool is_done = load_and_run(arguments, request, sources, bytes, error);

    if (!is_done)
        name_finest_of_job(request, sources, error);
    progress_line_erase();
    for (guint i = 0; i < n; i++)
        source_clear(&sources[i]);
    return is_done;
}
