; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that take samples from one top code to another. csc_prepare_rescale() explains how,
; and matrix/mix_words.inc has the loads.
;
;   m_own0, m_own1     a block's samples, at the top of their words; or m_a to m_c, one plane each
;   m_scratch          the small *rest* that is added or taken off; with planes, m_d has it

%macro RESCALED_wider 1 ; register
    vpmulhuw    m_scratch, %1, k_gain
    vpsrlw      %1, %1, count(right)
    vpaddw      m_scratch, m_scratch, k_rounding
    vpsrlw      m_scratch, m_scratch, count(fraction0)
    vpaddw      %1, %1, m_scratch
%endmacro

%macro RESCALED_narrower 1
    vpmulhuw    m_scratch, %1, k_gain
    vpsrlw      m_scratch, m_scratch, count(fraction0)
    vpsubw      %1, %1, m_scratch
    vpaddusw    %1, %1, k_rounding
    vpsrlw      %1, %1, count(right)
%endmacro

%macro RESCALE_BLOCK 1 ; wider or narrower
    PREFETCH_MIX
    AT_TOP_%[FROM]_lanes own, src0
    RESCALED_%1 m_own0
    RESCALED_%1 m_own1
    %ifidn TO, bytes
        STORE_PACKED_BYTES
    %else
        STORE_BOTH  dst0, own
    %endif
%endmacro

%macro KERNEL_rescale 0
    START_MIX_IN_WORDS
    CONSTANTS   gain, rounding
    %ifidn FROM, bytes
        FOR_EACH_BLOCK RESCALE_BLOCK wider
    %elifidn TO, bytes
        FOR_EACH_BLOCK RESCALE_BLOCK narrower
    %else
        cmp         flag(narrows), 0
        jne         %%narrows
        FOR_EACH_BLOCK RESCALE_BLOCK wider
%%narrows:
        FOR_EACH_BLOCK RESCALE_BLOCK narrower
    %endif
%endmacro

; Sixteen bits need no shift down.
%macro WIDEN_PLANE 2 ; register, address
    WITH_MEMORY vpmullw, %1, k_lift, %2
    vpmulhuw    m_d, %1, k_gain
    vpaddw      m_d, m_d, k_rounding
    vpsrlw      m_d, m_d, count(fraction0)
    vpaddw      %1, %1, m_d
%endmacro

%macro PLANES_TO_RGB48 1 ; byte order
    PREFETCH    src0, src1, src2, dst0
    WIDEN_PLANE m_a, src0
    WIDEN_PLANE m_b, src1
    WIDEN_PLANE m_c, src2
    IN_%1       m_a, m_b, m_c
    STORE_TRIPLES_%[ISA] dst0, 2
%endmacro

%macro KERNEL_planes_to_rgb48 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    CONSTANTS   lift, gain, rounding
    TRIPLE_CONSTANTS zip, 2
    READS       V, V, V
    WRITES      3 * V
    FOR_EACH_BLOCK_IN_EITHER_ORDER PLANES_TO_RGB48
%endmacro
