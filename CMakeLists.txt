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
    # With one level that keeps the solvers fast, the page would be over its size limit. So only the
    # inner loops get -Os. Without INLINING_LIMIT=0, Emscripten 3.1.6 would inline nothing.
    add_compile_options(-Oz -sINLINING_LIMIT=0 -flto -fwasm-exceptions -mnontrapping-fptoint -msign-ext)
    add_link_options(-Os -flto -fwasm-exceptions)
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
add_library(few_ones STATIC ${sources})
add_library(few_ones::few_ones ALIAS few_ones)
target_compile_features(few_ones PUBLIC cxx_std_20)
target_include_directories(few_ones PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

# Each folder is compiled as one unit, which is several times faster than compiling each file.
set_target_properties(few_ones PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  get_filename_component(folder ${source} DIRECTORY)
  get_filename_component(folder ${folder} NAME)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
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
  target_compile_options(few_ones PRIVATE -mbulk-memory)
  # These files hold the inner loops, where `npm run bench` spends its time.
  set(inner_loops
    build codewords scaling sorted tree
    alphabetic/bands alphabetic/fill alphabetic/hu_tucker alphabetic/program alphabetic/sparse
    alphabetic/sparse_layer
    prefix/band_matrix prefix/barrier prefix/bounds prefix/grow prefix/huffman prefix/problem
    prefix/prices prefix/search prefix/states
    prefix/branching/long_step prefix/branching/simplex prefix/branching/sparse_lu)
  list(TRANSFORM inner_loops REPLACE .+ core/\\0.cpp)
  set_source_files_properties(${inner_loops} PROPERTIES COMPILE_OPTIONS -Os)
  add_subdirectory(wasm)
elseif(top_level AND FEW_ONES_TESTS)
  add_subdirectory(tests)
endif()
