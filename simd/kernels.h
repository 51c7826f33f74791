/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The interface to a tier's row kernels. Those of the 8-bit arithmetic are listed here, and those
 * of other depths in general.h and fused.h, and those of long chroma filters in filter.h.
 *
 * A kernel converts a whole number of blocks and touches no other byte, except where noted.
 * Row ends are the caller's job (lib/pass.c).
 */

#ifndef CSC_SIMD_KERNELS_H
#define CSC_SIMD_KERNELS_H

#include "ref/recipe.h"

enum {
    CSC_MAX_BLOCK = 64,
    CSC_CONSTANTS_SIZE = 6144,
    CSC_OPERANDS = 4, /* a kernel's sources, and its results */
    CSC_ALL_OPERANDS = 2 * CSC_OPERANDS,
};

typedef struct CscBiases CscBiases;

/* The assembly has this layout too: simd/x86/abi.inc and simd/aarch64/abi.inc. */
typedef struct CscRows {
    union {
        struct {
            const uint8_t *src[CSC_OPERANDS];
            uint8_t *dst[CSC_OPERANDS];
        };
        uintptr_t addresses[CSC_ALL_OPERANDS]; /* of both */
    };
    const void *constants; /* aligned to CSC_MAX_BLOCK */
    int32_t has_left;      /* there is a pixel before src; if not, the first one repeats */
    int32_t stream;        /* every dst is aligned to a block, and may bypass the cache */
    ptrdiff_t ahead;       /* for subsample to prefetch: from each src to that of the next call */
    uint32_t weights; /* for blend and sum: of src[0] in the low byte, and on; each below 128 */
    /* The start of the constants, but for the turn's own under dither or a long filter. */
    union {
        const CscBiases *biases;
        const void *row_taps; /* of a long filter */
    };
} CscRows;

/* `width` is a positive multiple of the block. It counts the samples of the widest row. */
typedef void CscKernel(const CscRows *rows, ptrdiff_t width);

/* The dimensions of the tables, in lower case because they also spell the kernels' names. */
enum {
    CSC_KERNEL_rgb3,
    CSC_KERNEL_rgb4,
    CSC_KERNEL_gbrp
};
enum {
    CSC_KERNEL_accurate,
    CSC_KERNEL_datasheet,
    CSC_KERNEL_wrap
};
enum {
    CSC_KERNEL_centred,
    CSC_KERNEL_cosited
};
enum {
    CSC_KERNEL_half,
    CSC_KERNEL_semi,
    CSC_KERNEL_full,
    CSC_KERNEL_left,
    CSC_KERNEL_center,
    CSC_KERNEL_fine
};

/* The column of a lane of sums, in part 0 or 1. Only its remainder by CSC_DITHER_SIZE counts. */
typedef int CscColumnOrder(int lane, int part, int lanes);

/* The sums that a bias is added to. */
typedef struct CscSums {
    enum {
        CSC_SUMS_OF_WORDS,
        CSC_SUMS_OF_DWORDS,
        CSC_SUMS_OF_FLOATS
    } type;
    int fraction_bits;      /* in fixed point, below the code that they are rounded to */
    CscColumnOrder *column; /* NULL if the kernel has no such sums */
} CscSums;

/* What it takes to dither a kernel: see biases.h. */
typedef struct CscRounding {
    CscSums pixels, chroma;
} CscRounding;

/* Fills `constants`, which start as zeros, and describes the kernel that converts the recipe. */
typedef CscRounding CscPreparer(void *constants, const CscRecipe *recipe, int block);

typedef struct CscGeneralKernels CscGeneralKernels;
typedef struct CscFilterKernels CscFilterKernels;
typedef struct CscFusedKernels CscFusedKernels;

typedef struct CscKernels {
    int block; /* pixels */
    CscPreparer *prepare;
    void (*fence)(void); /* orders streamed stores; NULL if the tier never streams */
    const CscGeneralKernels *general;
    const CscFilterKernels *filter;
    const CscFusedKernels *fused; /* may be NULL */

    /* [RGB][arithmetic]: src[0], or src R, G, B, to dst Y, Cb, Cr. */
    CscKernel *forward[3][2];
    /* [packed RGB]: the same, to 16-bit samples. */
    CscKernel *forward_deep[2];
    /*
     * [RGB][arithmetic][horizontal siting][rows - 1][half or semi]: the rows of csc_taps_down() to
     * dst: Y of src[0], Y of src[1] if there are two or more, then Cb and Cr, or both in dst[2].
     * Co-sited kernels read the pixel before src if has_left. Planar RGB has only one row.
     */
    CscKernel *subsample[3][2][2][3][2];

    /*
     * [chroma][arithmetic][RGB]: src Y, Cb, Cr (or both in src[1]) to dst[0], or to dst R, G, B.
     * Alpha is opaque. Accurate and datasheet saturate; wrap serves both when they do not.
     * Left and center chroma are words from blend, which are read one sample beyond the end, and
     * for center one before the start. Fine chroma is a word a pixel, with 7 fraction bits.
     */
    CscKernel *inverse[6][3][3];
    /*
     * [half or semi][arithmetic][packed RGB]: the same for two rows with one row of chroma. The
     * second goes from src[3] to dst[1].
     */
    CscKernel *inverse_twice[2][2][2];
    /* [chroma]: one row, to floats. */
    CscKernel *inverse_float[6];

    /*
     * Two rows of half-width chroma to one of words: src[0], src[1] to dst[0]. The weights sum to
     * 256 / csc_blend_shares(), so that whole numbers of words add up to 8.8; or to less, on the
     * way to fine chroma.
     */
    CscKernel *blend_half;
    /* The same from semi-planar rows, to dst[0] and dst[1] in their order, in half-size blocks. */
    CscKernel *blend_semi;

    /* The first four take no constants, and so serve the general kernels too. */
    CscKernel *zip2;   /* interleaves the bytes of src[0] and src[1] */
    CscKernel *unzip2; /* src[0] to its even bytes and its odd bytes */
    CscKernel *zip4;   /* the same for four rows */
    CscKernel *unzip4;
    CscKernel *zip3;          /* src R, G, B to rgb0 */
    CscKernel *extract_alpha; /* from the RGB layout */
    CscKernel *insert_alpha;  /* src[0] into the opaque pixels of src[1], which may be dst[0] */
} CscKernels;

/* The byte of a packed pixel that holds a component. Planar RGB is as zip3 leaves it. */
static inline int csc_packed_offset(const CscLayout *rgb, int component)
{
    return rgb->components[CSC_R].step >= 3 && rgb->unit == 1 ? rgb->components[component].offset
                                                              : component;
}

/* The same pixels as an index into the tables. */
static inline int csc_packed_kernel(const CscLayout *rgb)
{
    return rgb->components[CSC_R].step == 3 ? CSC_KERNEL_rgb3 : CSC_KERNEL_rgb4;
}

/* Whether interleaved chroma has Cr first. */
static inline bool csc_chroma_swapped(const CscLayout *ycbcr)
{
    return ycbcr->components[CSC_CR].offset < ycbcr->components[CSC_CB].offset;
}

/* Whether subsampled chroma is taken to sit on the even columns, and not between two. */
static inline bool csc_is_cosited(const CscRecipe *recipe)
{
    return csc_taps_down(&recipe->horizontal, 0).weight[2];
}

static inline int csc_siting_of(const CscRecipe *recipe)
{
    return csc_is_cosited(recipe) ? CSC_KERNEL_cosited : CSC_KERNEL_centred;
}

/* Whether chroma going back is blended down the rows, for a kernel to interpolate along them. */
static inline bool csc_blends_chroma(const CscRecipe *recipe)
{
    return recipe->horizontal.subsampling == 1 && recipe->horizontal.sited;
}

/* How many blended words make an interpolated sample: as 2 0 and 1 1, or as 3 1. */
static inline int csc_blend_shares(const CscRecipe *recipe)
{
    return csc_is_cosited(recipe) ? 2 : 4;
}

/* The weight of a row in a subsample kernel, such that all of its taps sum to 16. */
static inline int csc_subsample_weight(const CscRecipe *recipe, int row)
{
    return csc_taps_down(&recipe->vertical, 0).weight[row] * (csc_is_cosited(recipe) ? 1 : 2);
}

extern const CscKernels csc_kernels_sse2;
extern const CscKernels csc_kernels_avx2;
extern const CscKernels csc_kernels_avx512;
extern const CscKernels csc_kernels_neon;
extern const CscKernels csc_kernels_i8mm;

#endif
