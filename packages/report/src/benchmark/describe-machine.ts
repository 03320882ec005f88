import type { Machine } from "@lotka/harness";
import { count } from "../page/numbers.ts";

export const describeMachine = ({ cpu, cores, platform, node }: Machine): string =>
  `${cpu}, ${count(cores, "core")}, ${platform}, Node ${node.replace(/^v/, "")}`;
