// The scheme of Abia et al. (2013), keeping all nodes, on examples/hierarchical/academic-tables.yaml.
// The rates and their derivatives are written out. Input: cells end steps.
// Nodes are stored largest first, so that a birth appends one.
#include <math.h>
#include <stdlib.h>

#include "serve.h"

static inline double growth(double x, double shade) { return (1 - x) / (1 + shade); }
static inline double fertility(double x, double shade) { return x * (1 - x) / (2 * (1 + shade)); }

// mu + dg/dx - u dg/dB, given exp(2t) and exp(-2t)/2.
static inline double decay(double x, double shade, double u, double rising, double falling) {
  double room = 1 - x, light = 1 / (1 + shade);
  double mortality = 2 * (1 + shade) / (1 + falling * room * (room + sqrt(room * room + 4 * rising)));
  return mortality - light + room * light * light * u;
}

static double inflow(double t) {
  double rising = exp(2 * t), root = sqrt(1 + 4 * rising);
  double births = t < 4 ? root / 2 + 2 * rising * log(exp(-t) / 2 * (1 + root)) - 2 * exp(t)
                        : exp(-t) / 12 - exp(-3 * t) / 320 + exp(-5 * t) / 3584;
  return (1 + (1 + 2 * rising) / root) / rising / (1 + (1 + root) / (2 * rising)) - births;
}

// The trapezoid sums of u from each node to the top.
static void sum_shade(int count, const double *x, const double *u, double *shade) {
  shade[0] = 0;
  for (int j = 1; j < count; j++) shade[j] = shade[j - 1] + 0.5 * (x[j - 1] - x[j]) * (u[j - 1] + u[j]);
}

static void solve(int cells, double end, int steps, double results[2]) {
  int count = cells + 1, most = count + steps;
  double *x = malloc(8 * most * sizeof *x), *u = x + most, *shade = u + most, *speed = shade + most;
  double *loss = speed + most, *x_trial = loss + most, *u_trial = x_trial + most, *shade_trial = u_trial + most;
  for (int j = 0; j < count; j++) {
    double room = (double)j / cells;
    x[j] = 1 - room;
    u[j] = room + (room * room + 2) / sqrt(room * room + 4);
  }
  sum_shade(count, x, u, shade);

  double k = end / steps, births = 0;
  for (int step = 0; step < steps; step++) {
    double t = step * k, rising = exp(2 * t), falling = 0.5 / rising;
    for (int j = 0; j < count; j++) {
      speed[j] = growth(x[j], shade[j]);
      loss[j] = decay(x[j], shade[j], u[j], rising, falling);
      x_trial[j] = x[j] + k * speed[j];
    }
    // The calls have a loop of their own, which is faster than mixing them with the divisions.
    for (int j = 0; j < count; j++) u_trial[j] = u[j] * exp(-k * loss[j]);
    sum_shade(count, x_trial, u_trial, shade_trial);

    rising = exp(2 * (t + k)), falling = 0.5 / rising;
    for (int j = 0; j < count; j++) {
      x[j] += k / 2 * (speed[j] + growth(x_trial[j], shade_trial[j]));
      loss[j] += decay(x_trial[j], shade_trial[j], u_trial[j], rising, falling);
    }
    for (int j = 0; j < count; j++) u[j] *= exp(-k / 2 * loss[j]);
    sum_shade(count, x, u, shade);

    // The smallest cell takes the value at its upper end, since the density of the new node is not yet known.
    double above = fertility(x[0], 0) * u[0];
    births = inflow(t + k);
    for (int j = 1; j < count; j++) {
      double here = fertility(x[j], shade[j]) * u[j];
      births += 0.5 * (x[j - 1] - x[j]) * (above + here);
      above = here;
    }
    births += x[count - 1] * above;
    x[count] = 0;
    shade[count] = shade[count - 1] + x[count - 1] * u[count - 1];
    u[count] = births / growth(0, shade[count]);
    count++;
  }
  results[0] = shade[count - 1];
  results[1] = births;
  free(x);
}

int main(void) {
  const char *const names[] = {"competition", "births"};
  int cells, steps;
  for (double end, results[2]; scanf("%d %lf %d", &cells, &end, &steps) == 3;) {
    double start = cpu_seconds();
    solve(cells, end, steps, results);
    answer(cpu_seconds() - start, 2, names, results);
  }
}
