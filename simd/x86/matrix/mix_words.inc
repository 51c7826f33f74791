; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that mix one component in 16-bit lanes. A block is two vectors of words, which have
; their samples at the top. A row of pairs is taken as one of twice the samples.
;
;   m_own0, m_own1       the samples, and then their sums. In the order `lanes` they are halves of
;                        the block, or from bytes to bytes of each lane. With `parity` they are the
;                        even and the odd pixels
;   m_other0, m_other1   the second line, or luma's correction for the same pixels

%define sample_of_bytes      bytes
%define sample_of_byte_pairs bytes
%define sample_of_words      words
%define sample_of_high       high
%define sample_of_high_pairs high

%macro START_MIX_IN_WORDS 0
    %assign PREFETCH_SAMPLES 512
    %xdefine FROM sample_of_%[INPUT]
    %xdefine TO sample_of_%[OUTPUT]
    ; Unpacks and packs undo each other, unless words from memory must line up with them.
    %assign STAYS_IN_LANES size_of_%[FROM] + size_of_%[TO] == 2 && !size_of_%[CHROMA]
    REGISTERS   own0, own1, other0, other1, scratch
    TABLES      zeros
    BIASES      bias0, bias1
    %ifidn ORDER, parity
        TABLES      high_bytes, threes
        SHUFFLE_TABLES zipped_halves
        READS       V, V * !!size_of_%[CHROMA]
    %else
        LANE_TABLES gather2, spread2
        CONSTANTS   lift, mask
        READS       block_of(INPUT), block_of(INPUT) * (LINES == 2) + block_of(CHROMA)
    %endif
    WRITES      block_of(OUTPUT)
%endmacro

; -------------------------------------------------------------------------------------------- Loads

; AT_TOP_<sample>_<order> name, address
%macro AT_TOP_bytes_lanes 2
    %if STAYS_IN_LANES
        vmovdqu     m_scratch, [%2]
    %else
        LOAD_LANES  m_scratch, %2, spread2
    %endif
    vpunpcklbw  m_%{1}0, k_zeros, m_scratch
    vpunpckhbw  m_%{1}1, k_zeros, m_scratch
%endmacro

%macro AT_TOP_bytes_parity 2
    vmovdqu     m_%{1}0, [%2]
    vpand       m_%{1}1, m_%{1}0, k_high_bytes
    vpsllw      m_%{1}0, m_%{1}0, 8
%endmacro

%macro AT_TOP_words_lanes 2
    WITH_MEMORY vpmullw, m_%{1}0, k_lift, %2
    WITH_MEMORY vpmullw, m_%{1}1, k_lift, %2 + V
%endmacro

%macro AT_TOP_high_lanes 2
    WITH_MEMORY vpand, m_%{1}0, k_mask, %2
    WITH_MEMORY vpand, m_%{1}1, k_mask, %2 + V
%endmacro

; CORRECTIONS_<taps> loads m_other. What is interpolated is rounded down.
%macro CORRECTIONS_444 0
    vmovdqu     m_other0, [src1]
    vmovdqu     m_other1, [src1 + V]
%endmacro

%macro CORRECTIONS_fast 0
    vmovdqu     m_other0, [src1]
    vmovdqa     m_other1, m_other0
%endmacro

%macro CORRECTIONS_left 0
    vmovdqu     m_other0, [src1]
    WITH_MEMORY vpaddw, m_other1, m_other0, src1 + 2
    vpsraw      m_other1, m_other1, 1
%endmacro

%macro CORRECTIONS_center 0
    WITH_MEMORY vpmullw, m_scratch, k_threes, src1
    WITH_MEMORY vpaddw, m_other0, m_scratch, src1 - 2
    WITH_MEMORY vpaddw, m_other1, m_scratch, src1 + 2
    BOTH        vpsraw, other, other, 2
%endmacro

; ------------------------------------------------------------------------------------------- Stores

; BYTES_IN_ORDER_<order> register: after a pack.
%macro BYTES_IN_ORDER_lanes 1
    %if !STAYS_IN_LANES
        ORDER_LANES %1, gather2
    %endif
%endmacro

%macro BYTES_IN_ORDER_parity 1
    %if ONLY_SSE2
        movhlps     m_scratch, %1
        punpcklbw   %1, m_scratch
    %else
        vpshufb     %1, %1, k_zipped_halves
    %endif
%endmacro

%macro STORE_PACKED_BYTES 0 ; from codes in m_own
    vpackuswb   m_own0, m_own0, m_own1
    BYTES_IN_ORDER_lanes m_own0
    vstore      [dst0], m_own0
%endmacro

; FROM_TOP_<sample> stores m_own.
%macro FROM_TOP_bytes 0
    BOTH        vpsrlw, own, own, 8
    STORE_PACKED_BYTES
%endmacro

%macro FROM_TOP_words 0
    BOTH        vpsrlw, own, own, count(right)
    STORE_BOTH  dst0, own
%endmacro

%macro FROM_TOP_high 0
    BOTH        vpand, own, own, k_top
    STORE_BOTH  dst0, own
%endmacro

; ------------------------------------------------------------------------------------------ Kernels

; The CPU's own prefetch does better for the target, and for a lone source.
%macro PREFETCH_MIX 0
    %if LINES == 2
        PREFETCH_NEXT_LINES
    %elif size_of_%[CHROMA]
        PREFETCH    src0
    %endif
%endmacro

; Both vectors have eight columns in each lane, so they have the same bias.
%macro MIX_SHIFT_BLOCK 0
    PREFETCH_MIX
    AT_TOP_%[FROM]_lanes own, src0
    %if LINES == 2
        AT_TOP_%[FROM]_lanes other, src1
        PAIRWISE    vpavgw, own, own, other
    %endif
    BOTH        vpaddusw, own, own, k_bias0
    FROM_TOP_%[TO]
%endmacro

; CODES_<sample> register, address
%macro CODES_words 2
    WITH_MEMORY vpand, %1, k_low_mask, %2
%endmacro

%macro CODES_high 2
    vmovdqu     %1, [%2]
    vpsrlw      %1, %1, low16(k_high_shift)
%endmacro

%macro ROUNDED_CODES 1 ; 0 or 1
    CODES_%[FROM] m_own%1, src0 + V * %1
    %if LINES == 2
        CODES_%[FROM] m_other%1, src1 + V * %1
        vpaddw      m_own%1, m_own%1, m_other%1
    %endif
    vpmulhrsw   m_own%1, m_own%1, k_to_bytes
%endmacro

; Past SSE2, the plain round stage and the shift are one instruction, and the pack saturates.
%macro MIX_ROUNDED_BLOCK 0
    PREFETCH_MIX
    ROUNDED_CODES 0
    ROUNDED_CODES 1
    STORE_PACKED_BYTES
%endmacro

%macro KERNEL_mix_shift 0
    START_MIX_IN_WORDS
    CONSTANTS   top
    %if !ONLY_SSE2 && size_of_%[FROM] > size_of_%[TO]
        CONSTANTS   high_shift, low_mask, to_bytes
        cmp         flag(to_bytes), 0
        je          near %%biased
        JUMP_IF     dithered, %%biased
        FOR_EACH_BLOCK MIX_ROUNDED_BLOCK
    %endif
%%biased:
    FOR_EACH_BLOCK MIX_SHIFT_BLOCK
%endmacro

; DOUBLED_<taps> takes a vector of resampled chroma, which has a bit to spare, to m_own.
%macro DOUBLED_fast 0
    vpaddw      m_own0, m_scratch, m_scratch
    vmovdqa     m_own1, m_own0
%endmacro

%macro DOUBLED_left 0
    vpaddw      m_own0, m_scratch, m_scratch
    WITH_MEMORY vpaddw, m_own1, m_scratch, src0 + 2
%endmacro

%macro DOUBLED_center 0
    WITH_MEMORY vpavgw, m_own0, m_scratch, src0 - 2
    WITH_MEMORY vpavgw, m_own1, m_scratch, src0 + 2
    BOTH        vpaddw, own, own, m_scratch
%endmacro

%macro DOUBLE_BLOCK 0
    vmovdqu     m_scratch, [src0]
    DOUBLED_%[TAPS]
    vpaddusw    m_own0, m_own0, k_bias0
    vpaddusw    m_own1, m_own1, k_bias1
    %ifidn OUTPUT, bytes
        vpsrlw      m_own0, m_own0, 8
        vpand       m_own1, m_own1, k_high_bytes
        vpor        m_own0, m_own0, m_own1
        vstore      [dst0], m_own0
    %else
        BOTH        vpsrlw, own, own, count(right)
        UNPACK      wd, m_scratch, m_own0, m_own1
        STORE_UNPACKED dst0, m_scratch, m_own0, m_own1
    %endif
%endmacro

%macro KERNEL_double 0
    START_MIX_IN_WORDS
    LANE_TABLES first_lanes, last_lanes
    FOR_EACH_BLOCK DOUBLE_BLOCK
%endmacro

; Sums have seven fraction bits, and are centred on the middle code.
%macro MIX_FIXED_BLOCK 0
    PREFETCH_MIX
    AT_TOP_%[FROM]_%[ORDER] own, src0
    BOTH        vpmulhuw, own, own, k_gain
    vpaddw      m_own0, m_own0, k_bias0
    vpaddw      m_own1, m_own1, k_bias1
    %if size_of_%[CHROMA]
        CORRECTIONS_%[TAPS]
        %if SATURATES
            PAIRWISE    vpaddsw, own, own, other
        %else
            PAIRWISE    vpaddw, own, own, other
        %endif
    %endif
    %if SATURATES
        BOTH        vpsraw, own, own, 7
    %else
        PAIRWISE    vpaddw, own, own, own
        BOTH        vpsraw, own, own, 8
    %endif
    vpacksswb   m_own0, m_own0, m_own1
    BYTES_IN_ORDER_%[ORDER] m_own0
    vpxor       m_own0, m_own0, k_byte_tops
    vstore      [dst0], m_own0
%endmacro

%macro KERNEL_mix_fixed 0
    START_MIX_IN_WORDS
    CONSTANTS   gain
    TABLES      byte_tops
    FOR_EACH_BLOCK_BY_STAGE MIX_FIXED_BLOCK
%endmacro
