/* The code under test of every C and C++ project here. MODE chooses what else goes wrong. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static inline int is_mode(const char *name) {
  const char *mode = getenv("MODE");
  return mode && strcmp(mode, name) == 0;
}

static inline int answer(void) { return is_mode("") ? 41 : 42; }

static inline void crash_if_asked(void) {
  int *volatile nowhere = NULL;
  if (is_mode("crash")) *nowhere = 1; // DIES
}

static inline void hang_if_asked(void) {
  if (is_mode("hang")) sleep(30);
}
