/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A plan's steps as text, for people. */

#include <stdarg.h>
#include <stdio.h>

#include "lib/plan.h"

typedef struct Text {
    char *start;
    size_t size;
    size_t length; /* as it would be with room for all */
} Text;

#ifdef __GNUC__
__attribute__((format(printf, 2, 3)))
#endif
static void
add(Text *text, const char *format, ...)
{
    const bool has_room = text->length < text->size;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(has_room ? text->start + text->length : NULL,
                                 has_room ? text->size - text->length : 0, format, arguments);
    va_end(arguments);
    text->length += length > 0 ? length : 0;
}

/* Buffers are numbered in the order in which they are first written. */
static void add_row(Text *text, const CscSteps *steps, CscRowId id, int numbers[CSC_MAX_ROWS])
{
    const CscRow *row = &steps->rows[id];
    if (row->place == CSC_IN_BUFFER) {
        if (!numbers[id])
            numbers[id] = ++numbers[0];
        add(text, " #%d", numbers[id]);
        return;
    }
    add(text, " %s%d", row->place == CSC_IN_SOURCE ? "source" : "target", row->plane);
    if (row->line != CSC_LINE_OWN && row->form)
        add(text, "%c", 'a' + row->line);
}

static void add_step(Text *text, const CscPlan *plan, const CscSteps *steps, const CscStep *step,
                     int numbers[CSC_MAX_ROWS])
{
    add(text, "  %s_%s:", step->kernel.entry->name, step->kernel.rung->name);
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        if (i == CSC_OPERANDS)
            add(text, " ->");
        if (step->rows[i])
            add_row(text, steps, step->rows[i], numbers);
    }
    add(text, "%s%s\n", step->dither ? ", dithered" : "",
        step->streams && plan->stream_alignment ? ", streamed" : "");
}

static void add_list(Text *text, const CscPlan *plan, const CscSteps *steps)
{
    if (steps->span_count > 1)
        add(text, ", in %s of %d", csc_runs_in_strips(&steps->turns) ? "strips" : "spans",
            steps->span);
    add(text, "\n");

    int numbers[CSC_MAX_ROWS] = { 0 };
    for (int s = 0; s < steps->step_count; s++)
        add_step(text, plan, steps, &steps->steps[s], numbers);
    if (steps->two_turns.kernel.function)
        add(text, "  or for two turns, %s_%s\n", steps->two_turns.kernel.entry->name,
            steps->two_turns.kernel.rung->name);
}

size_t csc_plan_describe(const CscPlan *plan, char *start, size_t size)
{
    Text text = { start, start ? size : 0, 0 };
    if (!plan) {
        add(&text, "no plan\n");
        return text.length;
    }

    add(&text, "%s -> %s on %s", plan->recipe.source.layout->name, plan->recipe.target.layout->name,
        csc_tier_name(plan->tier));
    if (plan->tier == CSC_TIER_C) {
        add(&text, ", by the reference\n");
        return text.length;
    }
    for (int i = 0; i < plan->program.list_count; i++) {
        if (i)
            add(&text, "and for each row of chroma");
        add_list(&text, plan, &plan->program.lists[i]);
    }
    return text.length;
}
