/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The cpml command: read the arguments, read the paths, run the command, write the result. */

#include "tool/arguments.h"
#include "tool/failure.h"
#include "tool/help.h"
#include "tool/input.h"
#include "tool/output.h"
#include "tool/picture.h"
#include "tool/text.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

/* configure defines it; linters run without. */
#ifndef PACKAGE_VERSION
#define PACKAGE_VERSION "unknown"
#endif

/* Takes what reading used out of the options' tolerance. */
static bool read_inputs(const Request *request, Job *job, CpmlOptions *options, GError **error)
{
    const Settings *settings = &request->settings;
    const double tolerance = cpml_options_get_tolerance(options);

    for (int i = 0; i < request->n_inputs; i++) {
        Input *input = &job->inputs[job->n_inputs++];

        if (request->inputs[i] != NULL) {
            if (!read_input(request->inputs[i], i == 0 ? "PATH" : "PATH2", tolerance, input, error))
                return false;
        } else {
            input->path = outline_text(settings->text, settings->font, settings->font_size, error);
            input->is_filled = true;
            if (input->path == NULL)
                return false;
        }
        input->is_filled |= request->command->fills_input[i];
        if (input->is_approximated)
            cpml_options_set_tolerance(options, tolerance * (1 - INPUT_SHARE));
    }
    return true;
}

static bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error)
{
    g_autofree char *data = cpml_path_to_svg(path, decimals, error);

    if (data == NULL)
        return false;
    g_string_append_c(g_string_append(bytes, data), '\n');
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

static bool run_command(const Request *request, const Job *job, GString *bytes, GError **error)
{
    const Command *command = request->command;
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    g_autoptr(Path) path = command->make != NULL ? command->make(job, error) : NULL;
    Report report = {bytes, marks, request->settings.decimals};

    if (command->make != NULL && path == NULL)
        return false;
    if (command->report != NULL && !command->report(job, &report, error))
        return false;
    if (request->settings.format == FORMAT_TEXT)
        return path == NULL || append_path_data(path, request->settings.decimals, bytes, error);

    const Input result = {
        .path = path,
        .is_filled = command->look == LOOK_AS_INPUT ? job->inputs[0].is_filled
                                                    : command->look == LOOK_FILLED,
    };

    /* The picture takes the place of the report. */
    return append_picture(request, job, &result, marks, g_string_truncate(bytes, 0), error);
}

static bool run(const Request *request, GString *bytes, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(request->settings.options);
    Job job = {.settings = &request->settings, .options = options, .values = request->values};
    const bool is_done =
        read_inputs(request, &job, options, error) && run_command(request, &job, bytes, error);

    for (int i = 0; i < job.n_inputs; i++)
        g_clear_pointer(&job.inputs[i].path, cpml_path_destroy);
    return is_done;
}

/* All output is made in memory first, so that a failure writes none. */
static bool answer(const Request *request, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);

    if (request->settings.help)
        append_help(bytes, request->command);
    else if (request->settings.version)
        g_string_append(bytes, "cpml " PACKAGE_VERSION "\n");
    else
        return run(request, bytes, error) && write_output(request->settings.output, bytes, error);
    return write_output(NULL, bytes, error);
}

static int complain(const GError *error, const Command *command)
{
    fprintf(stderr, "cpml: %s\n", error->message);
    if (failure_of(error) == FAILURE_USAGE && command != NULL)
        fprintf(stderr, "Try 'cpml %s --help'.\n", command->name);
    else if (failure_of(error) == FAILURE_USAGE)
        fputs("Try 'cpml --help'.\n", stderr);
    return (int)failure_of(error);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    Request request = {0};

    /* The locale gives the encoding of --text, and nothing else. */
    setlocale(LC_CTYPE, "");

    const bool is_done =
        parse_arguments(argv + MIN(argc, 1), &request, &error) && answer(&request, &error);

    settings_clear(&request.settings);
    return is_done ? EXIT_SUCCESS : complain(error, request.command);
}
