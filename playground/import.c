/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "import.h"

#include "document.h"

void import_free(Import *import)
{
    cpml_path_destroy(import->outlines);
    cpml_path_destroy(import->region);
    g_free(import->warnings);
    g_free(import);
}

static Import *new_import(void)
{
    Import *import = g_new0(Import, 1);

    import->mm_per_unit = MM_PER_PIXEL;
    return import;
}

static Import *finish(Import *import, GError **error)
{
    if (import->outlines != NULL && cpml_path_get_length(import->outlines, NULL) > 0)
        return import;

    if (import->outlines != NULL)
        g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_PATH, "it holds no shape%s%s",
                    import->warnings != NULL ? "; " : "",
                    import->warnings != NULL ? import->warnings : "");
    import_free(import);
    return NULL;
}

Import *import_text(const char *text, const CpmlOptions *options, GError **error)
{
    Import *import = new_import();

    if (text[strspn(text, " \t\r\n")] == '<')
        document_read_text(text, options, import, error);
    else
        import->outlines = cpml_path_from_svg(text, options, error);
    return finish(import, error);
}

Import *import_file(const char *filename, const CpmlOptions *options, GError **error)
{
    Import *import = new_import();

    document_read_file(filename, options, import, error);
    return finish(import, error);
}
