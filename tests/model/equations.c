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
    const bool forward = e->to.signal.side == MODEL_YCBCR;
    const CscDirection direction = forward ? CSC_RGB_TO_YCBCR : CSC_YCBCR_TO_RGB;
    const double steps = forward ? e->to.span[0] / 219 : e->to.span[port] / 255;
    const double scale = steps * (LEVEL_ONE >> fraction_bits(direction, port));
    const double *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++)
        levels[x] = nearest_level(scale * datasheet_word(direction, port, port_input(a[x]),
                                                         port_input(b[x]), port_input(c[x])));
}

Encoding encoding_of(const ModelSignal *signal, const int depths[3])
{
    Encoding e = { .signal = *signal };
    for (int c = 0; c < 3; c++) {
        const double unit = (1 << depths[c]) / 256.0, top = depths[c] ? (1 << depths[c]) - 1 : 1;
        const bool chroma = signal->side == MODEL_YCBCR && c != 0;
        const int limited_span = chroma && signal->matrix != CSC_MATRIX_YCGCO ? 224 : 219;
        e.zero[c] = chroma ? 128 * unit : signal->limited ? 16 * unit : 0;
        e.span[c] = signal->limited ? limited_span * unit : top;
    }
    return e;
}

typedef struct Weights {
    double kr, kb;
} Weights;

static Weights weights_of(CscMatrix matrix)
{
    /* H.273, table 4. */
    static const Weights weights[] = {
        [CSC_MATRIX_BT601] = { 0.299, 0.114 },    [CSC_MATRIX_BT709] = { 0.2126, 0.0722 },
        [CSC_MATRIX_BT2020] = { 0.2627, 0.0593 }, [CSC_MATRIX_SMPTE240M] = { 0.212, 0.087 },
        [CSC_MATRIX_FCC] = { 0.30, 0.11 },
    };
    /* Where YCbCr keeps a matrix that has no name, any will do. */
    return weights[matrix ? matrix : CSC_MATRIX_BT601];
}

static void rgb_from_channels(const ModelSignal *signal, const double channels[3], double rgb[3])
{
    const double y = channels[0], cb = channels[1], cr = channels[2];
    if (signal->side == MODEL_RGB) {
        for (int c = 0; c < 3; c++)
            rgb[c] = channels[c];
    } else if (signal->matrix == CSC_MATRIX_YCGCO) {
        rgb[0] = y - cb + cr;
        rgb[1] = y + cb;
        rgb[2] = y - cb - cr;
    } else {
        const Weights k = weights_of(signal->matrix);
        rgb[2] = y + 2 * (1 - k.kb) * cb;
        rgb[0] = y + 2 * (1 - k.kr) * cr;
        rgb[1] = (y - k.kr * rgb[0] - k.kb * rgb[2]) / (1 - k.kr - k.kb);
    }
}

static void channels_from_rgb(const ModelSignal *signal, const double rgb[3], double channels[3])
{
    const double r = rgb[0], g = rgb[1], b = rgb[2];
    if (signal->side == MODEL_RGB) {
        for (int c = 0; c < 3; c++)
            channels[c] = rgb[c];
    } else if (signal->matrix == CSC_MATRIX_YCGCO) {
        channels[0] = g / 2 + (r + b) / 4;
        channels[1] = g / 2 - (r + b) / 4;
        channels[2] = (r - b) / 2;
    } else {
        const Weights k = weights_of(signal->matrix);
        channels[0] = k.kr * r + (1 - k.kr - k.kb) * g + k.kb * b;
        channels[1] = 0.5 * (b - channels[0]) / (1 - k.kb);
        channels[2] = 0.5 * (r - channels[0]) / (1 - k.kr);
    }
}

static void decode(const Encoding *e, const double codes[3], double rgb[3])
{
    double channels[3];
    for (int channel = 0; channel < 3; channel++) {
        const int c = model_component_for(&e->signal, channel);
        channels[channel] = (codes[c] - e->zero[c]) / e->span[c];
    }
    rgb_from_channels(&e->signal, channels, rgb);
}

void encoding_apply(const Encoding *e, const double rgb[3], double codes[3])
{
    double channels[3];
    channels_from_rgb(&e->signal, rgb, channels);
    for (int c = 0; c < 3; c++)
        codes[c] = e->zero[c] + e->span[c] * channels[model_channel_in(&e->signal, c)];
}

/* Every conversion goes by way of R, G and B in real numbers, which nothing clips. */
static double recoded(const Equations *e, int component, const double codes[3])
{
    double rgb[3], results[3];
    decode(&e->from, codes, rgb);
    encoding_apply(&e->to, rgb, results);
    return results[component];
}

static void apply_standard(const Equations *e, int component, double *const inputs[3],
                           Level *levels, int count)
{
    /* The equations are affine, so four points fix them and spare each pixel the divisions. */
    const double baseline = 65536; /* a short one would lose digits */
    const double origin = recoded(e, component, (const double[3]){ 0 }) * LEVEL_ONE;
    double slope[3];
    for (int i = 0; i < 3; i++) {
        double point[3] = { 0 };
        point[i] = baseline;
        slope[i] = (recoded(e, component, point) * LEVEL_ONE - origin) / baseline;
    }

    const double *a = inputs[0], *b = inputs[1], *c = inputs[2];
    for (int x = 0; x < count; x++)
        levels[x] = nearest_level(origin + slope[0] * a[x] + slope[1] * b[x] + slope[2] * c[x]);
}

void equations_apply(const Equations *equations, int component, double *const inputs[3],
                     Level *levels, int count)
{
    if (equations->datasheet)
        apply_datasheet(equations, component, inputs, levels, count);
    else
        apply_standard(equations, component, inputs, levels, count);
}
