import type { Checked, Model, Overrides } from "@lotka/model";
import type { Verification } from "../verification.ts";

/** A model under verification. The harness reads no files, so the caller supplies the examples. */
export interface Subject {
  readonly model: Model;
  readonly verification: Verification;
  example(name: string, set: Overrides): Checked;
}
