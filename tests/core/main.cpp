#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#ifdef NDEBUG
#error "The tests check the core's preconditions, so they need its asserts."
#endif
