/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/help.h"

/* Room for the longest option with its value. */
#define OPTION_COLUMN 40

#define ABOUT_UNITS "A length is in the input's own units, or ends in mm, cm, in, pt, pc or px.\n"

static const char about_paths[] =
    "PATH is SVG path data, a file of it, an SVG or DXF file, or - for standard input,\n"
    "which is also read when PATH is left out.\n" ABOUT_UNITS;

static const char about_two_paths[] =
    "Each path is SVG path data, a file of it, an SVG or DXF file, or - (standard input).\n"
    "--text stands for one of the paths, at the place where it is written.\n" ABOUT_UNITS;

static void append_options(GString *text, const char *title, unsigned groups)
{
    if (groups != 0)
        g_string_append_printf(text, "\n%s:\n", title);
    for (const Option *option = all_options; option->name != NULL; option++) {
        if ((groups & option->group) == 0)
            continue;

        const char letter[] = {'-', option->letter, ',', '\0'};
        g_autofree char *form =
            g_strdup_printf("%3s --%s %s", option->letter != 0 ? letter : "", option->name,
                            option->value != NULL ? option->value : "");

        g_string_append_printf(text, "  %-*s %s\n", OPTION_COLUMN, form, option->help);
    }
}

static void append_synopsis(GString *text, const Command *command)
{
    g_string_append_printf(text, "Usage: cpml %s [OPTION...]", command->name);
    for (int i = 0; i < command_n_operands(command); i++)
        g_string_append_printf(text, " %s", command->operands[i].name);
    if (command->max_inputs == ANY_NUMBER)
        g_string_append(text, " PATH PATH2...\n");
    else if (command->input_names[0] != NULL)
        g_string_append_printf(text, " %s %s\n", command->input_names[command->is_tool_first],
                               command->input_names[!command->is_tool_first]);
    else if (command->min_inputs > 1)
        g_string_append(text, " PATH PATH2\n");
    else
        g_string_append(text, command->max_inputs > 1 ? " [PATH [PATH2]]\n" : " [PATH]\n");
    if (command_is_render(command))
        g_string_append(text, "       cpml render COMMAND [OPTION...] [OPERAND...] [PATH...]\n");
}

static void append_command_help(GString *text, const Command *command)
{
    const unsigned groups = command_groups(command, false);
    const unsigned general = GROUP_PICTURE | GROUP_COMMON;

    append_synopsis(text, command);
    g_string_append_printf(text, "\n%c%s.\n", g_ascii_toupper(command->summary[0]),
                           command->summary + 1);
    if (command->details != NULL)
        g_string_append_printf(text, "%s\n", command->details);
    g_string_append_printf(text, "\n%s", command->min_inputs > 1 ? about_two_paths : about_paths);
    append_options(text, "Options", groups & ~general);
    append_options(text, "Input and output", groups & general);
    g_string_append(text, "\nExamples:\n");
    for (int i = 0; i < MAX_EXAMPLES && command->examples[i] != NULL; i++)
        g_string_append_printf(text, "  cpml %s\n", command->examples[i]);
}

static void append_overview(GString *text)
{
    static const char *const featured[] = {"offset", "stroke", "info", "render"};

    g_string_append(text, "Usage: cpml COMMAND [OPTION...] [OPERAND...] [PATH...]\n\n"
                          "Change, measure and draw 2D paths.\n\nCommands:\n");
    for (const Command *command = all_commands; command->name != NULL; command++)
        g_string_append_printf(text, "  %-16s %s\n", command->name, command->summary);
    g_string_append_printf(text, "\n%s", about_paths);
    g_string_append(
        text, "A result is path data, or a drawing if -o names a .svg, .png, .pdf or .dxf file.\n"
              "A document gives a document of the same true size.\n");
    append_options(text, "Input and output", GROUP_PICTURE | GROUP_COMMON);
    g_string_append(text, "\nExamples:\n");
    for (size_t i = 0; i < G_N_ELEMENTS(featured); i++)
        g_string_append_printf(text, "  cpml %s\n", command_find(featured[i])->examples[0]);
    g_string_append(text,
                    "\n'cpml COMMAND --help' shows a command's operands and options.\n"
                    "Exit codes: 0 success, 1 bad data or a failed read or write, 2 bad usage.\n");
}

void append_help(GString *text, const Command *command)
{
    if (command != NULL)
        append_command_help(text, command);
    else
        append_overview(text);
}
