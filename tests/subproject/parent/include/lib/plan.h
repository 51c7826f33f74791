/* SPDX-License-Identifier: LGPL-2.1-or-later */

#error a header of the parent has taken the place of one of ours
