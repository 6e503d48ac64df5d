/* Unity has no Debian package. This stand-in prints its format, and like Unity it names the
   test's file even for an assertion that is in another. */
#include <setjmp.h>
#include <stdio.h>

static jmp_buf unity_abort;
static const char *unity_file, *unity_test;
static int unity_count, unity_failures;

#define UNITY_RESULT(...) \
  (printf("%s:%d:%s:", unity_file, __LINE__, unity_test), printf(__VA_ARGS__), fflush(stdout))
#define TEST_ASSERT_EQUAL_INT(expected, actual) \
  if ((expected) != (actual)) \
  UNITY_RESULT("\033[41mFAIL\033[00m: Expected %d Was %d\n", expected, actual), unity_failures++, \
      longjmp(unity_abort, 1)
#define TEST_IGNORE_MESSAGE(text) UNITY_RESULT("IGNORE: %s\n", text), longjmp(unity_abort, 1)
#define RUN_TEST(test) \
  unity_test = #test, unity_count++; \
  if (!setjmp(unity_abort)) test(), UNITY_RESULT("PASS\n")
#define UNITY_BEGIN() unity_file = __FILE__
#define UNITY_END() \
  (printf("\n-----------------------\n%d Tests %d Failures 1 Ignored \n", unity_count, unity_failures), \
   fflush(stdout), unity_failures)
