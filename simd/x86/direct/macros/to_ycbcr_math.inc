; SPDX-License-Identifier: LGPL-2.1-or-later

; The macros of 8-bit RGB to YCbCr. A pixel is a dword, so a block is four vectors, its *quarters*.
; G is the middle colour of every layout. The other two are the *outer* ones, and the constants know
; which of them is R.
;
;   m_pixels   a quarter, as the bytes outer, G, outer, G; but SSE2 has words
;   m_second   the sums of a half's second quarter, as dwords. The kernel names those of the first
;
; Accurate luma is two multiplications, whose factors multiply out to the matrix row. Chroma rows
; sum to zero, so each is one multiplication of the *differences*, the words outer - G, outer - G.
;
; A kernel's INPUT is rgb24, rgb32 or bytes, and its ARITHMETIC accurate or datasheet. The file of
; each instruction set has these macros:
;
;   LOAD_<input>                   a quarter to m_pixels. It may overwrite m_second
;   LUMA_<arithmetic>              its sums; CHROMA_ makes those of its differences
;   NARROW_LUMA_<arithmetic>       the sums of two quarters to one vector; NARROW_CHROMA_ likewise
;   JOIN                           two of those to a vector of samples
;   SUBSAMPLED_<arithmetic>        a vector of summed differences to narrowed Cb and Cr
;   STORE_CHROMA_<chroma>          two of those to memory
;   ROUND_SUMS                     sums of 16 to their means
;
; Its other macros ask for the registers and the constants that these need.

%macro DIFFERENCES 1 ; result
    %if ONLY_SSE2
        vpsubw      %1, m_pixels, m_greens
    %else
        vpmaddubsw  %1, m_pixels, k_less_green
    %endif
%endmacro

INCLUDE_FOR_ISA "direct/macros/to_ycbcr_math"

%macro START_FROM_BYTES 0
    USE_DIRECT_CONSTANTS
    %xdefine PIXELS INPUT ; which names the macro that loads them
    REGISTERS   pixels, second
    ISA_REGISTERS
%endmacro

; Planar RGB has one line, whose colours are in all three sources.
%macro READS_LINES 0
    %assign %%sources LINES * (3 - 2 * is_pixels(INPUT))
    READS       block_of(INPUT), block_of(INPUT) * (%%sources > 1), block_of(INPUT) * (%%sources > 2)
%endmacro

%macro LUMA_CONSTANTS 0
    LOAD_CONSTANTS_%[INPUT]
    CONSTANTS   luma_first, luma_second
%endmacro

; Sums the luma of a half's quarters into a register and m_second, and runs a macro on each.
%macro LOAD_HALF 5+ ; register, half, row, the name of its biases, macro
    LOAD_%[PIXELS] %3, 0, (2 * %2)
    LUMA_%[ARITHMETIC] %1, k_%{4}0
    %5          0
    LOAD_%[PIXELS] %3, 0, (2 * %2 + 1)
    LUMA_%[ARITHMETIC] m_second, k_%{4}1
    %5          1
%endmacro

; The macro for LOAD_HALF where only luma is wanted.
%macro KEEP_NOTHING 1
%endmacro

%macro NARROW_LUMA 2 ; the register of LOAD_HALF, the name of its biases
    NARROW_LUMA_%[ARITHMETIC] %1, m_second, k_%{2}0
%endmacro
