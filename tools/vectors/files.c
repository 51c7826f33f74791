/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "files.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#endif

#include "messages.h"
#include "system.h"

/* The temporary files that a fatal signal must remove. */
static volatile struct {
    const char *path;
    int descriptor;
} unfinished[MAX_OUTPUTS];

static bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

static FILE *in_binary_mode(FILE *stream)
{
#ifdef _WIN32
    setmode(fileno(stream), O_BINARY);
#endif
    return stream;
}

/* Allocates the result. */
static char *resolve_path(const char *path)
{
#ifdef _WIN32
    char *resolved = _fullpath(NULL, path, 0);
#else
    char *resolved = realpath(path, NULL);
#endif
    return resolved ? resolved : strdup(path);
}

static bool replace_file(const char *from, const char *to)
{
#ifdef _WIN32
    errno = EACCES; /* the likely cause, as Windows sets no errno */
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING);
#else
    return rename(from, to) == 0;
#endif
}

static bool is_special_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

FILE *input_open(const char *path)
{
    FILE *file = is_standard_stream(path) ? in_binary_mode(stdin) : fopen(path, "rb");
    if (!file)
        complain_about_file(path);
    return file;
}

void input_close(FILE *file)
{
    if (file && file != stdin)
        fclose(file);
}

bool same_file(const char *a, const char *b)
{
    if (is_standard_stream(a) || is_special_file(a))
        return false;
    char *first = resolve_path(a), *second = resolve_path(b);
    const bool same = first && second && strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

static void remove_unfinished_and_die(int number)
{
    for (int i = 0; i < MAX_OUTPUTS; i++) {
        if (unfinished[i].path) {
            close(unfinished[i].descriptor); /* Windows cannot remove an open file */
            unlink(unfinished[i].path);
        }
    }
    signal(number, SIG_DFL);
    raise(number);
}

static void remove_on_signal(const char *path, int descriptor)
{
    static const int signals[] = {
        SIGINT, SIGTERM,
#ifndef _WIN32
        SIGHUP, SIGPIPE, SIGXFSZ,
#endif
    };
    const int slot = unfinished[0].path != NULL;
    unfinished[slot].descriptor = descriptor;
    unfinished[slot].path = path;
    for (size_t i = 0; i < sizeof(signals) / sizeof(*signals); i++)
        if (signal(signals[i], remove_unfinished_and_die) == SIG_IGN)
            signal(signals[i], SIG_IGN);
}

static void forget_temporary(Output *output)
{
    for (int i = 0; i < MAX_OUTPUTS; i++)
        if (unfinished[i].path == output->temporary)
            unfinished[i].path = NULL;
    free(output->temporary);
    output->temporary = NULL;
}

/* Beside the destination, as a rename cannot cross file systems. */
static FILE *open_temporary(Output *output)
{
    output->destination = resolve_path(output->path);
    if (!output->destination)
        return NULL;
    const size_t size = strlen(output->destination) + sizeof(".4294967295.tmp");
    char *path = malloc(size);
    if (!path)
        return NULL;
    snprintf(path, size, "%s.%u.tmp", output->destination, (unsigned)getpid());

    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_BINARY, 0666);
    if (descriptor < 0) {
        free(path);
        return NULL;
    }
    output->temporary = path;
    remove_on_signal(path, descriptor);
    return fdopen(descriptor, "wb");
}

bool output_open(Output *output, const char *path)
{
    *output = (Output){ .path = path };
    if (is_standard_stream(path))
        output->file = in_binary_mode(stdout);
    else
        output->file = is_special_file(path) ? fopen(path, "wb") : open_temporary(output);

    if (!output->file && errno == EEXIST)
        return complain("%s: is already being written; is it named twice?", path);
    return output->file || complain_about_file(path);
}

bool output_close(Output *output)
{
    FILE *file = output->file;
    output->file = NULL;
    return (file == stdout ? fflush(file) : fclose(file)) == 0 || complain_about_file(output->path);
}

bool output_publish(Output *output)
{
    if (output->temporary && !replace_file(output->temporary, output->destination))
        return complain_about_file(output->path);
    forget_temporary(output);
    return true;
}

void output_free(Output *output)
{
    if (output->file && output->file != stdout)
        fclose(output->file);
    if (output->temporary)
        remove(output->temporary);
    forget_temporary(output);
    free(output->destination);
}
