; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels between rgb16 and the rows of its stand-in, which ref/rgb16.h explains.
;
;   m_a, m_b, m_c   a vector of words: R, G and B. The pixels start or end in m_a
;   m_e, m_f        scratch

; A sample has six bits at most, so ten more leave the rest's product fine enough to round.
%macro STORE_STAND_IN 3 ; address, samples, outer or green
    vpsllw      m_e, %2, 10
    vpmullw     %2, %2, k_%3_gain
    vpmulhuw    m_e, m_e, k_%3_rest
    vpaddw      m_e, m_e, k_half_of_1024
    vpsrlw      m_e, m_e, 10
    vpaddw      %2, %2, m_e
    vstore      [%1], %2
%endmacro

%macro UNPACK_RGB16 1 ; byte order
    vmovdqu     m_a, [src0]
    IN_%1       m_a
    vpsrlw      m_b, m_a, 5
    vpmullw     m_c, m_a, k_blue_place
    vpmullw     m_a, m_a, k_red_place
    vpand       m_b, m_b, k_green_top
    vpsrlw      m_c, m_c, 11
    vpsrlw      m_a, m_a, 11
    STORE_STAND_IN dst0, m_a, outer
    STORE_STAND_IN dst1, m_b, green
    STORE_STAND_IN dst2, m_c, outer
%endmacro

%macro KERNEL_unpack_rgb16 0
    REPACK_REGISTERS
    TABLES      half_of_1024
    CONSTANTS   outer_gain, outer_rest, green_gain, green_rest, red_place, blue_place, green_top
    READS       V
    WRITES      V, V, V
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNPACK_RGB16
%endmacro

; From a product with its gain to the bits of the pixel that a colour sets.
%macro TO_FIELD 4 ; register, bias, top code, place
    vpaddw      %1, %1, %2
    vpsrlw      %1, %1, 8
    vpminsw     %1, %1, %3
    vpmullw     %1, %1, %4
%endmacro

; From words that have the stand-in's codes at the top, to pixels in the first.
%macro TO_RGB16 4 ; R, G, B, bias
    vpmulhuw    %1, %1, k_outer_gain
    vpmulhuw    %2, %2, k_green_gain
    vpmulhuw    %3, %3, k_outer_gain
    TO_FIELD    %1, %4, k_five_bits, k_red_place
    TO_FIELD    %2, %4, k_green_top, k_green_place
    TO_FIELD    %3, %4, k_five_bits, k_blue_place
    vpor        %1, %1, %2
    vpor        %1, %1, %3
%endmacro

%macro STORE_CONSTANTS_rgb16 0
    TABLES      five_bits, green_place
    CONSTANTS   outer_gain, green_gain, green_top, red_place, blue_place
%endmacro

%macro PACK_RGB16 1 ; byte order
    WITH_MEMORY vpmullw, m_a, k_lift, src0
    WITH_MEMORY vpmullw, m_b, k_lift, src1
    WITH_MEMORY vpmullw, m_c, k_lift, src2
    TO_RGB16    m_a, m_b, m_c, k_chroma_bias0
    IN_%1       m_a
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_pack_rgb16 0
    REPACK_REGISTERS
    CONSTANTS   lift
    BIASES      chroma_bias0
    STORE_CONSTANTS_rgb16
    READS       V, V, V
    WRITES      V
    FOR_EACH_BLOCK_IN_EITHER_ORDER WRITE_BLOCK PACK_RGB16
%endmacro
