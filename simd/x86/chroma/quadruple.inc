; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernel that interpolates a row of words to four times its width, for 4:1:1 and 4:1:0.
; A block is one vector of them. A sample's four pixels are its phases, and each is eight times the
; sample, plus a factor times its difference from a neighbour.
;
;   m_own               the samples, and then eight times them
;   m_before, m_after   the neighbours, less the samples
;   m_phase0 to 3       the pixels, in the order that unpacks put right

%macro QUADRUPLE_BLOCK 0
    LOAD_LANES  m_own, src0, spread4
    LOAD_LANES  m_before, src0 - 2, spread4
    LOAD_LANES  m_after, src0 + 2, spread4
    vpsubw      m_before, m_before, m_own
    vpsubw      m_after, m_after, m_own
    vpsllw      m_own, m_own, 3

    vpmullw     m_phase0, m_before, k_factor0
    vpmullw     m_phase1, m_after, k_factor2
    vpmullw     m_phase2, m_after, k_factor3
    vpmullw     m_phase3, m_after, k_factor4
    vpmullw     m_before, m_before, k_factor1
    vpaddw      m_phase1, m_phase1, m_before
    vpaddw      m_phase0, m_phase0, m_own
    vpaddw      m_phase1, m_phase1, m_own
    vpaddw      m_phase2, m_phase2, m_own
    vpaddw      m_phase3, m_phase3, m_own
    STORE_INTERLEAVED dst0, m_phase0, m_phase1, m_phase2, m_phase3, m_own, wd, dq
%endmacro

%macro KERNEL_quadruple 0
    REGISTERS   own, before, after, phase0, phase1, phase2, phase3
    LANE_TABLES spread4
    CONSTANTS   factor0, factor1, factor2, factor3, factor4
    READS       V
    WRITES      4 * V
    FOR_EACH_BLOCK QUADRUPLE_BLOCK
%endmacro
