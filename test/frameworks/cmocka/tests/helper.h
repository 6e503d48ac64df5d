static void check_even(int number) {
  assert_int_equal(number % 2, 0); // FAILS
}
