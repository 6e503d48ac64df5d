/* The assertion below has the same line number as the one that passes in main.c, which is the file
   that Unity names for it. */

static void check_even(int number) {
  int rest = number % 2;
  TEST_ASSERT_EQUAL_INT(0, rest); // FAILS
}
