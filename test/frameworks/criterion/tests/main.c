#include <criterion/criterion.h>
#include <criterion/new/assert.h>
#include <signal.h>
#include "calc.h"
#include "helper.h"

Test(parser, abort_is_wanted, .signal = SIGABRT) { abort(); }

Test(parser, empty_input) {
  char *leaked = malloc(8);
  cr_assert(eq(int, answer(), 42)); // FAILS
  free(leaked);
}

Test(parser, several) {
  cr_log_warn("a warning is no assertion");
  cr_expect_gt(answer(), 41); // FAILS
  cr_expect(answer() == 42, "with words"); // FAILS
}

Test(parser, in_helper) { check_even(answer()); }

Test(parser, skipped) { cr_skip_test("no network"); }

Test(parser, last) {
  cr_assert(1);
  crash_if_asked();
}

Test(parser, slow, .timeout = 2) { hang_if_asked(); }

Test(several, first) {
  if (is_mode("several")) raise(SIGILL); // DIES TOO
}

Test(several, second) {
  if (is_mode("several")) *(volatile int *)0 = 1; // DIES TOO
}
