inline void expect_even(int number) {
  EXPECT_EQ(0, number % 2); // FAILS
}
