#include <gtest/gtest.h>
#include <cassert>
#include <stdexcept>
#include "calc.h"
#include "helper.h"

TEST(Parser, DeathIsWanted) { EXPECT_DEATH(abort(), ""); }

TEST(Parser, EmptyInput) {
  char *leaked = new char[8];
  printf("no newline");
  ASSERT_EQ(answer(), 42); // FAILS
  delete[] leaked;
}

TEST(Parser, Several) {
  SCOPED_TRACE("a trace is no assertion");
  EXPECT_TRUE(answer() == 42) << "with words"; // FAILS
  EXPECT_GT(answer(), 41); // FAILS
  EXPECT_STREQ(answer() == 42 ? "a" : "b", "a"); // FAILS
}

TEST(Parser, InHelper) { expect_even(answer()); }

TEST(Parser, Skipped) { GTEST_SKIP() << "no network"; }

class Sizes : public testing::TestWithParam<int> {};
TEST_P(Sizes, Fit) { EXPECT_LE(GetParam(), answer()); } // FAILS
INSTANTIATE_TEST_SUITE_P(All, Sizes, testing::Values(1, 42));

TEST(Parser, Last) {
  if (is_mode("throw")) throw std::runtime_error("no such key");
  if (is_mode("death")) EXPECT_DEATH(assert(answer() == 0), "other words");
  crash_if_asked();
}
