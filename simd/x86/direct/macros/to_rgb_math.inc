; SPDX-License-Identifier: LGPL-2.1-or-later

; The matrix of YCbCr to RGB, on the parts that to_rgb_loads.inc describes. A colour is the sum of
; a luma *term* and a chroma term, with 7 fraction bits.
;
;   m_luma0, m_luma1        become the luma terms, with their offsets
;   m_r_term0 ...           the chroma terms of R, G and B. Both parts may have the same registers
;   m_r0 ... m_b1           the colours' codes, as words that a pack will clamp
;
; A sum needs 17 bits or more, and a word has 16. A kernel's SUMS names its way round that:
;
;   signed      Sums are taken less 128.0, where a saturating add is the saturate stage. A factor k
;               of R or B is too large for pmulhw, which takes k - 2, and the chroma is added
;               besides. B's term does not fit a word even so, and gets its chroma last.
;   wrap        The same with no saturate stage. It is exact with the datasheet's factors too.
;   lifted      For chroma that several pixels share. Its terms are raised by a constant, and luma
;               is lowered by as much, until both fit. The sum then needs no sign restored.
;   datasheet   Only the luma term can be odd, so half of each term is summed, and wraps just as
;               the datasheet's port does.

; -------------------------------------------------------------------------------------------- Terms

%define luma_offset_signed(part)    k_row_bias %+ part
%define luma_offset_wrap(part)      k_row_bias %+ part
%define luma_offset_lifted(part)    k_row_bias %+ part
%define luma_offset_datasheet(part) k_y_offset

%macro LUMA_TERM 1 ; part
    vpmulhuw    m_luma%1, m_luma%1, k_y_factor
    vpaddw      m_luma%1, m_luma%1, luma_offset_%[SUMS](%1)
%endmacro

%macro TERMS_signed 1 ; part
    vpmulhw     m_g_term%1, m_cb%1, k_g_cb_factor
    vpmulhw     m_b_term%1, m_cr%1, k_g_cr_factor
    vpsubw      m_g_term%1, m_g_term%1, m_b_term%1
    vpmulhw     m_b_term%1, m_cr%1, k_r_factor
    vpaddw      m_r_term%1, m_cr%1, m_b_term%1
    vpmulhw     m_b_term%1, m_cb%1, k_b_factor
%endmacro

%define TERMS_wrap TERMS_signed

; From unsigned chroma. Cr stays so, as the lifts can take off what that adds to its products.
%macro TERMS_lifted 1
    vpxor       m_cb%1, m_cb%1, k_signs
    vpmulhuw    m_b_term%1, m_cr%1, k_g_cr_factor
    vpmulhuw    m_r_term%1, m_cr%1, k_r_factor
    vpmulhw     m_g_term%1, m_cb%1, k_g_cb_factor
    vpaddw      m_r_term%1, m_r_term%1, k_r_lift
    vpsubw      m_g_term%1, m_g_term%1, m_b_term%1
    vpmulhw     m_b_term%1, m_cb%1, k_b_factor
    vpaddw      m_g_term%1, m_g_term%1, k_g_lift
    vpaddw      m_b_term%1, m_b_term%1, k_b_lift
%endmacro

; The factors are unsigned, so G's term is to be subtracted.
%macro DATASHEET_TERMS_pairs 1
    vpmaddubsw  m_r_term%1, k_r_factor, m_cb%1
    vpmaddubsw  m_g_term%1, k_g_cb_factor, m_cb%1
    vpmaddubsw  m_b_term%1, k_b_factor, m_cb%1
%endmacro

%macro DATASHEET_GREEN_pairs 1 ; may overwrite the luma term
    %if SSE
        psubw       m_luma%1, m_g_term%1
        movdqa      m_g%1, m_luma%1
    %else
        vpsubw      m_g%1, m_luma%1, m_g_term%1
    %endif
%endmacro

%macro DATASHEET_TERMS_words 1
    vpsraw      m_cb%1, m_cb%1, 8
    vpsraw      m_cr%1, m_cr%1, 8
    vpmullw     m_g_term%1, m_cb%1, k_g_cb_factor
    vpmullw     m_b_term%1, m_cr%1, k_g_cr_factor
    vpaddw      m_g_term%1, m_g_term%1, m_b_term%1
    vpmullw     m_r_term%1, m_cr%1, k_r_factor
    vpmullw     m_b_term%1, m_cb%1, k_b_factor
%endmacro

%macro DATASHEET_GREEN_words 1
    vpaddw      m_g%1, m_g_term%1, m_luma%1
%endmacro

%macro TERMS_datasheet 1
    DATASHEET_TERMS_%[OPERANDS] %1
%endmacro

; Of the chroma that both parts share.
%macro TERMS_OF_UNSIGNED 0
    %ifnidn SUMS, lifted
        MAKE_SIGNED_%[OPERANDS] 0
    %endif
    TERMS_%[SUMS] 0
%endmacro

; --------------------------------------------------------------------------------------------- Sums

%macro EACH_COLOUR 3 ; instruction, part, its last operand
    %1          m_r%2, m_r%2, %3
    %1          m_g%2, m_g%2, %3
    %1          m_b%2, m_b%2, %3
%endmacro

%macro ADD_TERMS 2 ; instruction, part
    vpaddw      m_b%2, m_b_term%2, m_luma%2
    %1          m_r%2, m_r_term%2, m_luma%2
    %1          m_g%2, m_g_term%2, m_luma%2
    %1          m_b%2, m_b%2, m_cb%2
%endmacro

%macro SUMS_signed 1 ; part
    ADD_TERMS   vpaddsw, %1
    EACH_COLOUR vpsraw, %1, 7
%endmacro

%macro SUMS_wrap 1
    ADD_TERMS   vpaddw, %1
    EACH_COLOUR vpsllw, %1, 1
    EACH_COLOUR vpsraw, %1, 8
%endmacro

; Shuffles and shifts have the same two ports on Zen, so one part is shifted by a multiplication.
%define shift_of_part0 vpsraw, 0, 7
%define shift_of_part1 vpmulhw, 1, k_one_128th

; B's lifted term is never negative, and under 256.0: it cannot undo a saturated first sum.
%macro SUMS_lifted 1
    vpaddsw     m_r%1, m_r_term%1, m_luma%1
    vpaddsw     m_g%1, m_g_term%1, m_luma%1
    vpaddsw     m_luma%1, m_luma%1, m_cb%1
    vpaddsw     m_b%1, m_b_term%1, m_luma%1
    EACH_COLOUR shift_of_part%1
%endmacro

; With any bias. B gets it last, with saturation, lest it make B wrap.
%macro SUMS_datasheet 1
    vpaddw      m_b%1, m_b_term%1, m_luma%1
    vpaddw      m_luma%1, m_luma%1, k_row_bias%1
    vpaddsw     m_b%1, m_b%1, k_row_bias%1
    vpaddw      m_r%1, m_r_term%1, m_luma%1
    DATASHEET_GREEN_%[OPERANDS] %1
    EACH_COLOUR vpsraw, %1, 6
%endmacro

; Past SSE2, the plain round stage is one instruction.
%macro SUMS_rounded_datasheet 1
    vpaddw      m_r%1, m_r_term%1, m_luma%1
    vpaddw      m_b%1, m_b_term%1, m_luma%1
    DATASHEET_GREEN_pairs %1
    EACH_COLOUR vpmulhrsw, %1, k_one_64th
%endmacro

%macro PACK_signed 3 ; bytes, two vectors of codes
    vpacksswb   %1, %2, %3
    vpxor       %1, %1, k_byte_tops
%endmacro

%define PACK_wrap      PACK_signed
%define PACK_lifted    vpackuswb
%define PACK_datasheet vpackuswb

; ------------------------------------------------------------------------------ What a kernel needs

%macro USE_SUMS 3 ; their name, OPERANDS and FRACTIONS of to_rgb_loads.inc
    %xdefine SUMS %1
    %xdefine OPERANDS %2
    %xdefine FRACTIONS %3
%endmacro

%define takes_signed words, kept
%define takes_lifted words, kept
%define takes_wrap   words, masked
%if ONLY_SSE2
    %define takes_datasheet words, kept
%else
    %define takes_datasheet pairs, paired
%endif

; The sums that each preparer makes constants for. One that is not here does not assemble.
%define sums_for_lifted_bytes     lifted
%define sums_for_lifted_words     lifted
%define sums_for_bytes_to_rgb     sums_of_ %+ ARITHMETIC
%define sums_for_words_to_rgb     sums_of_ %+ ARITHMETIC
%define sums_for_to_rgb16         signed
%define sums_for_lanczos_to_bytes sums_of_ %+ ARITHMETIC

%define sums_of_accurate  signed
%define sums_of_datasheet datasheet
%define sums_of_wrap      wrap
%define sums_of_whole     wrap

; Comes first in each of these kernels.
%macro CHOOSE_SUMS 0
    USE_DIRECT_CONSTANTS
    %ifidn TAPS, fast
        %xdefine SHARING shared
    %else
        %xdefine SHARING own
    %endif
    %xdefine SUMS sums_for_%[PREPARER]
    USE_SUMS    SUMS, takes_%[SUMS]
    %assign TERMS_REPLACE_PAIRS 0
    %ifidn OPERANDS, pairs
        %assign TERMS_REPLACE_PAIRS !SSE ; whose pmaddubsw overwrites the factors
    %endif
%endmacro

%macro TERMS_IN 4 ; part, three registers' names
    SAME_REGISTER r_term%1, %2
    SAME_REGISTER g_term%1, %3
    SAME_REGISTER b_term%1, %4
%endmacro

; Zen 3 makes under two loads a cycle, so a constant that gets no register costs nearly as much as
; an instruction. Registers therefore have several names in turn. Part 1's sums replace its terms,
; and its registers are free while a block is stored.
%macro REGISTERS_OF_PART1 0
    REGISTERS   cb1, cr1, g1
    %if TERMS_REPLACE_PAIRS
        SAME_REGISTER b1, cb1
        SAME_REGISTER out, cr1
    %else
        REGISTERS   b1
        SAME_REGISTER out, b1
    %endif
    SAME_REGISTER r1, cr1
    SAME_REGISTER scratch, g1
    TERMS_IN    1, r1, g1, b1
%endmacro

%macro REGISTERS_own 0
    REGISTERS   luma0, luma1, cb0, cr0, r0, g0, b0
    REGISTERS_OF_PART1
    TERMS_IN    0, r0, g0, b0
%endmacro

%macro REGISTERS_shared 0
    REGISTERS   luma0, luma1, r0, g0, b0
    REGISTERS_OF_PART1
    SAME_REGISTER cb0, cb1
    SAME_REGISTER cr0, cr1
    TERMS_IN    0, r1, g1, b1
%endmacro

; Terms that are kept for a second row.
%macro REGISTERS_kept 0
    REGISTERS_shared
    REGISTERS   r_term, g_term
    %if TERMS_REPLACE_PAIRS
        REGISTERS   b1
        TERMS_IN    0, r_term, g_term, cb0
    %else
        REGISTERS   b_term
        TERMS_IN    0, r_term, g_term, b_term
    %endif
    TERMS_IN    1, r_term0, g_term0, b_term0
%endmacro

%macro FOR_ROW 1 ; bias, or next_bias for the second of two
    ALIAS       row_bias0, %{1}0
    ALIAS       row_bias1, %{1}1
%endmacro

; These are used the most, or must be in a register.
%macro FIRST_CONSTANTS_signed 0
    TABLES      byte_tops
%endmacro

%define FIRST_CONSTANTS_wrap FIRST_CONSTANTS_signed

%macro FIRST_CONSTANTS_lifted 0
    TABLES      one_128th
%endmacro

%macro FIRST_CONSTANTS_datasheet 0
    CONSTANTS   r_factor, g_cb_factor, b_factor
    SHUFFLE_TABLES one_64th
%endmacro

%macro OTHER_CONSTANTS_signed 0
    CONSTANTS   g_cb_factor, g_cr_factor, r_factor, b_factor
%endmacro

%define OTHER_CONSTANTS_wrap OTHER_CONSTANTS_signed

%macro OTHER_CONSTANTS_lifted 0
    OTHER_CONSTANTS_signed
    CONSTANTS   r_lift, g_lift, b_lift
%endmacro

%macro OTHER_CONSTANTS_datasheet 0
    CONSTANTS   y_offset, g_cr_factor
    TABLES      byte_tops
%endmacro

; In the order of their uses in a block. Each part multiplies chroma of its own by the factors.
%macro CONSTANTS_TO_RGB 0
    FIRST_CONSTANTS_%[SUMS]
    ORDER_TABLES_%[ORDER]
    CONSTANTS   y_factor
    %ifidn SHARING, own
        OTHER_CONSTANTS_%[SUMS]
    %endif
    STORE_CONSTANTS_%[OUTPUT]
    %ifidn SHARING, shared
        OTHER_CONSTANTS_%[SUMS]
    %endif
    TABLES      signs
%endmacro

%macro ROW_BIASES 0
    BIASES      bias0, bias1
    FOR_ROW     bias
%endmacro
