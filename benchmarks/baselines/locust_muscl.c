// The muscl scheme on examples/locust/breeding-map.yaml, with its rates written out. Input: ages nx ny end steps.
// The state is u[y][x][stage][age]. A place takes its whole Heun step while it is in the cache.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "serve.h"

enum { EGGS, LARVAE, FEMALES, MALES, STAGES };
static const double MAX_AGE[] = {24, 48, 72, 72}, DIFFUSION[] = {0, 0.25, 400, 400};
static const double WIDTH = 600, HEIGHT = 400, AGE_DIFFUSION = 0.05, SEX_RATIO = 0.5;
// Mortality is a profile in age, plus this times the aridity of the place.
static const double ARID_MORTALITY[] = {0.15, 0.04, 0, 0};

// These forms compile to single vector instructions, which fmin and fmax do not.
static inline double lesser(double a, double b) { return a < b ? a : b; }
static inline double greater(double a, double b) { return a > b ? a : b; }
static inline double square(double a) { return a * a; }

typedef struct {
  double growth, outflow[STAGES];
} Weather;

static Weather weather_at(double t, int ages) {
  Weather now = {.growth = greater(0, 27 + 5 * cos(2 * M_PI * t / 365) - 15) / 15};
  for (int s = 0; s < STAGES; s++) {
    double peclet = now.growth * MAX_AGE[s] / ages / AGE_DIFFUSION;
    now.outflow[s] = now.growth / (1 + expm1(-peclet) / peclet);
  }
  return now;
}

// Four partial sums, since the compiler may not reorder one.
static double dot(int n, const double *a, const double *b) {
  double sums[4] = {0};
  int i = 0;
  for (; i + 4 <= n; i += 4)
    for (int k = 0; k < 4; k++) sums[k] += a[i + k] * b[i + k];
  for (; i < n; i++) sums[0] += a[i] * b[i];
  return sums[0] + sums[1] + sums[2] + sums[3];
}

// Half of Koren's limited slope.
static inline double limited(double left, double right) {
  double upper = greater(lesser(left, right), 0), lower = lesser(greater(left, right), 0);
  return greater(lesser((left + 2 * right) * (1.0 / 6), upper), lower);
}

// One Euler step of the four stages at one place.
static void euler(int n, double *restrict next, const double *restrict state, const double *restrict mortality,
                  const double *restrict transition, double aridity, const Weather *now, double dt) {
  double v = now->growth, moved[MALES], flux[n + 1];
  for (int s = 0; s < MALES; s++) moved[s] = v * MAX_AGE[s] / n * dot(n, transition + s * n, state + s * n);
  double births[] = {moved[FEMALES], moved[EGGS], SEX_RATIO * moved[LARVAE], (1 - SEX_RATIO) * moved[LARVAE]};
  for (int s = 0; s < STAGES; s++) {
    const double *u = state + s * n, *dying = mortality + s * n, *moving = transition + s * n;
    double h = MAX_AGE[s] / n, mixing = AGE_DIFFUSION / h, courant = dt / h, arid = ARID_MORTALITY[s] * aridity;
    double ghost = greater(0, 2 * (births[s] + 2 * mixing * u[0]) / (v + 2 * mixing) - u[0]);
    double leaving = s == FEMALES ? 0 : v;
    flux[0] = births[s];
    flux[1] = v * (u[0] + limited(u[0] - ghost, u[1] - u[0])) - mixing * (u[1] - u[0]);
    for (int i = 1; i < n - 1; i++)
      flux[i + 1] = v * (u[i] + limited(u[i] - u[i - 1], u[i + 1] - u[i])) - mixing * (u[i + 1] - u[i]);
    flux[n] = now->outflow[s] * u[n - 1];
    for (int i = 0; i < n; i++)
      next[s * n + i] = u[i] + courant * (flux[i] - flux[i + 1]) - dt * (dying[i] + arid + leaving * moving[i]) * u[i];
  }
}

// The weights of exp(hops L) on an endless line, exp(-2 hops) I_k(2 hops), down to round-off. Returns their reach.
static int heat_weights(double hops, int most, double *weights) {
  int reach = -1;
  for (double first = exp(-2 * hops); reach < most; first *= hops / (reach + 1)) {
    double sum = 0, term = first;
    for (int m = 1; term > 1e-20 * sum; m++) sum += term, term *= hops * hops / (m * (m + reach + 1));
    if (sum < 1.1e-16) break;
    weights[++reach] = sum;
  }
  return reach;
}

// Diffuses one line of age columns between mirroring walls, eight ages at a time so that the sums stay in registers.
static void diffuse_line(int ages, double *line, int count, size_t stride, int reach, const double *weights) {
  enum { BLOCK = 8 };
  double tile[count + 2 * reach][BLOCK];
  for (int age = 0; age < ages; age += BLOCK) {
    for (int p = -reach; p < count + reach; p++) {
      int mirrored = p < 0 ? -1 - p : p < count ? p : 2 * count - 1 - p;
      memcpy(tile[p + reach], line + mirrored * stride + age, sizeof tile[0]);
    }
    for (int p = 0; p < count; p++) {
      double sums[BLOCK];
      for (int i = 0; i < BLOCK; i++) sums[i] = weights[0] * tile[p + reach][i];
      for (int k = 1; k <= reach; k++)
        for (int i = 0; i < BLOCK; i++) sums[i] += weights[k] * (tile[p + reach - k][i] + tile[p + reach + k][i]);
      memcpy(line + p * stride + age, sums, sizeof sums);
    }
  }
}

static void diffuse(int n, int nx, int ny, double *u, double duration) {
  size_t place = STAGES * n, row = nx * place;
  double weights[nx + ny + 1];
  for (int s = LARVAE; s < STAGES; s++) {
    int reach = heat_weights(duration * DIFFUSION[s] / square(WIDTH / nx), nx, weights);
    for (int y = 0; y < ny; y++) diffuse_line(n, u + y * row + s * n, nx, place, reach, weights);
    reach = heat_weights(duration * DIFFUSION[s] / square(HEIGHT / ny), ny, weights);
    for (int x = 0; x < nx; x++) diffuse_line(n, u + x * place + s * n, ny, row, reach, weights);
  }
}

// `n` is a multiple of 8.
static void solve(int n, int nx, int ny, double end, int steps, double totals[STAGES]) {
  size_t size = STAGES * n, places = (size_t)nx * ny;
  double mortality[size], transition[size], swarm[n], middle[size], after[size];
  for (int i = 0; i < n; i++) {
    double egg = (i + 0.5) * MAX_AGE[EGGS] / n, larva = (i + 0.5) * MAX_AGE[LARVAE] / n;
    double adult = (i + 0.5) * MAX_AGE[FEMALES] / n;
    mortality[EGGS * n + i] = 0.03;
    mortality[LARVAE * n + i] = 0.03 + 0.1 * exp(-larva / 6);
    mortality[FEMALES * n + i] = mortality[MALES * n + i] = 0.015 + 0.04 * square(adult / 60);
    transition[EGGS * n + i] = 0.4 * (1 + tanh((egg - 12.7) / 1.5));
    transition[LARVAE * n + i] = 0.25 * (1 + tanh((larva - 31) / 3));
    transition[FEMALES * n + i] = 175 * exp(-0.5 * square((adult - 33) / 6)) / (6 * sqrt(2 * M_PI));
    transition[MALES * n + i] = 0;
    swarm[i] = 10 * exp(-0.5 * square((adult - 18) / 4));
  }
  double *u = calloc(places * size, sizeof *u), *aridity = malloc(places * sizeof *aridity);
  for (size_t p = 0; p < places; p++) {
    double x = (p % nx + 0.5) * WIDTH / nx, y = (p / nx + 0.5) * HEIGHT / ny;
    double share = exp(-0.5 * square((x - 200) / 40) - 0.5 * square((y - 160) / 40));
    aridity[p] = 1 - exp(-square((x - 380) / 90) - square((y - 230) / 70));
    for (int i = 0; i < n; i++) u[p * size + FEMALES * n + i] = u[p * size + MALES * n + i] = share * swarm[i];
  }

  double dt = end / steps;
  for (int step = 0; step < steps; step++) {
    // The half steps of diffusion between two steps are joined.
    diffuse(n, nx, ny, u, step == 0 ? dt / 2 : dt);
    Weather now = weather_at(step * dt, n), later = weather_at((step + 1) * dt, n);
    for (size_t p = 0; p < places; p++) {
      double *here = u + p * size;
      euler(n, middle, here, mortality, transition, aridity[p], &now, dt);
      euler(n, after, middle, mortality, transition, aridity[p], &later, dt);
      for (size_t i = 0; i < size; i++) here[i] = 0.5 * (here[i] + after[i]);
    }
  }
  diffuse(n, nx, ny, u, dt / 2);

  for (int s = 0; s < STAGES; s++) {
    double sum = 0;
    for (size_t p = 0; p < places; p++)
      for (int i = 0; i < n; i++) sum += u[p * size + s * n + i];
    totals[s] = sum * MAX_AGE[s] / n * WIDTH / nx * HEIGHT / ny;
  }
  free(u);
  free(aridity);
}

int main(void) {
  const char *const names[] = {"eggs", "larvae", "females", "males"};
  int ages, nx, ny, steps;
  for (double end, totals[STAGES]; scanf("%d %d %d %lf %d", &ages, &nx, &ny, &end, &steps) == 5;) {
    double start = cpu_seconds();
    solve(ages, nx, ny, end, steps, totals);
    answer(cpu_seconds() - start, STAGES, names, totals);
  }
}
