// SPDX-License-Identifier: LGPL-2.1-or-later

// Big-endian pixels, whose words are in v0 to v3.

// in_<byte order> takes the first vectors from the CPU's order to a picture's, or back.
.macro in_little count
.endm

.macro in_big count
        rev16   v0.16b, v0.16b
    .if \count > 1
        rev16   v1.16b, v1.16b
    .endif
    .if \count > 2
        rev16   v2.16b, v2.16b
    .endif
    .if \count > 3
        rev16   v3.16b, v3.16b
    .endif
.endm

// The body takes the byte order as its argument.
.macro for_each_block_in_either_order body
        branch_if general_swaps, 9f
        for_each_block \body little
9:      for_each_block \body big
.endm
