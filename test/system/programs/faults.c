/* Each function goes wrong in its own way, on the line that carries its name. */
#include <assert.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile int sink;

static void use_after_free(void) {
  int *number = malloc(sizeof *number);
  free(number);
  sink = *number; /* at: use_after_free */
}

static void overflow(void) {
  volatile int most = INT_MAX;
  sink = most + 1; /* at: overflow */
}

static void leak(void) {
  for (int i = 0; i < 9; i++) sink = malloc(100) != NULL; /* at: leak */
}

static void *race(void *unused) {
  for (int i = 0; i < 1000; i++) sink++; /* at: race */
  return unused;
}

static void start_race(void) {
  pthread_t threads[2];
  for (int i = 0; i < 2; i++) pthread_create(&threads[i], NULL, race, NULL);
  for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
}

static void assertion(void) {
  assert(sink == 1); /* at: assertion */
}

static void double_free(void) {
  void *block = malloc(8);
  free(block);
  free(block); /* at: double_free */
}

static void smash(void) {
  char buffer[8];
  volatile size_t length = 40;
  memset(buffer, 'x', length);
}

static void on_input(void) {
  if (getchar() == 'y' && getenv("ARMED") && fopen("here", "r"))
    *(volatile int *)0 = 1; /* at: on_input */
}

static void hang(void) {
  while (sink == 0) continue; /* at: hang */
}

static void both_abort(void) {
  if (fork() != 0) wait(NULL);
  abort();
}

static void *abort_here(void *unused) {
  abort();
}

static void thread_aborts(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, abort_here, NULL);
  pthread_join(thread, NULL);
}

int main(int argc, char **argv) {
#define FAULT(name) if (argc > 1 && strcmp(argv[1], #name) == 0) name();
  FAULT(use_after_free) FAULT(overflow) FAULT(leak) FAULT(start_race) FAULT(assertion)
  FAULT(double_free) FAULT(smash) FAULT(on_input) FAULT(hang) FAULT(both_abort) FAULT(thread_aborts)
  if (argc > 2 && strcmp(argv[1], "system") == 0) sink = system(argv[2]);
  return 0;
}
