/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* libswscale, with all of the CPU and capped at SSE2. */

#include "bench.h"

#ifdef HAVE_swscale

#include <libavutil/cpu.h>
#include <libavutil/log.h>
#include <libavutil/opt.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>

static void run(const Contender *self, const CscSource *source, const CscTarget *target)
{
    int in_strides[CSC_MAX_PLANES], out_strides[CSC_MAX_PLANES];
    const uint8_t *in[CSC_MAX_PLANES];
    uint8_t *out[CSC_MAX_PLANES];
    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        in[p] = source->data[p];
        out[p] = target->data[p];
        in_strides[p] = (int)source->stride[p];
        out_strides[p] = (int)target->stride[p];
    }
    sws_scale(self->state, in, in_strides, 0, self->job.height, out, out_strides);
}

static void release(void *context)
{
    sws_freeContext(context);
}

/* Told of the range only afterwards, swscale would have settled on a plain copy. */
static struct SwsContext *open_context(const Race *race, int flags)
{
    const int is_full = !!(race->change & CHANGE_RANGE), unchanged = 1 << 16;
    const struct {
        const char *name;
        int value;
    } options[] = {
        { "srcw", race->set->width },
        { "dstw", race->set->width },
        { "srch", race->set->height },
        { "dsth", race->set->height },
        { "src_format", av_get_pix_fmt(csc_format_name(race->from)) },
        { "dst_format", av_get_pix_fmt(csc_format_name(race->to)) },
        { "src_range", is_full },
        { "sws_flags", flags },
    };
    struct SwsContext *context = sws_alloc_context();
    for (int i = 0; context && i < COUNT_OF(options); i++)
        av_opt_set_int(context, options[i].name, options[i].value, 0);
    if (!context || sws_init_context(context, NULL, NULL) < 0)
        die("swscale refuses %s", pair_name(race));
    if (race->change & CHANGE_MATRIX)
        sws_setColorspaceDetails(context, sws_getCoefficients(SWS_CS_ITU601), is_full,
                                 sws_getCoefficients(SWS_CS_ITU709), 0, 0, unchanged, unchanged);
    return context;
}

static void enter_flags(Race *race, const char *name, CscChroma chroma, const char *setting,
                        int flags)
{
    Contender *contender = enter_peer(race, name, setting, chroma, run);
    contender->release = release;
    contender->state = open_context(race, flags);
}

/* Not fast_bilinear, which halves 4:4:4 chroma. Without full_chroma_int, chroma is repeated. */
static void enter_settings(Race *race, const char *name)
{
    const bool to_ycbcr = !is_rgb(race->to);
    if (to_ycbcr && resamples_chroma(race))
        enter_flags(race, name, CSC_CHROMA_FAST, "area", SWS_AREA);
    else
        enter_flags(race, name, CSC_CHROMA_FAST, "neighbor", SWS_POINT);

    if (!resamples_chroma(race))
        return;
    if (to_ycbcr)
        enter_flags(race, name, CSC_CHROMA_LINEAR, "bilinear", SWS_BILINEAR);
    else
        enter_flags(race, name, CSC_CHROMA_LINEAR, "bilinear+accurate_rnd+full_chroma_int",
                    SWS_BILINEAR | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT);
}

static void enter_swscale(Race *race)
{
    av_log_set_level(AV_LOG_ERROR);
    if (race->for_accuracy) {
        enter_flags(race, "swscale", CSC_CHROMA_FAST, "accurate_rnd+full_chroma_int",
                    SWS_POINT | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT);
        return;
    }
    enter_settings(race, "swscale");
#ifdef __x86_64__
    /* This is the peer of a tier, and tiers are compared where memory is no limit. */
    if (race->set->height < 1080) {
        av_force_cpu_flags(av_get_cpu_flags() & (AV_CPU_FLAG_MMX | AV_CPU_FLAG_MMXEXT |
                                                 AV_CPU_FLAG_SSE | AV_CPU_FLAG_SSE2));
        enter_settings(race, "sws-sse2");
        av_force_cpu_flags(-1);
    }
#endif
}

const Peer swscale_peer = { "swscale", av_version_info, enter_swscale };

#else

const Peer swscale_peer = { .name = "swscale" };

#endif
