/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L

#include "tool/input.h"

#include "io/decode.h"
#include "io/gunzip.h"
#include "tool/failure.h"
#include "tool/job.h"
#include "tool/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* As much as the largest path takes in memory. It also ends an endless stream. */
#define MAX_INPUT_MIB 256
#define MAX_INPUT_BYTES (MAX_INPUT_MIB << 20)

/* What a pipe holds. */
#define CHUNK_BYTES 65536

static bool fail_to_read(GError **error)
{
    return fail_with(error, FAILURE_DATA, "%s", errno == ENOENT ? "no such file" : strerror(errno));
}

static bool fail_too_large(GError **error)
{
    return fail_with(error, FAILURE_DATA, "larger than the limit of %d MiB", MAX_INPUT_MIB);
}

static bool read_all(int descriptor, GString *text, GError **error)
{
    struct stat status;
    char chunk[CHUNK_BYTES];

    if (fstat(descriptor, &status) == 0 && status.st_size > MAX_INPUT_BYTES)
        return fail_too_large(error);
    if (isatty(descriptor))
        fputs("cpml: reading path data from the terminal; end it with " END_OF_INPUT_KEYS "\n",
              stderr);
    for (;;) {
        const ssize_t n_read = read(descriptor, chunk, sizeof chunk);

        if (n_read == 0)
            return gunzip_if_packed(text, MAX_DOCUMENT_MIB, error) && decode_text(text, error);
        if (n_read < 0 && errno == EINTR)
            continue;
        if (n_read < 0)
            return fail_to_read(error);
        if (text->len + (size_t)n_read > MAX_INPUT_BYTES)
            return fail_too_large(error);
        g_string_append_len(text, chunk, n_read);
    }
}

static bool read_file(const char *name, GString *text, GError **error)
{
    const int descriptor = g_open(name, O_RDONLY | OPEN_BINARY, 0);

    if (descriptor < 0)
        return fail_to_read(error);

    const bool is_read = read_all(descriptor, text, error);

    close(descriptor);
    return is_read;
}

static bool matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* Tells faulty path data from the name of a missing file, such as "m1.txt" or "logo". */
static bool looks_like_data(const char *operand)
{
    static const char surely_data[] = "^\\s*(<|[\"']?m\\s*[-+.0-9]+[\\s,]+[-+.0-9]+[\\s,])";
    static const char name[] = "[/\\\\]|\\.[a-z][a-z0-9]+$";
    static const char data[] =
        "^\\s*([mlhvcsqtaz](\\s|$)|[mlhvcsqtaz]?[-+.0-9]+[\\s,]|m[-+.0-9]+$)";

    return matches(surely_data, operand) || (matches(data, operand) && !matches(name, operand));
}

static bool is_file_name(const char *operand)
{
    if (g_file_test(operand, G_FILE_TEST_EXISTS))
        return true;
    if (looks_like_data(operand))
        return false;

    g_autoptr(GError) fault = NULL;
    Path *path = cpml_path_from_svg(operand, NULL, &fault);

    g_clear_pointer(&path, cpml_path_destroy);
    return g_error_matches(fault, CPML_ERROR, CPML_ERROR_SYNTAX);
}

bool source_read_document(InputSource *source, double tolerance, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(source->text->str, source->text->len);
    g_autoptr(CpmlOptions) options = watched_options();

    cpml_options_set_tolerance(options, tolerance);
    cpml_drawing_free(source->drawing);
    source->drawing = cpml_drawing_from_bytes(bytes, options, error);
    return source->drawing != NULL &&
           (source->dpi == 0 || cpml_drawing_set_dpi(source->drawing, source->dpi, error));
}

static bool parse_if_document(InputSource *source, GError **error)
{
    const char *text = source->text->str;

    text += strspn(text, " \t\n");
    source->is_dxf = is_dxf_text(text);
    /* No path data is an empty path, but an empty document is what a failed export leaves. */
    if (*text == '\0' && matches("\\.(svgz?|dxf)$", source->label))
        return fail_with(error, FAILURE_DATA, "the file is empty");
    if (*text == '<' || source->is_dxf)
        return source_read_document(source, 0, error);
    return !matches("\\.dxf$", source->label) ||
           fail_with(error, FAILURE_DATA, "line 1: not DXF, which starts with 0 and SECTION");
}

bool source_load(InputSource *source, const char *operand, const char *label, double dpi,
                 GError **error)
{
    bool is_read = false;

    *source = (InputSource){.label = label, .text = g_string_new(NULL), .dpi = dpi};
    if (strcmp(operand, "-") == 0) {
        source->label = "standard input";
        is_read = read_all(STDIN_FILENO, source->text, error);
    } else if (is_file_name(operand)) {
        source->label = operand;
        is_read = read_file(operand, source->text, error);
    } else {
        is_read = decode_text(g_string_assign(source->text, operand), error);
    }
    if (is_read && parse_if_document(source, error))
        return true;
    g_prefix_error(error, "%s: ", source->label);
    return false;
}

void source_clear(InputSource *source)
{
    if (source->text != NULL)
        g_string_free(g_steal_pointer(&source->text), TRUE);
    g_clear_pointer(&source->drawing, cpml_drawing_free);
}
