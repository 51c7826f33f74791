# SPDX-License-Identifier: LGPL-2.1-or-later

csc_add_unittest(structure test_structure LABEL structure)
