import type { Subject } from "@lotka/harness/verify/subject";
import type { Suite } from "../suite.ts";
import { commandSuites } from "./commands.ts";
import { hierarchicalPaperSuite } from "./hierarchical-paper.ts";
import { locustMapSuites } from "./locust-map.ts";
import { workPrecisionSuite } from "./work-precision.ts";
import { workloadSuite } from "./workloads.ts";

export function allSuites(subjects: readonly Subject[]): Suite[] {
  return [
    ...subjects.flatMap((subject) =>
      subject.verification.workloads.map((workload) => workloadSuite(subject, workload)),
    ),
    ...locustMapSuites(),
    hierarchicalPaperSuite(),
    ...subjects.map(workPrecisionSuite),
    ...commandSuites(),
  ];
}
