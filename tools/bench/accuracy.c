/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The error of csc and its peers, for BT.601 in limited range and 4:4:4, over all 2^24 inputs. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "frames.h"

enum {
    SIDE = 4096,
    PIXELS = SIDE * SIDE
};

static const WorkingSet all_inputs = { .name = "all", .width = SIDE, .height = SIDE };

/* Component 0 is R or Y. */
static uint8_t *sample(const Frames *frames, int pixel, int component)
{
    if (frames->format == CSC_FORMAT_BGRA)
        return frames->bytes + 4 * pixel + 2 - component;
    const int plane = frames->format == CSC_FORMAT_GBRP ? (component + 2) % 3 : component;
    return frames->bytes + frames->offsets[plane] + pixel;
}

static int input(int pixel, int component)
{
    return pixel >> (8 * component) & 255;
}

/* ITU-T H.273 in real numbers. */
static void real_result(int pixel, bool forward, double result[3])
{
    const double kr = 0.299, kb = 0.114, kg = 1 - kr - kb;
    const int a = input(pixel, 0), b = input(pixel, 1), c = input(pixel, 2);
    if (forward) {
        const double y = kr * a + kg * b + kb * c;
        result[0] = 16 + y * 219 / 255;
        result[1] = 128 + (c - y) / (1 - kb) * 112 / 255;
        result[2] = 128 + (a - y) / (1 - kr) * 112 / 255;
    } else {
        const double y = (a - 16) * 255.0 / 219;
        result[0] = y + (c - 128) * (1 - kr) * 255 / 112;
        result[2] = y + (b - 128) * (1 - kb) * 255 / 112;
        result[1] = (y - kr * result[0] - kb * result[2]) / kg;
    }
}

/* Some converters roll over on codes that video should not have, so those are counted apart. */
static bool is_nominal(int pixel)
{
    return input(pixel, 0) >= 16 && input(pixel, 0) <= 235 && abs(input(pixel, 1) - 128) <= 112 &&
           abs(input(pixel, 2) - 128) <= 112;
}

static void print_errors(const Contender *contender, const Frames *to)
{
    const bool forward = !is_rgb(to->format);
    double worst = 0, worst_nominal = 0, nearest = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        double real[3];
        real_result(pixel, forward, real);
        for (int c = 0; c < 3; c++) {
            const double error = fabs(*sample(to, pixel, c) - fmin(fmax(real[c], 0), 255));
            worst = fmax(worst, error);
            if (forward || is_nominal(pixel))
                worst_nominal = fmax(worst_nominal, error);
            nearest += error <= 0.5 + 1e-9;
        }
    }
    const char *matrix = contender->job.matrix == CSC_MATRIX_DATASHEET ? "datasheet" : "bt601";
    printf("| %-8s | %-7s | %-28s | %7.3f | %7.3f | %6.2f%% |\n", forward ? "to YCbCr" : "to RGB",
           contender->any_matrix ? contender->name : "csc",
           contender->any_matrix ? contender->setting : matrix, worst, worst_nominal,
           nearest / 3 / PIXELS * 100);
}

static void measure(const Contender *contender)
{
    const Frames from = allocate_frames(contender->job.source_format, &all_inputs, 1);
    const Frames to = allocate_frames(contender->job.target_format, &all_inputs, 1);
    for (int pixel = 0; pixel < PIXELS; pixel++)
        for (int c = 0; c < 3; c++)
            *sample(&from, pixel, c) = (uint8_t)input(pixel, c);

    const CscSource source = source_of(&from, 0);
    const CscTarget target = target_of(&to, 0);
    contender->run(contender, &source, &target);
    print_errors(contender, &to);
    free(from.bytes);
    free(to.bytes);
}

void print_accuracy(const Peer *const *peers, int peer_count)
{
    static const CscFormat formats[2] = { CSC_FORMAT_BGRA, CSC_FORMAT_YUV444P };
    static Race race;

    printf("| %-8s | %-7s | %-28s | %7s | %7s | %7s |\n", "", "library", "setting", "worst",
           "nominal", "nearest");
    puts("|---|---|---|--:|--:|--:|");
    for (int i = 0; i < 2; i++) {
        race = (Race){ .set = &all_inputs, formats[i], formats[!i], .for_accuracy = true };
        enter_tier(&race, CSC_TIER_BEST,
                   (Method){ .matrix = CSC_MATRIX_BT601, .chroma = CSC_CHROMA_FAST });
        enter_tier(&race, CSC_TIER_BEST,
                   (Method){ .matrix = CSC_MATRIX_DATASHEET, .chroma = CSC_CHROMA_FAST });
        for (int p = 0; p < peer_count; p++)
            if (peers[p]->enter)
                peers[p]->enter(&race);
        for (int c = 0; c < race.count; c++)
            measure(&race.contenders[c]);
        release_race(&race);
    }
}
