#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#else
#include <catch2/catch.hpp>
#endif
#include <stdexcept>
#include "calc.h"
#include "helper.h"

TEST_CASE("may fail", "[!mayfail]") { CHECK(answer() == 0); }

TEST_CASE("empty input") {
  char *leaked = new char[8];
  REQUIRE(answer() == 42); // FAILS
  delete[] leaked;
}

TEST_CASE("several") {
  WARN("a warning is no assertion");
  CHECK_NOFAIL(answer() == 0);
  SECTION("first") {
    INFO("with words");
    CHECK(answer() > 41); // FAILS
  }
  if (answer() != 42) FAIL("gave up"); // FAILS
}

TEST_CASE("in helper") { check_even(answer()); }

#ifdef SKIP
TEST_CASE("skipped") { SKIP("no network"); }
#endif

TEST_CASE("last") {
  CHECK(true);
  if (is_mode("throw")) throw std::runtime_error("no such key");
  crash_if_asked();
}
