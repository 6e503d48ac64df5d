#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <cmocka.h>
#include "calc.h"
#include "helper.h"

static void empty_input(void **state) {
  char *leaked = malloc(8);
  assert_int_equal(answer(), 42); // FAILS
  free(leaked);
}

static void is_true(void **state) {
  assert_true(answer() > 41); // FAILS
}

static void gives_up(void **state) {
  if (answer() != 42) fail_msg("gave up at %d", answer()); // FAILS
}

static void in_helper(void **state) { check_even(answer()); }

static void skipped(void **state) { skip(); }

static void last(void **state) { crash_if_asked(); }

int main(void) {
  const struct CMUnitTest tests[] = {
    cmocka_unit_test(empty_input), cmocka_unit_test(is_true), cmocka_unit_test(gives_up),
    cmocka_unit_test(in_helper), cmocka_unit_test(skipped), cmocka_unit_test(last),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
