#include "unity.h"
#include "calc.h"
#include "helper.h"

void test_passes(void) {
  TEST_ASSERT_EQUAL_INT(1, 1);
}

static void check_large(int number) {
  TEST_ASSERT_EQUAL_INT(1, number > 41); // FAILS
}

void test_empty_input(void) {
  char *leaked = malloc(8);
  TEST_ASSERT_EQUAL_INT(42, answer()); // FAILS
  free(leaked);
}

void test_in_helper(void) { check_large(answer()); }

void test_in_other_file(void) { check_even(answer()); }

void test_skipped(void) { TEST_IGNORE_MESSAGE("no network"); }

int main(void) {
  UNITY_BEGIN();
  RUN_TEST(test_passes);
  RUN_TEST(test_empty_input);
  RUN_TEST(test_in_helper);
  RUN_TEST(test_in_other_file);
  RUN_TEST(test_skipped);
  return UNITY_END();
}
