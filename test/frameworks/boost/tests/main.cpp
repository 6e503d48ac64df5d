#define BOOST_TEST_DYN_LINK
#define BOOST_TEST_MODULE calc
#include <boost/test/unit_test.hpp>
#include <stdexcept>
#include "calc.h"
#include "helper.h"

BOOST_AUTO_TEST_SUITE(parser)

BOOST_AUTO_TEST_CASE(empty_input) {
  char *leaked = new char[8];
  BOOST_REQUIRE_EQUAL(answer(), 42); // FAILS
  delete[] leaked;
}

BOOST_AUTO_TEST_CASE(several) {
  BOOST_WARN(answer() == 0);
  BOOST_TEST_INFO("with words");
  BOOST_TEST(answer() > 41); // FAILS
  if (answer() != 42) BOOST_ERROR("gave up"); // FAILS
}

BOOST_AUTO_TEST_CASE(known, *boost::unit_test::expected_failures(1)) { BOOST_TEST(answer() == 0); }

BOOST_AUTO_TEST_CASE(in_helper) { check_even(answer()); }

BOOST_AUTO_TEST_CASE(slow, *boost::unit_test::timeout(is_mode("hang") ? 1 : 60)) { hang_if_asked(); }

BOOST_AUTO_TEST_CASE(last) {
  BOOST_CHECK(true);
  if (is_mode("throw")) throw std::runtime_error("no such key");
  crash_if_asked();
}

BOOST_AUTO_TEST_SUITE_END()
