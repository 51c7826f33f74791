/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/matrix.h"

#include "lib/choose/alpha/background.h"
#include "lib/choose/alpha/weighted.h"
#include "lib/choose/chroma_down.h"
#include "lib/choose/chroma_up.h"
#include "lib/choose/direct.h"
#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"
#include "simd/tabled.h"

/* The form of the sums, if the matrix leaves it to another step to make them codes; else none. */
static CscForm unfinished_form(const CscRecipe *recipe)
{
    const CscLayout *target = recipe->target.layout;
    if (csc_takes_background_late(recipe))
        return CSC_FORM_floats;
    /* The datasheet's deeper RGB is what its floats would be, quantised. */
    if (recipe->target.is_rgb)
        return recipe->datasheet && target->bits > 8 && !csc_is_float(target) ? CSC_FORM_floats
                                                                              : CSC_FORM_none;
    /* Whole words may lack a stage, or their stretch. */
    const bool lacking = recipe->stages.round || recipe->stages.saturate || !recipe->target.limited;
    return csc_holds_whole_words(recipe) && lacking ? CSC_FORM_words : CSC_FORM_none;
}

/* Every arithmetic whose kernels give the recipe's bits. */
static int arithmetics_to_ycbcr(const CscRecipe *recipe)
{
    if (recipe->to_ycbcr.in_floats)
        return CSC_ARITHMETIC_float;
    const bool whole = csc_holds_whole_words(recipe) && !recipe->dither;
    return (recipe->datasheet ? CSC_ARITHMETIC_datasheet : CSC_ARITHMETIC_accurate) |
           CSC_ARITHMETIC_fixed | (whole ? CSC_ARITHMETIC_whole : 0);
}

/* The weights of R and B in luma that the matrices span, of CSC_WEIGHT_ONE, but for YCgCo. */
enum {
    LEAST_KR = 2120,
    MOST_KR = 3000,
    LEAST_KB = 593,
    MOST_KB = 1140,
};

/* The direct kernels lack cross terms, and only just fit their factors and sums into words. */
static bool suits_direct_kernels(const CscCoefficients *matrix)
{
    const int64_t kr = matrix->to_ycbcr[CSC_Y][CSC_R].over,
                  kb = matrix->to_ycbcr[CSC_Y][CSC_B].over;
    return !csc_has_cross_terms(matrix) && kr >= LEAST_KR && kr <= MOST_KR && kb >= LEAST_KB &&
           kb <= MOST_KB;
}

static int arithmetics_to_rgb(const CscRecipe *recipe)
{
    const bool saturates = recipe->stages.saturate;
    if (!csc_has_one_luma_factor(&recipe->to_rgb))
        return CSC_ARITHMETIC_none;
    if (recipe->to_rgb.in_floats)
        return CSC_ARITHMETIC_float;
    if (!suits_direct_kernels(recipe->source.matrix))
        return CSC_ARITHMETIC_fixed;
    if (csc_is_held_to_bytes(recipe) && recipe->target.layout->bits > 8)
        return CSC_ARITHMETIC_whole;
    if (recipe->datasheet)
        return saturates ? CSC_ARITHMETIC_datasheet : CSC_ARITHMETIC_wrap;
    if (csc_has_byte_sums(recipe))
        return CSC_ARITHMETIC_fixed | (saturates ? CSC_ARITHMETIC_accurate : CSC_ARITHMETIC_wrap);
    return CSC_ARITHMETIC_fixed | (saturates ? CSC_ARITHMETIC_deep_rgb : 0);
}

static CscChoices choices_of(const CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    CscChoices choices = { .inputs = csc_input_forms(b, 0), .outputs = csc_output_forms(b, 0) };
    if (recipe->target.is_rgb) {
        choices.arithmetics = arithmetics_to_rgb(recipe);
        choices.ways = csc_ways_up(b);
    } else {
        choices.arithmetics = arithmetics_to_ycbcr(recipe);
        choices.ways = csc_ways_down(b);
    }
    /* Sums that another step must finish cannot go straight into the target's form. */
    const CscForm unfinished = unfinished_form(recipe);
    if (unfinished)
        choices.outputs = (CscChain){ { unfinished } };
    return choices;
}

/* A kernel that takes a background itself comes first. */
static const CscEntry *most_direct(const CscBuilder *b)
{
    const CscChoices choices = choices_of(b);
    if (b->recipe->background.applies && csc_matrix_takes_words(b->recipe)) {
        CscChoices over = choices;
        over.arithmetics = CSC_ARITHMETIC_over;
        over.inputs = csc_chain_from(b->source, CSC_R, csc_form_of(b->source, CSC_R), false);
        const CscEntry *entry = csc_most_direct(b, &over);
        if (entry)
            return entry;
    }
    return csc_most_direct(b, &choices);
}

/* A step of the matrix while it is given its rows. */
typedef struct Matrix {
    CscRequest request;
    /* What each of its results is, if another step must finish it. */
    struct {
        bool waits;
        int component, line;
    } unfinished[CSC_OPERANDS];
} Matrix;

static Matrix start_matrix(CscKey key, int line)
{
    return (Matrix){ .request = { .key = key, .rounds = true, .line = line } };
}

static void give_result(CscBuilder *b, Matrix *m, int dst, int component, int line, CscForm form)
{
    const CscKey *key = &m->request.key;
    const bool finishes = key->arithmetic == CSC_ARITHMETIC_whole && key->job != CSC_JOB_to_rgb;
    if (!unfinished_form(b->recipe) || finishes) {
        m->request.dst[dst] = csc_result_row(b, component, line, form);
        return;
    }
    m->request.dst[dst] = csc_new_buffer(b, form, csc_form_shift(b->target, component, form));
    m->unfinished[dst].waits = true;
    m->unfinished[dst].component = component;
    m->unfinished[dst].line = line;
}

/* The step that makes codes of an unfinished row. */
static void finish(CscBuilder *b, CscRowId row, int component, int line)
{
    const CscRecipe *recipe = b->recipe;
    CscRequest request = { .key = csc_key(CSC_JOB_stretch, CSC_FORM_words, CSC_FORM_words),
                           .src = { row },
                           .details.component = component,
                           .rounds = recipe->target.is_rgb && !csc_is_float(b->target),
                           .line = line };
    if (csc_takes_background_late(recipe)) {
        request.key = csc_key(CSC_JOB_scale, CSC_FORM_floats, csc_plain_form(b->target));
        request.src[0] = csc_pixels_over(b, row, line, recipe->background.levels[component]);
        request.details = (CscDetails){ .factor = 1, .code = &recipe->to_rgb.float_code };
    } else if (recipe->target.is_rgb) {
        request.key = csc_key(CSC_JOB_rescale, CSC_FORM_floats, CSC_FORM_words);
    }
    request.dst[0] = csc_result_row(b, component, line, request.key.output);
    csc_add_step(b, request);
}

static void add_step(CscBuilder *b, Matrix *m)
{
    m->request.rounds &= m->request.key.output != CSC_FORM_floats;
    csc_add_step(b, m->request);
    for (int i = 0; i < CSC_OPERANDS; i++)
        if (m->unfinished[i].waits)
            finish(b, m->request.dst[i], m->unfinished[i].component, m->unfinished[i].line);
}

static void to_rgb(CscBuilder *b, CscKey key)
{
    Matrix m = start_matrix(key, CSC_LINE_OWN);
    csc_bring_chroma_up(b, &m.request);
    m.request.src[CSC_Y] = csc_unpack(b, CSC_Y, CSC_LINE_OWN, key.input);
    for (int c = 0; c < (csc_is_pixels(key.output) ? 1 : 3); c++)
        give_result(b, &m, c, c, CSC_LINE_OWN, key.output);
    add_step(b, &m);
}

/* Pixels take a source for each line, and planes one for each colour. */
static void take_rgb(CscBuilder *b, Matrix *m, int first_line)
{
    const CscKey key = m->request.key;
    const bool pixels = csc_is_pixels(key.input);
    for (int i = 0; i < 3 && (!pixels || i < key.lines); i++) {
        m->request.src[i] = pixels ? csc_unpack(b, CSC_R, first_line + i, key.input)
                                   : csc_unpack_over(b, i, first_line, key.input);
        csc_need(b, m->request.src[i], key.taps == CSC_TAPS_left ? CSC_NEEDS_LEFT : 0);
    }
}

static void give_chroma(CscBuilder *b, Matrix *m, int dst, CscForm form)
{
    for (int i = 0; i < (csc_is_pairs(form) ? 1 : 2); i++)
        give_result(b, m, dst + i, CSC_CB + i, CSC_LINE_OWN, form);
}

static void to_ycbcr(CscBuilder *b, CscKey key)
{
    Matrix m = start_matrix(key, 0);
    take_rgb(b, &m, 0);
    for (int line = 0; line < csc_luma_lines(b); line++)
        give_result(b, &m, line, CSC_Y, line, key.output);
    if (b->makes_chroma)
        give_chroma(b, &m, key.taps == CSC_TAPS_444 ? 1 : 2, key.chroma);
    add_step(b, &m);
}

/* Adds the luma of one line, and notes any rows of colours in `colours[...][line]`. */
static void add_luma(CscBuilder *b, CscKey key, int line, CscRowId colours[3][3])
{
    Matrix m = start_matrix(key, line);
    take_rgb(b, &m, line);
    /* A third line is another turn's luma. */
    m.request.rounds = line < csc_luma_lines(b);
    if (m.request.rounds)
        give_result(b, &m, 0, CSC_Y, line, key.output);
    else
        m.request.dst[0] = csc_new_buffer(b, key.output, 0);

    const bool swaps =
        key.output == CSC_FORM_bytes && csc_has_blue_first(csc_source_pixels(b->recipe));
    for (int i = 0; i < csc_colour_rows(b->recipe) && key.chroma; i++)
        m.request.dst[1 + (i < 2 ? i ^ swaps : i)] = colours[i][line] = csc_colour_buffer(b, key);
    add_step(b, &m);
}

/* `first` is the key of the kernel that gave the rows of colours. */
static void add_chroma(CscBuilder *b, CscKey first, CscRowId colours[3][3])
{
    Matrix m = start_matrix(csc_chroma_key(b, first), CSC_LINE_OWN);
    m.request.details.shift =
        first.job == CSC_JOB_halve_pixels ? CSC_HALVED_PIXEL_FRACTION : CSC_DIFFERENCE_BITS - 8;
    csc_bring_chroma_down(b, colours, &m.request);
    give_chroma(b, &m, CSC_CB, m.request.key.output);
    add_step(b, &m);
}

/* Chroma is resampled as differences of colours, between the matrix of luma and its own. */
static void to_luma_and_chroma(CscBuilder *b, CscKey luma)
{
    CscRowId colours[3][3] = { 0 };
    for (int line = 0; line < csc_source_lines(b); line++)
        add_luma(b, luma, line, colours);
    if (!csc_weigh_to_codes(b, colours))
        add_chroma(b, luma, colours);
}

/* The same where a kernel takes the pixels down the rows, and so has only luma left to make. */
static void to_grey_and_chroma(CscBuilder *b, CscKey halving)
{
    CscKey grey = csc_key(CSC_JOB_to_grey, halving.input, halving.output);
    grey.arithmetic = halving.arithmetic;
    grey.lines = 1;
    b->steps->turns.down_count = CSC_MATCHED_TAPS;

    CscRowId colours[3][3] = { 0 };
    for (int line = 0; line < halving.lines; line++)
        add_luma(b, grey, line, colours);
    csc_halve_pixels(b, halving, colours);
    add_chroma(b, halving, colours);
}

void csc_add_matrix(CscBuilder *b)
{
    const CscEntry *entry = most_direct(b);
    if (!entry)
        b->failed = true;
    else if (entry->key.job == CSC_JOB_to_rgb)
        to_rgb(b, entry->key);
    else if (entry->key.job == CSC_JOB_halve_pixels)
        to_grey_and_chroma(b, entry->key);
    else if (entry->key.job == CSC_JOB_luma)
        to_luma_and_chroma(b, entry->key);
    else
        to_ycbcr(b, entry->key);
}
