#include <CppUTest/CommandLineTestRunner.h>
#include <CppUTest/TestHarness.h>
#include "calc.h"
#include "helper.h"

TEST_GROUP(Parser){};

TEST(Parser, Last) { crash_if_asked(); }

TEST(Parser, InHelper) { check_even(answer()); }

IGNORE_TEST(Parser, Skipped) { FAIL("never run"); }

TEST(Parser, Text) {
  STRCMP_EQUAL("a", answer() == 42 ? "a" : "b"); // FAILS
}

TEST(Parser, EmptyInput) {
  char *leaked = new char[8];
  LONGS_EQUAL(42, answer()); // FAILS
  delete[] leaked;
}

TEST(Parser, Leaks) {
  if (is_mode("leak")) new char[8];
}

int main(int count, char **words) { return CommandLineTestRunner::RunAllTests(count, words); }
