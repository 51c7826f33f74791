# SPDX-License-Identifier: LGPL-2.1-or-later

# libcsc: the targets csc (static) and csc-shared.

set(csc_sources
    lib/choose/alpha.c lib/choose/builder.c lib/choose/byte_forward.c lib/choose/byte_inverse.c
    lib/choose/choose.c lib/choose/chroma_rows.c lib/choose/forward_rows.c
    lib/choose/fused_forward.c lib/choose/fused_inverse.c lib/choose/general_forward.c
    lib/choose/general_inverse.c lib/choose/buffers.c lib/choose/finish.c lib/choose/read.c
    lib/choose/filtered_forward.c lib/choose/filtered_inverse.c lib/choose/stand_ins.c
    lib/choose/write.c
    lib/formats.c lib/pass.c lib/pictures.c lib/plan.c lib/ports.c lib/recipe.c
    lib/calls.c lib/run.c lib/strips.c lib/tier.c lib/turns.c
    ref/deep_forward.c ref/deep_inverse.c ref/deep_samples.c ref/factors.c ref/filter.c
    ref/filtered_forward.c ref/filtered_inverse.c ref/forward.c ref/inverse.c
    ref/matrix.c ref/siting.c
    simd/biases.c simd/filter.c simd/fused.c simd/general.c)
list(APPEND csc_sources ${csc_kernel_sources})

# The two libraries share their objects, but for a DLL's, which export the functions. Each compiles
# one file itself, as Xcode builds no target that has none.
add_library(csc-objects OBJECT ${csc_sources})
add_library(csc STATIC lib/messages.c $<TARGET_OBJECTS:csc-objects>)
if(WIN32)
    add_library(csc-shared SHARED lib/messages.c ${csc_sources})
else()
    add_library(csc-shared SHARED lib/messages.c $<TARGET_OBJECTS:csc-objects>)
endif()
add_library(csc::static ALIAS csc)
add_library(csc::csc ALIAS csc-shared)

# On the sources, these come after all of a parent's flags.
set_source_files_properties(lib/messages.c ${csc_sources} PROPERTIES
    COMPILE_OPTIONS "${csc_last_flags}")

foreach(target csc-objects csc csc-shared)
    target_include_directories(${target} BEFORE PRIVATE "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${target} PRIVATE ${csc_kernel_definitions})
    # Files have private names in common, so they cannot be joined.
    set_target_properties(${target} PROPERTIES
        POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden UNITY_BUILD OFF)
endforeach()

# A parent's link_libraries() may bring hardening or a sanitizer, so we build with it. Behind a
# target of this kind, it stays out of our export, which could not name it.
add_library(csc-inherited INTERFACE)
get_property(inherited TARGET csc-objects PROPERTY LINK_LIBRARIES)
set_target_properties(csc-inherited PROPERTIES INTERFACE_LINK_LIBRARIES "${inherited}")

# Users get a folder with the public header alone, as after an installation.
configure_file(lib/csc.h include/csc.h COPYONLY)

foreach(library csc csc-shared)
    if(TARGET csc-assembly)
        target_sources(${library} PRIVATE ${csc_kernel_objects})
        add_dependencies(${library} csc-assembly)
    endif()
    target_include_directories(${library} INTERFACE
        "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>")
    set_target_properties(${library} PROPERTIES
        OUTPUT_NAME csc LINK_LIBRARIES csc-inherited INTERFACE_LINK_LIBRARIES "")
endforeach()

string(REGEX MATCH "^[0-9]+" major ${csc_version})
set_target_properties(csc-shared PROPERTIES EXPORT_NAME csc DEFINE_SYMBOL CSC_BUILDING_SHARED
    VERSION ${csc_version} SOVERSION ${major})
set_target_properties(csc PROPERTIES EXPORT_NAME static)
# With Microsoft's names, csc.lib is the import library.
if(CMAKE_STATIC_LIBRARY_SUFFIX STREQUAL CMAKE_IMPORT_LIBRARY_SUFFIX)
    set_target_properties(csc PROPERTIES PREFIX lib)
endif()
