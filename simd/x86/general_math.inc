; SPDX-License-Identifier: LGPL-2.1-or-later

; What the general kernels with arithmetic share: loading rows, and quantising sums to words.
;
; A block is one vector of words. It is worked on as two vectors of dwords or floats, named m_NAME0
; and m_NAME1. Unpacking words takes the low and the high half of each lane, which a pack puts back.
; A kernel that also has rows of floats sets IN_ORDER, and its words then cross the lanes too.
; m_scratch is overwritten throughout.

%macro MATH_KERNEL 2 ; name, whether it has rows of floats
    GENERAL_KERNEL %1, V / 2
    %assign IN_ORDER %2
    REGISTERS   scratch
    %if IN_ORDER
        LANE_TABLES gather2, spread2
    %endif
%endmacro

; The bytes of a block in a row, and whether that is floats.
%define words_bytes  V
%define floats_bytes (2 * V)
%define are_words    0
%define are_floats   1

; An instruction or a macro for both vectors of two names, and the same last operand if any.
%macro BOTH 3-4
    %if %0 == 3
        %1          m_%{2}0, m_%{3}0
        %1          m_%{2}1, m_%{3}1
    %else
        %1          m_%{2}0, m_%{3}0, %4
        %1          m_%{2}1, m_%{3}1, %4
    %endif
%endmacro

; The same for three names.
%macro PAIRWISE 4
    %1          m_%{2}0, m_%{3}0, m_%{4}0
    %1          m_%{2}1, m_%{3}1, m_%{4}1
%endmacro

%macro LOAD_WIDE 3 ; name, address, the high words
    %if IN_ORDER
        LOAD_LANES  m_%{1}1, %2, spread2
    %else
        vmovdqu     m_%{1}1, [%2]
    %endif
    vpand       m_%{1}1, m_%{1}1, k_mask
    UNPACK      wd, m_%{1}0, m_%{1}1, %3
%endmacro

; LOAD_<arithmetic>_<row>. As floats, words come with 2^23 added, for the kernel to take off.
%macro LOAD_fixed_words 2 ; name, address
    LOAD_WIDE   %1, %2, k_zeros
%endmacro

%macro LOAD_float_words 2
    LOAD_WIDE   %1, %2, k_float_high
%endmacro

%macro LOAD_float_floats 2
    vmovups     m_%{1}0, [%2]
    vmovups     m_%{1}1, [%2 + V]
%endmacro

%macro LOAD_fixed_floats 2
    LOAD_float_floats %1, %2
    BOTH        vcvtps2dq, %1, %1
%endmacro

%macro STORE_FLOAT_PAIR 2 ; address, name
    vstore      [%1], m_%{2}0
    vstore      [%1 + V], m_%{2}1
%endmacro

; The operations of each arithmetic.
%macro MULTIPLY_fixed 3
    MULTIPLY_DWORDS %1, %2, %3
%endmacro

%macro MULTIPLY_float 3
    vmulps      %1, %2, %3
%endmacro

%macro ADD_fixed 3
    vpaddd      %1, %2, %3
%endmacro

%macro ADD_float 3
    vaddps      %1, %2, %3
%endmacro

%macro SUBTRACT_fixed 3
    vpsubd      %1, %2, %3
%endmacro

%macro SUBTRACT_float 3
    vsubps      %1, %2, %3
%endmacro

%macro CLAMP_FLOATS 2 ; name, set of constants
    BOTH        vmaxps, %1, %1, k_min%2
    BOTH        vminps, %1, %1, k_max%2
%endmacro

; Dwords to codes, as simd/general.def describes.
%macro STORE_CODES 3 ; address, name, set of constants
    BOTH        vpaddd, %2, %2, k_bias%3
    %if SHIFTS_UP
        BOTH        vpslld, %2, %2, count(up%3)
    %endif
    BOTH        vpsrad, %2, %2, count(down%3)
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    %if IN_ORDER
        ORDER_LANES m_%{2}0, gather2
    %endif
    vpxor       m_%{2}0, m_%{2}0, k_signs
    vpsrlw      m_%{2}0, m_%{2}0, count(drop)
    vstore      [%1], m_%{2}0
%endmacro

; Ends a kernel that stores codes. The shift up is mostly by zero, and then gets a loop without it.
%macro FOR_EACH_BLOCK_OF_CODES 1+ ; body
    mov         spare, count(up0)
    or          spare, count(up1)
    jnz         %%shifts_up
    %assign SHIFTS_UP 0
    FOR_EACH_BLOCK cached, %1
%%shifts_up:
    %assign SHIFTS_UP 1
    FOR_EACH_BLOCK cached, %1
%endmacro
