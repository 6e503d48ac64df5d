static void check_even(int number) {
  cr_assert_eq(number % 2, 0); // FAILS
}
