// SPDX-License-Identifier: LGPL-2.1-or-later

// The lists that C reads too, as the assembler's symbols and macros. No registers.

#define NOTE(text)

// Each tier is a bit.
        .set    next_tier, 1
.macro define_rung name
        .set    \name, next_tier
        .set    next_tier, 2 * next_tier
.endm
#define RUNG(name, NAME, architecture, isa, vector) define_rung name
#define GROUP(name, tiers) .set name, tiers
#include "simd/tiers.def"

#define FORM(name, kind, bytes, text) .set size_of_##name, bytes
#include "simd/forms.def"

#define OFFSET(type, field, bytes) .set type##_##field, bytes
#include "simd/offsets.def"

// k_NAME is the offset of a direct kernel's constant.
        .set    next_constant, 0
.macro define_constant name
        .set    k_\name, next_constant
        .set    next_constant, next_constant + 64
.endm
#define CONSTANT(name, text) define_constant name
#include "simd/constants/biases.def"
#include "simd/constants/direct.def"
#include "simd/aarch64/constants/constants.def"

// The same for a general kernel's, as k_general_NAME.
        .set    next_constant, 0
#undef CONSTANT
#define CONSTANT(name, text) define_constant general_##name
#include "simd/constants/biases.def"
#include "simd/constants/general.def"
#include "simd/constants/rgb16.def"

// ----------------------------------------------------------------------------------------- Kernels
// An entry runs the macro BODY_kernel, with these of its columns.

#define COLUMNS arithmetic, input, output, chroma, taps, lines, order

// own_chroma says whether odd pixels have chroma of their own. A vector is one lane, so three of
// the orders are the same.
.macro run_body body, COLUMNS
    .ifc \taps, fast
        .set    own_chroma, 0
    .else
        .set    own_chroma, 1
    .endif
    .set    in_halves, 0
    .irp alike, lanes, native
        .ifc \order, \alike
            .set    in_halves, 1
        .endif
    .endr
    .if in_halves
        \body\()_kernel \arithmetic, \input, \output, \chroma, \taps, \lines, halves
    .else
        \body\()_kernel \arithmetic, \input, \output, \chroma, \taps, \lines, \order
    .endif
.endm

.macro on_tier tier, architecture, name, tiers, samples, body:vararg
    .ifc \architecture, aarch64
    .if (\tiers) & \tier
        .set    block, \samples
        start_kernel csc_\name\()_\tier
        run_body \body
    .endif
    .endif
.endm

#undef RUNG
#undef GROUP
#define RUNG(tier, NAME, architecture, isa, vector) on_tier tier, architecture, \columns
#define GROUP(name, tiers)
.macro entry wanted, body, columns:vararg
    .ifc \wanted, \body
#include "simd/tiers.def"
    .endif
.endm

#define KERNEL(name, job, arithmetic, input, output, chroma, taps, lines, block, order, streams, \
               body, preparer, tiers) \
    entry \wanted, body, name, tiers, block, body, arithmetic, input, output, chroma, taps, lines, order
.macro entries_of wanted
#include "simd/kernels.def"
.endm

// A file ends with this. It assembles each entry that has one of these bodies.
.macro kernels_of bodies:vararg
    .irp body, \bodies
        entries_of \body
    .endr
        end_function
.endm
