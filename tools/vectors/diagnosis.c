/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "diagnosis.h"

#include <stdlib.h>
#include <string.h>

#include "bus.h"

enum {
    REACH = 256, /* latencies are tried this far on both sides of the declared one */
    HISTORY = 4 * REACH,
    PERIOD = 240, /* a multiple of the periods of the usual test patterns */
    TRIAL_BITS = 12,
    STAGINGS = ROUNDINGS * SATURATIONS,
    WIDTHS = 4, /* with and without each stage */
};

#define OUTPUT_ORDERS ((UINT64_C(1) << ORDERS) - 1)
#define ALL_ORDERS    ((UINT64_C(1) << ORDERS * ORDERS) - 1)

/* The setups of one latency that are still possible. */
typedef struct Suspects {
    uint64_t latency;
    uint64_t orders[STAGINGS]; /* bit ORDERS * input_order + output_order */
} Suspects;

/* A pixel and the words that it meets at some latency. */
typedef struct Trial {
    const Suspects *suspects;
    uint8_t pixel[PORTS];
    Literal words[PORTS];
} Trial;

/* Whether all the words in a column of the dump, compared or not, fit a port. */
typedef struct Fit {
    Bus bus;
    bool fails;
} Fit;

struct Diagnosis {
    Setup declared;
    Core cores[WIDTHS];             /* the first has no stage */
    Fit fits[WIDTHS][PORTS][PORTS]; /* by column, then port */

    Suspects suspects[2 * REACH + 1];
    Suspects *live[2 * REACH + 1];
    int live_count;

    uint64_t pixels, dumped, tried;
    uint8_t stimulus[HISTORY][PORTS];
    Literal dump[HISTORY][PORTS];

    /* Flat, patterned and grey pictures keep many suspects alive, but also repeat themselves. */
    uint64_t stimulus_repeats, dump_repeats; /* the last pixels that equal those a PERIOD before */
    Trial recent[1 << TRIAL_BITS];
};

static Rounding rounding_of(int staging)
{
    return (Rounding)(staging % ROUNDINGS);
}

static Saturation saturation_of(int staging)
{
    return (Saturation)(staging / ROUNDINGS);
}

static int width_of(int staging)
{
    return (rounding_of(staging) != ROUND_NONE) + 2 * (saturation_of(staging) != SATURATE_NONE);
}

static uint64_t distance(uint64_t a, uint64_t b)
{
    return a > b ? a - b : b - a;
}

Diagnosis *diagnosis_new(const Core *core, uint64_t latency)
{
    Diagnosis *diagnosis = calloc(1, sizeof(*diagnosis));
    /* No dump is that long, and the sums below stay in range. */
    if (!diagnosis || latency > INT64_MAX)
        return diagnosis;

    const Setup *declared = &diagnosis->declared;
    diagnosis->declared = declared_setup(core, latency);
    for (int width = 0; width < WIDTHS; width++)
        diagnosis->cores[width] = core_describe(core->direction, width & 1, width & 2);

    /* The unsigned ports never reach a limit. */
    const bool can_saturate = diagnosis->cores[0].outputs[0].is_signed;
    for (uint64_t other = latency > REACH ? latency - REACH : 0; other <= latency + REACH;
         other++) {
        Suspects *suspects = &diagnosis->suspects[diagnosis->live_count];
        diagnosis->live[diagnosis->live_count++] = suspects;
        suspects->latency = other;
        for (int staging = 0; staging < STAGINGS; staging++)
            if (can_saturate || saturation_of(staging) == declared->saturation)
                suspects->orders[staging] = ALL_ORDERS;
        if (other == latency)
            suspects->orders[declared->saturation * ROUNDINGS + declared->rounding] &= ~UINT64_C(1);
    }
    return diagnosis;
}

bool diagnosis_has_suspects(const Diagnosis *diagnosis)
{
    return diagnosis->live_count > 0;
}

static bool words_equal(const Literal a[PORTS], const Literal b[PORTS])
{
    return literals_equal(&a[0], &b[0]) && literals_equal(&a[1], &b[1]) &&
           literals_equal(&a[2], &b[2]);
}

static bool words_match(const Literal words[PORTS], const CscPort ports[PORTS],
                        const uint32_t expected[PORTS], const uint8_t order[PORTS])
{
    for (int c = 0; c < PORTS; c++) {
        Bus bus = { 0 };
        uint32_t bits;
        if (words[c].kind == LITERAL_UNKNOWN ||
            !fit_literal(&words[c], &ports[order[c]], &bus, &bits) || bits != expected[order[c]])
            return false;
    }
    return true;
}

/* Returns those of the output orders in which the staged words are the dump's. */
static uint64_t matching_orders(const Diagnosis *diagnosis, int staging, uint64_t orders,
                                const uint32_t unstaged[PORTS], const Literal words[PORTS])
{
    const CscPort *ports = diagnosis->cores[width_of(staging)].outputs;
    uint32_t expected[PORTS];
    for (int p = 0; p < PORTS; p++)
        expected[p] = apply_stages(&diagnosis->cores[0].outputs[p], unstaged[p],
                                   rounding_of(staging), saturation_of(staging));
    for (int order = 0; orders >> order; order++)
        if (orders >> order & 1 && !words_match(words, ports, expected, port_orders[order]))
            orders ^= UINT64_C(1) << order;
    return orders;
}

/* Drops the setups that do not make these words of this pixel. Returns whether any is left. */
static bool narrow_down(const Diagnosis *diagnosis, Suspects *suspects, const uint8_t pixel[PORTS],
                        const Literal words[PORTS])
{
    uint64_t before = 0, after = 0;
    for (int staging = 0; staging < STAGINGS; staging++)
        before |= suspects->orders[staging];

    for (int shift = 0; before >> shift; shift += ORDERS) {
        if (!(before >> shift & OUTPUT_ORDERS))
            continue;
        const uint8_t *order = port_orders[shift / ORDERS];
        const uint8_t inputs[PORTS] = { pixel[order[0]], pixel[order[1]], pixel[order[2]] };
        uint32_t unstaged[PORTS];
        core_run(&diagnosis->cores[0], inputs, unstaged);

        for (int staging = 0; staging < STAGINGS; staging++) {
            const uint64_t orders = suspects->orders[staging] >> shift & OUTPUT_ORDERS;
            if (!orders)
                continue;
            const uint64_t kept = matching_orders(diagnosis, staging, orders, unstaged, words);
            suspects->orders[staging] ^= (orders ^ kept) << shift;
            after |= kept;
        }
    }
    return after != 0;
}

/* Notes the trial, and returns whether these suspects are known to have passed it already. */
static bool recall_trial(Diagnosis *diagnosis, const Suspects *suspects, const uint8_t pixel[PORTS],
                         const Literal words[PORTS])
{
    const uint32_t key =
        (uint32_t)suspects->latency << 24 | pixel[0] << 16 | pixel[1] << 8 | pixel[2];
    Trial *trial = &diagnosis->recent[key * UINT32_C(0x9e3779b1) >> (32 - TRIAL_BITS)];
    if (trial->suspects == suspects && memcmp(trial->pixel, pixel, PORTS) == 0 &&
        words_equal(trial->words, words))
        return true;
    trial->suspects = suspects;
    memcpy(trial->pixel, pixel, PORTS);
    memcpy(trial->words, words, sizeof(trial->words));
    return false;
}

static void try_next_pixel(Diagnosis *diagnosis)
{
    const uint64_t number = diagnosis->tried++;
    const uint8_t *pixel = diagnosis->stimulus[number % HISTORY];
    int kept = 0;
    for (int i = 0; i < diagnosis->live_count; i++) {
        Suspects *suspects = diagnosis->live[i];
        const uint64_t position = number + suspects->latency;
        const Literal *words = diagnosis->dump[position % HISTORY];
        if (position >= diagnosis->dumped || recall_trial(diagnosis, suspects, pixel, words) ||
            narrow_down(diagnosis, suspects, pixel, words))
            diagnosis->live[kept++] = suspects;
    }
    diagnosis->live_count = kept;
}

void diagnosis_add_stimulus(Diagnosis *diagnosis, const uint8_t pixel[PORTS])
{
    if (!diagnosis->live_count)
        return;

    /* A pixel waits until the dump has reached the longest latency. */
    if (diagnosis->pixels > REACH) {
        const bool dump_is_over =
            diagnosis->dumped + REACH <= diagnosis->tried + diagnosis->declared.latency;
        if (dump_is_over ||
            (diagnosis->stimulus_repeats > REACH && diagnosis->dump_repeats > 2 * REACH))
            diagnosis->tried++;
        else
            try_next_pixel(diagnosis);
    }

    const uint64_t number = diagnosis->pixels++;
    const bool repeats =
        number >= PERIOD &&
        memcmp(pixel, diagnosis->stimulus[(number - PERIOD) % HISTORY], PORTS) == 0;
    diagnosis->stimulus_repeats = repeats ? diagnosis->stimulus_repeats + 1 : 0;
    memcpy(diagnosis->stimulus[number % HISTORY], pixel, PORTS);
}

static void fit_column(Diagnosis *diagnosis, int column, const Literal *word)
{
    /* The common case, in which all the widths stay possible. */
    if (word->kind == LITERAL_BITS && word->value <= UINT8_MAX)
        return;
    for (int width = 0; width < WIDTHS; width++) {
        for (int p = 0; p < PORTS; p++) {
            Fit *fit = &diagnosis->fits[width][column][p];
            uint32_t bits;
            if (!fit->fails)
                fit->fails =
                    !fit_literal(word, &diagnosis->cores[width].outputs[p], &fit->bus, &bits);
        }
    }
}

void diagnosis_add_dump(Diagnosis *diagnosis, const Literal words[PORTS])
{
    if (!diagnosis->live_count)
        return;
    const uint64_t number = diagnosis->dumped++;
    const bool repeats =
        number >= PERIOD && words_equal(words, diagnosis->dump[(number - PERIOD) % HISTORY]);
    diagnosis->dump_repeats = repeats ? diagnosis->dump_repeats + 1 : 0;
    for (int c = 0; c < PORTS; c++)
        fit_column(diagnosis, c, &words[c]);

    /* A long tail must not push out the words that are still to be tried. */
    if (number < diagnosis->pixels + diagnosis->declared.latency + REACH)
        memcpy(diagnosis->dump[number % HISTORY], words, sizeof(diagnosis->dump[0]));
}

static uint64_t count_compared(const Diagnosis *diagnosis, uint64_t latency)
{
    const uint64_t left = diagnosis->dumped > latency ? diagnosis->dumped - latency : 0;
    return left < diagnosis->pixels ? left : diagnosis->pixels;
}

static bool has_right_length(const Diagnosis *diagnosis, uint64_t latency)
{
    return diagnosis->dumped == diagnosis->pixels + latency;
}

/* A latency proves nothing if it compares only a few words, or merely leaves the wrong ones out. */
static bool is_convincing(const Diagnosis *diagnosis, const Faults *faults, uint64_t latency)
{
    const uint64_t compared = count_compared(diagnosis, latency);
    if (has_right_length(diagnosis, latency) && latency != diagnosis->declared.latency)
        return true;
    return faults->any && faults->last >= latency && faults->first < latency + compared &&
           2 * compared >= count_compared(diagnosis, diagnosis->declared.latency);
}

static bool dump_fits(const Diagnosis *diagnosis, int staging, int output_order)
{
    for (int c = 0; c < PORTS; c++)
        if (diagnosis->fits[width_of(staging)][c][port_orders[output_order][c]].fails)
            return false;
    return true;
}

static bool is_likelier(const Diagnosis *diagnosis, const Setup *a, const Setup *b)
{
    const Setup *declared = &diagnosis->declared;
    if (count_mistakes(declared, a) != count_mistakes(declared, b))
        return count_mistakes(declared, a) < count_mistakes(declared, b);
    if (has_right_length(diagnosis, a->latency) != has_right_length(diagnosis, b->latency))
        return has_right_length(diagnosis, a->latency);
    return distance(a->latency, declared->latency) < distance(b->latency, declared->latency);
}

bool diagnosis_conclude(Diagnosis *diagnosis, const Faults *faults, Setup *setup)
{
    while (diagnosis->tried < diagnosis->pixels)
        try_next_pixel(diagnosis);

    bool found = false;
    for (int i = 0; i < diagnosis->live_count; i++) {
        const Suspects *suspects = diagnosis->live[i];
        if (!is_convincing(diagnosis, faults, suspects->latency))
            continue;
        for (int staging = 0; staging < STAGINGS; staging++) {
            for (int bit = 0; suspects->orders[staging] >> bit; bit++) {
                const Setup suspect = { suspects->latency, bit / ORDERS, bit % ORDERS,
                                        rounding_of(staging), saturation_of(staging) };
                if (suspects->orders[staging] >> bit & 1 &&
                    dump_fits(diagnosis, staging, suspect.output_order) &&
                    (!found || is_likelier(diagnosis, &suspect, setup))) {
                    *setup = suspect;
                    found = true;
                }
            }
        }
    }
    return found;
}
