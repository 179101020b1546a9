/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L

#include "tool/arguments.h"

#include "tool/failure.h"
#include "tool/numbers.h"
#include "tool/profile.h"

#include <string.h>
#include <unistd.h>

/* Some 40 MB of report. */
#define MAX_COUNT 1000000

typedef struct {
    Request *request;
    GPtrArray *words; /* whatever is not an option, less what has been taken */
    guint n_words_after_text;
} Parser;

static bool is_option(const char *argument)
{
    return argument[0] == '-' && argument[1] != '\0' && argument[1] != '.' &&
           !g_ascii_isdigit(argument[1]);
}

/* Also finds a value that is part of the argument, as in --width=2 or -w2. */
static const Option *find_option(const char *argument, const char **value)
{
    const bool is_long = argument[1] == '-';
    const char *name = argument + 2;
    const size_t length = strcspn(name, "=");

    for (const Option *option = all_options; option->name != NULL; option++) {
        if (is_long && strlen(option->name) == length && strncmp(option->name, name, length) == 0) {
            *value = name[length] == '=' ? name + length + 1 : NULL;
            return option;
        }
        if (!is_long && option->letter == argument[1]) {
            *value = *name != '\0' ? name : NULL;
            return option;
        }
    }
    return NULL;
}

/* Leaves the cursor on the last argument that it used. */
static bool take_option(Parser *parser, char *const **cursor, GError **error)
{
    const char *value = NULL;
    const Option *option = find_option(**cursor, &value);

    if (option == NULL)
        return fail_with(error, FAILURE_USAGE, "unknown option '%s'", **cursor);
    if (option->value == NULL && value != NULL)
        return fail_with(error, FAILURE_USAGE, "--%s takes no value", option->name);
    if (option->value != NULL && value == NULL) {
        if ((*cursor)[1] == NULL)
            return fail_with(error, FAILURE_USAGE, "--%s needs a value: %s", option->name,
                             option->value);
        value = *++*cursor;
    }
    if (strcmp(option->name, "text") == 0 && parser->request->settings.text != NULL)
        return fail_with(error, FAILURE_USAGE, "--text can give only one of the paths");
    g_ptr_array_add(parser->request->settings.given, (gpointer)option);
    if (option->set(&parser->request->settings, value, error))
        return true;
    g_prefix_error(error, "--%s: ", option->name);
    return false;
}

static bool take_options(Parser *parser, char *const *arguments, GError **error)
{
    bool has_ended = false;

    for (char *const *cursor = arguments; *cursor != NULL; cursor++) {
        if (has_ended || !is_option(*cursor)) {
            g_ptr_array_add(parser->words, *cursor);
            parser->n_words_after_text += parser->request->settings.text != NULL;
        } else if (strcmp(*cursor, "--") == 0) {
            has_ended = true;
        } else if (!take_option(parser, &cursor, error)) {
            return false;
        }
    }
    return true;
}

/* Both give NULL when no word is left. */
static const char *peek_word(const Parser *parser)
{
    return parser->words->len > 0 ? parser->words->pdata[0] : NULL;
}

static const char *take_word(Parser *parser)
{
    return parser->words->len > 0 ? g_ptr_array_remove_index(parser->words, 0) : NULL;
}

static bool take_command(Parser *parser, GError **error)
{
    Request *request = parser->request;
    const char *name = take_word(parser);

    if (g_strcmp0(name, "help") == 0) {
        request->settings.help = true;
        name = take_word(parser);
    }
    if (name == NULL)
        return request->settings.help || request->settings.version ||
               fail_with(error, FAILURE_USAGE, "no command was given");
    request->command = command_find(name);
    if (request->command == NULL)
        return fail_with(error, FAILURE_USAGE, "unknown command '%s'", name);

    request->is_rendered = command_is_render(request->command);
    if (request->is_rendered && peek_word(parser) != NULL &&
        command_find(peek_word(parser)) != NULL)
        request->command = command_find(take_word(parser));
    return true;
}

static bool parse_operand(OperandKind kind, const char *word, Value *value, Settings *settings,
                          GError **error)
{
    if (kind == OPERAND_DASHES)
        return settings_set_dashes(settings, word, error);
    if (kind == OPERAND_COUNT) {
        int count = 0;
        const bool is_count = parse_count(word, 1, MAX_COUNT, &count, error);

        value->number = count;
        return is_count;
    }
    if (kind == OPERAND_POSITION)
        return settings_parse_position(settings, word, value, error);
    if (kind == OPERAND_RATIO)
        return parse_number(word, &value->number, error);
    if (kind == OPERAND_SIZE)
        return settings_parse_size(settings, word, &value->number, error);
    if (!settings_parse_length(settings, word, &value->number, error))
        return false;
    return kind != OPERAND_SPACING || value->number > 0 ||
           fail_with(error, FAILURE_USAGE, "expected more than 0, not %s", word);
}

static bool take_operands(Parser *parser, GError **error)
{
    Request *request = parser->request;
    const char *option = request->command->operands_option;

    if (option != NULL && was_given(&request->settings, option))
        return true;
    for (int i = 0; i < command_n_operands(request->command); i++) {
        const CommandOperand *operand = &request->command->operands[i];
        const char *word = take_word(parser);

        if (word == NULL)
            return fail_with(error, FAILURE_USAGE, "%s needs %s", request->command->name,
                             operand->name);
        if (!parse_operand(operand->kind, word, &request->values[i], &request->settings, error)) {
            g_prefix_error(error, "%s: ", operand->name);
            return false;
        }
    }
    return true;
}

static bool fail_with_extra_word(const Request *request, const char *word, GError **error)
{
    return fail_with(
        error, FAILURE_USAGE, "unexpected argument '%s': %s takes %s; %s", word,
        request->command->name, request->command->max_inputs > 1 ? "two paths" : "one path",
        request->settings.text != NULL ? "--text stands for PATH, and needs quotes if it has spaces"
                                       : "path data with spaces needs quotes");
}

static bool take_inputs(Parser *parser, GError **error)
{
    const Request *request = parser->request;
    const Command *command = request->command;
    GPtrArray *inputs = request->inputs;
    const bool has_text = request->settings.text != NULL;
    const guint n_words = parser->words->len,
                room = (guint)(MAX(command->max_inputs, 1) - has_text);
    int n_piped = 0;

    if (n_words > room)
        return fail_with_extra_word(request, parser->words->pdata[room], error);
    g_ptr_array_extend(inputs, parser->words, NULL, NULL);
    for (guint i = 0; i < n_words; i++)
        n_piped += strcmp(inputs->pdata[i], "-") == 0;
    if (n_piped > 1)
        return fail_with(error, FAILURE_USAGE, "standard input can give only one of the paths");

    /* The text takes its place among the paths as it was written. */
    if (has_text)
        g_ptr_array_insert(inputs, (int)(n_words - MIN(parser->n_words_after_text, n_words)), NULL);
    if (inputs->len == 0 && !isatty(STDIN_FILENO))
        g_ptr_array_add(inputs, "-");
    if ((int)inputs->len < MAX(command->min_inputs, 1))
        return fail_with(error, FAILURE_USAGE,
                         "%s needs %s: path data, a file, - for standard input, or --text",
                         command->name, command->min_inputs > 1 ? "two paths" : "a path");
    if (command->is_tool_first)
        g_ptr_array_add(inputs, g_ptr_array_remove_index(inputs, 0));
    return true;
}

static bool check_groups(const Parser *parser, GError **error)
{
    const Command *command = parser->request->command;
    const unsigned groups = command_groups(command, parser->request->is_rendered);

    for (guint i = 0; i < parser->request->settings.given->len; i++) {
        const Option *option = parser->request->settings.given->pdata[i];

        if ((groups & option->group) != 0)
            continue;
        if ((command_groups(command, true) & option->group) != 0)
            return fail_with(error, FAILURE_USAGE, "--%s needs 'cpml render %s'", option->name,
                             command->name);
        return fail_with(error, FAILURE_USAGE, "--%s does not apply to %s", option->name,
                         command->name);
    }
    return true;
}

/* FORMAT_BY_NAME for an extension that says nothing known. */
static Format format_of_extension(const char *extension)
{
    static const struct {
        const char *extension;
        Format format;
    } known[] = {{".txt", FORMAT_TEXT}, {".path", FORMAT_TEXT}, {".svg", FORMAT_SVG},
                 {".png", FORMAT_PNG},  {".pdf", FORMAT_PDF},   {".dxf", FORMAT_DXF}};

    for (size_t i = 0; i < G_N_ELEMENTS(known); i++)
        if (g_ascii_strcasecmp(extension, known[i].extension) == 0)
            return known[i].format;
    return FORMAT_BY_NAME;
}

static bool is_picture(Format format)
{
    return format == FORMAT_PNG || format == FORMAT_PDF;
}

static bool decide_format(Request *request, bool has_document, GError **error)
{
    Settings *settings = &request->settings;
    const bool is_report = request->command->report != NULL && !request->is_rendered;
    g_autofree char *name = g_path_get_basename(settings->output != NULL ? settings->output : "-");
    const char *extension = strrchr(name, '.');

    if (settings->format == FORMAT_BY_NAME && extension == NULL)
        settings->format =
            request->is_rendered || (has_document && !is_report) ? FORMAT_SVG : FORMAT_TEXT;
    else if (settings->format == FORMAT_BY_NAME)
        settings->format = format_of_extension(extension);

    if (settings->format == FORMAT_BY_NAME && is_report)
        settings->format = FORMAT_TEXT;
    if (settings->format == FORMAT_BY_NAME)
        return fail_with(error, FAILURE_USAGE,
                         "%s: use .svg, .png, .pdf or .txt, or .dxf for CAD, or give --format",
                         settings->output);
    if (is_report && settings->format != FORMAT_TEXT)
        return fail_with(error, FAILURE_USAGE, "%s writes text; for a picture use 'cpml render %s'",
                         request->command->name, request->command->name);
    if (request->is_rendered && (settings->format == FORMAT_TEXT || settings->format == FORMAT_DXF))
        return fail_with(error, FAILURE_USAGE, "render writes SVG, PNG or PDF, not %s",
                         settings->format == FORMAT_TEXT ? "text" : "DXF");
    if (is_picture(settings->format) && settings->output == NULL && isatty(STDOUT_FILENO))
        return fail_with(error, FAILURE_USAGE, "a terminal cannot show this format: give -o FILE");
    return true;
}

/* Refuses an option that the command takes, but that would do nothing beside the others. */
static bool check_needs(const Parser *parser, bool has_document, GError **error)
{
    const Request *request = parser->request;
    const Settings *settings = &request->settings;
    size_t n_dashes = 0;
    double dash_offset = 0;

    cpml_options_get_dash(settings->options, &n_dashes, &dash_offset);

    /* Until the input is read, text may yet give way to a document. */
    const bool may_be_svg =
        settings->format == FORMAT_SVG || (settings->format == FORMAT_TEXT && !has_document);
    const struct {
        const char *option;
        bool is_met;
        const char *need;
    } needs[] = {
        {"font", settings->text != NULL, "--text"},
        {"font-size", settings->text != NULL, "--text"},
        {"only", chooses_elements(settings), "--layer or --color"},
        {"dash-offset", n_dashes > 0, "--dash"},
        {"profile", settings->profile != NULL,
         (request->command->groups & GROUP_PEN) != 0 ? "--widths" : "--distances"},
        {"fill", settings->format != FORMAT_TEXT && settings->format != FORMAT_DXF,
         "SVG, PNG or PDF output"},
        {"true-size", settings->format == FORMAT_PDF && !request->is_rendered,
         "PDF output, without render"},
        {"size", !settings->true_size, "a picture that is fitted to it, not --true-size"},
        {"keep-document", may_be_svg && !request->is_rendered, "SVG output, without render"},
        {"size", request->is_rendered || is_picture(settings->format),
         "PNG or PDF output, or render"},
        {"decimals", settings->format <= FORMAT_SVG, "text or SVG output"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(needs); i++)
        if (!needs[i].is_met && was_given(settings, needs[i].option))
            return fail_with(error, FAILURE_USAGE, "--%s needs %s", needs[i].option, needs[i].need);
    return true;
}

bool check_without_document(const Request *request, GError **error)
{
    static const char *const options[] = {"dpi", "keep-document", "layer", "color"};

    for (size_t i = 0; i < G_N_ELEMENTS(options); i++)
        if (was_given(&request->settings, options[i]))
            return fail_with(error, FAILURE_USAGE, "--%s needs an SVG document or a DXF file",
                             options[i]);
    return true;
}

static bool check_rivals(const Settings *settings, GError **error)
{
    static const char *const rivals[][2] = {{"width", "widths"},
                                            {"angle", "concentric"},
                                            {"trim", "distances"},
                                            {"corner-angle", "through"}};

    for (size_t i = 0; i < G_N_ELEMENTS(rivals); i++)
        if (was_given(settings, rivals[i][0]) && was_given(settings, rivals[i][1]))
            return fail_with(error, FAILURE_USAGE, "--%s does not go with --%s", rivals[i][0],
                             rivals[i][1]);
    return true;
}

void request_clear(Request *request)
{
    settings_clear(&request->settings);
    g_clear_pointer(&request->inputs, g_ptr_array_unref);
}

bool parse_arguments(char *const *arguments, double unit, Request *request, GError **error)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    Parser parser = {request, words, 0};

    *request = (Request){.inputs = g_ptr_array_new()};
    settings_init(&request->settings, unit == NO_DOCUMENT ? 1 : unit);
    if (!take_options(&parser, arguments, error)) {
        /* Only so that the message can point to the right help. */
        take_command(&parser, NULL);
        return false;
    }
    if (!take_command(&parser, error))
        return false;
    if (request->settings.help || request->settings.version || request->command == NULL)
        return true;
    return check_groups(&parser, error) && take_operands(&parser, error) &&
           take_inputs(&parser, error) && decide_format(request, unit != NO_DOCUMENT, error) &&
           check_needs(&parser, unit != NO_DOCUMENT, error) &&
           check_rivals(&request->settings, error) &&
           settings_place_profile(&request->settings, error);
}
