/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Checking and timing. */

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "frames.h"

#define SAMPLE_SECONDS   0.002
#define SETTLING_SECONDS 0.008
#define SETTLING_FRAMES  6
#define ROTATION_PIXELS  90e6 /* 400 MB or more, with the target */
/* A contender that has had three samples and this long sits out the other rounds. */
#define PATIENCE_SECONDS 0.15

/* The frames of the race's formats, and of the planar ones that stand in for them. */
typedef struct Track {
    Frames sources[2], targets[2];
    int next; /* goes on from one contender to the next, so that none finds a frame in the cache */
    Frames expected;
    CscConversion expected_job;
} Track;

Contender *enter(Race *race, const char *name, const char *setting, CscChroma chroma,
                 RunFunction *run)
{
    if (race->count == MAX_CONTENDERS)
        die("too many contenders");
    Contender *contender = &race->contenders[race->count++];
    *contender = (Contender){ .name = name, .setting = setting, .job = CSC_CONVERSION_INIT };
    contender->job.width = race->set->width;
    contender->job.height = race->set->height;
    contender->job.source_format = race->from;
    contender->job.target_format = race->to;
    contender->job.chroma = chroma;
    if (race->change & CHANGE_MATRIX)
        contender->job.source_matrix = CSC_MATRIX_BT601;
    if (race->change & CHANGE_RANGE)
        contender->job.source_range = CSC_SOURCE_RANGE_FULL;
    contender->any_chroma = !resamples_chroma(race);
    contender->run = run;
    return contender;
}

Contender *enter_peer(Race *race, const char *name, const char *setting, CscChroma chroma,
                      RunFunction *run)
{
    Contender *contender = enter(race, name, setting, chroma, run);
    contender->job.matrix = is_same_side(race) ? CSC_MATRIX_BT709 : CSC_MATRIX_BT601;
    contender->any_matrix = true;
    contender->tolerance = 5;
    return contender;
}

static const Frames *frames_for(Frames slots[2], CscFormat format, const WorkingSet *set,
                                bool painted)
{
    Frames *frames = slots + (slots[0].bytes && slots[0].format != format);
    if (!frames->bytes) {
        const int count = set->rotates ? (int)(ROTATION_PIXELS / set->width / set->height) + 1 : 1;
        *frames = allocate_frames(format, set, count);
        if (painted)
            paint_frames(frames, set);
    }
    return frames;
}

static void run_frames(const Race *race, Track *track, const Contender *contender, int count)
{
    const Frames *from = frames_for(track->sources, contender->job.source_format, race->set, true);
    const Frames *to = frames_for(track->targets, contender->job.target_format, race->set, false);
    while (count--) {
        const CscSource source = source_of(from, track->next);
        const CscTarget target = target_of(to, track->next);
        contender->run(contender, &source, &target);
        track->next = (track->next + 1) % from->count;
    }
}

/* The reference's result, kept for as long as contenders have the same job. */
static const Frames *expected_frame(const Race *race, Track *track, CscConversion job)
{
    job.max_tier = CSC_TIER_C;
    if (!track->expected.bytes || memcmp(&job, &track->expected_job, sizeof(job)) != 0) {
        free(track->expected.bytes);
        track->expected = allocate_frames(job.target_format, race->set, 1);
        track->expected_job = job;
        convert_once(&job, frames_for(track->sources, job.source_format, race->set, true),
                     &track->expected);
    }
    return &track->expected;
}

static int largest_difference(const uint8_t *a, const uint8_t *b, size_t size)
{
    uint8_t largest = 0;
    for (size_t i = 0; i < size; i++) {
        const uint8_t difference = a[i] > b[i] ? a[i] - b[i] : b[i] - a[i];
        largest = difference > largest ? difference : largest;
    }
    return largest;
}

/* In 8-bit steps. Deeper pictures are compared once they are taken back to 8 bits. */
static int distance(const Race *race, const CscConversion *job, const Frames *a, const Frames *b)
{
    if (depth_of(a->format) == 8)
        return largest_difference(a->bytes, b->bytes, a->frame_bytes);

    const CscFormat other_side = is_rgb(a->format) ? CSC_FORMAT_YUV444P : CSC_FORMAT_GBRP;
    const Frames bytes[2] = { allocate_frames(other_side, race->set, 1),
                              allocate_frames(other_side, race->set, 1) };
    CscConversion back = *job;
    back.source_matrix = back.source_range = 0;
    convert_once(&back, a, &bytes[0]);
    convert_once(&back, b, &bytes[1]);
    const int difference = largest_difference(bytes[0].bytes, bytes[1].bytes, bytes[0].frame_bytes);
    free(bytes[0].bytes);
    free(bytes[1].bytes);
    return difference;
}

static void check(const Race *race, Track *track, const Contender *contender)
{
    const Frames *to = frames_for(track->targets, contender->job.target_format, race->set, false);
    memset(to->bytes, 0, to->frame_bytes);
    track->next = 0;
    run_frames(race, track, contender, 1);

    if (contender->tolerance == UNCONVERTED) {
        if (memchr(to->bytes, 0, to->frame_bytes))
            die("the floor (%s) left bytes unwritten", contender->setting);
        return;
    }
    const Frames *expected = expected_frame(race, track, contender->job);
    const int difference = contender->tolerance
                               ? distance(race, &contender->job, to, expected)
                               : largest_difference(to->bytes, expected->bytes, to->frame_bytes);
    if (difference > contender->tolerance)
        die("%s (%s) is off by %d for %s", contender->name, contender->setting, difference,
            pair_name(race));
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Returns the seconds that it took. */
static double take_sample(const Race *race, Track *track, Contender *contender)
{
    const double pixels = (double)race->set->width * race->set->height;
    /* This leaves the cache as the contender itself does, and sizes the sample. */
    const double start = now();
    int frames = 0;
    do {
        run_frames(race, track, contender, 1);
        frames++;
    } while (now() - start < SAMPLE_SECONDS);

    /* After a contender with other frames, the L3 cache takes a few rounds to come over. */
    for (int i = frames; i < SETTLING_FRAMES && now() - start < SETTLING_SECONDS; i++)
        run_frames(race, track, contender, 1);

    const double warm = now();
    run_frames(race, track, contender, frames);
    const double end = now();
    contender->rates[contender->samples++] = pixels * frames / (end - warm) * 1e-9;
    return end - start;
}

static int by_value(const void *a, const void *b)
{
    const double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

void run_race(Race *race, int repeats)
{
    Track track = { 0 };
    double seconds[MAX_CONTENDERS] = { 0 };

    for (int i = 0; i < race->count; i++)
        check(race, &track, &race->contenders[i]);
    for (int round = 0; round < repeats; round++)
        for (int i = 0; i < race->count; i++)
            if (round < 3 || seconds[i] < PATIENCE_SECONDS)
                seconds[i] += take_sample(race, &track, &race->contenders[i]);
    for (int i = 0; i < race->count; i++)
        qsort(race->contenders[i].rates, race->contenders[i].samples, sizeof(double), by_value);

    for (int i = 0; i < 2; i++) {
        free(track.sources[i].bytes);
        free(track.targets[i].bytes);
    }
    free(track.expected.bytes);
}

void release_race(Race *race)
{
    for (int i = 0; i < race->count; i++)
        if (race->contenders[i].release)
            race->contenders[i].release(race->contenders[i].state);
}

double median(const Contender *contender)
{
    const int n = contender->samples;
    return (contender->rates[(n - 1) / 2] + contender->rates[n / 2]) / 2;
}

double spread(const Contender *contender)
{
    const int n = contender->samples;
    return (contender->rates[n - 1 - n / 4] - contender->rates[n / 4]) / 2 / median(contender);
}
