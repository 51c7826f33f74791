/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc-model: the model on raw video files, for tests that run ffmpeg. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "model.h"
#include "model_options.h"

enum {
    EXIT_DIFFERENT = 1,
    EXIT_TROUBLE = 2
};

static const char usage[] =
    "usage: csc-model convert SRCFMT DSTFMT WxH IN OUT [OPTION=VALUE...]\n"
    "       csc-model compare SRCFMT DSTFMT WxH IN OUT [OPTION=VALUE...]\n"
    "       csc-model all-inputs FMT OUT\n"
    "\n"
    "convert writes OUT, and compare exits with 1 unless OUT is a right conversion of IN.\n"
    "all-inputs writes a 4096x4096 frame that holds every triple. Files are FFmpeg's rawvideo,\n"
    "and - is standard input or output. The options, with the default first:\n"
    "  matrix=datasheet|bt601|bt709|bt2020|smpte240m|fcc|ycgco|gbr  range=tv|pc  rgb_range=pc|tv\n"
    "  round=auto|0|1  saturate=auto|0|1  chroma=linear|fast|lanczos|matched  interlaced=0|1\n"
    "  chroma_loc=left|center|topleft|top|bottomleft|bottom  dither=none|ordered\n"
    "  alpha=plain|weighted  in_alpha=straight|premultiplied  background=none|0xRRGGBB\n"
    "in_matrix, in_range and in_chroma_loc describe IN where it differs; their default is auto.\n"
    "in_clip=1 clamps the floats of IN to 0..1 as they are read; its default is 0.\n";

/* One frame with its planes back to back. */
typedef struct RawFrame {
    uint8_t *bytes;
    size_t size;
    CscSource source;
    CscTarget target;
} RawFrame;

static _Noreturn void trouble(const char *subject, const char *cause)
{
    fprintf(stderr, "csc-model: %s: %s\n", subject, cause);
    exit(EXIT_TROUBLE);
}

static RawFrame raw_frame(CscFormat format, int width, int height)
{
    const ModelLayout *layout = model_layout(format);
    RawFrame frame = { 0 };
    size_t offsets[CSC_MAX_PLANES];
    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        const size_t row_bytes = model_plane_row_bytes(layout, p, width);
        frame.source.stride[p] = frame.target.stride[p] = (ptrdiff_t)row_bytes;
        offsets[p] = frame.size;
        frame.size += row_bytes * model_plane_rows(layout, p, height);
    }
    frame.bytes = malloc(frame.size);
    if (!frame.bytes)
        trouble(layout->name, "out of memory");
    for (int p = 0; p < CSC_MAX_PLANES; p++)
        frame.source.data[p] = frame.target.data[p] = frame.bytes + offsets[p];
    return frame;
}

static FILE *open_file(const char *path, bool writing)
{
    if (strcmp(path, "-") == 0)
        return writing ? stdout : stdin;
    FILE *file = fopen(path, writing ? "wb" : "rb");
    if (!file)
        trouble(path, strerror(errno));
    return file;
}

/* Returns false at the end of the input. */
static bool read_input(const RawFrame *frame, FILE *file)
{
    const size_t size = fread(frame->bytes, 1, frame->size, file);
    if (ferror(file))
        trouble("the input", strerror(errno));
    if (size && size < frame->size)
        trouble("the input", "ends within a frame");
    return size != 0;
}

static void write_output(const RawFrame *frame, FILE *file)
{
    if (fwrite(frame->bytes, 1, frame->size, file) != frame->size || fflush(file) != 0)
        trouble("the output", strerror(errno));
}

static const ModelLayout *parse_format(const char *name)
{
    const ModelLayout *layout = model_layout_named(name);
    if (!layout)
        trouble(name, "unknown format");
    return layout;
}

static void refuse_conflicts(const CscConversion *conversion)
{
    static const struct {
        CscError error;
        const char *subject, *cause;
    } conflicts[] = {
        { CSC_ERROR_SOURCE_ONLY, "DSTFMT", "can only be a source" },
        { CSC_ERROR_DATASHEET_RANGE, "full-range YCbCr", "the datasheet is limited range" },
        { CSC_ERROR_DATASHEET_RGB, "limited RGB", "needs an accurate matrix" },
        { CSC_ERROR_DATASHEET_SOURCE, "in_matrix", "needs an accurate matrix to go to" },
        { CSC_ERROR_FLOAT_RANGE, "limited RGB", "needs integer samples" },
        { CSC_ERROR_DITHER_ROUND, "dither=ordered", "needs the round stage" },
        { CSC_ERROR_DITHER_FLOAT, "dither=ordered", "needs an integer target" },
        { CSC_ERROR_RGB565_RANGE, "limited RGB", "needs samples of 8 bits or more" },
        { CSC_ERROR_GBR_FORMAT, "the matrix gbr", "needs a 4:4:4 format" },
        { CSC_ERROR_BACKGROUND_MATRIX, "a coloured background", "needs a named matrix" },
        { CSC_ERROR_DATASHEET_ALPHA, "background or alpha", "needs an accurate matrix" },
    };
    for (size_t i = 0; i < sizeof(conflicts) / sizeof(*conflicts); i++)
        if (model_has_conflict(conversion, conflicts[i].error))
            trouble(conflicts[i].subject, conflicts[i].cause);
}

static CscConversion parse_conversion(char **arguments)
{
    const ModelLayout *from = parse_format(arguments[0]), *to = parse_format(arguments[1]);
    char *end;
    const long width = strtol(arguments[2], &end, 10);
    const long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < 1 || width > CSC_MAX_DIMENSION || height < 1 || height > CSC_MAX_DIMENSION)
        trouble(arguments[2], "not a valid size");

    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.source_format = from->format;
    conversion.target_format = to->format;
    conversion.width = (int32_t)width;
    conversion.height = (int32_t)height;
    for (char **option = arguments + 5; *option; option++)
        if (!model_set_option(&conversion, *option))
            trouble(*option, "unknown option or value");
    refuse_conflicts(&conversion);
    return conversion;
}

/* Returns the first difference in the next frame of `file`, or NULL. */
static const char *compare_frame(const CscConversion *conversion, const RawFrame *input,
                                 const RawFrame *output, FILE *file)
{
    static ModelReport report;
    if (fread(output->bytes, 1, output->size, file) != output->size)
        return "the output is too short";
    return model_check(conversion, &input->source, &output->source, &report) ? NULL
                                                                             : report.difference;
}

static int run(bool compare, char **arguments)
{
    const CscConversion c = parse_conversion(arguments);
    const RawFrame input = raw_frame(c.source_format, c.width, c.height);
    const RawFrame output = raw_frame(c.target_format, c.width, c.height);
    FILE *in = open_file(arguments[3], false), *out = open_file(arguments[4], !compare);

    const char *difference = NULL;
    int frames = 0;
    for (; read_input(&input, in); frames++) {
        if (!compare) {
            model_convert(&c, &input.source, &output.target);
            write_output(&output, out);
        } else if ((difference = compare_frame(&c, &input, &output, out))) {
            break;
        }
    }
    if (compare && !difference)
        difference = !frames             ? "the input is empty"
                     : fgetc(out) != EOF ? "the output is too long"
                                         : NULL;
    if (difference)
        fprintf(stderr, "csc-model: frame %d: %s\n", frames, difference);

    free(input.bytes);
    free(output.bytes);
    return difference ? EXIT_DIFFERENT : EXIT_SUCCESS;
}

static int write_all_inputs(const char *format, const char *path)
{
    enum {
        SIDE = 4096
    };
    const ModelLayout *layout = parse_format(format);
    if (layout->sample_bytes != 1 || model_is_subsampled(layout) || model_is_grey(layout))
        trouble(format, "not an 8-bit 4:4:4 format");
    const RawFrame frame = raw_frame(layout->format, SIDE, SIDE);
    model_count_inputs(layout->format, SIDE, SIDE, 0, &frame.target);
    write_output(&frame, open_file(path, true));
    free(frame.bytes);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    if (argc == 4 && strcmp(argv[1], "all-inputs") == 0)
        return write_all_inputs(argv[2], argv[3]);
    if (argc >= 7 && strcmp(argv[1], "convert") == 0)
        return run(false, argv + 2);
    if (argc >= 7 && strcmp(argv[1], "compare") == 0)
        return run(true, argv + 2);
    fputs(usage, stderr);
    return EXIT_TROUBLE;
}
