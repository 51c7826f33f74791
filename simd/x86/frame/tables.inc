; SPDX-License-Identifier: LGPL-2.1-or-later

; The vectors that are the same in every plan, which a kernel asks for with TABLES. No registers.

; Element n of the table is the expression, in which `n` stands for its number.
%macro TABLE 3 ; name, bytes of an element, expression
table_%1:
    %assign n 0
    %rep V / %2
        %if %2 == 1
            db %3
        %elif %2 == 2
            dw %3
        %else
            dd %3
        %endif
        %assign n n + 1
    %endrep
    %undef n
%endmacro

%define LANES (V / 16)

; After packs, each lane has a piece of every input. Gathering puts the inputs one after another,
; and spreading is the reverse, which makes unpacks come out in order.
%define gathered(n, piece) (n / piece % LANES * 4 + n / piece / LANES * piece + n % piece)
%define spread_out(n, piece) ((n % 4 / piece * LANES + n / 4) * piece + n % piece)

; The orders of triples.inc, for byte n of vector v, with samples of u bytes.
%if AVX512
    %define zip_order(v, u) ((V * v + n) / u % 3 * V + (V * v + n) / u / 3 * u + n % u)
    %define unzip_order(v, u) ((n / u * 3 + v) * u + n % u)
%else
    ; 11 is the inverse of 3, modulo 4, 8 and 16.
    %define zip_order(v, u) ((n % 16 / u + 16 - v) * 11 * u % 16 + n % u)
    %define unzip_order(v, u) ((n % 16 / u * 3 + v) * u % 16 + n % u)
%endif

%macro TRIPLE_TABLES 1 ; bytes of a sample
    TABLE       zip%1_order0, 1, zip_order(0, %1)
    TABLE       zip%1_order1, 1, zip_order(1, %1)
    TABLE       zip%1_order2, 1, zip_order(2, %1)
    TABLE       unzip%1_order0, 1, unzip_order(0, %1)
    TABLE       unzip%1_order1, 1, unzip_order(1, %1)
    TABLE       unzip%1_order2, 1, unzip_order(2, %1)
    %if %1 != 2
        TABLE       every%1_from0, 1, 255 * (n % 16 / %1 % 3 == 0)
        TABLE       every%1_from1, 1, 255 * (n % 16 / %1 % 3 == 1)
    %endif
%endmacro

READ_ONLY_SECTION
align 64, db 0

TABLE gather2, 4, gathered(n, 2)
TABLE gather4, 4, gathered(n, 1)
TABLE spread2, 4, spread_out(n, 2)
TABLE spread4, 4, spread_out(n, 1)
TABLE first_lanes, 4, n / 8 * 4 + n % 4 + n / 4 % 2 * V / 4 ; vpermt2d: a lane of each in turn
TABLE last_lanes, 4, n / 8 * 4 + n % 4 + n / 4 % 2 * V / 4 + V / 8
TABLE swap_order, 1, n % 16 ^ 1
TABLE float_swap_order, 1, n % 16 ^ 3
TABLE evens_first, 1, n % 8 / 2 * 4 + n % 16 / 8 * 2 + n % 2 ; pshufb, of words
TABLE by_parity, 1, n % 4 / 2 * 8 + n % 16 / 4 * 2 + n % 2 ; its reverse
TABLE by_quarters, 1, n % 4 * 4 + n % 16 / 4 ; pshufb: the first byte of each dword, and so on
TABLE previous, 4, (n + V / 4 - 1) % (V / 4)
TABLE zipped, 2, n / 2 + n % 2 * V / 2 ; vpermt2w
TABLE zipped_evens, 2, n / 2 * 2 + n % 2 * V / 2
TABLE zipped_odds, 2, n / 2 * 2 + 1 + n % 2 * V / 2
TABLE evens, 2, 2 * n     ; vpermt2w
TABLE odds, 2, 2 * n + 1
TABLE even_bytes_first, 1, n % 8 * 2 + n % 16 / 8 ; pshufb
TABLE quadrupled, 1, n / 4 ; pshufb, of bytes that every lane has
TABLE odd_bytes, 1, (n % 4 + n / (V / 4) % 2 * 4) * 2 + 1 ; pshufb: in each dword that JOIN may take
TABLE first_half, 2, n << 8 | 0x80 ; pshufb or vpermb: bytes to the high bytes of words
%if AVX512
    TABLE last_half, 2, (V / 2 + n) << 8
    TABLE zipped_bytes, 1, n / 2 + n % 2 * V ; for LOAD_ZIPPED
    TABLE from_planes, 4, n * 0x01010101 + 0x10201000 ; vpermb: lanes of R, G and B to pixels
%elif !ONLY_SSE2
    %define table_zipped_bytes table_zipped_halves

    ; For pshufb, to the pixels of to_ycbcr_math.inc: from four bytes of each plane, or from eight.
    TABLE from_planes, 4, n * 0x01010101 + 0x04080400
    TABLE from_red_and_green, 4, n * 0x01000101 + 0x08800800
    TABLE from_blue, 4, n << 16 | 0x80008080

    ; For pshufb: a lane's two halves to the words of three-byte pixels.
    TABLE pixel_words0, 1, zip_order(0, 2) / 2 + n % 2 * 8
    TABLE pixel_words1, 1, zip_order(1, 2) / 2 + n % 2 * 8
    TABLE pixel_words2, 1, zip_order(2, 2) / 2 + n % 2 * 8
%endif
TRIPLE_TABLES 1
TRIPLE_TABLES 2
TRIPLE_TABLES 4
TABLE every1_from2, 1, 255 * (n % 3 == 2) ; these two for SSE4.1
TABLE all1_but_thirds, 1, 255 * (n % 3 != 0)
%undef zip_order
%undef unzip_order

TABLE zeros, 4, 0
TABLE signs, 2, 0x8000
TABLE byte_tops, 1, 0x80
TABLE byte_rounding, 2, 32
TABLE zipped_halves, 1, n % 2 * 8 + n % 16 / 2 ; pshufb: a lane's two halves, byte by byte
TABLE one_half, 2, 0x4000 ; pmulhrsw
TABLE one_64th, 2, 1 << 9 ; likewise
TABLE one_128th, 2, 1 << 9 ; pmulhw
TABLE by_4, 2, 1 << 13 ; pmulhrsw: divides, and rounds
TABLE by_8, 2, 1 << 12
TABLE by_128, 2, 1 << 8
TABLE by_256, 2, 1 << 7
TABLE by_512, 2, 1 << 6
TABLE less_257th, 2, 0xff01 ; pmulhuw
TABLE ones, 2, 1
TABLE byte_ones, 1, 1
TABLE two_and_one, 2, 0x0102 ; pmaddubsw
TABLE one_and_three, 4, 0x00030001 ; pmullw
TABLE three_and_one, 4, 0x00010003
TABLE half_byte, 2, 128
TABLE tap_rounding, 4, 1 << 14
TABLE opaque, 1, 255
TABLE high_bytes, 2, 0xff00
TABLE threes, 2, 3
TABLE low_bytes, 2, 0x00ff
TABLE float_high, 2, 0x4b00 ; the high word of 2^23, whose low word counts ones
TABLE float_ones, 4, 0x4b000000 ; 2^23 itself
TABLE low_dword_byte, 4, 0xff
TABLE low_words, 4, 0xffff
TABLE middle_word, 4, 0x8000
TABLE mean_rounding, 4, 8 ; of a sum of 16
TABLE mean_fraction, 4, 15
TABLE float_quarter, 4, __float32__(0.25)
TABLE float_half, 4, __float32__(0.5)
TABLE float_one, 4, __float32__(1.0)
TABLE float_three, 4, __float32__(3.0)
TABLE float_limit, 4, __float32__(65536.0)
TABLE less_float_limit, 4, __float32__(-65536.0)
TABLE half_infinity, 2, 0x7c00
TABLE half_bias, 4, (127 - 15) << 23
TABLE half_least_normal, 4, (127 - 14) << 23
TABLE black_sum, 2, -128 << 7 ; of signed sums
TABLE five_bits, 2, 31
TABLE green_place, 2, 32 ; in rgb16
TABLE half_of_1024, 2, 512
TABLE rgb30_low_green, 2, 0xfc00
TABLE rgb30_high_colour, 2, 0x3ff0
TABLE rgb30_padding, 2, 0xc000
TABLE rgb30_low_signs, 2, 0x0200 ; of the first colour
TABLE rgb30_high_signs, 2, 0xe008 ; of G and the last colour, with the padding

section .text
