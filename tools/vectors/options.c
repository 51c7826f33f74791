/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "messages.h"

#define TRY_HELP "; see csc-vectors --help"

const char usage[] =
    "usage: csc-vectors write --dir DIR [OPTION...] STIMULUS EXPECTED\n"
    "       csc-vectors check --dir DIR [OPTION...] STIMULUS DUMP\n"
    "       csc-vectors --help | --version\n"
    "\n"
    "write makes $readmemh files of a core's inputs and of the words that it should give.\n"
    "check compares a simulator's dump with the model. A pixel is three words, in the\n"
    "order R G B or Y Cb Cr, or as a header row names them. On a mismatch, check tries\n"
    "other latencies, port orders and stages. The file - is standard input or output.\n"
    "\n"
    "  --dir DIR         the core: rgb2ycrcb or ycrcb2rgb\n"
    "  --round           round the words, ties up, which drops their fraction bits\n"
    "  --saturate        clamp the words to 0..255, which leaves 8 unsigned integer bits\n"
    "\n"
    "write:\n"
    "  --input FILE      take the pixels from raw interleaved 8-bit triples\n"
    "  --set SET         or generate them: corners (default), random, or all 2^24\n"
    "  --count N         the size of the random set (default 10000)\n"
    "  --seed N          the seed of the random set (default 1)\n"
    "\n"
    "check:\n"
    "  --latency PIXELS  skip this many pixels at the start of the dump\n"
    "  --decimal         the dump's words are decimal integers, unless they have a prefix\n"
    "  --max-reports N   describe this many mismatches (default 10)\n"
    "\n"
    "The exit status is 0 for success or a match, 1 for a mismatch, and 2 for bad input.\n";

typedef enum Option {
    OPTION_DIR,
    OPTION_ROUND,
    OPTION_SATURATE,
    OPTION_INPUT,
    OPTION_SET,
    OPTION_COUNT,
    OPTION_SEED,
    OPTION_LATENCY,
    OPTION_DECIMAL,
    OPTION_MAX_REPORTS,
    OPTIONS
} Option;

static const struct {
    const char *name;
    bool has_value;
    const char *only_for;
} known[OPTIONS] = {
    [OPTION_DIR] = { "--dir", true, NULL },
    [OPTION_ROUND] = { "--round", false, NULL },
    [OPTION_SATURATE] = { "--saturate", false, NULL },
    [OPTION_INPUT] = { "--input", true, "write" },
    [OPTION_SET] = { "--set", true, "write" },
    [OPTION_COUNT] = { "--count", true, "write" },
    [OPTION_SEED] = { "--seed", true, "write" },
    [OPTION_LATENCY] = { "--latency", true, "check" },
    [OPTION_DECIMAL] = { "--decimal", false, "check" },
    [OPTION_MAX_REPORTS] = { "--max-reports", true, "check" },
};

/* The arguments, sorted but not yet understood. */
typedef struct Given {
    const char *command;
    const char *values[OPTIONS]; /* NULL if absent, and empty for a flag */
    const char *files[2];
    int file_count;
} Given;

static bool equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

/* Takes --name, --name=value or --name value, and leaves `*cursor` at the last argument used. */
static bool take_option(char ***cursor, Given *given)
{
    const char *argument = **cursor;
    const size_t length = strcspn(argument, "=");
    int o = 0;
    while (o < OPTIONS && (strncmp(argument, known[o].name, length) != 0 || known[o].name[length]))
        o++;

    if (o == OPTIONS)
        return complain("unknown option %s" TRY_HELP, argument);
    if (known[o].only_for && !equal(known[o].only_for, given->command))
        return complain("%s is an option of %s only", known[o].name, known[o].only_for);
    if (!known[o].has_value) {
        given->values[o] = "";
        return !argument[length] || complain("%s takes no value", known[o].name);
    }
    given->values[o] = argument[length] ? argument + length + 1 : *++*cursor;
    return given->values[o] || complain("%s needs a value", known[o].name);
}

static bool sort_arguments(char **arguments, Given *given)
{
    for (bool files_only = false; *arguments; arguments++) {
        const char *argument = *arguments;
        if (files_only || argument[0] != '-' || !argument[1]) {
            if (given->file_count < 2)
                given->files[given->file_count] = argument;
            given->file_count++;
        } else if (equal(argument, "--")) {
            files_only = true;
        } else if (!take_option(&arguments, given)) {
            return false;
        }
    }
    return true;
}

/* Leaves the default in `number` if the option is absent. */
static bool parse_number(const Given *given, Option option, uint64_t *number)
{
    const char *text = given->values[option];
    if (!text)
        return true;
    if (!*text || text[strspn(text, "0123456789")])
        return complain("%s needs a whole number, not \"%s\"", known[option].name, text);
    errno = 0;
    *number = strtoull(text, NULL, 10);
    return !errno || complain("%s %s is too large", known[option].name, text);
}

static bool parse_core(const Given *given, Core *core)
{
    const char *name = given->values[OPTION_DIR];
    if (!name)
        return complain("--dir rgb2ycrcb or --dir ycrcb2rgb is required");
    const CscDirection direction =
        equal(name, direction_name(CSC_RGB_TO_YCBCR)) ? CSC_RGB_TO_YCBCR : CSC_YCBCR_TO_RGB;
    if (!equal(name, direction_name(direction)))
        return complain("--dir is rgb2ycrcb or ycrcb2rgb, not \"%s\"", name);
    *core = core_describe(direction, given->values[OPTION_ROUND] != NULL,
                          given->values[OPTION_SATURATE] != NULL);
    return true;
}

static bool parse_source(const Given *given, Options *options)
{
    const char *set = given->values[OPTION_SET];
    options->input = given->values[OPTION_INPUT];
    if (set && options->input)
        return complain("--input and --set exclude each other");

    if (set && equal(set, "random"))
        options->set = SET_RANDOM;
    else if (set && equal(set, "all"))
        options->set = SET_ALL;
    else if (set && !equal(set, "corners"))
        return complain("--set is corners, random or all, not \"%s\"", set);

    if (options->set != SET_RANDOM && (given->values[OPTION_COUNT] || given->values[OPTION_SEED]))
        return complain("--count and --seed need --set random");
    return parse_number(given, OPTION_SEED, &options->seed) &&
           parse_number(given, OPTION_COUNT, &options->count) &&
           (options->count || complain("--count must be at least 1"));
}

static bool parse_files(const Given *given, Options *options)
{
    if (given->file_count != 2)
        return complain("%s needs two files, STIMULUS and %s" TRY_HELP, given->command,
                        options->command == COMMAND_WRITE ? "EXPECTED" : "DUMP");
    options->stimulus = given->files[0];
    options->results = given->files[1];
    return !equal(options->stimulus, "-") || !equal(options->results, "-") ||
           complain("only one of the two files can be -");
}

static bool asks_about_program(char **arguments, Command *command)
{
    for (; *arguments && !equal(*arguments, "--"); arguments++) {
        const bool help = equal(*arguments, "--help") || equal(*arguments, "-h");
        if (help || equal(*arguments, "--version")) {
            *command = help ? COMMAND_HELP : COMMAND_VERSION;
            return true;
        }
    }
    return false;
}

bool parse_options(char **arguments, Options *options)
{
    *options = (Options){ .set = SET_CORNERS, .count = 10000, .seed = 1, .max_reports = 10 };
    if (asks_about_program(arguments, &options->command))
        return true;

    Given given = { .command = arguments[0] };
    if (!given.command || (!equal(given.command, "write") && !equal(given.command, "check")))
        return complain("the first argument must be write or check" TRY_HELP);
    options->command = equal(given.command, "write") ? COMMAND_WRITE : COMMAND_CHECK;
    if (!sort_arguments(arguments + 1, &given))
        return false;

    options->decimal = given.values[OPTION_DECIMAL] != NULL;
    return parse_core(&given, &options->core) && parse_files(&given, options) &&
           parse_source(&given, options) &&
           parse_number(&given, OPTION_LATENCY, &options->latency) &&
           parse_number(&given, OPTION_MAX_REPORTS, &options->max_reports);
}
