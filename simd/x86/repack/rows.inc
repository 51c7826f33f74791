; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that bring one row to words or floats, or back, with no arithmetic.
; simd/kernel.h gives their rows. m_a holds a vector of samples, and m_b to m_f are scratch.

%macro REPACK_REGISTERS 0
    REGISTERS   a, b, c, d, e, f
%endmacro

; Each block prefetches the row that is likely to be a picture's.
%macro READ_BLOCK 1+ ; body
    PREFETCH    src0
    %1
%endmacro

%macro WRITE_BLOCK 1+
    PREFETCH    dst0
    %1
%endmacro

; --------------------------------------------------------------------------------- One sample a row

%macro STORE_WIDENED 2 ; address, bytes
    ORDER_LANES %2, spread2
    vpunpcklbw  m_e, %2, k_zeros
    vpunpckhbw  %2, %2, k_zeros
    vstore      [%1], m_e
    vstore      [%1 + V], %2
%endmacro

%macro LOAD_NARROWED 2 ; register, address
    vmovdqu     %1, [%2]
    vmovdqu     m_e, [%2 + V]
    vpackuswb   %1, %1, m_e
    ORDER_LANES %1, gather2
%endmacro

%macro WIDEN 0
    vmovdqu     m_a, [src0]
    STORE_WIDENED dst0, m_a
%endmacro

%macro KERNEL_widen 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    TABLES      zeros
    READS       V
    WRITES      2 * V
    FOR_EACH_BLOCK READ_BLOCK WIDEN
%endmacro

%macro NARROW_WORDS 0
    LOAD_NARROWED m_a, src0
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_narrow 0
    REPACK_REGISTERS
    LANE_TABLES gather2
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK WRITE_BLOCK NARROW_WORDS
%endmacro

%macro SHIFT_WORDS 0
    vmovdqu     m_a, [src0]
    vpsllw      m_a, m_a, count(left)
    vpsrlw      m_a, m_a, count(right)
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_shift 0
    REPACK_REGISTERS
    READS       V
    WRITES      V
    %ifidn INPUT, high
        FOR_EACH_BLOCK READ_BLOCK SHIFT_WORDS
    %else
        FOR_EACH_BLOCK WRITE_BLOCK SHIFT_WORDS
    %endif
%endmacro

%macro FILL 1 ; vectors
    %assign %%offset 0
    %rep %1
        vstore      [dst0 + %%offset], k_opaque
        %assign %%offset %%offset + V
    %endrep
%endmacro

%macro KERNEL_fill 0
    REPACK_REGISTERS
    CONSTANTS   opaque
    READS       0
    WRITES      block_of(OUTPUT)
    FOR_EACH_BLOCK WRITE_BLOCK FILL step(dst0) / V
%endmacro

; ------------------------------------------------------------------------------------------- Floats

%macro NAN_TO_ZERO 2 ; floats, scratch
    %if AVX512
        vcmpordps   k1, %1, %1
        vmovaps     %1{k1}{z}, %1
    %else
        vcmpps      %2, %1, %1, 7 ; ordered
        vpand       %1, %1, %2
    %endif
%endmacro

; The same, and clamps to CSC_FLOAT_LIMIT.
%macro TAME 2 ; floats, scratch
    %if AVX512
        vcmpordps   k1, %1, %1
        vrangeps    %1{k1}{z}, %1, k_float_limit, 2 ; the lesser magnitude, with the first's sign
    %else
        NAN_TO_ZERO %1, %2
        vminps      %1, %1, k_float_limit
        vmaxps      %1, %1, k_less_float_limit
    %endif
%endmacro

%macro TAME_FLOATS 1 ; offset
    vmovups     m_a, [src0 + %1]
    NAN_TO_ZERO m_a, m_b
    vminps      m_a, m_a, k_max
    vmaxps      m_a, m_a, k_min
    vstore      [dst0 + %1], m_a
%endmacro

%macro TAME_FLOATS_BLOCK 0
    TAME_FLOATS 0
    TAME_FLOATS V
%endmacro

%macro KERNEL_tame_floats 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    CONSTANTS   min, max
    READS       2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK READ_BLOCK TAME_FLOATS_BLOCK
%endmacro

; With its exponent moved, a normal half is the float x, and an infinity 65536. A subnormal one is
; 2x less the least normal half, which is below x just then.
%macro STORE_HALVES 2 ; l or h, offset
    vpunpck%1wd m_d, m_a, k_zeros
    vpunpck%1wd m_e, m_c, k_zeros
    vpslld      m_d, m_d, 13
    vpslld      m_e, m_e, 16
    vpaddd      m_d, m_d, k_half_bias
    vaddps      m_f, m_d, m_d
    vsubps      m_f, m_f, k_half_least_normal
    vminps      m_d, m_d, m_f
    vpor        m_d, m_d, m_e
    vstore      [dst0 + %2], m_d
%endmacro

%macro WIDEN_HALVES 0
    LOAD_LANES  m_c, src0, spread2
    vpand       m_b, m_c, k_signs
    vpxor       m_c, m_c, m_b
    vpsubw      m_d, k_half_infinity, m_c
    vpsraw      m_d, m_d, 15 ; all ones for a NaN
    vpandn      m_a, m_d, m_c
    vpandn      m_c, m_d, m_b
    STORE_HALVES l, 0
    STORE_HALVES h, V
%endmacro

%macro KERNEL_widen_f16 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    TABLES      half_infinity, signs, zeros, half_bias, half_least_normal
    READS       V
    WRITES      2 * V
    FOR_EACH_BLOCK READ_BLOCK WIDEN_HALVES
%endmacro
