; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of 8 to 10 bits to rgb16, past SSE2. The signed sums of to_rgb_math.inc, in the order by
; parity, are the stand-in that repack/rgb16.inc packs. The registers are theirs, and each part's
; pixels end in its register of R.

%macro RGB16_OF_PART 1 ; part
    ADD_TERMS   vpaddsw, %1
    EACH_COLOUR vpmaxsw, %1, k_black_sum
    EACH_COLOUR vpsubw, %1, k_black_sum
    TO_RGB16    m_r%1, m_g%1, m_b%1, k_chroma_bias%1
%endmacro

%macro RGB16_BLOCK 1 ; byte order
    LOAD_LUMA_%[INPUT] src0
    LUMA_TERMS
    ALL_TERMS_%[SHARING]
    RGB16_OF_PART 0
    RGB16_OF_PART 1
    IN_%1       m_r0, m_r1
    UNPACK      wd, m_g0, m_r0, m_r1
    STORE_UNPACKED dst0, m_g0, m_r0, m_b0
%endmacro

%macro KERNEL_to_rgb16 0
    CHOOSE_SUMS
    LANE_TABLES first_lanes, last_lanes
    TABLES      black_sum
    %ifidn INPUT, bytes
        START_FROM_BYTES_TO_RGB %[SHARING]
    %else
        START_FROM_WORDS_TO_RGB %[SHARING]
    %endif
    BIASES      chroma_bias0, chroma_bias1
    WRITES      block_of(OUTPUT)
    FOR_EACH_BLOCK_IN_EITHER_ORDER RGB16_BLOCK
%endmacro
