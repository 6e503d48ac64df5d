/* Statistics of the numbers on standard input. It has four bugs, which stats.tesh finds. */
#include <stdio.h>
#include <string.h>

#define MAX_NUMBERS 100

static int numbers[MAX_NUMBERS];
static int count;

static int sum(void) {
  int total = 0;
  for (int i = 0; i < count; i++) total += numbers[i];
  return total;
}

static const int *largest(void) {
  const int *best = NULL;
  for (int i = 0; i < count; i++)
    if (!best || numbers[i] > *best) best = &numbers[i];
  return best;
}

static void print_max(void) {
  printf("max: %d\n", *largest()); /* Bug: with no numbers, this is a null pointer. */
}

static void print_mean(void) {
  printf("count: %d\n", count);
  printf("mean: %.1f\n", (double)(sum() / count)); /* Bug: an integer division. */
}

static int gcd(int a, int b) {
  while (a != b) a > b ? (a -= b) : (b -= a); /* Bug: never ends if one is 0. */
  return a;
}

int main(int argc, char **argv) {
  const char *command = argc > 1 ? argv[1] : "";
  while (count < MAX_NUMBERS && scanf("%d", &numbers[count]) == 1) count++;

  if (strcmp(command, "sum") == 0) printf("sum: %d\n", sum());
  else if (strcmp(command, "max") == 0) print_max();
  else if (strcmp(command, "mean") == 0) print_mean();
  else if (strcmp(command, "gcd") == 0) printf("gcd: %d\n", gcd(numbers[0], numbers[1]));
  else {
    fputs("usage: stats sum|max|mean|gcd\n", stderr);
    return 1; /* Bug: bad usage should be 2. */
  }
  return 0;
}
