// The grid sweeps of both schemes. A job is cut into chunks that depend on the grid alone, and each chunk
// has its own tally, so the result is the same to the bit whichever thread takes which.
import { diffuse, TILES } from "./diffuse";
import { advancePlace, columnBytes, SCRATCH_COLUMNS, Tally } from "./life-cycle";
import { RECORD_BYTES, stageOf, Run } from "./records";

export { weigh } from "./columns";
export { setBands, setDensity, setJob, setRate, setRates, setRun, setStage, setTerm } from "./records";
export { diffuse };

const DIFFUSE_X = 0;
const DIFFUSE_Y_THEN_HEUN = 1;
const EULER = 3;

function share(total: usize, chunk: usize, chunks: usize): usize {
  return <usize>((<u64>total * chunk) / chunks);
}

function diffuseAlongX(run: Run, chunk: usize, tile: usize): void {
  const lines = run.cellsY * run.ages;
  const tiles = (lines + 7) >> 3;
  const from = share(tiles, chunk, run.chunks) << 3;
  const to = min(lines, share(tiles, chunk + 1, run.chunks) << 3);
  for (let j: usize = 0; j < 4; j++) {
    const stage = stageOf(run, j);
    if (stage.bandX)
      diffuse(stage.density + (from << 3), to - from, run.cellsX, lines << 3, stage.bandX, tile);
  }
}

/** The scratch space of one thread: its columns, and tiles with a mirror image at each end and a spare row. */
export function scratchBytes(ages: usize, longestLine: usize): f64 {
  return <f64>SCRATCH_COLUMNS * <f64>columnBytes(ages) + 64 * <f64>TILES * (3 * <f64>longestLine + 1);
}

/** Does one chunk of the run's current job, with the calling thread's own scratch space. */
export function work(run: Run, chunk: usize, scratch: usize): void {
  const tile = scratch + SCRATCH_COLUMNS * columnBytes(run.ages);
  if (run.job === DIFFUSE_X) return diffuseAlongX(run, chunk, tile);

  const tally = changetype<Tally>(run.tallies + chunk * RECORD_BYTES);
  tally.laid = tally.died = tally.agedOut = 0;
  tally.least = Infinity;
  const cellsY = run.cellsY;
  const bytes = run.ages << 3;
  const end = share(run.cellsX, chunk + 1, run.chunks);
  for (let x = share(run.cellsX, chunk, run.chunks); x < end; x++) {
    // A row is aged while its diffusion has it in the cache.
    for (let j: usize = 0; j < 4 && run.job === DIFFUSE_Y_THEN_HEUN; j++) {
      const stage = stageOf(run, j);
      if (stage.bandY)
        diffuse(stage.density + x * cellsY * bytes, run.ages, cellsY, bytes, stage.bandY, tile);
    }
    for (let y: usize = 0; y < cellsY; y++)
      advancePlace(run, x * cellsY + y, scratch, tally, run.job !== EULER);
  }
}
