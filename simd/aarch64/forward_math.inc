// SPDX-License-Identifier: LGPL-2.1-or-later

// The steps of RGB to YCbCr. Structure loads give a vector of bytes for each colour. G is the
// middle one of every layout, and the constants know which of the first and the last is R.
//
// The datasheet's sums fit words. Accurate ones take dwords; there chroma, whose rows sum to zero,
// is two multiplications, of first - G and last - G.
//
//   v0         factors: luma's first, G, last; Cb's first, last; Cr's first, last
//   v1, v2     the biases of luma and chroma
//   v3 - v5    the datasheet's luma factors
//   v11 - v16  scratch
//   v17 - v19  a row's colours; alpha lands in v16 or v20
//   v21 - v23  another row's; alpha lands in v20 or v24

#include "simd/aarch64/abi.inc"

.macro forward_kernel name
        kernel  \name
        load_constant q0, factors
        load_constant q1, luma_bias
        load_constant q2, chroma_bias
.endm

// The registers are the one before the colours, the colours, and the one after.
.macro load_pixels layout, pointer, before, first, green, last, after
    .ifc \layout, rgb3
        ld3     {\first\().16b, \green\().16b, \last\().16b}, [\pointer], #48
    .endif
    .ifc \layout, rgb4
        ld4     {\first\().16b, \green\().16b, \last\().16b, \after\().16b}, [\pointer], #64
    .endif
    .ifc \layout, argb
        ld4     {\before\().16b, \first\().16b, \green\().16b, \last\().16b}, [\pointer], #64
    .endif
.endm

// Runs a macro, which ends the kernel, with the layout that the pixels have.
.macro with_layout layout, macro, arguments:vararg
    .ifc \layout, rgb4
        branch_if FLAG_ALPHA_FIRST, 9f
        \macro  rgb4, \arguments
9:      \macro  argb, \arguments
    .else
        \macro  rgb3, \arguments
    .endif
.endm

// Eight pixels' luma as dwords in v14 and v15. `half` is empty, or 2 with `bytes` 16b.
.macro luma_dwords first, green, last, bytes, half
        uxtl\half v11.8h, \first\().\bytes
        uxtl\half v12.8h, \green\().\bytes
        uxtl\half v13.8h, \last\().\bytes
        umull   v14.4s, v11.4h, v0.h[0]
        umull2  v15.4s, v11.8h, v0.h[0]
        umlal   v14.4s, v12.4h, v0.h[1]
        umlal2  v15.4s, v12.8h, v0.h[1]
        umlal   v14.4s, v13.4h, v0.h[2]
        umlal2  v15.4s, v13.8h, v0.h[2]
.endm

// Eight samples' chroma as dwords in v14 and v15. `lane` is 3 for Cb, 5 for Cr.
.macro chroma_dwords first, last, lane
        smull   v14.4s, \first\().4h, v0.h[\lane]
        smull2  v15.4s, \first\().8h, v0.h[\lane]
        smlal   v14.4s, \last\().4h, v0.h[\lane + 1]
        smlal2  v15.4s, \last\().8h, v0.h[\lane + 1]
.endm

.macro high_words result, bias
        addhn   \result\().4h, v14.4s, \bias\().4s
        addhn2  \result\().8h, v15.4s, \bias\().4s
.endm

.macro store_high_bytes pointer, low, high, bias
        addhn   \low\().8b, \low\().8h, \bias\().8h
        addhn2  \low\().16b, \high\().8h, \bias\().8h
        store_bytes \low, \pointer
.endm

.macro store_bytes register, pointer
        st1     {\register\().16b}, [\pointer], #16
.endm

.macro store_luma_accurate pointer, first, green, last
        luma_dwords \first, \green, \last, 8b
        high_words v16, v1
        luma_dwords \first, \green, \last, 16b, 2
        high_words v11, v1
        uzp1    v16.16b, v16.16b, v11.16b
        store_bytes v16, \pointer
.endm

// One colour times its factor, into the words of 16 pixels in v14 and v15.
.macro products instruction, colour, factor
        \instruction    v14.8h, \colour\().8b, \factor\().8b
        \instruction\()2 v15.8h, \colour\().16b, \factor\().16b
.endm

.macro store_luma_datasheet pointer, first, green, last
        products umull, \first, v3
        products umlal, \green, v4
        products umlal, \last, v5
        store_high_bytes \pointer, v14, v15, v1
.endm
