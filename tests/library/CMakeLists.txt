# Someone else's project, which gets the library in the way that WAY names.
cmake_minimum_required(VERSION 3.18)
project(user CXX)

set(CMAKE_CXX_STANDARD 11) # the library must raise it
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_DISABLE_FIND_PACKAGE_doctest ON)
get_filename_component(checkout ../.. ABSOLUTE)

if(WAY STREQUAL "add_subdirectory")
  add_subdirectory(${checkout} few_ones)
elseif(WAY STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(few_ones SOURCE_DIR ${checkout})
  FetchContent_MakeAvailable(few_ones)
else()
  find_package(few_ones 0.1 REQUIRED)
endif()

# The library leaves such a common name free.
add_executable(core main.cpp)
target_link_libraries(core PRIVATE few_ones::few_ones)
