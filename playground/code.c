/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "code.h"

/* So many characters of path data, with their indent and quotes, fit a line of 100. */
#define DATA_PER_LINE 92

typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE + sizeof ".0"];
} Literal;

/* A C constant of type double that is exactly the value, whatever the locale. */
static Literal literal(double value)
{
    Literal number;

    g_ascii_formatd(number.text, G_ASCII_DTOSTR_BUF_SIZE, "%.15g", value);
    if (g_ascii_strtod(number.text, NULL) != value)
        g_ascii_dtostr(number.text, G_ASCII_DTOSTR_BUF_SIZE, value);
    if (strpbrk(number.text, ".e") == NULL)
        g_strlcat(number.text, ".0", sizeof number.text);
    return number;
}

static void append_style(GString *code, const OperationRun *run)
{
    static const char *const joins[] = {"MITER", "ROUND", "BEVEL"};
    static const char *const caps[] = {"BUTT", "ROUND", "SQUARE"};
    static const char *const rules[] = {"WINDING", "EVEN_ODD"};
    const SceneStyle *style = &run->style;

    if (run->traits & USES_JOIN)
        g_string_append_printf(code,
                               "    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_%s);\n",
                               joins[style->join]);
    if (run->traits & USES_CAP)
        g_string_append_printf(code, "    cpml_options_set_line_cap(options, CAIRO_LINE_CAP_%s);\n",
                               caps[style->cap]);
    if (run->traits & USES_FILL_RULE)
        g_string_append_printf(code,
                               "    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_%s);\n",
                               rules[style->fill_rule]);
    if (run->traits & USES_KEEP_ARCS)
        g_string_append_printf(code, "    cpml_options_set_keep_arcs(options, %s);\n",
                               style->keep_arcs ? "TRUE" : "FALSE");
}

/* The operation's own statements, one a line, with numbers for its variables. */
static void append_statements(GString *code, const OperationRun *run)
{
    g_autoptr(GString) body = g_string_new(run->operation->source + strlen("{ "));

    g_string_replace(body, "; }", ";\n}\n", 0);
    g_string_replace(body, "; ", ";\n    ", 0);
    g_string_replace(body, ") return", ")\n        return", 0);
    g_string_replace(body, "value", literal(run->value).text, 0);
    if (run->unit == 1)
        g_string_replace(body, " * unit", "", 0);
    g_string_replace(body, "unit", literal(run->unit).text, 0);
    g_string_append_printf(code, "    %s", body->str);
}

char *code_write_function(const OperationRun *run)
{
    const gboolean has_arcs =
        (run->traits & GIVES_ARCS) || ((run->traits & USES_KEEP_ARCS) && run->style.keep_arcs);
    GString *code = g_string_new(
        has_arcs ? "/* Draw the result with cpml_path_to_cairo(): cairo itself knows no arcs. */\n"
                 : "/* Draw the result with cairo_append_path(). */\n");

    if (run->traits & USES_DISC)
        g_string_append_printf(
            code,
            "/* The disc has the radius %s and the centre (%s, %s). */\n"
            "cairo_path_t *operate(const cairo_path_t *path, const cairo_path_t *disc,\n"
            "                      CpmlOptions *options, GError **error)\n{\n",
            literal(run->disc_radius).text, literal(run->disc_center.x).text,
            literal(run->disc_center.y).text);
    else
        g_string_append(code, "cairo_path_t *operate(const cairo_path_t *path, CpmlOptions "
                              "*options, GError **error)\n{\n");
    append_style(code, run);
    append_statements(code, run);
    return g_string_free(code, FALSE);
}

/* Path data has no character that a C string must escape. */
static void append_data(GString *code, const char *data)
{
    const size_t length = strlen(data);

    g_string_append(code, "static const char shape[] =");
    for (size_t i = 0; i == 0 || i < length; i += DATA_PER_LINE)
        g_string_append_printf(code, "\n    \"%.*s\"", DATA_PER_LINE, data + i);
    g_string_append(code, ";\n");
}

static void append_call_with_disc(GString *code, const OperationRun *run)
{
    g_string_append_printf(
        code,
        "    g_autoptr(CpmlBuilder) builder = cpml_builder_new();\n"
        "    cpml_builder_circle(builder, %s, %s, %s);\n"
        "    cairo_path_t *disc = path ? cpml_builder_to_path(builder, options, &error) : NULL;\n"
        "    cairo_path_t *result = disc ? operate(path, disc, options, &error) : NULL;\n"
        "    cpml_path_destroy(disc);\n",
        literal(run->disc_center.x).text, literal(run->disc_center.y).text,
        literal(run->disc_radius).text);
}

static void append_main(GString *code, const OperationRun *run)
{
    g_string_append(code, "\nint main(void)\n{\n"
                          "    g_autoptr(CpmlOptions) options = cpml_options_new();\n"
                          "    g_autoptr(GError) error = NULL;\n\n"
                          "    cpml_options_set_keep_arcs(options, TRUE);\n"
                          "    cairo_path_t *path = cpml_path_from_svg(shape, options, &error);\n");
    if (run->traits & USES_DISC)
        append_call_with_disc(code, run);
    else
        g_string_append(
            code, "    cairo_path_t *result = path ? operate(path, options, &error) : NULL;\n");
    g_string_append(
        code,
        "    g_autofree char *data = result ? cpml_path_to_svg(result, -1, &error) : NULL;\n\n"
        "    cpml_path_destroy(result);\n"
        "    cpml_path_destroy(path);\n"
        "    if (data == NULL) {\n"
        "        g_printerr(\"%s\\n\", error->message);\n"
        "        return 1;\n"
        "    }\n"
        "    g_print(\"%s\\n\", data);\n"
        "    return 0;\n}\n");
}

char *code_write_program(const OperationRun *run, GError **error)
{
    g_autofree char *data = cpml_path_to_svg(run->input, -1, error);
    if (data == NULL)
        return NULL;

    g_autofree char *function = code_write_function(run);
    GString *code = g_string_new(
        "/* cc example.c $(pkg-config --cflags --libs cpml-1) */\n\n#include <cpml.h>\n\n");

    g_string_append_printf(code, "%s\n", function);
    append_data(code, data);
    append_main(code, run);
    return g_string_free(code, FALSE);
}
