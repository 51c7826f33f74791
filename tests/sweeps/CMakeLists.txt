# SPDX-License-Identifier: LGPL-2.1-or-later

# Every input of some kind. These are too long for an emulator or a sanitizer to repeat.

foreach(name all_flats all_limited drift port_words round_trip)
    csc_c_test(${name} exhaustive)
endforeach()
csc_c_test(all_deep exhaustive PER_TIER)

# Most of their time goes to the reference, so one run of it serves all the tiers.
csc_c_test(all_bytes exhaustive)
csc_c_test(all_changes exhaustive)
csc_c_test(all_shared exhaustive)
csc_add_test(all_changes.rest LABEL slow COMMAND test-all_changes rest)
set_tests_properties(all_bytes PROPERTIES COST 50)

# Longer runs of programs in ../library.
csc_add_test(accuracy_table LABEL exhaustive COMMAND test-accuracy c 128)
csc_add_test(same_side_table LABEL exhaustive COMMAND test-same_side c 32)
csc_add_test(grids_table LABEL exhaustive COMMAND test-grids c 12)
foreach(tier IN LISTS CSC_TIERS)
    csc_add_test(all_greys.${tier} LABEL exhaustive COMMAND test-greys ${tier} all)
endforeach()
