import type { RunResult } from "@lotka/model";

export interface Sample {
  readonly seconds: number;
  /** Baselines give only a summary, and whole commands an empty one. */
  readonly result: Pick<RunResult, "summary">;
}

/** A started solver. It works only when asked, so several can wait side by side. */
export interface Session<Problem> {
  /** Solves a problem once, or for at least `seconds` if it is a solver whose runs can be too short to time. */
  solve(problem: Problem, seconds: number): Promise<Sample>;
  /** The most memory that it has held so far, where the system tells. */
  peakBytes?(): number | undefined;
  stop?(): void;
}

export interface Solver<Problem = unknown> {
  readonly name: string;
  readonly clock: "cpu" | "wall";
  start(): Session<Problem>;
}

/** This machine lacks something that a case needs. Any other error is a fault of the project. */
export class Unavailable extends Error {}
