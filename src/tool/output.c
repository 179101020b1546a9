/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L

#include "tool/output.h"

#include "tool/failure.h"
#include "tool/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Where Linux too gives up on a chain of symbolic links. */
#define MAX_LINKS 40

/* Windows counts the bytes of one write() in an int. */
#define MAX_WRITE_BYTES ((size_t)G_MAXINT)

/* The functions here return 0 or an errno. */

static int write_all(int descriptor, const GString *bytes)
{
    for (size_t done = 0; done < bytes->len;) {
        const unsigned n_bytes = (unsigned)MIN(bytes->len - done, MAX_WRITE_BYTES);
        const ssize_t n_written = write(descriptor, bytes->str + done, n_bytes);

        if (n_written >= 0)
            done += (size_t)n_written;
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

static int close_after(int descriptor, int fault)
{
    return close(descriptor) != 0 && fault == 0 ? errno : fault;
}

static int write_in_place(const char *name, const GString *bytes)
{
    const int descriptor = g_open(name, O_WRONLY | O_APPEND | OPEN_BINARY, 0);

    return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, bytes));
}

/* The name at the end of a chain of links, which need not exist yet. */
static char *follow_links(const char *name)
{
    char *current = g_strdup(name);

    for (int i = 0; i < MAX_LINKS; i++) {
        g_autofree char *target = g_file_read_link(current, NULL);

        if (target == NULL)
            break;

        g_autofree char *directory = g_path_get_dirname(current);

        g_free(current);
        current = g_path_is_absolute(target) ? g_strdup(target)
                                             : g_build_filename(directory, target, NULL);
    }
    return current;
}

/* `old` is NULL for a new file. Nothing here allocates while the temporary file exists, since running
 * out of memory would leave it behind. */
static int replace(const char *name, const GStatBuf *old, const GString *bytes)
{
    g_autofree char *target = follow_links(name);
    g_autofree char *directory = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(directory, ".cpml-XXXXXX", NULL);
    const int descriptor =
        g_mkstemp_full(temporary, O_WRONLY | OPEN_BINARY, old != NULL ? 0600 : 0666);

    if (descriptor < 0)
        return errno;

    int fault = old != NULL ? system_take_over_permissions(descriptor, old) : 0;

    if (fault == 0)
        fault = write_all(descriptor, bytes);
    if (fault == 0 && old != NULL)
        fault = system_flush_to_disk(descriptor);
    fault = close_after(descriptor, fault);
    if (fault == 0 && g_rename(temporary, target) != 0)
        fault = errno;
    if (fault != 0)
        g_unlink(temporary);
    return fault;
}

/* Signals wait, so that Ctrl-C leaves no temporary file. */
static int replace_undisturbed(const char *name, const GStatBuf *old, const GString *bytes)
{
    system_hold_interrupts();

    const int fault = replace(name, old, bytes);

    system_release_interrupts();
    return fault;
}

static int write_named(const char *name, const GString *bytes)
{
    GStatBuf status;

    if (strcmp(name, "/dev/stdout") == 0)
        return write_all(STDOUT_FILENO, bytes);
    if (strcmp(name, "/dev/stderr") == 0)
        return write_all(STDERR_FILENO, bytes);
    if (g_stat(name, &status) != 0)
        return errno == ENOENT ? replace_undisturbed(name, NULL, bytes) : errno;

    /* Devices, pipes and the files behind open descriptors must stay what they are. */
    if (!S_ISREG(status.st_mode) || g_str_has_prefix(name, "/dev/fd/") ||
        g_str_has_prefix(name, "/proc/"))
        return write_in_place(name, bytes);
    return g_access(name, W_OK) == 0 ? replace_undisturbed(name, &status, bytes) : errno;
}

bool write_output(const char *name, const GString *bytes, GError **error)
{
    const int fault = name != NULL ? write_named(name, bytes) : write_all(STDOUT_FILENO, bytes);

    return fault == 0 || fail_with(error, FAILURE_DATA, "cannot write %s: %s",
                                   name != NULL ? name : "standard output", strerror(fault));
}
