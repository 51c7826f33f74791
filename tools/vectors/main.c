/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc-vectors: test vectors for hardware that has the datasheet's ports. */

#include "commands.h"
#include "messages.h"

static Status run(const Options *options)
{
    switch (options->command) {
    case COMMAND_WRITE:
        return run_write(options);
    case COMMAND_CHECK:
        return run_check(options);
    case COMMAND_HELP:
        fputs(usage, stdout);
        break;
    case COMMAND_VERSION:
        printf("csc-vectors %s\n", csc_version());
        break;
    }
    return STATUS_OK;
}

int main(int argc, char **argv)
{
    Options options;
    if (argc < 1 || !parse_options(argv + 1, &options))
        return STATUS_TROUBLE;

    const Status status = run(&options);
    if (status != STATUS_TROUBLE && (fflush(stdout) != 0 || ferror(stdout))) {
        complain_about_file("standard output");
        return STATUS_TROUBLE;
    }
    return status;
}
