/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Programs set options through av_opt, so each keeps its position, its type and its numbers. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <libavfilter/avfilter.h>
#include <libavutil/opt.h>

static const struct {
    const char *name;
    enum AVOptionType type;
} options[] = {
    { "dir", AV_OPT_TYPE_INT },           { "round", AV_OPT_TYPE_BOOL },
    { "saturate", AV_OPT_TYPE_BOOL },     { "format", AV_OPT_TYPE_PIXEL_FMT },
    { "matrix", AV_OPT_TYPE_INT },        { "range", AV_OPT_TYPE_INT },
    { "chroma", AV_OPT_TYPE_INT },        { "chroma_loc", AV_OPT_TYPE_INT },
    { "interlaced", AV_OPT_TYPE_BOOL },   { "depth", AV_OPT_TYPE_INT },
    { "rgb_range", AV_OPT_TYPE_INT },     { "dither", AV_OPT_TYPE_INT },
    { "in_matrix", AV_OPT_TYPE_INT },     { "in_range", AV_OPT_TYPE_INT },
    { "in_chroma_loc", AV_OPT_TYPE_INT }, { "in_clip", AV_OPT_TYPE_BOOL },
};

static const struct {
    const char *option, *value;
    int number;
} numbers[] = {
    { "dir", "rgb2ycrcb", 0 },
    { "dir", "ycrcb2rgb", 1 },
    { "matrix", "datasheet", -2 },
    { "matrix", "auto", -1 },
    { "matrix", "bt601", AVCOL_SPC_SMPTE170M },
    { "matrix", "bt470bg", AVCOL_SPC_BT470BG },
    { "matrix", "bt709", AVCOL_SPC_BT709 },
    { "matrix", "bt2020", AVCOL_SPC_BT2020_NCL },
    { "matrix", "smpte240m", AVCOL_SPC_SMPTE240M },
    { "matrix", "fcc", AVCOL_SPC_FCC },
    { "range", "auto", AVCOL_RANGE_UNSPECIFIED },
    { "range", "tv", AVCOL_RANGE_MPEG },
    { "range", "pc", AVCOL_RANGE_JPEG },
    { "chroma", "linear", 0 },
    { "chroma", "fast", 1 },
    { "chroma", "lanczos", 2 },
    { "chroma_loc", "auto", AVCHROMA_LOC_UNSPECIFIED },
    { "chroma_loc", "left", AVCHROMA_LOC_LEFT },
    { "chroma_loc", "center", AVCHROMA_LOC_CENTER },
    { "chroma_loc", "topleft", AVCHROMA_LOC_TOPLEFT },
    { "chroma_loc", "top", AVCHROMA_LOC_TOP },
    { "chroma_loc", "bottomleft", AVCHROMA_LOC_BOTTOMLEFT },
    { "chroma_loc", "bottom", AVCHROMA_LOC_BOTTOM },
    { "depth", "auto", 0 },
    { "depth", "keep", 1 },
    { "dither", "none", 0 },
    { "dither", "ordered", 1 },
};

static void require(int condition, const char *subject, const char *complaint)
{
    if (!condition) {
        fprintf(stderr, "options.c: %s: %s\n", subject, complaint);
        exit(EXIT_FAILURE);
    }
}

static void test_positions_and_types(void *csc)
{
    const AVOption *option = NULL;
    for (size_t i = 0; i < FF_ARRAY_ELEMS(options); i++) {
        do
            option = av_opt_next(csc, option);
        while (option && option->type == AV_OPT_TYPE_CONST);
        require(option && strcmp(option->name, options[i].name) == 0, options[i].name, "has moved");
        require(option->type == options[i].type, options[i].name, "has another type");
    }
}

static void test_numbers(void *csc)
{
    for (size_t i = 0; i < FF_ARRAY_ELEMS(numbers); i++) {
        const char *option = numbers[i].option, *value = numbers[i].value;
        int64_t number;
        require(av_opt_set(csc, option, value, 0) >= 0, value, "is refused by name");
        require(av_opt_get_int(csc, option, 0, &number) >= 0 && number == numbers[i].number, value,
                "has another number");
        require(av_opt_set_int(csc, option, number, 0) >= 0, value, "is refused by number");
    }
}

int main(void)
{
    AVFilterGraph *graph = avfilter_graph_alloc();
    require(graph != NULL, "the graph", "cannot be allocated");
    AVFilterContext *filter = avfilter_graph_alloc_filter(graph, avfilter_get_by_name("csc"), NULL);
    require(filter != NULL, "csc", "cannot be allocated");

    test_positions_and_types(filter->priv);
    test_numbers(filter->priv);
    avfilter_graph_free(&graph);
    return EXIT_SUCCESS;
}
