# cmake -P tests/library/check.cmake: builds the project beside this file in each of the three ways.
# The builds are not optimised, and are kept in .build/library, so that a second run is quick.

get_filename_component(checkout ${CMAKE_CURRENT_LIST_DIR}/../.. ABSOLUTE)
set(out ${checkout}/.build/library)

function(run)
  execute_process(COMMAND ${ARGV} RESULT_VARIABLE failed OUTPUT_VARIABLE text ERROR_VARIABLE text)
  if(failed)
    message(FATAL_ERROR "Failed: ${ARGV}\n${text}")
  endif()
  set(printed "${text}" PARENT_SCOPE)
endfunction()

function(build source name)
  run(${CMAKE_COMMAND} -S ${source} -B ${out}/${name} -DCMAKE_BUILD_TYPE=None ${ARGN})
  run(${CMAKE_COMMAND} --build ${out}/${name} --parallel 2)
endfunction()

build(${checkout} alone)
file(REMOVE_RECURSE ${out}/installed)
run(${CMAKE_COMMAND} --install ${out}/alone --prefix ${out}/installed)

foreach(way add_subdirectory FetchContent find_package)
  build(${CMAKE_CURRENT_LIST_DIR} ${way} -DWAY=${way} -DCMAKE_PREFIX_PATH=${out}/installed)
  run(${out}/${way}/core)
  if(NOT printed STREQUAL "48\n")
    message(FATAL_ERROR "With ${way} the cost is ${printed}, and should be 48.")
  endif()
  file(READ ${out}/${way}/compile_commands.json commands)
  if(commands MATCHES "-Wshadow|-fsanitize|/tests/core/|bindings\\.cpp")
    message(FATAL_ERROR "With ${way} the user's build gets ${CMAKE_MATCH_0}.")
  endif()
  message("The library, by ${way}: 48")
endforeach()
