/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Many threads share one plan and one picture. */

#include <pthread.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

enum {
    MAX_THREADS = 24,
    STACK_BYTES = 128 * 1024 /* musl's default, the smallest in common use */
};

typedef struct Slice {
    const CscPlan *plan;
    int first_row, row_count;
    CscError error;
} Slice;

static Picture source, target;

/* Held while the threads are created, so that they start together. */
static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;

static void *convert_slice(void *argument)
{
    Slice *slice = argument;
    pthread_mutex_lock(&gate);
    pthread_mutex_unlock(&gate);
    slice->error = csc_convert_rows(slice->plan, &source.source, &target.target, slice->first_row,
                                    slice->row_count);
    return NULL;
}

static void convert_in_slices(const CscPlan *plan, int count)
{
    pthread_t threads[MAX_THREADS];
    Slice slices[MAX_THREADS];
    pthread_attr_t attributes;
    EXPECT(pthread_attr_init(&attributes) == 0);
    EXPECT(pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0);

    pthread_mutex_lock(&gate);
    for (int i = 0; i < count; i++) {
        const int first = target.height * i / count, end = target.height * (i + 1) / count;
        slices[i] = (Slice){ .plan = plan, .first_row = first, .row_count = end - first };
        EXPECT(pthread_create(&threads[i], &attributes, convert_slice, &slices[i]) == 0);
    }
    pthread_mutex_unlock(&gate);

    for (int i = 0; i < count; i++) {
        EXPECT(pthread_join(threads[i], NULL) == 0);
        EXPECT_EQUAL(slices[i].error, CSC_OK);
    }
    pthread_attr_destroy(&attributes);
}

static void test_conversion(const CscConversion *conversion, Random *random)
{
    static const int thread_counts[] = { 1, 2, MAX_THREADS };
    static Picture whole;
    place_source(&source, conversion);
    picture_fill_randomly(&source, random);
    convert_on_c_tier(conversion, &source, &whole);

    CscPlan *plan = plan_of(conversion);
    for (int t = 0; t < COUNT_OF(thread_counts); t++) {
        place_target(&target, conversion);
        convert_in_slices(plan, thread_counts[t]);
        expect_same_picture(&target, &whole);
        expect_margins_blank(&target);
    }
    csc_plan_free(plan);
}

int main(int argc, char **argv)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } conversions[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, "" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_NV12, "matrix=bt709 chroma_loc=topleft" },
        { CSC_FORMAT_GBRAP, CSC_FORMAT_YUVA420P, "interlaced=1" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_RGB24, "matrix=bt709" },
        { CSC_FORMAT_NV21, CSC_FORMAT_GBRPF32, "interlaced=1" },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_ARGB, "" },
        { CSC_FORMAT_P010, CSC_FORMAT_RGB48BE, "matrix=bt2020 chroma_loc=topleft" },
        { CSC_FORMAT_GBRAPF16, CSC_FORMAT_YUVA420P10, "matrix=bt709 interlaced=1" },
        { CSC_FORMAT_YUV410P, CSC_FORMAT_BGRA, "matrix=bt709 rgb_range=tv interlaced=1" },
        { CSC_FORMAT_PAL8, CSC_FORMAT_NV12, "" },
        { CSC_FORMAT_RGB48LE, CSC_FORMAT_NV12, "matrix=bt709 chroma=lanczos dither=ordered" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA, "chroma=lanczos interlaced=1" },
        { CSC_FORMAT_P010, CSC_FORMAT_RGB24, "matrix=bt709 dither=ordered" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_NV12, "in_matrix=bt601 matrix=bt709" },
        { CSC_FORMAT_Y210, CSC_FORMAT_YUV420P, "interlaced=1 dither=ordered" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_P010, "in_range=pc in_chroma_loc=top chroma=lanczos" },
        { CSC_FORMAT_RGBA64BE, CSC_FORMAT_BGRA, "" },
    };
    static const int heights[] = { 1, 2, 3, 505 };

    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(conversions); i++) {
        for (int h = 0; h < COUNT_OF(heights); h++) {
            CscConversion c = conversion_of(tier, conversions[i].from, conversions[i].to, 641,
                                            heights[h], conversions[i].options);
            if (c.chroma == CSC_CHROMA_LANCZOS)
                c.width = 131; /* the reference is slow */
            test_conversion(&c, &random);
        }
    }
    return 0;
}
