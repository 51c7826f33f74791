/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The write command. */

#include "commands.h"
#include "files.h"
#include "header.h"
#include "messages.h"
#include "pixels.h"

typedef struct Writer {
    const Core *core;
    Output stimulus, expected;
    uint64_t pixels, total;
} Writer;

/* By hand, as fprintf would take most of the time. */
static bool write_line(const Output *output, const CscPort ports[PORTS], const uint32_t bits[PORTS])
{
    char line[PORTS * sizeof("ffffffff")];
    size_t length = 0;
    for (int p = 0; p < PORTS; p++) {
        for (int digit = port_hex_digits(&ports[p]) - 1; digit >= 0; digit--)
            line[length++] = "0123456789abcdef"[bits[p] >> 4 * digit & 15];
        line[length++] = p == PORTS - 1 ? '\n' : ' ';
    }
    return fwrite(line, 1, length, output->file) == length || complain_about_file(output->path);
}

static bool write_pixel(void *context, const uint8_t pixel[PORTS])
{
    Writer *writer = context;
    const uint32_t inputs[PORTS] = { pixel[0], pixel[1], pixel[2] };
    uint32_t outputs[PORTS];
    core_run(writer->core, pixel, outputs);
    show_progress(++writer->pixels, writer->total);
    return write_line(&writer->stimulus, writer->core->inputs, inputs) &&
           write_line(&writer->expected, writer->core->outputs, outputs);
}

static bool write_contents(Writer *writer, const Options *options)
{
    const Sink sink = { write_pixel, writer };
    write_stimulus_header(writer->stimulus.file, writer->core);
    write_expected_header(writer->expected.file, writer->core);

    if (options->input)
        return put_file_pixels(&sink, options->input);
    if (options->set == SET_CORNERS)
        return put_corner_pixels(&sink, writer->core->direction);
    if (options->set == SET_RANDOM) {
        writer->total = options->count;
        return put_random_pixels(&sink, options->count, options->seed);
    }
    writer->total = ALL_PIXELS;
    return put_all_pixels(&sink);
}

static bool check_paths(const Options *options)
{
    const char *input = options->input;
    if (input && (same_file(input, options->stimulus) || same_file(input, options->results)))
        return complain("%s: the input would be overwritten", input);
    return !same_file(options->stimulus, options->results) ||
           complain("%s: is named twice; STIMULUS and EXPECTED must differ", options->results);
}

Status run_write(const Options *options)
{
    Writer writer = { .core = &options->core };
    Output *stimulus = &writer.stimulus, *expected = &writer.expected;

    /* Neither file is published until both are whole. */
    const bool done = check_paths(options) && output_open(stimulus, options->stimulus) &&
                      output_open(expected, options->results) && write_contents(&writer, options) &&
                      output_close(stimulus) && output_close(expected) &&
                      output_publish(stimulus) && output_publish(expected);
    clear_progress();
    output_free(stimulus);
    output_free(expected);
    return done ? STATUS_OK : STATUS_TROUBLE;
}
