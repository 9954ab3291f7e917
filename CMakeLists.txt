cmake_minimum_required(VERSION 3.18)
project(few_ones VERSION 0.1.0 LANGUAGES CXX)

# Inside another project there is only the library, built with that project's flags.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(FEW_ONES_INSTALL "Install the library, its headers and its CMake package" ${top_level})
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(top_level)
  option(FEW_ONES_TESTS "Build the doctest suite, under sanitizers and with warnings as errors" OFF)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
  if(EMSCRIPTEN)
    # With -Os, Emscripten 3.1.6 would turn off inlining, which makes the core several times slower.
    add_compile_options(-Os -sINLINING_LIMIT=0 -fwasm-exceptions -mnontrapping-fptoint -msign-ext)
    add_link_options(-fwasm-exceptions)
  elseif(FEW_ONES_TESTS)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(-Werror -O1 -g1 -D_GLIBCXX_ASSERTIONS ${sanitizers})
    add_link_options(${sanitizers})
  elseif(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
endif()
# Fused multiply-adds would change the prices on some processors, and with them how ties break.
add_compile_options(-ffp-contract=off)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
# These pass over every symbol in short loops, which repay -O3 in WebAssembly.
set(hot_sources build codewords scaling sorted tree prefix/grow prefix/huffman prefix/problem)
list(TRANSFORM hot_sources REPLACE .+ ${PROJECT_SOURCE_DIR}/core/\\0.cpp)
list(REMOVE_ITEM sources ${hot_sources})

add_library(few_ones_hot OBJECT ${hot_sources})
add_library(few_ones STATIC $<TARGET_OBJECTS:few_ones_hot> ${sources})
add_library(few_ones::few_ones ALIAS few_ones)
foreach(target few_ones_hot few_ones)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  # As one unit each compiles several times faster, and calls are inlined across its files.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()

if(FEW_ONES_INSTALL)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  # A folder of its own, since `core` is too common a name for a shared include path.
  set(headers ${CMAKE_INSTALL_INCLUDEDIR}/few_ones)
  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/few_ones)
  install(TARGETS few_ones EXPORT few_ones INCLUDES DESTINATION ${headers})
  install(DIRECTORY core DESTINATION ${headers} FILES_MATCHING PATTERN *.hpp)
  install(EXPORT few_ones NAMESPACE few_ones:: FILE few_onesConfig.cmake DESTINATION ${package})
  write_basic_package_version_file(few_onesConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES ${PROJECT_BINARY_DIR}/few_onesConfigVersion.cmake DESTINATION ${package})
endif()

if(top_level AND EMSCRIPTEN)
  target_compile_options(few_ones_hot PRIVATE -O3 -mbulk-memory)
  target_compile_options(few_ones PRIVATE -mbulk-memory)
  # What these work on is small, so their code is made small rather than fast.
  list(FILTER sources INCLUDE REGEX "/core/(practice/[a-z_]+|steps[a-z_/]*|game|review|traits)\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -Oz)
  add_subdirectory(wasm)
elseif(top_level AND FEW_ONES_TESTS)
  add_subdirectory(tests)
endif()
