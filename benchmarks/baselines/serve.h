// What the C baselines share: each reads one problem a line, and answers with a line of JSON.
#include <stdio.h>
#include <time.h>

static double cpu_seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

static void answer(double seconds, int count, const char *const names[], const double values[]) {
  printf("{\"seconds\": %.9g, \"summary\": {", seconds);
  for (int i = 0; i < count; i++) printf("%s\"%s\": %.17g", i ? ", " : "", names[i], values[i]);
  printf("}}\n");
  fflush(stdout);
}
