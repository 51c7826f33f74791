/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* zimg. It has only planar formats, so it is given those and spared the packing. */

#include "bench.h"

#ifdef HAVE_zimg

#include <stdio.h>
#include <stdlib.h>

#include <zimg.h>

#include "lib/formats.h"

typedef struct Graph {
    zimg_filter_graph *graph;
    void *scratch;
} Graph;

/* zimg has R, G, B, and gbrp G, B, R. */
static int plane_of(CscFormat format, int component)
{
    return is_rgb(format) && component < 3 ? (component + 2) % 3 : component;
}

static void run(const Contender *self, const CscSource *source, const CscTarget *target)
{
    const Graph *state = self->state;
    zimg_image_buffer_const in = { .version = ZIMG_API_VERSION };
    zimg_image_buffer out = { .version = ZIMG_API_VERSION };
    for (int c = 0; c < csc_format_planes(self->job.source_format); c++) {
        const int from = plane_of(self->job.source_format, c);
        const int to = plane_of(self->job.target_format, c);
        in.plane[c].data = source->data[from];
        in.plane[c].stride = source->stride[from];
        out.plane[c].data = target->data[to];
        out.plane[c].stride = target->stride[to];
        in.plane[c].mask = out.plane[c].mask = ZIMG_BUFFER_MAX;
    }
    zimg_filter_graph_process(state->graph, &in, &out, state->scratch, NULL, NULL, NULL, NULL);
}

static void release(void *state)
{
    Graph *graph = state;
    zimg_filter_graph_free(graph->graph);
    free(graph->scratch);
    free(graph);
}

/* `change` is what sets this side apart from the other. */
static zimg_image_format describe(const Race *race, CscFormat format, Change change)
{
    const CscLayout *layout = csc_layout(format);
    const bool rgb = !layout->is_ycbcr;
    const bool is_bt601 = !is_same_side(race) || change & CHANGE_MATRIX;
    zimg_image_format image;
    zimg_image_format_default(&image, ZIMG_API_VERSION);
    image.width = race->set->width;
    image.height = race->set->height;
    image.subsample_w = layout->chroma_shift_x;
    image.subsample_h = layout->chroma_shift_y;
    image.alpha = layout->has_alpha ? ZIMG_ALPHA_STRAIGHT : ZIMG_ALPHA_NONE;
    image.color_family = rgb ? ZIMG_COLOR_RGB : ZIMG_COLOR_YUV;
    image.matrix_coefficients = rgb        ? ZIMG_MATRIX_RGB
                                : is_bt601 ? ZIMG_MATRIX_ST170_M
                                           : ZIMG_MATRIX_BT709;
    image.pixel_range = rgb || change & CHANGE_RANGE ? ZIMG_RANGE_FULL : ZIMG_RANGE_LIMITED;
    image.pixel_type = csc_is_float(layout) ? ZIMG_PIXEL_FLOAT
                       : layout->bits > 8   ? ZIMG_PIXEL_WORD
                                            : ZIMG_PIXEL_BYTE;
    image.depth = layout->bits;
    return image;
}

static const struct {
    const char *setting;
    zimg_resample_filter_e filter;
} filters[] = {
    [CSC_CHROMA_LINEAR] = { "planar, bilinear", ZIMG_RESIZE_BILINEAR },
    [CSC_CHROMA_FAST] = { "planar, point", ZIMG_RESIZE_POINT },
    [CSC_CHROMA_LANCZOS] = { "planar, Lanczos with 3 taps", ZIMG_RESIZE_LANCZOS },
};

static void enter_filter(Race *race, const char *name, zimg_cpu_type_e cpu, CscChroma chroma)
{
    const char *setting = filters[chroma].setting;
    const bool alpha = csc_layout(race->from)->has_alpha && csc_layout(race->to)->has_alpha;
    Contender *contender = enter_peer(race, name, setting, chroma, run);
    contender->job.source_format = planar_form(race->from, alpha);
    contender->job.target_format = planar_form(race->to, alpha);

    const zimg_image_format from = describe(race, contender->job.source_format, race->change);
    const zimg_image_format to = describe(race, contender->job.target_format, 0);
    zimg_graph_builder_params parameters;
    zimg_graph_builder_params_default(&parameters, ZIMG_API_VERSION);
    parameters.resample_filter_uv = filters[chroma].filter;
    if (chroma == CSC_CHROMA_LANCZOS)
        parameters.filter_param_a_uv = 3;
    parameters.cpu_type = cpu;

    Graph graph = { zimg_filter_graph_build(&from, &to, &parameters), NULL };
    size_t size;
    if (!graph.graph || zimg_filter_graph_get_tmp_size(graph.graph, &size))
        die("zimg refuses %s", setting);
    graph.scratch = aligned_alloc(64, size / 64 * 64 + 64);
    contender->state = malloc(sizeof(graph));
    if (!graph.scratch || !contender->state)
        die("out of memory");
    *(Graph *)contender->state = graph;
    contender->release = release;
}

static void enter_filters(Race *race, const char *name, zimg_cpu_type_e cpu)
{
    if (!race->for_quality)
        enter_filter(race, name, cpu, CSC_CHROMA_FAST);
    if (resamples_chroma(race))
        enter_filter(race, name, cpu, race->for_quality ? CSC_CHROMA_LANCZOS : CSC_CHROMA_LINEAR);
}

static void enter_zimg(Race *race)
{
    /* Between two layouts of the same samples, it would have nothing to do. */
    if (!race->change && planar_form(race->from, false) == planar_form(race->to, false))
        return;
    /* There it always weighs chroma by alpha, which is another job. */
    if (has_alpha(race->from) && has_alpha(race->to) && subsamples_chroma(race))
        return;
    enter_filters(race, "zimg", ZIMG_CPU_AUTO_64B);
    /* The peer of the AVX2 tier: this leaves out zimg's AVX-512. */
    if ((is_deep(race) || is_same_side(race) || race->for_quality) &&
        csc_tier_available(CSC_TIER_AVX2))
        enter_filters(race, "zimg-avx2", ZIMG_CPU_AUTO);
}

static const char *version(void)
{
    static char text[40];
    unsigned major, minor, micro;
    zimg_get_version_info(&major, &minor, &micro);
    snprintf(text, sizeof(text), "%u.%u.%u", major, minor, micro);
    return text;
}

const Peer zimg_peer = { "zimg", version, enter_zimg };

#else

const Peer zimg_peer = { .name = "zimg" };

#endif
