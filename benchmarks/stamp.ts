import { provenance } from "@lotka/cli/verify/provenance";
import type { Stamp } from "@lotka/harness/timing/document";
import { FORMAT } from "@lotka/model";

export function stamp(): Stamp {
  const { date, commit, machine } = provenance();
  return { format: FORMAT, date, commit, machine };
}
