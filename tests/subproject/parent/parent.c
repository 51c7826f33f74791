/* SPDX-License-Identifier: LGPL-2.1-or-later */

extern int parent_value;
int parent_value;
