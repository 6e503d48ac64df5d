inline void check_even(int number) {
  BOOST_CHECK(number % 2 == 0); // FAILS
}
