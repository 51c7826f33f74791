/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Flat colours with known results: deep, grey, limited or on one side. They check the model too. */

#include <math.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

typedef struct Case {
    const char *from, *to, *options;
    double input[3], output[3];
    double tolerance;
} Case;

/* clang-format off */
static const Case cases[] = {
    /* A pass through 8 bits would give 728 and 576. */
    { "rgb48be", "yuv444p10", "matrix=bt709", { 49344, 49344, 49344 }, { 724, 512, 512 }, 0 },
    { "x2rgb10le", "p010", "matrix=bt2020", { 594, 594, 594 }, { 573, 512, 512 }, 0 },
    { "yuv420p10", "rgb48le", "matrix=bt2020", { 500, 450, 600 },
      { 42109.1, 29686.6, 24086.1 }, 2.42 },
    { "gbrpf32", "yuv444p16", "matrix=bt709", { 0.25, 0.5, 0.75 },
      { 30160.2, 41578.5, 24942.7 }, 0.58 },
    { "gbrpf16", "p416", "matrix=bt709", { 0.25, 0.5, 0.75 }, { 30160.2, 41578.5, 24942.7 }, 0.58 },
    { "y210", "rgb24", "matrix=bt709", { 252, 408, 960 }, { 255, 1, 0 }, 0 },

    /* The stages act on the target's codes. Luma 1023 is 1119.93, and 0 is -74.74. */
    { "p210", "gbrp10", "matrix=bt709", { 1023, 512, 512 }, { 1023, 1023, 1023 }, 0 },
    { "p210", "gbrp10", "matrix=bt709 saturate=0", { 1023, 512, 512 }, { 96, 96, 96 }, 0 },
    { "p210", "gbrp10", "matrix=bt709 saturate=0 round=0", { 1023, 512, 512 }, { 95, 95, 95 }, 0 },
    { "p210", "x2bgr10le", "matrix=bt709 saturate=0", { 0, 512, 512 }, { 949, 949, 949 }, 0 },
    /* Floats are unclipped unless asked, and never rounded: these are -64/876 and 1/876. */
    { "yuv420p10", "gbrpf32", "matrix=bt709", { 0, 512, 512 },
      { -0.0730594, -0.0730594, -0.0730594 }, 3e-5 },
    { "yuv420p10", "gbrpf32", "matrix=bt709 saturate=1", { 0, 512, 512 }, { 0, 0, 0 }, 0 },
    { "yuv420p10", "gbrpf32", "matrix=bt709 saturate=1", { 1023, 512, 512 }, { 1, 1, 1 }, 0 },
    { "yuv420p10", "gbrpf32", "matrix=bt709 round=1", { 65, 512, 512 },
      { 0.0011416, 0.0011416, 0.0011416 }, 3e-5 },

    /* Floats beyond white use the headroom, and then clamp or roll over. */
    { "gbrpf32", "p010", "matrix=bt709", { 1.0625, 1.0625, 1.0625 }, { 995, 512, 512 }, 0 },
    { "gbrpf16", "p010", "matrix=bt709 range=pc", { 2, 2, 2 }, { 1023, 512, 512 }, 0 },
    { "gbrpf16", "p010", "matrix=bt709 range=pc saturate=0", { 2, 2, 2 }, { 1022, 512, 512 }, 0 },
    { "gbrpf32", "yuv420p10", "matrix=bt709", { NAN, NAN, NAN }, { 64, 512, 512 }, 0 },
    { "gbrpf32", "yuv444p", "matrix=bt709", { NAN, 1, NAN }, { 173, 42, 26 }, 0 },
    { "gbrpf32", "yuv444p16", "matrix=bt709", { 1e-40, -1e-40, -0.0 }, { 4096, 32768, 32768 }, 0 },
    { "gbrpf32", "y210", "matrix=bt709", { INFINITY, 0, 0 }, { 1023, 0, 1023 }, 0 },
    { "gbrpf32", "p016", "matrix=bt709 saturate=0", { 0, 0, 3e38 }, { 65535, 65535, 0 }, 0 },
    { "gbrpf32", "nv12", "matrix=bt709 saturate=0", { -INFINITY, 0, 0 }, { 0, 255, 0 }, 0 },
    /* Opposite infinities must not meet and make a NaN. */
    { "gbrpf32", "yuv422p12", "matrix=bt709", { INFINITY, -INFINITY, 0 }, { 0, 4095, 4095 }, 0 },

    /* The datasheet's red is 20926/256, 11539/128 and 30664/128, with fewer bits dropped. */
    { "rgb24", "yuv420p10", "", { 255, 0, 0 }, { 327, 361, 958 }, 0 },
    { "rgb24", "yuv420p10", "round=0", { 255, 0, 0 }, { 326, 360, 958 }, 0 },
    /* It rounds a deep source to 8 bits first, and then has the stages of one. */
    { "gbrp10", "yuv444p16", "", { 1021, 2, 0 }, { 20926, 23078, 61328 }, 0 },
    { "gbrpf32", "p216", "round=1", { 7, NAN, -1 }, { 82 << 8, 90 << 8, 240 << 8 }, 0 },
    { "yuv444p10", "rgb24", "", { 1023, 1023, 1023 }, { 255, 125, 0 }, 0 },
    { "yuv444p10", "gbrpf32", "round=1", { 941, 510, 513 }, { 1, 1, 1 }, 1e-7 },
    /* Its white is 32631/32640, and its blue rolls over at any depth. */
    { "nv12", "rgba64le", "", { 235, 128, 128 }, { 65517, 65517, 65517 }, 0 },
    { "yuv444p", "gbrp10", "", { 255, 255, 255 }, { 1023, 503, 0 }, 0 },

    /* Grey is RGB to YCbCr, and luma to RGB. */
    { "gray", "nv24", "matrix=bt709", { 235, 235, 235 }, { 218, 128, 128 }, 0 },
    { "gray", "rgb24", "matrix=bt709", { 235, 235, 235 }, { 255, 255, 255 }, 0 },
    { "gray", "rgb24", "matrix=bt709 range=pc", { 235, 235, 235 }, { 235, 235, 235 }, 0 },
    { "gray10", "p010", "matrix=bt709 rgb_range=tv", { 940, 940, 940 }, { 940, 512, 512 }, 0 },
    /* So the datasheet rounds this one to 8 bits as 254.0 of 255, or as 235.5 of 256. */
    { "ya16be", "vuya", "", { 65278, 65278, 65278 }, { 234, 128, 128 }, 0 },
    { "ya16be", "bgra", "saturate=0", { 60288, 60288, 60288 }, { 0, 0, 0 }, 0 },

    /* Limited RGB has the same red, and keeps what lies beyond black and white. */
    { "rgb24", "yuv420p", "matrix=bt709 rgb_range=tv", { 235, 16, 16 }, { 63, 102, 240 }, 0 },
    { "pal8", "yvyu422", "matrix=bt709 rgb_range=tv", { 3, 3, 3 }, { 3, 128, 128 }, 0 },
    { "yuv410p", "bgra", "matrix=bt709 rgb_range=tv", { 250, 128, 128 }, { 250, 250, 250 }, 0 },
    { "nv12", "gbrp10", "matrix=bt709 rgb_range=tv range=pc", { 255, 128, 128 },
      { 940, 940, 940 }, 0 },
    /* In full range, 255 is 278.29 and 0 is -18.63. */
    { "gbrp", "nv16", "matrix=bt709 rgb_range=tv range=pc", { 255, 255, 255 },
      { 255, 128, 128 }, 0 },
    { "gbrp", "nv16", "matrix=bt709 rgb_range=tv range=pc saturate=0", { 255, 255, 255 },
      { 22, 128, 128 }, 0 },
    { "gbrp", "nv16", "matrix=bt709 rgb_range=tv range=pc saturate=0", { 0, 0, 0 },
      { 237, 128, 128 }, 0 },
    /* It has no whole words: saturate is on, and round keeps the fraction of an 8-bit code. */
    { "gbrp", "p416", "matrix=bt709 rgb_range=tv range=pc", { 0, 0, 0 }, { 0, 32768, 32768 }, 0 },
    { "gbrp", "p416", "matrix=bt709 rgb_range=tv round=1", { 235, 16, 16 },
      { 16015.2, 26198.0, 61440 }, 8.18 },

    /* The source's own fields override the others. */
    { "nv12", "rgb24", "in_matrix=bt709 matrix=bt601", { 63, 102, 240 }, { 255, 1, 0 }, 0 },
    { "yuv422p", "rgb24", "matrix=bt601 range=pc in_range=tv", { 16, 128, 128 }, { 0, 0, 0 }, 0 },
    { "gray", "rgb24", "in_matrix=bt601 in_range=pc", { 235, 235, 235 }, { 235, 235, 235 }, 0 },
    { "gray", "nv12", "matrix=bt709 in_range=tv", { 235, 235, 235 }, { 235, 128, 128 }, 0 },

    /* By way of clipped RGB, these would be 235, 16 and (176, 105, 166). */
    { "yuv420p", "yuv420p", "in_matrix=bt601 matrix=bt709", { 250, 128, 128 },
      { 250, 128, 128 }, 0 },
    { "yuv420p", "yuv420p", "in_matrix=bt601 matrix=bt709", { 7, 128, 128 }, { 7, 128, 128 }, 0 },
    { "yuv420p", "yuv420p", "in_matrix=bt601 matrix=bt709", { 200, 90, 200 },
      { 189.42, 97.54, 198.97 }, 0.53 },
    /* With no matrix named, there is no datasheet, and no rounding to 8 bits. */
    { "yuv420p", "yuv420p", "", { 139, 60, 48 }, { 139, 60, 48 }, 0 },
    { "yuv420p10", "p010", "range=pc", { 1, 1023, 510 }, { 1, 1023, 510 }, 0 },
    /* Limited range widens by a shift, and full range keeps white at the top. */
    { "nv12", "p016", "", { 255, 1, 240 }, { 65280, 256, 61440 }, 0 },
    { "nv12", "p010", "range=pc", { 255, 128, 255 }, { 1023, 512, 1021.49 }, 0.62 },
    { "yuv422p", "yuv422p", "in_range=tv range=pc", { 16, 128, 128 }, { 0, 128, 128 }, 0 },
    { "yuv422p", "yuv422p", "in_range=tv range=pc", { 235, 128, 128 }, { 255, 128, 128 }, 0 },
    { "yuv422p", "nv12", "in_range=pc", { 255, 1, 255 }, { 235, 16, 240 }, 0 },
    /* Ties go up, and 1022 is one that goes over the top. */
    { "p010", "nv12", "", { 402, 406, 1022 }, { 101, 102, 255 }, 0 },
    { "p010", "nv12", "saturate=0", { 402, 406, 1022 }, { 101, 102, 0 }, 0 },
    { "p010", "nv12", "round=0", { 403, 406, 1023 }, { 100, 101, 255 }, 0 },
    /* In full range, these are 278.29, -17.71 and 272.58. */
    { "yuv410p", "nv24", "in_range=tv range=pc saturate=0", { 255, 0, 255 }, { 22, 238, 17 }, 0 },

    /* RGB stays what it is. */
    { "rgb24", "rgb48le", "", { 255, 0, 0 }, { 65535, 0, 0 }, 0 },
    { "gbrap16", "gbrp16", "", { 65535, 65535, 65535 }, { 65535, 65535, 65535 }, 0 },
    { "rgb48be", "bgra", "", { 65535, 32896, 100 }, { 255, 128, 0 }, 0 },
    { "pal8", "x2rgb10le", "in_range=pc rgb_range=tv", { 255, 0, 85 }, { 940, 64, 356 }, 0 },
    { "gbrapf32", "gbrpf32", "", { 4, 0.5, -0.25 }, { 4, 0.5, -0.25 }, 0 },
    { "gbrapf32", "gbrpf32", "saturate=1", { 4, NAN, -0.25 }, { 1, 0, 0 }, 0 },
    { "gbrpf16", "gbrpf32", "round=1", { 4, 0.5, -0.25 }, { 4, 0.5, -0.25 }, 0 },
    { "rgb24", "gbrpf32", "round=1", { 255, 51, 1 }, { 1, 0.2, 1 / 255.0 }, 4e-9 },
    { "gbrp10", "gbrpf32", "in_range=tv", { 940, 283, 64 }, { 1, 0.25, 0 }, 0 },
    { "gbrpf32", "rgb24", "", { INFINITY, NAN, -INFINITY }, { 255, 0, 0 }, 0 },
    { "gbrpf32", "gbrp10", "in_range=pc rgb_range=tv", { 1.0625, 0.25, -0.0625 },
      { 995, 283, 9 }, 0 },
    { "gbrpf32", "gbrp10", "saturate=0", { 2, 3e38, -1 }, { 1022, 1023, 1 }, 0 },

    /* Grey and packed floats are RGB like any other. */
    { "grayf32", "yuv444p", "matrix=bt709", { 0.25, 0.25, 0.25 }, { 71, 128, 128 }, 0 },
    { "yaf16be", "yuv420p", "matrix=bt709", { 1, 1, 1 }, { 235, 128, 128 }, 0 },
    { "grayf32be", "rgb24", "", { 1, 1, 1 }, { 255, 255, 255 }, 0 },
    { "rgbf32", "yuv444p10", "matrix=bt709", { 2, 2, 2 }, { 1023, 512, 512 }, 0 },
    { "rgbf32be", "xv30", "matrix=bt709", { -0.05, -0.05, -0.05 }, { 20, 512, 512 }, 0 },
    /* A highlight is pink unless it is clipped first. */
    { "rgbaf16", "yuv420p", "matrix=bt709", { 2, 1, 1 }, { 255, 102, 240 }, 0 },
    { "rgbaf16", "yuv420p", "matrix=bt709 in_clip=1", { 2, 1, 1 }, { 235, 128, 128 }, 0 },
    { "gbrpf32", "rgbf32", "in_clip=1", { 4, NAN, -0.25 }, { 1, 0, 0 }, 0 },

    /* These are 10/31, 40/63 and 20/31. Widened to 8 bits by shifts, luma would be 555. */
    { "rgb565le", "yuv444p10", "matrix=bt709", { 10, 40, 20 }, { 562.67, 548.65, 371.65 }, 0.53 },
    { "bgr555be", "rgb24", "", { 31, 1, 16 }, { 255, 8, 132 }, 0 },
    { "rgb24", "rgb565be", "", { 255, 130, 12 }, { 31, 32, 1 }, 0 },
    { "nv12", "bgr565le", "matrix=bt709", { 63, 102, 240 }, { 31, 0, 0 }, 0 },
    { "nv12", "rgb555le", "matrix=bt709 saturate=0", { 250, 128, 128 }, { 31, 31, 31 }, 0 },

    /* A grey target is luma. */
    { "rgb24", "gray", "matrix=bt601", { 255, 255, 255 }, { 235, 235, 235 }, 0 },
    { "rgb24", "gray10", "matrix=bt709 range=pc", { 255, 0, 0 }, { 217, 217, 217 }, 0 },
    { "yuv420p", "ya8", "in_matrix=bt601 matrix=bt709", { 200, 90, 200 }, { 189, 189, 189 }, 0 },
    { "p010", "gray16be", "", { 940, 100, 900 }, { 60160, 60160, 60160 }, 0 },
    { "gray", "gray12", "in_range=tv range=pc", { 235, 235, 235 }, { 4095, 4095, 4095 }, 0 },

    /* In limited YCgCo, chroma spans as many codes as luma. */
    { "yuv444p", "rgb24", "matrix=ycgco range=pc", { 100, 78, 178 }, { 200, 50, 100 }, 0 },
    { "rgb24", "nv12", "matrix=ycgco range=pc", { 200, 50, 100 }, { 100, 78, 178 }, 0 },
    /* Its ties of full-range chroma go towards neutral, and those of luma up. */
    { "rgb24", "nv24", "matrix=ycgco range=pc", { 101, 100, 100 }, { 100, 128, 128 }, 0 },
    { "rgb24", "nv24", "matrix=ycgco range=pc", { 100, 101, 100 }, { 101, 128, 128 }, 0 },
    { "rgb24", "nv24", "matrix=ycgco range=pc saturate=0", { 255, 255, 0 }, { 191, 192, 255 }, 0 },
    { "rgb24", "p010", "matrix=ycgco", { 0, 255, 0 }, { 502, 950, 512 }, 0 },
    { "nv12", "nv12", "in_matrix=ycgco in_range=pc matrix=bt709", { 100, 78, 178 },
      { 89.43, 134.86, 191.87 }, 0.53 },
    /* Under gbr, the planes are G, B and R. */
    { "yuv444p", "rgb24", "matrix=gbr range=pc", { 50, 100, 200 }, { 200, 50, 100 }, 0 },
    { "rgb24", "xv30", "matrix=gbr", { 255, 0, 85 }, { 64, 356, 940 }, 0 },
    { "vuya", "yuv420p", "in_matrix=gbr matrix=bt709", { 16, 16, 235 }, { 63, 102, 240 }, 0 },
    { "yuv420p", "nv24", "in_matrix=bt709 matrix=gbr", { 63, 102, 240 }, { 17, 16, 235 }, 0 },
};
/* clang-format on */

static Picture source, target;

static void convert_flat(CscTier tier, CscFormat from, CscFormat to, const char *options,
                         const double colour[3])
{
    const CscConversion c = conversion_of(tier, from, to, 133, 3, options);
    place_source(&source, &c);
    place_target(&target, &c);
    for (int k = 0; k < 3; k++)
        picture_fill_code(&source, k, model_code_of(source.layout, colour[k]));
    convert(&c, &source, &target);
    expect_right(&c, &source, &target);
}

static void test_case(CscTier tier, const Case *known)
{
    convert_flat(tier, model_layout_named(known->from)->format,
                 model_layout_named(known->to)->format, known->options, known->input);
    for (int k = 0; k < 3; k++) {
        const double value = picture_value(&target, k, 0, 0);
        if (!(fabs(value - known->output[k]) <= known->tolerance))
            FAIL("component %d is %.9g, expected %.9g", k, value, known->output[k]);
        expect_flat_code(&target, k, picture_code(&target, k, 0, 0));
    }
}

/* In full range, their chroma is half a code over the top. */
static void test_blue_and_red_do_not_roll_over(CscTier tier, CscFormat from, CscFormat to)
{
    static const char *const options[] = { "matrix=bt601 range=pc saturate=0 round=1",
                                           "matrix=bt2020 range=pc saturate=0 round=0" };
    const ModelLayout *in = model_layout(from), *out = model_layout(to);
    const double full = model_full_scale(in), top = model_full_scale(out);
    /* The stages of these act at 8-bit codes, whose top is not the top of 16. */
    const bool words = in->depth == 8 && out->depth == 16;
    for (int i = 0; i < COUNT_OF(options) && !words; i++) {
        convert_flat(tier, from, to, options[i], (double[3]){ 0, 0, full });
        expect_flat_code(&target, 1, (uint32_t)top);
        convert_flat(tier, from, to, options[i], (double[3]){ full, 0, 0 });
        expect_flat_code(&target, 2, (uint32_t)top);
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    for (int i = 0; i < COUNT_OF(cases); i++)
        test_case(tier, &cases[i]);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        if (model_layout(from)->side == MODEL_RGB && !model_layout(from)->is_float)
            test_blue_and_red_do_not_roll_over(tier, from, to);
    return 0;
}
