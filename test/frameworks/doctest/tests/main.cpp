#include <doctest/doctest.h>
#include <stdexcept>
#include "calc.h"
#include "helper.h"

TEST_CASE("may fail" * doctest::may_fail()) { CHECK(answer() == 0); }

TEST_CASE("empty input") {
  char *leaked = new char[8];
  REQUIRE(answer() == 42); // FAILS
  delete[] leaked;
}

TEST_CASE("several") {
  WARN(answer() == 0);
  MESSAGE("a message is no assertion");
  SUBCASE("first") {
    INFO("with words");
    CHECK_GT(answer(), 41); // FAILS
  }
  if (answer() != 42) FAIL("gave up"); // FAILS
}

TEST_CASE("in helper") { check_even(answer()); }

TEST_CASE("slow" * doctest::timeout(is_mode("hang") ? 0.001 : 60)) { usleep(5000); }

TEST_CASE("last") {
  if (is_mode("throw")) throw std::runtime_error("no such key");
  crash_if_asked();
}
