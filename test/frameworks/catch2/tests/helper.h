inline void check_even(int number) {
  CHECK(number % 2 == 0); // FAILS
}
