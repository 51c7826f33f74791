/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "equations.h"

#include <math.h>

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

static inline int32_t datasheet_word(CscDirection direction, int port, int a, int b, int c)
{
    return direction == CSC_RGB_TO_YCBCR ? forward_word(port, a, b, c)
                                         : inverse_word(port, a, b, c);
}

void model_port_words(CscDirection direction, bool round, bool saturate, const uint8_t input[3],
                      int32_t words[3])
{
    const Stages stages = stages_of(round, saturate, 255);
    for (int port = 0; port < 3; port++) {
        const int shift = LEVEL_BITS - fraction_bits(direction, port);
        const Level word = datasheet_word(direction, port, input[0], input[1], input[2]);
        words[port] = (int32_t)(level_staged(&stages, word * (1 << shift)) >> shift);
    }
}

static inline Level nearest_level(double level)
{
    return (Level)(level + copysign(0.5, level));
}

/* The ports take bytes, which Lanczos overshoots. */
static inline int port_input(double input)
{
    const int nearest = (int)(input + 0.5);
    return nearest < 0 ? 0 : nearest < 255 ? nearest : 255;
}

static void apply_datasheet(const Equations *e, int port, double *const inputs[3], Level *levels,
                            int count)
{
    const CscDirection direction = e->direction;
    const double steps =
        direction == CSC_RGB_TO_YCBCR ? 1 << (e->ycbcr_depth - 8) : e->rgb_white / 255;
    const double scale = steps * (LEVEL_ONE >> fraction_bits(direction, port));
    const double *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++)
        levels[x] = nearest_level(scale * datasheet_word(direction, port, port_input(a[x]),
                                                         port_input(b[x]), port_input(c[x])));
}

typedef struct Standard {
    double kr, kb;
    double rgb_black, rgb_span;
    double black, neutral, luma_span, chroma_span;
} Standard;

static Standard standard_of(const Equations *e)
{
    /* H.273, table 4. */
    static const double weights[][2] = {
        [CSC_MATRIX_BT601] = { 0.299, 0.114 },    [CSC_MATRIX_BT709] = { 0.2126, 0.0722 },
        [CSC_MATRIX_BT2020] = { 0.2627, 0.0593 }, [CSC_MATRIX_SMPTE240M] = { 0.212, 0.087 },
        [CSC_MATRIX_FCC] = { 0.30, 0.11 },
    };
    const double *k = weights[e->matrix];
    const double unit = 1 << (e->ycbcr_depth - 8), top = (1 << e->ycbcr_depth) - 1;
    const bool full = e->range == CSC_RANGE_FULL;
    return (Standard){
        .kr = k[0],
        .kb = k[1],
        .rgb_black = e->rgb_black,
        .rgb_span = e->rgb_white - e->rgb_black,
        .black = full ? 0 : 16 * unit,
        .neutral = 128 * unit,
        .luma_span = full ? top : 219 * unit,
        .chroma_span = full ? top : 224 * unit,
    };
}

static double standard_forward(const Standard *s, int component, const double rgb[3])
{
    const double r = (rgb[0] - s->rgb_black) / s->rgb_span;
    const double g = (rgb[1] - s->rgb_black) / s->rgb_span;
    const double b = (rgb[2] - s->rgb_black) / s->rgb_span;
    const double y = s->kr * r + (1 - s->kr - s->kb) * g + s->kb * b;
    if (component == 0)
        return s->black + s->luma_span * y;
    const double difference = component == 1 ? (b - y) / (1 - s->kb) : (r - y) / (1 - s->kr);
    return s->neutral + s->chroma_span * 0.5 * difference;
}

static double standard_inverse(const Standard *s, int component, const double ycbcr[3])
{
    const double y = (ycbcr[0] - s->black) / s->luma_span;
    const double b = y + 2 * (1 - s->kb) * (ycbcr[1] - s->neutral) / s->chroma_span;
    const double r = y + 2 * (1 - s->kr) * (ycbcr[2] - s->neutral) / s->chroma_span;
    const double g = (y - s->kr * r - s->kb * b) / (1 - s->kr - s->kb);
    return s->rgb_black + s->rgb_span * (component == 0 ? r : component == 1 ? g : b);
}

static void apply_standard(const Equations *e, int component, double *const inputs[3],
                           Level *levels, int count)
{
    const Standard standard = standard_of(e);
    const bool forward = e->direction == CSC_RGB_TO_YCBCR;
    double (*equation)(const Standard *, int, const double *) =
        forward ? standard_forward : standard_inverse;

    /* The equations are affine, so four points fix them and spare each pixel the divisions. */
    const double baseline = 65536; /* a short one would lose digits */
    const double origin = equation(&standard, component, (const double[3]){ 0 }) * LEVEL_ONE;
    double slope[3];
    for (int i = 0; i < 3; i++) {
        double point[3] = { 0 };
        point[i] = baseline;
        slope[i] = (equation(&standard, component, point) * LEVEL_ONE - origin) / baseline;
    }

    const double *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++)
        levels[x] = nearest_level(origin + slope[0] * a[x] + slope[1] * b[x] + slope[2] * c[x]);
}

void equations_apply(const Equations *equations, int component, double *const inputs[3],
                     Level *levels, int count)
{
    if (equations->matrix == CSC_MATRIX_DATASHEET)
        apply_datasheet(equations, component, inputs, levels, count);
    else
        apply_standard(equations, component, inputs, levels, count);
}
