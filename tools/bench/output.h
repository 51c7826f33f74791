/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef BENCH_OUTPUT_H
#define BENCH_OUTPUT_H

#include "bench.h"

/* A form of the results, printed as each race ends. */
typedef struct Output {
    void (*start)(const char *cpu, const Peer *const *peers, int peer_count);
    void (*race)(const Race *race);
    void (*finish)(void); /* may be NULL */
} Output;

extern const Output table_output, quality_output, json_output;

static inline const char *matrix_name(const Contender *contender)
{
    if (contender->any_matrix)
        return "any";
    return contender->job.matrix == CSC_MATRIX_DATASHEET ? "datasheet" : "bt709";
}

static inline const char *chroma_name(const Contender *contender)
{
    static const char *const names[] = { [CSC_CHROMA_LINEAR] = "linear",
                                         [CSC_CHROMA_FAST] = "fast",
                                         [CSC_CHROMA_LANCZOS] = "lanczos",
                                         [CSC_CHROMA_MATCHED] = "matched" };
    return contender->any_chroma ? "any" : names[contender->job.chroma];
}

static inline const char *alpha_name(const Contender *contender)
{
    if (contender->job.background)
        return contender->job.source_premultiplied ? "premultiplied" : "background";
    return contender->job.alpha == CSC_ALPHA_WEIGHTED ? "weighted" : "plain";
}

static inline const char *dither_name(const Contender *contender)
{
    return contender->job.dither ? "ordered" : "none";
}

#endif
