# SPDX-License-Identifier: LGPL-2.1-or-later

add_executable(csc-best-tier support/best_tier.c)
target_link_libraries(csc-best-tier PRIVATE csc)
add_executable(csc-example-convert "${PROJECT_SOURCE_DIR}/examples/convert.c")
target_link_libraries(csc-example-convert PRIVATE csc)

function(add_filter_test name target label)
    csc_add_unittest(filter.${name} ${target} LABEL ${label}
        IMPORTS tests/filter/support tests/filter/auto tests/filter/codecs tests/filter/graphs
        ENVIRONMENT
        "CSC_FFMPEG_BINARY=${CSC_FFMPEG_BINARY}" "CSC_MODEL=$<TARGET_FILE:csc-model>"
        "CSC_BEST_TIER=$<TARGET_FILE:csc-best-tier>"
        "CSC_CONVERT=$<TARGET_FILE:csc-example-convert>")
endfunction()

foreach(topic checksums color_negotiation corrections deep_formats deep_frames deep_negotiation
        deep_values device_formats dither example formats frames grey_output known_values
        matrix_tags more_matrices options rgb_range tabled_chroma tags transparency warnings)
    add_filter_test(${topic} test_${topic} filter)
endforeach()
foreach(topic defaults input_options links messages same_side)
    add_filter_test(auto.${topic} test_${topic} filter)
endforeach()
foreach(topic advice joins output_scales turns)
    add_filter_test(graphs.${topic} test_${topic} filter)
endforeach()
add_filter_test(released test_released.Graphs filter)
add_filter_test(threads test_speed_flags.Threads filter)
add_filter_test(steps test_speed_flags.Steps filter)
add_filter_test(default_tier test_speed_flags.DefaultTier filter)
add_filter_test(cpu_flags test_speed_flags.Flags filter)

# A test for each tier, so that CTest names those that this build or CPU lacks.
csc_tiers_of(tiers "[a-z0-9]*")
foreach(tier IN LISTS tiers)
    add_filter_test(tier.${tier} test_speed_flags.Tiers.test_${tier} filter)
    add_filter_test(exhaustive.${tier} exhaustive_inputs.AllInputs.test_${tier} slow)
endforeach()

if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "bare")
    add_filter_test(codecs test_files codecs)
    add_filter_test(ordinary_files test_ordinary codecs)
    add_filter_test(documents.readme test_documents.Readme codecs)
    add_filter_test(documents.filter test_documents.FilterPage codecs)
    add_filter_test(documents.screen test_documents.Screen codecs)
    add_filter_test(everyday test_everyday.Everyday codecs)
    add_filter_test(released_encoders test_released.Encoders codecs)
    add_filter_test(real_graphs test_real_graphs codecs)
    add_filter_test(unseen test_unseen codecs)
    add_filter_test(psnr test_psnr.Trips codecs)
    add_filter_test(deep_stills test_deep.Stills codecs)
    add_filter_test(any_input.colours test_any_input.Colours codecs)
    add_filter_test(any_input.encoders test_any_input.Encoders codecs)
    foreach(tier IN LISTS tiers)
        add_filter_test(any_input.${tier} test_any_input.RealFiles.test_${tier} codecs)
        add_filter_test(deep_movies.${tier} test_deep.ToPngAndP010.test_${tier} codecs)
    endforeach()
endif()
if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "bare" OR CSC_FFMPEG_FLAGS MATCHES "decoder=exr")
    add_filter_test(exr test_everyday.Exr codecs)
endif()

if(NOT CMAKE_CROSSCOMPILING)
    # The target is missing, and make fails, if the test is not registered.
    add_test(NAME filter.fate COMMAND make -C "${PROJECT_BINARY_DIR}/ffmpeg/source" fate-filter-csc)
    set_tests_properties(filter.fate PROPERTIES LABELS filter
        ENVIRONMENT "LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}/ffmpeg/install/lib")
endif()
