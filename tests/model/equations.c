/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "equations.h"

#include "model.h"

static int fraction_bits(CscDirection direction, int port)
{
    return direction == CSC_RGB_TO_YCBCR && port == 0 ? 8 : 7;
}

static inline int32_t forward_word(int port, int r, int g, int b)
{
    if (port == 0)
        return 66 * r + 129 * g + 25 * b + 4096;
    if (port == 1)
        return -19 * r - 37 * g + 56 * b + 16384;
    return 56 * r - 47 * g - 9 * b + 16384;
}

static inline int32_t inverse_word(int port, int y, int cb, int cr)
{
    const int32_t luma = 149 * (y - 16);
    if (port == 0)
        return luma + 204 * (cr - 128);
    if (port == 1)
        return luma - 104 * (cr - 128) - 50 * (cb - 128);
    const int32_t b = luma + 258 * (cb - 128);
    return b > 65535 ? b - 131072 : b; /* the port has 17 bits */
}

static inline int32_t datasheet_level(CscDirection direction, int port, int a, int b, int c)
{
    const int32_t word =
        direction == CSC_RGB_TO_YCBCR ? forward_word(port, a, b, c) : inverse_word(port, a, b, c);
    return word * (LEVEL_ONE >> fraction_bits(direction, port));
}

void model_port_words(CscDirection direction, bool round, bool saturate, const uint8_t input[3],
                      int32_t words[3])
{
    for (int port = 0; port < 3; port++) {
        const int32_t level = datasheet_level(direction, port, input[0], input[1], input[2]);
        const int shift = LEVEL_BITS - fraction_bits(direction, port);
        words[port] = level_staged(level, round, saturate) >> shift;
    }
}

/* The ports take whole numbers. */
static inline int port_input(int32_t input)
{
    return (input + INPUT_ONE / 2) >> INPUT_BITS;
}

typedef struct Standard {
    double kr, kb;
    double black, luma_span, chroma_span;
} Standard;

static Standard standard_of(const CscConversion *conversion)
{
    /* H.273, table 4. */
    static const double weights[][2] = {
        [CSC_MATRIX_BT601] = { 0.299, 0.114 },    [CSC_MATRIX_BT709] = { 0.2126, 0.0722 },
        [CSC_MATRIX_BT2020] = { 0.2627, 0.0593 }, [CSC_MATRIX_SMPTE240M] = { 0.212, 0.087 },
        [CSC_MATRIX_FCC] = { 0.30, 0.11 },
    };
    const double *k = weights[conversion->matrix];
    if (conversion->range == CSC_RANGE_FULL)
        return (Standard){ k[0], k[1], 0, 255, 255 };
    return (Standard){ k[0], k[1], 16, 219, 224 };
}

static double standard_forward(const Standard *s, int component, const double rgb[3])
{
    const double r = rgb[0] / 255, g = rgb[1] / 255, b = rgb[2] / 255;
    const double y = s->kr * r + (1 - s->kr - s->kb) * g + s->kb * b;
    if (component == 0)
        return s->black + s->luma_span * y;
    const double difference = component == 1 ? (b - y) / (1 - s->kb) : (r - y) / (1 - s->kr);
    return 128 + s->chroma_span * 0.5 * difference;
}

static double standard_inverse(const Standard *s, int component, const double ycbcr[3])
{
    const double y = (ycbcr[0] - s->black) / s->luma_span;
    const double b = y + 2 * (1 - s->kb) * (ycbcr[1] - 128) / s->chroma_span;
    const double r = y + 2 * (1 - s->kr) * (ycbcr[2] - 128) / s->chroma_span;
    const double g = (y - s->kr * r - s->kb * b) / (1 - s->kr - s->kb);
    return 255 * (component == 0 ? r : component == 1 ? g : b);
}

static void apply_standard(const Standard *standard, CscDirection direction, int component,
                           int32_t *const inputs[3], int32_t *levels, int count)
{
    double (*equation)(const Standard *, int, const double *) =
        direction == CSC_RGB_TO_YCBCR ? standard_forward : standard_inverse;

    /* The equations are affine, so four points fix them and spare each pixel the divisions. */
    const double origin = equation(standard, component, (const double[3]){ 0 });
    double slope[3];
    for (int i = 0; i < 3; i++) {
        double unit[3] = { 0 };
        unit[i] = 1;
        slope[i] = (equation(standard, component, unit) - origin) / INPUT_ONE;
    }

    const int32_t *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++) {
        const double level =
            (origin + slope[0] * a[x] + slope[1] * b[x] + slope[2] * c[x]) * LEVEL_ONE;
        levels[x] = (int32_t)(level + (level < 0 ? -0.5 : 0.5));
    }
}

void equations_apply(const CscConversion *conversion, CscDirection direction, int component,
                     int32_t *const inputs[3], int32_t *levels, int count)
{
    if (conversion->matrix != CSC_MATRIX_DATASHEET) {
        const Standard standard = standard_of(conversion);
        apply_standard(&standard, direction, component, inputs, levels, count);
        return;
    }
    const int32_t *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++)
        levels[x] = datasheet_level(direction, component, port_input(a[x]), port_input(b[x]),
                                    port_input(c[x]));
}
