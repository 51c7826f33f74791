; SPDX-License-Identifier: LGPL-2.1-or-later

; Three planar vectors to three vectors of packed pixels, and back, for samples of 1, 2 or 4 bytes.
;
;   m_a, m_b, m_c     the planar vectors, in the order of the packed samples
;   m_d, m_e, m_f     scratch
;   k_order0 to 2     AVX-512: for each result, its bytes' places among the 192 of the three inputs;
;                     k1 to k3 mark those that are in the third. pshufb: see below
;   k_from0, k_from1  pshufb: every third sample of a lane, from its first and from its second

%macro USE_ORDERS 3 ; three constants
    %xdefine k_order0 %1
    %xdefine k_order1 %2
    %xdefine k_order2 %3
    %if AVX512
        vpmovb2m    k1, k_order0
        vpmovb2m    k2, k_order1
        vpmovb2m    k3, k_order2
    %endif
%endmacro

; Words have a blend that needs none.
%macro THIRDS_TABLES 1 ; bytes of a sample
    %if !AVX512 && %1 != 2
        TABLES      every%1_from0, every%1_from1
        %xdefine k_from0 k_every%1_from0
        %xdefine k_from1 k_every%1_from1
    %endif
%endmacro

%macro TRIPLE_CONSTANTS 2 ; zip or unzip, bytes of a sample
    %if ONLY_SSE2
        TABLES      low_bytes
    %else
        THIRDS_TABLES %2
        TABLES      %1%2_order0, %1%2_order1, %1%2_order2
        USE_ORDERS  k_%1%2_order0, k_%1%2_order1, k_%1%2_order2
    %endif
%endmacro

; ------------------------------------------------------------------------------------------ AVX-512

%macro PICK_OF_THREE 6 ; result, order, mask, three inputs
    vmovdqa     %1, %2
    vpermi2b    %1, %4, %5
    vpermb      %1{%3}, %2, %6
%endmacro

%macro STORE_TRIPLES_avx512 2 ; address, bytes of a sample
    PICK_OF_THREE m_d, k_order0, k1, m_a, m_b, m_c
    PICK_OF_THREE m_e, k_order1, k2, m_a, m_b, m_c
    PICK_OF_THREE m_f, k_order2, k3, m_a, m_b, m_c
    vstore      [%1], m_d
    vstore      [%1 + V], m_e
    vstore      [%1 + 2 * V], m_f
%endmacro

%macro LOAD_TRIPLES_avx512 2
    vmovdqu     m_d, [%1]
    vmovdqu     m_e, [%1 + V]
    vmovdqu     m_f, [%1 + 2 * V]
    PICK_OF_THREE m_a, k_order0, k1, m_d, m_e, m_f
    PICK_OF_THREE m_b, k_order1, k2, m_d, m_e, m_f
    PICK_OF_THREE m_c, k_order2, k3, m_d, m_e, m_f
%endmacro

; ------------------------------------------------------------------------------------------- pshufb
; A lane of each plane makes three packed lanes. In these, no two samples of a plane have the same
; place, so a shuffle of the plane puts all of them where two blends pick them up.

; BLEND_THIRDS_<bytes of a sample> result, the inputs for a lane's samples 0, 1 and 2 modulo 3
%macro BLEND_THIRDS_1 4
    vpblendvb   %1, %4, %2, k_from0
    vpblendvb   %1, %1, %3, k_from1
%endmacro

%macro BLEND_THIRDS_2 4
    vpblendw    %1, %2, %3, 0x92
    vpblendw    %1, %1, %4, 0x24
%endmacro

%define BLEND_THIRDS_4 BLEND_THIRDS_1

; On AVX2 the low lanes are bytes 0 to 47, and the high ones the rest. Crossing lanes is dearer than
; a store, so two stores are made for their high lanes, and later ones overwrite the low.
%macro STORE_THIRDS 5 ; address, three registers, scratch
    %if SSE
        vstore      [%1], %2
        vstore      [%1 + V], %3
        vstore      [%1 + 2 * V], %4
    %elif STREAMING
        vinserti128 %5, %2, low16(%3), 1
        vpblendd    %2, %4, %2, 0xf0
        vperm2i128  %3, %3, %4, 0x31
        vmovntps    [%1], %5
        vmovntps    [%1 + V], %2
        vmovntps    [%1 + 2 * V], %3
    %else
        vmovups     [%1 + 64], %4
        vmovups     [%1 + 48], %3
        vpblendd    %4, %4, %2, 0xf0
        vmovups     [%1], low16(%2)
        vmovups     [%1 + 16], low16(%3)
        vmovups     [%1 + 32], %4
    %endif
%endmacro

%macro STORE_PLACED_WORDS 6 ; address, three shuffled planes, two scratch registers
    BLEND_THIRDS_2 %5, %2, %3, %4
    BLEND_THIRDS_2 %6, %4, %2, %3
    BLEND_THIRDS_2 %3, %3, %4, %2
    STORE_THIRDS %1, %5, %6, %3, %2
%endmacro

%macro STORE_PLACED_2 1 ; address
    STORE_PLACED_WORDS %1, m_a, m_b, m_c, m_d, m_e
%endmacro

%macro SWAP_WHERE 3 ; mask, two registers
    vpxor       m_d, %2, %3
    vpand       m_d, m_d, %1
    vpxor       %2, %2, m_d
    vpxor       %3, %3, m_d
%endmacro

; SSE4.1's blend of bytes needs its mask in xmm0, and is slow on Atoms.
%macro STORE_PLACED_1 1
    %if SSE
        SWAP_WHERE  k_from1, m_a, m_b
        SWAP_WHERE  [rel table_all1_but_thirds], m_b, m_c
        SWAP_WHERE  [rel table_every1_from2], m_a, m_b
        STORE_THIRDS %1, m_a, m_b, m_c, m_d
    %else
        BLEND_THIRDS_1 m_d, m_a, m_b, m_c
        BLEND_THIRDS_1 m_e, m_b, m_c, m_a
        BLEND_THIRDS_1 m_f, m_c, m_a, m_b
        STORE_THIRDS %1, m_d, m_e, m_f, m_a
    %endif
%endmacro

%define STORE_PLACED_4 STORE_PLACED_1

%macro STORE_TRIPLES_pshufb 2
    vpshufb     m_a, m_a, k_order0
    vpshufb     m_b, m_b, k_order1
    vpshufb     m_c, m_c, k_order2
    STORE_PLACED_%2 %1
%endmacro

%macro LOAD_TRIPLES_pshufb 2
    LOAD_EACH_LANE m_d, %1, 0, 48
    %if %2 != 2
        LOAD_EACH_LANE m_f, %1, 16, 64
        LOAD_EACH_LANE m_e, %1, 32, 80
    %else
        LOAD_EACH_LANE m_e, %1, 16, 64
        LOAD_EACH_LANE m_f, %1, 32, 80
    %endif
    BLEND_THIRDS_%2 m_a, m_d, m_e, m_f
    BLEND_THIRDS_%2 m_b, m_f, m_d, m_e
    BLEND_THIRDS_%2 m_c, m_e, m_f, m_d
    vpshufb     m_a, m_a, k_order0
    vpshufb     m_b, m_b, k_order1
    vpshufb     m_c, m_c, k_order2
%endmacro

; --------------------------------------------------------------------------------------------- SSE2
; Interleaving the two halves of the 48 bytes doubles each sample's place, modulo one less than
; their number. Two rounds of that sort floats into planes, three sort words, and four sort bytes.

%define rounds_of(bytes) (4 - (bytes) / 2)
%define unpack_of_1 bw
%define unpack_of_2 wd
%define unpack_of_4 dq

%macro INTERLEAVE_HALVES 1 ; bw, wd or dq
    pshufd      m_d, m_b, 0x4e
    pshufd      m_e, m_c, 0x4e
    vpunpckl%1  m_c, m_b, m_e
    vpunpckh%1  m_b, m_a, m_e
    punpckl%1   m_a, m_d
%endmacro

%macro LOAD_TRIPLES_sse2 2
    movdqu      m_a, [%1]
    movdqu      m_b, [%1 + V]
    movdqu      m_c, [%1 + 2 * V]
    %rep rounds_of(%2)
        INTERLEAVE_HALVES %[unpack_of_%2]
    %endrep
%endmacro

%macro WIDEN_BY_PARITY_1 2 ; input and even samples, odd samples
    vpsrlw      %2, %1, 8
    pand        %1, k_low_bytes
%endmacro

%macro WIDEN_BY_PARITY_2 2
    vpsrad      %2, %1, 16
    pslld       %1, 16
    psrad       %1, 16
%endmacro

%macro WIDEN_BY_PARITY_4 2
    vpsrlq      %2, %1, 32
%endmacro

%define pack_1 packuswb
%define pack_2 packssdw

%macro pack_4 2
    shufps      %1, %2, 0x88
%endmacro

%macro STORE_TRIPLES_sse2 2
    %rep rounds_of(%2)
        WIDEN_BY_PARITY_%2 m_a, m_d
        WIDEN_BY_PARITY_%2 m_b, m_e
        WIDEN_BY_PARITY_%2 m_c, m_f
        pack_%2     m_a, m_b
        pack_%2     m_c, m_d
        pack_%2     m_e, m_f
        movdqa      m_b, m_c
        movdqa      m_c, m_e
    %endrep
    vstore      [%1], m_a
    vstore      [%1 + V], m_b
    vstore      [%1 + 2 * V], m_c
%endmacro
