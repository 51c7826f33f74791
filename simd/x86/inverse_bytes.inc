; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to 8-bit RGB, from the terms of inverse_math.inc.
;
;   m_r, m_g, m_b   the words of part 0; then bytes, in each lane eight of each part
;   m_out           with m_scratch, all that a store may overwrite besides
;
; The stores take the order of the channels from the constants on AVX-512. Elsewhere they swap
; registers, behind a branch that goes the same way for a whole picture.

%macro CHANNELS_accurate 4 ; R, G, B, part
    vpaddsw     %1, m_r_term, m_luma
    vpaddsw     %2, m_g_term, m_luma
    vpaddw      %3, m_b_term, m_luma
    vpaddsw     %3, %3, m_cb
    vpsraw      %1, %1, 7
    vpsraw      %2, %2, 7
    vpsraw      %3, %3, 7
%endmacro

%macro CHANNELS_wrap 4
    vpaddw      %1, m_r_term, m_luma
    vpaddw      %2, m_g_term, m_luma
    vpaddw      %3, m_b_term, m_luma
    vpaddw      %3, %3, m_cb
    %rep 3
        vpaddw      %1, %1, %1
        vpsraw      %1, %1, 8
        %rotate 1
    %endrep
%endmacro

%macro SUM_HALVES 3
    vpaddw      %1, m_r_term, m_luma
    vpsubw      %2, m_luma, m_g_term
    vpaddw      %3, m_b_term, m_luma
%endmacro

; B gets the bias last, with saturation, lest that make it wrap.
%macro CHANNELS_biased 4
    vpaddw      %3, m_b_term, m_luma
    vpaddw      m_luma, m_luma, k_bias%4
    vpaddw      %1, m_r_term, m_luma
    vpsubw      %2, m_luma, m_g_term
    vpaddsw     %3, %3, k_bias%4
    vpsraw      %1, %1, 6
    vpsraw      %2, %2, 6
    vpsraw      %3, %3, 6
%endmacro

%macro CHANNELS_rounded 4
    SUM_HALVES  %1, %2, %3
    vpmulhrsw   %1, %1, k_half_rounding
    vpmulhrsw   %2, %2, k_half_rounding
    vpmulhrsw   %3, %3, k_half_rounding
%endmacro

%macro CHANNELS_truncated 4
    SUM_HALVES  %1, %2, %3
    vpsraw      %1, %1, 6
    vpsraw      %2, %2, 6
    vpsraw      %3, %3, 6
%endmacro

%macro PACK_CHANNEL 2 ; part 0 and result, part 1
    %if ARITHMETIC == HALVES
        vpackuswb   %1, %1, %2
    %else
        vpacksswb   %1, %1, %2
        vpxor       %1, %1, k_byte_signs
    %endif
%endmacro

%macro IN_PIXEL_ORDER 1
    %if UNPACKED
        %exitmacro
    %elif SSE2
        movhlps     m_scratch, %1
        punpcklbw   %1, m_scratch
    %else
        vpshufb     %1, %1, k_store_order0
    %endif
%endmacro

%macro SWAP_R_AND_B_IF 1 ; condition on blue_first against 0
    cmp         flag(blue_first), 0
    j%-1        %%ordered
    vmovdqa     m_scratch, m_r
    vmovdqa     m_r, m_b
    vmovdqa     m_b, m_scratch
%%ordered:
%endmacro

%macro STORE_gbrp 0
    IN_PIXEL_ORDER m_r
    vstore      [dst0], m_r
    IN_PIXEL_ORDER m_g
    vstore      [dst1], m_g
    IN_PIXEL_ORDER m_b
    vstore      [dst2], m_b
%endmacro

; One order picks R and G, and under a mask B. Its bytes at alpha are 255, and stay.
%macro STORE_PERMUTED 1 ; vectors
    %assign %%n 0
    %rep %1
        %assign %%mask %%n + 1
        vmovdqa     m_scratch, k_store_order%[%%n]
        vpermi2b    m_scratch{k5}, m_r, m_g
        vpermb      m_scratch{k%[%%mask]}, k_store_order%[%%n], m_b
        vstore      [dst0 + V * %%n], m_scratch
        %assign %%n %%n + 1
    %endrep
%endmacro

%macro STORE_rgb4 0
    %if AVX512
        STORE_PERMUTED 4
        %exitmacro
    %endif
    IN_PIXEL_ORDER m_r
    IN_PIXEL_ORDER m_g
    IN_PIXEL_ORDER m_b
    ORDER_LANES m_r, spread4
    ORDER_LANES m_g, spread4
    ORDER_LANES m_b, spread4
    SWAP_R_AND_B_IF e
    vpcmpeqb    m_out, m_out, m_out
    cmp         flag(alpha_first), 0
    je          %%ordered
    vmovdqa     m_out, m_r
    vmovdqa     m_r, m_g
    vmovdqa     m_g, m_b
    vpcmpeqb    m_b, m_b, m_b
%%ordered:
    STORE_INTERLEAVED dst0, m_b, m_g, m_r, m_out, m_scratch
%endmacro

; A shuffle puts each sample at its place modulo 16, so a lane of output is two blends.
%macro STORE_RGB3_AVX2 0
    vpshufb     m_r, m_r, k_store_order0
    vpshufb     m_g, m_g, k_store_order1
    vpshufb     m_b, m_b, k_store_order2
    vpblendvb   m_out, m_b, m_r, k_thirds0
    vpblendvb   m_out, m_out, m_g, k_thirds1
    vpblendvb   m_scratch, m_r, m_g, k_thirds0
    vpblendvb   m_scratch, m_scratch, m_b, k_thirds1
    vpblendvb   m_g, m_g, m_b, k_thirds0
    vpblendvb   m_g, m_g, m_r, k_thirds1
    vinserti128 m_r, m_out, low16(m_scratch), 1
    vperm2i128  m_b, m_scratch, m_g, 0x31
    vpblendd    m_g, m_g, m_out, 0xf0
    vstore      [dst0], m_r
    vstore      [dst0 + V], m_g
    vstore      [dst0 + 2 * V], m_b
%endmacro

; Four pixels, each pair in the low six bytes of a qword. A store's last two bytes are overwritten
; by the next, so the block's last pair is stored apart.
%macro STORE_PAIRS 2 ; register, quarter of the block
    psrlq       %1, 8
    movq        [dst0 + 12 * %2], %1
    %if %2 < 3
        movhps      [dst0 + 12 * %2 + 6], %1
    %else
        psrldq      %1, 8
        movd        [dst0 + 42], %1
        psrlq       %1, 16
        movd        [dst0 + 44], %1
    %endif
%endmacro

; Even pixels become the dwords (any, R, G, B) and odd ones (R, G, B, any), which join up.
%macro STORE_RGB3_SSE2 0
    vpunpcklbw  m_out, m_r, m_r
    vpunpcklbw  m_scratch, m_g, m_b
    punpckhbw   m_r, m_g
    punpckhbw   m_b, m_b
    UNPACK      wd, m_g, m_out, m_scratch
    UNPACK      wd, m_scratch, m_r, m_b
    UNPACK      dq, m_b, m_g, m_scratch
    UNPACK      dq, m_scratch, m_out, m_r
    STORE_PAIRS m_b, 0
    STORE_PAIRS m_g, 1
    STORE_PAIRS m_scratch, 2
    STORE_PAIRS m_out, 3
%endmacro

%macro STORE_rgb3 0
    %if AVX512
        STORE_PERMUTED 3
    %elif AVX2
        SWAP_R_AND_B_IF ne
        STORE_RGB3_AVX2
    %else
        SWAP_R_AND_B_IF ne
        STORE_RGB3_SSE2
    %endif
%endmacro

%macro STORE_CONSTANTS 1 ; rgb3, rgb4 or gbrp
    %ifidn %1, gbrp
        LANE_CONSTANTS store_order0
    %elif AVX512
        CONSTANTS   store_order0, store_order1, store_order2, store_order3
        %assign %%mask 1
        %rep 5
            kmovq       k%[%%mask], [constants + Constants.store_masks + 8 * (%%mask - 1)]
            %assign %%mask %%mask + 1
        %endrep
    %elifidn %1, rgb4
        LANE_TABLES spread4
        LANE_CONSTANTS store_order0
    %else
        LANE_CONSTANTS thirds0, thirds1, store_order0, store_order1, store_order2
    %endif
%endmacro

%macro FINISH_BLOCK 1 ; arithmetic
    CHANNELS_%1 m_r, m_g, m_b, 0
    TERMS       1
    CHANNELS_%1 m_r_term, m_scratch, m_b_term, 1
    PACK_CHANNEL m_r, m_r_term
    PACK_CHANNEL m_g, m_scratch
    PACK_CHANNEL m_b, m_b_term
%endmacro

%macro BYTES_LOOP 2 ; CHANNELS_, layout
    FOR_EACH_BLOCK_STORING_LATE TERMS 0, FINISH_BLOCK %1, STORE_%2
%endmacro

%macro LOOPS_accurate 1 ; layout
    BYTES_LOOP  accurate, %1
%endmacro

%macro LOOPS_wrap 1
    BYTES_LOOP  wrap, %1
%endmacro

; Past SSE2, plain rounding takes one instruction.
%macro LOOPS_datasheet 1
    cmp         flag(round), 0
    je          near %%truncated
    %if !SSE2
        JUMP_IF     dithered, %%biased
        BYTES_LOOP  rounded, %1
    %endif
%%biased:
    BIASES      bias0, bias1
    BYTES_LOOP  biased, %1
%%truncated:
    BYTES_LOOP  truncated, %1
%endmacro

%macro BYTES_KERNEL 4 ; chroma, arithmetic's name, its number, layout
    INVERSE_KERNEL %1, %2_%4, %3, !SSE2
    REGISTERS   r, g, b, out
    %if PAIRS
        CONSTANTS   r_factor, g_cb_factor, b_factor
    %endif
    STORE_CONSTANTS %4
    %if ARITHMETIC == HALVES
        LANE_CONSTANTS half_rounding
    %endif
    TERM_CONSTANTS
    %ifidn %4, gbrp
        WRITES      V, V, V
    %elifidn %4, rgb3
        WRITES      3 * V
    %else
        WRITES      4 * V
    %endif
    LOOPS_%2    %4
%endmacro

%macro BYTES_KERNELS 4 ; chroma, layouts
    %xdefine %%chroma %1
    %rep %0 - 1
        %rotate 1
        BYTES_KERNEL %[%%chroma], accurate, ACCURATE, %1
        BYTES_KERNEL %[%%chroma], datasheet, HALVES, %1
        BYTES_KERNEL %[%%chroma], wrap, EITHER, %1
    %endrep
%endmacro

BYTES_KERNELS half, rgb3, rgb4, gbrp
BYTES_KERNELS semi, rgb3, rgb4, gbrp
BYTES_KERNELS full, rgb3, rgb4, gbrp
BYTES_KERNELS left, rgb3, rgb4, gbrp
BYTES_KERNELS center, rgb3, rgb4, gbrp
BYTES_KERNELS fine, rgb3, rgb4, gbrp
