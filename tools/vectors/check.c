/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The check command. */

#include <inttypes.h>

#include "commands.h"
#include "files.h"
#include "header.h"
#include "messages.h"
#include "reader.h"

typedef struct Checker {
    const Options *options;
    Reader stimulus, dump;
    uint64_t compared; /* pixels */
    uint64_t reports;
    uint64_t mismatches[PORTS];
} Checker;

static bool complain_at(const char *path, uint64_t line, const char *cause)
{
    return complain("%s:%" PRIu64 ": %s", path, line, cause);
}

static void print_word(const CscPort *port, uint32_t bits)
{
    /* Eleven digits show any 8.8 number exactly. */
    printf("%0*" PRIx32 " (%.11g)", port_hex_digits(port), bits, port_value(port, bits));
}

static void report_mismatch(const Checker *checker, const Word inputs[PORTS], const CscPort *port,
                            uint32_t expected, const Word *found)
{
    const Options *options = checker->options;
    clear_progress();
    printf("%s:%" PRIu64 ": pixel %" PRIu64 " (%s:%" PRIu64 ":", options->results, found->line,
           checker->compared, options->stimulus, inputs[0].line);
    for (int p = 0; p < PORTS; p++)
        printf(" %s=%02" PRIx32, options->core.inputs[p].name, inputs[p].bits);
    printf("): port %s: expected ", port->name);
    print_word(port, expected);
    fputs(", found ", stdout);
    if (found->unknown)
        printf("%s (unknown)", found->text);
    else
        print_word(port, found->bits);
    putchar('\n');
}

static void compare_pixel(Checker *checker, const Word inputs[PORTS], const Word found[PORTS])
{
    const Core *core = &checker->options->core;
    const uint8_t pixel[PORTS] = { inputs[0].bits, inputs[1].bits, inputs[2].bits };
    uint32_t expected[PORTS];
    core_run(core, pixel, expected);

    for (int p = 0; p < PORTS; p++) {
        if (!found[p].unknown && found[p].bits == expected[p])
            continue;
        checker->mismatches[p]++;
        if (checker->reports++ < checker->options->max_reports)
            report_mismatch(checker, inputs, &core->outputs[p], expected[p], &found[p]);
    }
    show_progress(++checker->compared, 0);
}

/* Reads both files to the end, so that their lengths are known. Returns false on bad input. */
static bool compare_files(Checker *checker)
{
    const Options *options = checker->options;
    Reader *stimulus = &checker->stimulus, *dump = &checker->dump;
    Word inputs[PORTS], found[PORTS];

    uint64_t skipped = 0;
    while (skipped < options->latency && reader_next_pixel(dump, found))
        skipped++;
    while (!reader_failed(dump) && reader_next_pixel(stimulus, inputs)) {
        for (int p = 0; p < PORTS; p++)
            if (inputs[p].unknown)
                return complain_at(options->stimulus, inputs[p].line,
                                   "a stimulus cannot have an x or z digit");
        if (reader_next_pixel(dump, found))
            compare_pixel(checker, inputs, found);
    }
    if (reader_failed(stimulus))
        return complain_at(options->stimulus, stimulus->line, stimulus->error);

    while (reader_next_pixel(dump, found))
        show_progress(dump->words / PORTS, 0);
    if (reader_failed(dump))
        return complain_at(options->results, dump->line, dump->error);
    if (stimulus->words % PORTS)
        return complain_at(options->stimulus, stimulus->line, "the stimulus ends within a pixel");
    if (!stimulus->words)
        return complain_at(options->stimulus, 1, "the stimulus is empty: it has no words");
    return dump->words || complain_at(options->results, 1, "the dump is empty: it has no words");
}

/* Returns whether the dump has one pixel for each of the stimulus, after the latency. */
static bool report_length(const Checker *checker)
{
    const Options *options = checker->options;
    const uint64_t wanted = checker->stimulus.words / PORTS;
    const uint64_t dumped = checker->dump.words / PORTS;
    const int left_over = (int)(checker->dump.words % PORTS);
    const uint64_t pixels = dumped > options->latency ? dumped - options->latency : 0;
    if (pixels == wanted && !left_over)
        return true;

    printf("%s:%" PRIu64 ": the dump is too %s: %" PRIu64 " pixels", options->results,
           checker->dump.line, pixels < wanted ? "short" : "long", pixels);
    if (left_over)
        printf(" and %d of the next one's words", left_over);
    printf(" after a latency of %" PRIu64 ", for a stimulus of %" PRIu64 "\n", options->latency,
           wanted);
    return false;
}

static Status report_totals(const Checker *checker)
{
    const Options *options = checker->options;
    clear_progress();
    if (checker->reports > options->max_reports)
        printf("%" PRIu64 " mismatches are not shown; see --max-reports\n",
               checker->reports - options->max_reports);
    const bool match = report_length(checker) && !checker->reports;
    for (int p = 0; p < PORTS; p++)
        printf("%s: %" PRIu64 " of %" PRIu64 " words differ\n", options->core.outputs[p].name,
               checker->mismatches[p], checker->compared);
    puts(match ? "match" : "MISMATCH");
    return match ? STATUS_OK : STATUS_MISMATCH;
}

Status run_check(const Options *options)
{
    const Core *core = &options->core;
    const Syntax stimulus_syntax = {
        .ports = core->inputs,
        .check_comment = check_stimulus_comment,
        .context = core,
    };
    const Syntax dump_syntax = { .ports = core->outputs, .decimal = options->decimal };
    FILE *stimulus = input_open(options->stimulus);
    FILE *dump = stimulus ? input_open(options->results) : NULL;
    Status status = STATUS_TROUBLE;

    if (dump) {
        Checker checker = { .options = options };
        reader_start(&checker.stimulus, stimulus, &stimulus_syntax);
        reader_start(&checker.dump, dump, &dump_syntax);
        if (compare_files(&checker))
            status = report_totals(&checker);
    }
    input_close(stimulus);
    input_close(dump);
    return status;
}
