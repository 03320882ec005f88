import { dot, rateColumn, storeMean } from "./columns";
import { ratesOf, Run, Stage, stageOf } from "./records";
import { dying, leaving, moving, sweep } from "./sweep";

const FEMALES: usize = 2;

/** Five rates and two Euler steps for each stage. */
export const SCRATCH_COLUMNS: usize = 28;

/** A chunk's sums over its places and evaluations, and its least new density. */
@unmanaged
export class Tally {
  laid: f64;
  died: f64;
  agedOut: f64;
  least: f64;
}

export function columnBytes(ages: usize): usize {
  return ((ages + 11) & ~7) << 3;
}

/** `source` plus mu L u at one place, with no flux through the walls. */
function withDiffusion(run: Run, stage: Stage, place: usize, source: usize, buffer: usize): usize {
  const bytes = run.ages << 3;
  const row = run.cellsY * bytes;
  const u = stage.density + place * bytes;
  const x = place / run.cellsY;
  const y = place - x * run.cellsY;
  const west = x > 0 ? u - row : u;
  const east = x + 1 < run.cellsX ? u + row : u;
  const south = y > 0 ? u - bytes : u;
  const north = y + 1 < run.cellsY ? u + bytes : u;
  const hopX = f64x2.splat(stage.hopX);
  const hopY = f64x2.splat(stage.hopY);
  for (let i: usize = 0; i < bytes; i += 16) {
    const here = v128.load(u + i);
    const alongX = f64x2.add(f64x2.sub(v128.load(west + i), here), f64x2.sub(v128.load(east + i), here));
    const alongY = f64x2.add(f64x2.sub(v128.load(south + i), here), f64x2.sub(v128.load(north + i), here));
    const spread = f64x2.add(f64x2.mul(hopX, alongX), f64x2.mul(hopY, alongY));
    v128.store(buffer + i, f64x2.add(v128.load(source + i), spread));
  }
  return buffer;
}

/**
 * An Euler step of all four stages at one place, into scratch. Heun's `second` one starts from the result
 * of the first, and keeps the columns of rates that do not change in time.
 */
function eulerStep(run: Run, place: usize, scratch: usize, tally: Tally, limited: bool, second: bool): void {
  const ages = run.ages;
  const size = columnBytes(ages);
  const level = second ? run.after : run.before;
  const offset = (place * ages) << 3;

  const mothers = stageOf(run, FEMALES);
  const own = scratch + 7 * FEMALES * size;
  const fertility = ratesOf(level, FEMALES).output;
  const steady = second && fertility === ratesOf(run.before, FEMALES).output;
  const laying = rateColumn(fertility, place, ages, own + 2 * size, steady);
  let arriving = mothers.width * dot(laying, second ? own + 5 * size : mothers.density + offset, ages);
  tally.laid += arriving;

  for (let j: usize = 0; j < 4; j++) {
    const stage = stageOf(run, j);
    const now = ratesOf(level, j);
    const old = ratesOf(run.before, j);
    const buffers = scratch + 7 * j * size;
    const share = j < FEMALES ? 1 : j === FEMALES ? run.sexRatio : 1 - run.sexRatio;
    const inflow = load<f64>(rateColumn(now.inflow, place, 1, buffers + 4 * size, false));
    let source = rateColumn(now.source, place, ages, buffers + 3 * size, second && now.source === old.source);
    if (!limited) source = withDiffusion(run, stage, place, source, buffers + 6 * size);
    const perWidth = 1 / stage.width;
    sweep(
      buffers + (second ? 6 : 5) * size,
      second ? buffers + 5 * size : stage.density + offset,
      rateColumn(now.growth, place, ages + 1, buffers, second && now.growth === old.growth),
      rateColumn(now.mortality, place, ages, buffers + size, second && now.mortality === old.mortality),
      j < FEMALES
        ? rateColumn(now.output, place, ages, buffers + 2 * size, second && now.output === old.output)
        : run.zeros,
      source,
      ages,
      share * arriving + inflow,
      run.ageDiffusion * perWidth,
      run.step * perWidth,
      run.step,
      limited,
    );
    if (j < FEMALES) arriving = stage.width * moving;
    tally.died += stage.width * dying;
    tally.agedOut += leaving;
  }
}

/** Heun's step of everything but spatial diffusion, in place; or else the paper's whole step, into `next`. */
export function advancePlace(run: Run, place: usize, scratch: usize, tally: Tally, heun: bool): void {
  eulerStep(run, place, scratch, tally, heun, false);
  if (heun) eulerStep(run, place, scratch, tally, true, true);
  const size = columnBytes(run.ages);
  const offset = (place * run.ages) << 3;
  for (let j: usize = 0; j < 4; j++) {
    const stage = stageOf(run, j);
    const u = stage.density + offset;
    const euler = scratch + (7 * j + 5) * size;
    const least = heun
      ? storeMean(u, u, euler + size, run.ages)
      : storeMean(stage.next + offset, euler, euler, run.ages);
    if (least < tally.least) tally.least = least;
  }
}
