/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The check command. */

#include <inttypes.h>
#include <stdlib.h>

#include "commands.h"
#include "diagnosis.h"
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

    Diagnosis *diagnosis;
    Faults faults;
    char hint[512]; /* empty if no mistake explains the dump */
    FILE *held;     /* the reports that follow a word too wide for its port, or NULL */
} Checker;

static bool complain_at(const char *path, uint64_t line, const char *cause)
{
    return complain("%s:%" PRIu64 ": %s", path, line, cause);
}

/* Complains of the file's first fault, if it has one. */
static bool check_reader(const char *path, const Reader *reader)
{
    const Refusal *refusal = refused(&reader->misfit) ? &reader->misfit : &reader->refusal;
    return !refused(refusal) || complain_at(path, refusal->line, refusal->cause);
}

/* Only the rest of the dump can tell whether a word that is too wide is on the wrong port. */
static FILE *report_stream(Checker *checker)
{
    if (refused(&checker->dump.misfit) && !checker->held)
        checker->held = tmpfile();
    return checker->held ? checker->held : stdout;
}

static void release_held_reports(const Checker *checker)
{
    if (checker->held && fseek(checker->held, 0, SEEK_SET) == 0)
        for (int c; (c = getc(checker->held)) != EOF;)
            putchar(c);
}

static void print_word(FILE *out, const CscPort *port, uint32_t bits)
{
    /* Eleven digits show any 8.8 number exactly. */
    fprintf(out, "%0*" PRIx32 " (%.11g)", port_hex_digits(port), bits, port_value(port, bits));
}

static void report_mismatch(Checker *checker, const Words *inputs, const Words *found, int p,
                            uint32_t expected)
{
    const Options *options = checker->options;
    const CscPort *port = &options->core.outputs[p];
    FILE *out = report_stream(checker);
    clear_progress();
    fprintf(out, "%s:%" PRIu64 ": pixel %" PRIu64 " (%s:%" PRIu64 ":", options->results,
            found->fields[p].line, checker->compared, options->stimulus, inputs->fields[0].line);
    for (int i = 0; i < PORTS; i++)
        fprintf(out, " %s=%02" PRIx32, options->core.inputs[i].name, inputs->bits[i]);
    fprintf(out, "): port %s: expected ", port->name);
    print_word(out, port, expected);
    fputs(", found ", out);
    if (word_is_unknown(found, p) || !found->fit[p])
        fprintf(out, "%s (%s)", found->fields[p].text, found->fit[p] ? "unknown" : "too wide");
    else
        print_word(out, port, found->bits[p]);
    fputc('\n', out);
}

static void note_fault(Faults *faults, uint64_t position)
{
    if (!faults->any)
        faults->first = position;
    faults->last = position;
    faults->any = true;
}

static void compare_pixel(Checker *checker, const uint8_t pixel[PORTS], const Words *inputs,
                          const Words *found)
{
    const Options *options = checker->options;
    uint32_t expected[PORTS];
    core_run(&options->core, pixel, expected);

    for (int p = 0; p < PORTS; p++) {
        if (!word_is_unknown(found, p) && found->fit[p] && found->bits[p] == expected[p])
            continue;
        checker->mismatches[p]++;
        note_fault(&checker->faults, options->latency + checker->compared);
        if (checker->reports++ < options->max_reports)
            report_mismatch(checker, inputs, found, p, expected[p]);
    }
    show_progress(++checker->compared, 0);
}

/* A word that does not fit ends the reading only when no mistake can explain it. */
static bool dump_is_refused(const Checker *checker)
{
    return refused(&checker->dump.refusal) ||
           (refused(&checker->dump.misfit) && !diagnosis_has_suspects(checker->diagnosis));
}

static bool read_dump_pixel(Checker *checker, Words *found)
{
    if (dump_is_refused(checker) || !reader_next_pixel(&checker->dump, found))
        return false;
    diagnosis_add_dump(checker->diagnosis, found->literals);
    return true;
}

static bool read_stimulus_pixel(Checker *checker, Words *inputs, uint8_t pixel[PORTS])
{
    Reader *stimulus = &checker->stimulus;
    if (!reader_next_pixel(stimulus, inputs) || refused(&stimulus->misfit))
        return false;
    for (int p = 0; p < PORTS; p++) {
        if (word_is_unknown(inputs, p))
            return refuse(&stimulus->refusal, inputs->fields[p].line,
                          "a stimulus cannot have an x or z digit, nor a U");
        pixel[p] = (uint8_t)inputs->bits[p];
    }
    diagnosis_add_stimulus(checker->diagnosis, pixel);
    return true;
}

/* Reads both files to the end, so that their lengths are known. Returns false on bad input. */
static bool compare_files(Checker *checker)
{
    const Options *options = checker->options;
    const Layout *stimulus = &checker->stimulus.layout, *dump = &checker->dump.layout;
    Words inputs, found;
    uint8_t pixel[PORTS];

    uint64_t skipped = 0;
    while (skipped < options->latency && read_dump_pixel(checker, &found))
        skipped++;
    while (!dump_is_refused(checker) && read_stimulus_pixel(checker, &inputs, pixel))
        if (read_dump_pixel(checker, &found))
            compare_pixel(checker, pixel, &inputs, &found);
    if (!check_reader(options->stimulus, &checker->stimulus))
        return false;

    while (read_dump_pixel(checker, &found))
        show_progress(dump->words / PORTS, 0);
    if (dump_is_refused(checker))
        return check_reader(options->results, &checker->dump);
    if (stimulus->words % PORTS)
        return complain_at(options->stimulus, stimulus->line, "the stimulus ends within a pixel");
    if (!stimulus->words)
        return complain_at(options->stimulus, 1, "the stimulus is empty: it has no words");
    return dump->words || complain_at(options->results, 1, "the dump is empty: it has no words");
}

static void write_hint(Checker *checker, const Setup *declared, const Setup *actual)
{
    const uint64_t wanted = checker->stimulus.layout.words + PORTS * actual->latency;
    const uint64_t dumped = checker->dump.layout.words;
    const uint64_t odd = dumped > wanted ? dumped - wanted : wanted - dumped;
    char mistakes[360], length[80] = "";
    describe_mistakes(mistakes, sizeof(mistakes), &checker->options->core, declared, actual);
    if (odd) {
        const uint64_t count = odd % PORTS ? odd : odd / PORTS;
        snprintf(length, sizeof(length), "; the dump is then %" PRIu64 " %s%s %s", count,
                 odd % PORTS ? "word" : "pixel", count == 1 ? "" : "s",
                 dumped > wanted ? "over" : "short");
    }
    snprintf(checker->hint, sizeof(checker->hint), "hint: every compared word matches if %s%s",
             mistakes, length);
}

/* Refuses a word that does not fit, unless it is the right word of another port. */
static bool diagnose(Checker *checker)
{
    const Options *options = checker->options;
    const Refusal *misfit = &checker->dump.misfit;
    const Setup declared = declared_setup(&options->core, options->latency);
    Setup actual;
    if (!diagnosis_conclude(checker->diagnosis, &checker->faults, &actual))
        return check_reader(options->results, &checker->dump);

    write_hint(checker, &declared, &actual);
    const bool same_stages =
        actual.rounding == declared.rounding && actual.saturation == declared.saturation;
    if (!refused(misfit) || (same_stages && actual.output_order))
        return true;
    return complain("%s:%" PRIu64 ": %s; %s", options->results, misfit->line, misfit->cause,
                    checker->hint);
}

/* Returns whether the dump has one pixel for each of the stimulus, after the latency. */
static bool report_length(const Checker *checker)
{
    const Options *options = checker->options;
    const uint64_t wanted = checker->stimulus.layout.words / PORTS;
    const uint64_t dumped = checker->dump.layout.words / PORTS;
    const int left_over = (int)(checker->dump.layout.words % PORTS);
    const uint64_t pixels = dumped > options->latency ? dumped - options->latency : 0;
    if (pixels == wanted && !left_over)
        return true;

    printf("%s:%" PRIu64 ": the dump is too %s: %" PRIu64 " pixels", options->results,
           checker->dump.layout.line, pixels < wanted ? "short" : "long", pixels);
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
    release_held_reports(checker);
    if (checker->reports > options->max_reports)
        printf("%" PRIu64 " mismatches are not shown; see --max-reports\n",
               checker->reports - options->max_reports);
    const bool match = report_length(checker) && !checker->reports;
    if (*checker->hint)
        puts(checker->hint);
    for (int p = 0; p < PORTS; p++)
        printf("%s: %" PRIu64 " of %" PRIu64 " words differ\n", options->core.outputs[p].name,
               checker->mismatches[p], checker->compared);
    puts(match ? "match" : "MISMATCH");
    return match ? STATUS_OK : STATUS_MISMATCH;
}

static Status check_files(const Options *options, FILE *stimulus, FILE *dump)
{
    const Core *core = &options->core;
    const Syntax stimulus_syntax = {
        .ports = core->inputs,
        .opposite = core->outputs,
        .check_comment = check_stimulus_comment,
        .context = core,
    };
    const Syntax dump_syntax = {
        .ports = core->outputs,
        .opposite = core->inputs,
        .decimal = options->decimal,
        .may_be_decimal = true,
    };
    Checker checker = { .options = options, .diagnosis = diagnosis_new(core, options->latency) };
    if (!checker.diagnosis) {
        complain("out of memory");
        return STATUS_TROUBLE;
    }
    reader_start(&checker.stimulus, stimulus, &stimulus_syntax);
    reader_start(&checker.dump, dump, &dump_syntax);
    const Status status =
        compare_files(&checker) && diagnose(&checker) ? report_totals(&checker) : STATUS_TROUBLE;
    if (checker.held)
        fclose(checker.held);
    free(checker.diagnosis);
    return status;
}

Status run_check(const Options *options)
{
    FILE *stimulus = input_open(options->stimulus);
    FILE *dump = stimulus ? input_open(options->results) : NULL;
    const Status status = dump ? check_files(options, stimulus, dump) : STATUS_TROUBLE;
    input_close(stimulus);
    input_close(dump);
    return status;
}
