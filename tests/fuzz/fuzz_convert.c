/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A libFuzzer target for the public interface. The input is a description, the planes' places, a
 * band, and then pixels. What is invalid must be refused with nothing written; what is valid must
 * agree with the model, and give the same bytes on every tier.
 */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

/* Larger pictures get a plan, but would slow the search. */
enum {
    MAX_PIXELS = 1 << 15
};

typedef struct Input {
    const uint8_t *bytes;
    size_t left;
} Input;

static Picture source, target, reference;

/* Zeros follow the end of the input. */
static uint32_t take(Input *input, int bytes)
{
    uint32_t value = 0;
    for (; bytes && input->left; bytes--, input->left--)
        value = value << 8 | *input->bytes++;
    return value;
}

/* Mostly from 0 to `most`, so that the search gets past the checks, but at times anything. */
static int32_t take_field(Input *input, int32_t most)
{
    const uint32_t byte = take(input, 1);
    if (byte == 255)
        return (int32_t)take(input, 4);
    return (int32_t)((most < 255 ? byte : byte | take(input, 1) << 8) % (uint32_t)(most + 1));
}

static CscConversion take_conversion(Input *input)
{
    CscConversion c = CSC_CONVERSION_INIT;
    c.struct_size -= take(input, 1) == 255 ? take(input, 1) % sizeof(c) : 0;
    const bool several_spans = take(input, 1) >= 240;
    c.width = take_field(input, several_spans ? 4400 : 200);
    c.height = take_field(input, 20);
    c.source_format = take_field(input, MODEL_LAYOUT_COUNT);
    c.target_format = take_field(input, MODEL_LAYOUT_COUNT);
    c.matrix = take_field(input, CSC_MATRIX_GBR);
    c.range = take_field(input, CSC_RANGE_FULL);
    c.round = take_field(input, CSC_STAGE_OFF);
    c.saturate = take_field(input, CSC_STAGE_OFF);
    c.chroma = take_field(input, CSC_CHROMA_MATCHED);
    c.chroma_location = take_field(input, CSC_CHROMA_LOCATION_BOTTOM);
    c.interlaced = take_field(input, 1);
    c.max_tier = take_field(input, last_tier());
    c.rgb_range = take(input, 1) >= 128 ? take_field(input, CSC_RGB_RANGE_LIMITED) : 0;
    c.dither = take(input, 1) >= 128 ? take_field(input, CSC_DITHER_ORDERED) : 0;
    c.source_matrix = take(input, 1) >= 128 ? take_field(input, CSC_MATRIX_GBR) : 0;
    c.source_range = take(input, 1) >= 128 ? take_field(input, CSC_SOURCE_RANGE_FULL) : 0;
    c.source_location = take(input, 1) >= 128 ? take_field(input, CSC_SOURCE_LOCATION_BOTTOM) : 0;
    c.source_clip = take(input, 1) >= 128 ? take_field(input, 1) : 0;
    c.source_premultiplied = take(input, 1) >= 192 ? take_field(input, 1) : 0;
    c.alpha = take(input, 1) >= 64 ? take_field(input, CSC_ALPHA_WEIGHTED) : 0;
    if (take(input, 1) >= 128) {
        c.background = take(input, 4);
        c.background |= take(input, 1) == 255 ? 0 : 0xff000000;
    }
    return c;
}

static void fill_source(Input pixels, Random *random)
{
    picture_fill_randomly(&source, random);
    for (int p = 0; p < source.plane_count; p++)
        for (int y = 0; y < source.planes[p].rows; y++)
            for (size_t x = 0; x < source.planes[p].row_bytes && pixels.left; x++)
                picture_row(&source, p, y)[x] = (uint8_t)take(&pixels, 1);
}

/* A stride that is too short, or so long that two of them leave the address space. */
static ptrdiff_t take_bad_stride(Input *input, const Plane *plane)
{
    const uint32_t choice = take(input, 1), offset = take(input, 2);
    const ptrdiff_t stride = choice & 1 && plane->rows > 2 ? PTRDIFF_MAX - (ptrdiff_t)offset
                                                           : (ptrdiff_t)(offset % plane->row_bytes);
    return choice & 2 ? -stride : stride;
}

static void try_bad_stride(const CscPlan *plan, Input *input)
{
    CscSource from = source.source;
    CscTarget to = target.target;
    const bool in_source = take(input, 1) & 1;
    const Picture *picture = in_source ? &source : &target;
    const int strides = model_has_palette(picture->layout) ? 1 : picture->plane_count;
    const int p = (int)take(input, 1) % strides;
    (in_source ? from.stride : to.stride)[p] = take_bad_stride(input, &picture->planes[p]);

    const CscError error = csc_convert(plan, &from, &to);
    EXPECT(error == CSC_ERROR_SHORT_STRIDE || error == CSC_ERROR_PLANE_OVERFLOW);
    expect_blank(&target);
}

static void try_band(const CscPlan *plan, int first_row, int row_count)
{
    if (first_row >= 0 && row_count >= 0 && (int64_t)first_row + row_count <= target.height) {
        expect_band(plan, &source, &target, &reference, first_row, row_count);
        return;
    }
    EXPECT_EQUAL(csc_convert_rows(plan, &source.source, &target.target, first_row, row_count),
                 CSC_ERROR_BAND);
    expect_blank(&target);
}

static void try_pictures(CscConversion c, const CscPlan *plan, Input *input)
{
    /* The caller is too old to have set the fields past its size. */
    memset((char *)&c + c.struct_size, 0, sizeof(c) - c.struct_size);
    name_in_failures(&c);

    Random random = { take(input, 4) };
    picture_place_randomly(&source, c.source_format, c.width, c.height, &random);
    picture_place_randomly(&target, c.target_format, c.width, c.height, &random);
    try_bad_stride(plan, input);
    const int first_row = take_field(input, c.height), row_count = take_field(input, c.height);
    fill_source(*input, &random);

    convert_on_c_tier(&c, &source, &reference);
    expect_as_model(&c, &source, &reference, NULL);
    try_band(plan, first_row, row_count);

    for (c.max_tier = CSC_TIER_C; csc_tier_name(c.max_tier); c.max_tier++) {
        if (!csc_tier_available(c.max_tier))
            continue;
        picture_place_randomly(&target, c.target_format, c.width, c.height, &random);
        convert(&c, &source, &target);
        expect_same_picture(&target, &reference);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Input input = { bytes, size };
    const CscConversion c = take_conversion(&input);
    CscPlan *plan;
    const CscError error = csc_plan_create(&c, &plan);
    EXPECT((error == CSC_OK) == (plan != NULL));
    EXPECT(csc_error_message(error));
    if (plan && (int64_t)c.width * c.height <= MAX_PIXELS)
        try_pictures(c, plan, &input);
    csc_plan_free(plan);
    return 0;
}
