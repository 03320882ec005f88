// What the kernel knows of a run. The records lie in shared memory, so every thread sees the same ones.
// JavaScript fills them through the setters here and never learns their layout.

/** No record is larger. */
export const RECORD_BYTES: usize = 128;

/** scale * weights[place] * column[age]. A term with a stride has a column for each place. */
@unmanaged
export class Term {
  column: usize;
  stride: usize;
  /** 0 stands for a weight of 1 everywhere. */
  weights: usize;
  /** The address of a number. */
  scale: usize;
}

/** A sum of terms, which follow it in memory. */
@unmanaged
export class Rate {
  terms: usize;
  /** Rounding in the sum may not take it below this. */
  floor: f64;
}

/** The rates of one stage at one time. */
@unmanaged
export class Rates {
  growth: Rate;
  mortality: Rate;
  /** Hatching, fledging or laying. */
  output: Rate;
  /** The addresses of two more rates, or 0 where they are 0. */
  source: usize;
  inflow: usize;
}

@unmanaged
export class Stage {
  /** One contiguous column of ages for each place; y varies faster than x. */
  density: usize;
  /** Where the paper's scheme writes its next state. */
  next: usize;
  width: f64;
  /** mu/dx^2 and mu/dy^2. */
  hopX: f64;
  hopY: f64;
  /** The bands of the coming diffusion, or 0. */
  bandX: usize;
  bandY: usize;
}

@unmanaged
export class Run {
  ages: usize;
  cellsX: usize;
  cellsY: usize;
  ageDiffusion: f64;
  sexRatio: f64;
  /** Four Stage records. */
  stages: usize;
  /** One Tally for each chunk. */
  tallies: usize;

  job: i32;
  chunks: usize;
  step: f64;
  /** Four Rates records at the start of the step, and four at its end. */
  before: usize;
  after: usize;
}

export function setRun(
  run: Run,
  ages: usize,
  cellsX: usize,
  cellsY: usize,
  ageDiffusion: f64,
  sexRatio: f64,
  stages: usize,
  tallies: usize,
): void {
  run.ages = ages;
  run.cellsX = cellsX;
  run.cellsY = cellsY;
  run.ageDiffusion = ageDiffusion;
  run.sexRatio = sexRatio;
  run.stages = stages;
  run.tallies = tallies;
}

export function setJob(run: Run, job: i32, chunks: usize, step: f64, before: usize, after: usize): void {
  run.job = job;
  run.chunks = chunks;
  run.step = step;
  run.before = before;
  run.after = after;
}

export function setStage(stage: Stage, width: f64, hopX: f64, hopY: f64): void {
  stage.width = width;
  stage.hopX = hopX;
  stage.hopY = hopY;
}

export function setDensity(stage: Stage, density: usize, next: usize): void {
  stage.density = density;
  stage.next = next;
}

export function setBands(stage: Stage, bandX: usize, bandY: usize): void {
  stage.bandX = bandX;
  stage.bandY = bandY;
}

export function setRates(
  rates: Rates,
  growth: Rate,
  mortality: Rate,
  output: Rate,
  source: usize,
  inflow: usize,
): void {
  rates.growth = growth;
  rates.mortality = mortality;
  rates.output = output;
  rates.source = source;
  rates.inflow = inflow;
}

export function setRate(rate: Rate, terms: usize, floor: f64): void {
  rate.terms = terms;
  rate.floor = floor;
}

export function setTerm(
  rate: Rate,
  k: usize,
  column: usize,
  stride: usize,
  weights: usize,
  scale: usize,
): void {
  const term = termOf(rate, k);
  term.column = column;
  term.stride = stride;
  term.weights = weights;
  term.scale = scale;
}

export function termOf(rate: Rate, k: usize): Term {
  return changetype<Term>(changetype<usize>(rate) + (k + 1) * RECORD_BYTES);
}

export function stageOf(run: Run, j: usize): Stage {
  return changetype<Stage>(run.stages + j * RECORD_BYTES);
}

export function ratesOf(level: usize, j: usize): Rates {
  return changetype<Rates>(level + j * RECORD_BYTES);
}
