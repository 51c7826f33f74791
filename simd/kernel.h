/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What a kernel is given, and the words in which kernels.def describes it.
 *
 * A kernel converts a number of blocks and touches no other byte, except where noted. Row ends are
 * the caller's job (lib/run/row_ends.c).
 */

#ifndef CSC_SIMD_KERNEL_H
#define CSC_SIMD_KERNEL_H

#include "ref/recipe.h"

/* The lists that the assemblers read too share no form of comment with C. */
#define NOTE(text)

enum {
    CSC_MAX_VECTOR = 64, /* bytes */
    CSC_OPERANDS = 4,    /* a kernel's sources, and its results */
    CSC_ALL_OPERANDS = 2 * CSC_OPERANDS,
    /* An odd number of cache lines, so that the constants of several steps share few cache sets. */
    CSC_CONSTANTS_BYTES = 113 * CSC_MAX_VECTOR,
};

typedef struct CscBiases CscBiases;

typedef struct CscArguments {
    union {
        struct {
            const uint8_t *src[CSC_OPERANDS];
            uint8_t *dst[CSC_OPERANDS];
        };
        uintptr_t addresses[CSC_ALL_OPERANDS]; /* of both */
    };
    const void *constants; /* aligned to CSC_MAX_VECTOR */
    int32_t has_left;      /* there is a pixel before src; if not, the first one repeats */
    int32_t stream;        /* every dst is aligned to a vector, and may bypass the cache */
    ptrdiff_t ahead;       /* to prefetch: from each src to that of the next call */
    uint32_t weights;      /* of the lines: of src[0] in the low byte, and on; each below 128 */
    /* The start of the constants, but for the turn's own under dither or a table. */
    union {
        const CscBiases *biases;
        const void *row_taps;
    };
} CscArguments;

/* `width` is a positive multiple of the block. It counts the samples of the widest row. */
typedef void CscFunction(const CscArguments *arguments, ptrdiff_t width);

/* The names below are in lower case, as the list and the assembly have them. */

typedef enum CscJob {
    /* ---- Unpack and pack. Each sample keeps its meaning */
    /*
     * Changes the form, in the order of the samples in a pixel or a pair. From floats to floats, it
     * does what csc_load_float() does, and from f16 all of that but to clip. A palette is src[1].
     * rgb16 goes to and from its stand-in, with its colours as R, G and B in any layout.
     */
    CSC_JOB_repack,
    CSC_JOB_copy, /* a row of any form */
    /*
     * Takes alpha from pixels, and with a form of chroma to dst[1] in that too. Or it puts src[0]
     * into the opaque pixels src[1], which may be dst.
     */
    CSC_JOB_alpha,
    CSC_JOB_fill, /* with opaque alpha, or with neutral chroma */

    /* ---- Depth */
    CSC_JOB_rescale, /* to another depth, or between codes and floats */
    CSC_JOB_stretch, /* the stages of whole words, and csc_stretch_word() */
    CSC_JOB_scale,   /* to words, times a factor, or to floats over one; and through a quantiser */

    /* ---- Transparency: see ref/alpha/ */
    CSC_JOB_over, /* src[0], whose opacity is src[1], over a level of the background */
    /*
     * As halve, but for src[0] times src[1], and with weights that have CSC_ALONG_TAP_BITS. With
     * left or center taps, two kernels take a line each, and do all the rest: see
     * x86/direct/weighted.inc.
     */
    CSC_JOB_weigh,
    CSC_JOB_unweigh, /* from S of such products, S of alpha, and the same two of T */

    /* ---- Chroma */
    /*
     * Sums `lines` rows with their weights. Pairs give dst[0] and dst[1]. So does a kernel with a
     * form of chroma, from the lines of Cb and then those of Cr. Sums of chroma are centred on
     * zero, but for those that become fine, or that are only shifted to their codes.
     */
    CSC_JOB_blend,
    /* To four times as many samples. It reads one beyond each end. */
    CSC_JOB_quadruple,
    /* Samples to what a table takes on its way up, which is centred on zero. */
    CSC_JOB_sign,
    CSC_JOB_interpolate,             /* the six taps of a CscWindow */
    CSC_JOB_interpolate_differences, /* the same, as csc_interpolate_differences() has them */
    CSC_JOB_lerp,       /* its first two: one sample, plus a weight times what the other has more */
    CSC_JOB_interleave, /* two rows of those, to one that is twice as wide */
    CSC_JOB_round,      /* such chroma to the bytes that the datasheet takes */
    /*
     * To half the samples along a row, with left or center taps, or else by a table. With two lines
     * that goes on down the rows too, as halve_rows does.
     */
    CSC_JOB_halve,
    /*
     * Takes the next two rows, and gives the row of chroma that they complete. dst[1] is its state,
     * and its row taps are a CscDownTaps.
     */
    CSC_JOB_halve_rows,
    /*
     * The same from two rows of pixels, to the rows of colours that luma gives, but with
     * CSC_HALVED_PIXEL_FRACTION. Those are in dst[0], dst[2] and dst[3]. Its output is the
     * target's.
     */
    CSC_JOB_halve_pixels,

    /* ---- Matrix. RGB is pixels in one row, or R, G and B in three */
    /*
     * To dst Y, Cb, Cr. If it subsamples: from the lines of csc_taps_down(), each in one row, to
     * the luma of the first two in dst[0] and dst[1], and chroma from dst[2] on. Left taps read the
     * pixel before src if has_left.
     */
    CSC_JOB_to_ycbcr,
    CSC_JOB_to_grey, /* to Y alone */
    /*
     * The first part of to_ycbcr, for one line: to Y, R - G, B - G, and for the datasheet G. Linear
     * taps sum those along the row. For a table they stay apart, with a sign and
     * CSC_DIFFERENCE_BITS in words, and the datasheet's are R, B and G. With luma of bytes, R and B
     * come in the order of the source.
     */
    CSC_JOB_luma,
    /*
     * The second part: from such rows, resampled, to dst[CSC_CB] and dst[CSC_CR]. With eight taps
     * it halves them along itself.
     */
    CSC_JOB_chroma,
    /*
     * From src Y, Cb, Cr, to RGB with opaque alpha. Left and center chroma comes from blend, and is
     * read one sample beyond each end. With two lines, the second goes from src[3] to dst[1].
     */
    CSC_JOB_to_rgb,

    /* ---- The matrix of a mix: see ref/mix/factors.h */
    /*
     * One component to the target's codes; a row of pairs counts as one of samples. With a form of
     * chroma, src[1] is luma's correction or the other chroma, and is read as to_rgb reads chroma.
     * Otherwise taps double a row that is resampled down already. But with two lines it takes
     * their mean, and taps halve that as those of to_ycbcr do.
     */
    CSC_JOB_mix,
    CSC_JOB_mix_chroma, /* Cb and Cr to both: from bytes, or from words that are resampled */
    CSC_JOB_mix_all,    /* Y, Cb and Cr to all three, in 4:4:4 */
    /* From Cb and Cr that are resampled; or from bytes: the `lines` of Cb, and then those of Cr. */
    CSC_JOB_correction,
    /* RGB to pixels, alpha included, with the nearest codes. Planes come in the pixels' order. */
    CSC_JOB_shuffle,
    /* Two lines of packed 4:2:2 to their luma, and from dst[2] on the mean of their chroma. */
    CSC_JOB_split,
} CscJob;

/* Which recipes a kernel gives the bits of. The chooser finds those that suit a recipe. */
enum {
    CSC_ARITHMETIC_none = 0,
    CSC_ARITHMETIC_datasheet = 1, /* to RGB: of 8 bits, and saturating */
    CSC_ARITHMETIC_accurate = 2,  /* any other matrix in fixed point; to RGB, likewise or rgb16 */
    CSC_ARITHMETIC_wrap = 4,      /* either, to 8-bit RGB without the saturate stage */
    CSC_ARITHMETIC_deep_rgb = 8,  /* accurate, to RGB of 9 to 16 bits, saturating */
    CSC_ARITHMETIC_whole = 16,    /* either, to whole words, without dither */
    /* To RGB and in a mix, any accurate one in fixed point. To 4:4:4, the datasheet too. */
    CSC_ARITHMETIC_fixed = 32,
    CSC_ARITHMETIC_float = 64,
    CSC_ARITHMETIC_shift = 128,   /* a mix whose gain is a power of two, saturating */
    CSC_ARITHMETIC_nearest = 256, /* one that gives each exact result's nearest code, ties up */
    CSC_ARITHMETIC_over = 512,    /* accurate, from 8-bit pixels over a background */
};

typedef enum CscForm {
#define FORM(name, kind, bytes, text) CSC_FORM_##name,
#include "simd/forms.def"
#undef FORM
} CscForm;

typedef enum CscFormKind {
    CSC_KIND_single,
    CSC_KIND_pairs,
    CSC_KIND_packed,
    CSC_KIND_pixels,
} CscFormKind;

/* What a kernel does to chroma along the row. */
typedef enum CscKernelTaps {
    CSC_TAPS_none, /* it has nothing to do with that */
    CSC_TAPS_444,  /* there is a sample for each pixel */
    /* There is one for each two. */
    CSC_TAPS_fast,   /* up, it is repeated. Down, center does as well */
    CSC_TAPS_left,   /* linear, on the even pixels */
    CSC_TAPS_center, /* linear, between two */
    CSC_TAPS_lanczos_left,
    CSC_TAPS_lanczos_center,
    /* Other steps run Lanczos, and on the side of RGB there is a sample for each pixel. */
    CSC_TAPS_lanczos,
    CSC_TAPS_tabled, /* the same for any table, on the way down from RGB */
    /* It halves by so many in the middle of a table, along the row or down the rows. */
    CSC_TAPS_four,
    CSC_TAPS_eight,
} CscKernelTaps;

/* How a kernel deals a block's columns to two vectors of sums, and so how its biases have them. */
typedef enum CscOrder {
    CSC_ORDER_none,
    CSC_ORDER_halves, /* the first half, and the last */
    CSC_ORDER_lanes,  /* the same in each 16 bytes, as unpacks and packs do it */
    CSC_ORDER_parity, /* the even columns, and the odd ones */
    CSC_ORDER_fours,  /* halves of 16 words, with columns 0-3 and 8-11 in the first 16 bytes */
    CSC_ORDER_native, /* in the list alone: lanes on tiers that are built like pshufb, or halves */
} CscOrder;

/* What a kernel does: all that it is looked up by. */
typedef struct CscKey {
    uint16_t arithmetic; /* one CSC_ARITHMETIC_; to look one up, all that will do */
    uint8_t job;         /* a CscJob */
    uint8_t input;       /* the CscForm of its sources, but for chroma's */
    uint8_t output;      /* that of its results, likewise */
    uint8_t chroma;      /* that of a matrix's rows of chroma */
    uint8_t taps;        /* a CscKernelTaps */
    uint8_t lines;       /* how many it takes at once, if that is a choice */
} CscKey;

typedef struct CscSetup CscSetup;
typedef void CscPreparer(CscSetup *setup);

/* What kernels.def says of one kernel. */
typedef struct CscEntry {
    CscKey key;
    uint8_t order;    /* a CscOrder */
    uint16_t streams; /* a bit for each tier on which it can write past the cache */
    uint8_t block;    /* its samples for each 16 bytes of a vector */
    const char *name;
    CscPreparer *prepare;
} CscEntry;

/* The instructions and the algorithms that a tier's kernels are built from. */
typedef enum CscIsa {
    CSC_ISA_c,
    CSC_ISA_sse2,
    CSC_ISA_pshufb, /* SSE4.1's, within each 16-byte lane. AVX2 has them for two lanes */
    CSC_ISA_avx512,
    CSC_ISA_neon,
} CscIsa;

/* What tiers.def says of one tier. */
typedef struct CscRung {
    const char *name;
    CscIsa isa;
    int vector;                    /* bytes */
    CscFunction *const *functions; /* one for each entry, or NULL; NULL if this build has none */
    bool (*runs)(void);            /* whether this CPU does, if it runs those below */
} CscRung;

/* An entry on one tier. */
typedef struct CscKernel {
    CscFunction *function; /* NULL if there is no such kernel */
    const CscEntry *entry;
    const CscRung *rung;
    int block;
    CscOrder order;
    bool streams;
} CscKernel;

/* The last of each has no name. */
extern const CscEntry csc_entries[];
extern const CscRung csc_ladder[];

CscKernel csc_kernel_at(const CscRung *rung, const CscEntry *entry);

/* From the highest tier, up to `top`, that has such a kernel; and there the first in the list. */
CscKernel csc_find_kernel(const CscRung *top, CscKey key);

/* Orders the stores that went past the cache. */
void csc_fence(void);

int csc_form_bytes(CscForm form);
CscFormKind csc_form_kind(CscForm form);

static inline bool csc_is_pixels(CscForm form)
{
    return csc_form_kind(form) == CSC_KIND_pixels;
}

static inline bool csc_is_pairs(CscForm form)
{
    return csc_form_kind(form) == CSC_KIND_pairs;
}

#endif
