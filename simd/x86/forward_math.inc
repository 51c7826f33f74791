; SPDX-License-Identifier: LGPL-2.1-or-later

; The steps of 8-bit RGB to YCbCr. A pixel is a dword, so a block is four vectors, its *quarters*.
; G is the middle colour of every layout. The other two are the *outer* ones, and the constants know
; which of them is R.
;
;   m_pixels   a quarter, as the bytes outer, G, outer, G; but SSE2 has words
;   m_second   the sums of a half's second quarter, as dwords. The kernel names those of the first
;
; Accurate luma is two multiplications, whose factors multiply out to the matrix row. Chroma rows
; sum to zero, so each is one multiplication of the *differences*, the words outer - G, outer - G.
;
; A kernel names its PIXELS, rgb3, rgb4 or gbrp, and its ARITHMETIC, accurate or datasheet. Each
; tier's file has these steps:
;
;   LOAD_<pixels>                  a quarter to m_pixels. It may overwrite m_second
;   LUMA_<arithmetic>              its sums; CHROMA_ makes those of its differences
;   NARROW_LUMA_<arithmetic>       the sums of two quarters to one vector; NARROW_CHROMA_ likewise
;   JOIN, STORE_SAMPLES            two of those to a vector of samples, and that to memory
;   SUBSAMPLED_<arithmetic>        a vector of summed differences to narrowed Cb and Cr
;   STORE_CHROMA_<half or semi>    two of those to memory
;   ADD_PREVIOUS                   adds each odd column to the next sample's sum, by way of a carry
;   START_CARRY                    moves a first dword to where the carry is kept
;   ROUND_SUMS                     sums of 16 to their means
;
; Its other macros ask for the registers and the constants that these need.

%define pixel_bytes_rgb3 3
%define pixel_bytes_rgb4 4
%define pixel_bytes_gbrp 1

; The sources for each row. Planar RGB has one row, whose colours are in all three.
%define planes_rgb3 1
%define planes_rgb4 1
%define planes_gbrp 3

%macro DIFFERENCES 1 ; result
    %if SSE2
        vpsubw      %1, m_pixels, m_greens
    %else
        vpmaddubsw  %1, m_pixels, k_less_green
    %endif
%endmacro

INCLUDE_FOR_TIER "forward_math"

%macro FORWARD_KERNEL 3 ; name, pixels, arithmetic
    KERNEL      %2_%1
    %xdefine PIXELS %2
    %xdefine ARITHMETIC %3
    %assign PIXEL_BYTES pixel_bytes_%2
    REGISTERS   pixels, second
    TIER_REGISTERS
%endmacro

%macro READS_ROWS 1 ; how many
    %assign %%sources %1 * planes_%[PIXELS]
    %assign %%bytes PIXEL_BYTES * V
    READS       %%bytes, %%bytes * (%%sources > 1), %%bytes * (%%sources > 2)
%endmacro

%macro LUMA_CONSTANTS 0
    LOAD_CONSTANTS_%[PIXELS]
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

%macro NARROW_LUMA 2 ; the register of LOAD_HALF, the name of its biases
    NARROW_LUMA_%[ARITHMETIC] %1, m_second, k_%{2}0
%endmacro
