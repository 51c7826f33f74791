# SPDX-License-Identifier: LGPL-2.1-or-later

# Lists every variable, and the properties that a subproject could change.
function(write_settings file)
    get_cmake_property(names VARIABLES)
    # Newer CMakes warn of reading the last two.
    list(FILTER names EXCLUDE REGEX "^(ARG[CNV][0-9]*|file|CMAKE_(WARN|ERROR)_DEPRECATED)$")
    set(text "")
    foreach(name IN LISTS names)
        string(APPEND text "${name}=${${name}}\n")
    endforeach()
    foreach(name COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_OPTIONS)
        get_directory_property(value ${name})
        string(APPEND text "${name}=${value}\n")
    endforeach()
    file(WRITE "${PROJECT_BINARY_DIR}/${file}" "${text}")
endfunction()
