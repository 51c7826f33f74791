/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The lists as C's tables, and the lookup. CSC_BUILT_TIERS is the sum of this build's tiers. */

#include "simd/constants/setup.h"
#include "simd/cpu.h"
#include "simd/tabled.h"
#include "simd/tiers.h"

#if UINTPTR_MAX == UINT64_MAX
#define OFFSET(type, field, bytes)                                                                 \
    _Static_assert(offsetof(type, field) == (bytes), "the assembly has this offset");
#include "simd/offsets.def"
#endif

const CscEntry csc_entries[] = {
#define KERNEL(name, job, arithmetic, input, output, chroma, taps, lines, block, order, streams,   \
               body, preparer, tiers)                                                              \
    { { CSC_ARITHMETIC_##arithmetic, CSC_JOB_##job, CSC_FORM_##input, CSC_FORM_##output,           \
        CSC_FORM_##chroma, CSC_TAPS_##taps, lines },                                               \
      CSC_ORDER_##order,                                                                           \
      streams,                                                                                     \
      block,                                                                                       \
      #name,                                                                                       \
      CSC_IF_ANY(tiers, CSC_BUILT_TIERS, csc_prepare_##preparer) },
#include "simd/kernels.def"
    { .name = NULL },
};

#define GROUP(name, tiers)
#define RUNG(name, NAME, architecture, isa, vector)                                                \
    extern CscFunction *const csc_functions_##name[];
#include "simd/tiers.def"
#undef RUNG

const CscRung csc_ladder[] = {
#define RUNG(name, NAME, architecture, isa, vector)                                                \
    { #name, CSC_ISA_##isa, vector, CSC_IF_ANY(name, CSC_BUILT_TIERS, csc_functions_##name),       \
      CSC_IF_ANY(name, CSC_BUILT_TIERS, csc_cpu_runs_##name) },
#include "simd/tiers.def"
    { .name = NULL },
};

_Static_assert(sizeof(csc_ladder) / sizeof(*csc_ladder) - 1 <= 8 * sizeof(csc_entries->streams),
               "an entry has a bit for each rung");

static const struct {
    uint8_t kind, bytes;
} forms[] = {
#define FORM(name, kind, bytes, text) { CSC_KIND_##kind, bytes },
#include "simd/forms.def"
};

int csc_form_bytes(CscForm form)
{
    return forms[form].bytes;
}

CscFormKind csc_form_kind(CscForm form)
{
    return forms[form].kind;
}

CscKernel csc_kernel_at(const CscRung *rung, const CscEntry *entry)
{
    const CscOrder native = rung->isa == CSC_ISA_pshufb ? CSC_ORDER_lanes : CSC_ORDER_halves;
    return (CscKernel){ .function = rung->functions ? rung->functions[entry - csc_entries] : NULL,
                        .entry = entry,
                        .rung = rung,
                        .block = entry->block * rung->vector / 16,
                        .order = entry->order == CSC_ORDER_native ? native : entry->order,
                        .streams = entry->streams >> (rung - csc_ladder) & 1 };
}

static bool matches(const CscKey *own, const CscKey *wanted)
{
    return own->input == wanted->input && own->job == wanted->job &&
           own->output == wanted->output && own->chroma == wanted->chroma &&
           own->taps == wanted->taps && own->lines == wanted->lines &&
           (!own->arithmetic || own->arithmetic & wanted->arithmetic);
}

CscKernel csc_find_kernel(const CscRung *top, CscKey key)
{
    CscKernel best = { 0 };
    for (const CscEntry *entry = csc_entries; entry->name && best.rung != top; entry++) {
        if (!matches(&entry->key, &key))
            continue;
        for (const CscRung *rung = best.rung ? best.rung + 1 : csc_ladder; rung <= top; rung++) {
            const CscKernel kernel = csc_kernel_at(rung, entry);
            best = kernel.function ? kernel : best;
        }
    }
    return best;
}
