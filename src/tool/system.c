/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L

#include "tool/system.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void system_say(const char *text)
{
    /* There is nowhere to report a failure. */
    const ssize_t n_written = write(STDERR_FILENO, text, (unsigned)strlen(text));

    (void)n_written;
}

#ifdef G_OS_WIN32

#include <io.h>

static volatile sig_atomic_t was_interrupted;
static void (*handler_before)(int);

/* argv is in the system's code page, which cannot spell every name. */
GStrv system_dup_arguments(char **argv G_GNUC_UNUSED)
{
    return g_win32_get_command_line();
}

/* A console stays in text mode, where Ctrl-Z ends the input. */
static void make_binary(int descriptor)
{
    if (!isatty(descriptor))
        _setmode(descriptor, O_BINARY);
}

void system_prepare_streams(void)
{
    make_binary(STDIN_FILENO);
    make_binary(STDOUT_FILENO);
    make_binary(STDERR_FILENO);
}

bool system_is_in_foreground(void)
{
    return true;
}

/* Windows takes a handler away each time that it calls it. */
static void note_interrupt(int number)
{
    signal(number, note_interrupt);
    was_interrupted = 1;
}

void system_hold_interrupts(void)
{
    was_interrupted = 0;
    handler_before = signal(SIGINT, note_interrupt);
}

void system_release_interrupts(void)
{
    signal(SIGINT, handler_before);
    if (was_interrupted)
        raise(SIGINT);
}

/* The mode holds only "read-only", which a file to be replaced is not. The new file gets the
 * access list of its directory. */
int system_take_over_permissions(int descriptor G_GNUC_UNUSED, const GStatBuf *old G_GNUC_UNUSED)
{
    return 0;
}

int system_flush_to_disk(int descriptor)
{
    return _commit(descriptor) == 0 ? 0 : errno;
}

#else

static sigset_t blocked_before;

GStrv system_dup_arguments(char **argv)
{
    return g_strdupv(argv);
}

void system_prepare_streams(void)
{
    /* A closed pipe and a limit on file sizes are to be errors like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool system_is_in_foreground(void)
{
    const pid_t group = tcgetpgrp(STDERR_FILENO);

    return group < 0 || group == getpgrp();
}

void system_hold_interrupts(void)
{
    sigset_t all;

    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &blocked_before);
}

void system_release_interrupts(void)
{
    sigprocmask(SIG_SETMASK, &blocked_before, NULL);
}

int system_take_over_permissions(int descriptor, const GStatBuf *old)
{
    mode_t mode = old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);

    /* Only root can keep the owner. If the group is lost too, its rights must not go to another. */
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG;
    return fchmod(descriptor, mode) == 0 ? 0 : errno;
}

int system_flush_to_disk(int descriptor)
{
    return fsync(descriptor) == 0 ? 0 : errno;
}

#endif
