static void check_even(int number) {
  ck_assert(number % 2 == 0); // FAILS
}
