#include <check.h>
#include <signal.h>
#include "calc.h"
#include "helper.h"

START_TEST(abort_is_wanted) { abort(); }
END_TEST

START_TEST(empty_input) {
  char *leaked = malloc(8);
  ck_assert_int_eq(answer(), 42); // FAILS
  free(leaked);
}
END_TEST

START_TEST(with_words) {
  ck_assert_msg(answer() > 41, "too small: %d", answer()); // FAILS
}
END_TEST

START_TEST(in_helper) { check_even(answer()); }
END_TEST

START_TEST(last) {
  ck_assert(1);
  hang_if_asked();
  crash_if_asked();
}
END_TEST

START_TEST(divides) { exit(5 / (answer() - 42)); } // DIES TOO
END_TEST

START_TEST(writes) { *(volatile int *)4 = 1; } // DIES TOO
END_TEST

START_TEST(writes_too) { *(volatile int *)8 = 1; } // DIES TOO
END_TEST

int main(void) {
  Suite *suite = suite_create("calc");
  TCase *cases = tcase_create("parser");
  tcase_set_timeout(cases, is_mode("hang") ? 1 : 60);
  tcase_add_test_raise_signal(cases, abort_is_wanted, SIGABRT);
  tcase_add_test(cases, empty_input);
  tcase_add_test(cases, with_words);
  tcase_add_test(cases, in_helper);
  tcase_add_test(cases, last);
  if (is_mode("several")) {
    tcase_add_test(cases, divides);
    tcase_add_test(cases, writes);
    tcase_add_test(cases, writes_too);
  }
  suite_add_tcase(suite, cases);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_VERBOSE);
  int failed = srunner_ntests_failed(runner);
  srunner_free(runner);
  return failed != 0;
}
