find_package(doctest REQUIRED)

file(GLOB test_sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests few_ones::few_ones doctest::doctest)

# The API tests compare the WebAssembly build with this program.
add_executable(native_codes api/native_codes.cpp)
target_link_libraries(native_codes few_ones::few_ones)
