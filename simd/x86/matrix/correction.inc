; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that make luma's correction: a factor times Cb, plus another times Cr. In words the
; second is negated and subtracted, as csc_correction() has it.
;
;   m_cb0, m_cb1, m_cr0, m_cr1   a block's chroma as words or floats, and then its products
;   m_near, m_far                bytes of the nearer line, and of the farther
;   m_weights                    the weights of those two, as bytes

%macro CORRECTION_OF_WORDS 1 ; 0 or 1
    vpmulhw     m_cb%1, m_cb%1, k_gain
    vpmulhw     m_cr%1, m_cr%1, k_other_gain
    vpsubw      m_cb%1, m_cb%1, m_cr%1
    %if LINES == 2
        vpaddw      m_cb%1, m_cb%1, k_offset
    %endif
%endmacro

%macro CORRECTION_words 0
    vmovdqu     m_cb0, [src0]
    vmovdqu     m_cr0, [src1]
    CORRECTION_OF_WORDS 0
    vstore      [dst0], m_cb0
%endmacro

%macro CORRECTION_floats 0
    LOAD_floats_halves cb, src0
    LOAD_floats_halves cr, src1
    BOTH        vmulps, cb, cb, k_gain
    BOTH        vmulps, cr, cr, k_other_gain
    PAIRWISE    vaddps, cb, cb, cr
    STORE_FLOATS_halves dst0, cb
%endmacro

; The low and the high half of each lane of m_near, or of its blend with m_far, as words.
%macro WIDEN_LINES 2 ; the two results
    %if LINES == 2
        vpunpcklbw  %1, m_near, m_far
        vpunpckhbw  %2, m_near, m_far
        vpmaddubsw  %1, %1, m_weights
        vpmaddubsw  %2, %2, m_weights
    %else
        vpxor       m_near, m_near, k_byte_tops
        vpunpcklbw  %1, k_zeros, m_near
        vpunpckhbw  %2, k_zeros, m_near
    %endif
%endmacro

%macro LOAD_LINE_bytes 2 ; register, address
    vmovdqu     %1, [%2]
%endmacro

%macro LOAD_LINE_byte_pairs 2
    vmovdqu     %1, [%2]
    vpshufb     %1, %1, k_order0
%endmacro

%macro LOAD_LINES 2 ; the nearer's address, the farther's
    LOAD_LINE_%[INPUT] m_near, %1
    %if LINES == 2
        LOAD_LINE_%[INPUT] m_far, %2
    %endif
%endmacro

%macro CORRECTION_bytes 0
    LOAD_LINES  src0, src1
    WIDEN_LINES m_cb0, m_cb1
    LOAD_LINES  src%[LINES], src3
    WIDEN_LINES m_cr0, m_cr1
    CORRECTION_OF_WORDS 0
    CORRECTION_OF_WORDS 1
    STORE_UNPACKED dst0, m_cb0, m_cb1, m_cr0
    %if LINES == 2
        add         src3, V
    %endif
%endmacro

%macro CORRECTION_byte_pairs 0
    LOAD_LINES  src0, src1
    WIDEN_LINES m_cb0, m_cr0
    CORRECTION_OF_WORDS 0
    vstore      [dst0], m_cb0
%endmacro

%macro KERNEL_correction 0
    REGISTERS   cb0, cb1, cr0, cr1, near, far, weights
    CONSTANTS   gain, other_gain, offset, order0
    TABLES      zeros, byte_tops
    LANE_TABLES first_lanes, last_lanes
    %if LINES == 2
        vmovd       low16(m_weights), [arguments + CscArguments.weights]
        SPREAD_WORD m_weights
        mov         src3, [arguments + CscArguments.src + 24]
    %endif
    %assign %%rows (LINES + !LINES) * (2 - is_pairs(INPUT))
    READS       block_of(INPUT), block_of(INPUT) * (%%rows > 1), block_of(INPUT) * (%%rows > 2)
    WRITES      block_of(OUTPUT)
    FOR_EACH_BLOCK CORRECTION_%[INPUT]
%endmacro
