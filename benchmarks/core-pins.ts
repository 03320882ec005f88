import { spawnSync } from "node:child_process";

/** For each core that this process may use, the command that keeps another one on it. None without taskset. */
export function corePins(): string[][] {
  const { stdout } = spawnSync("taskset", ["-cp", String(process.pid)], { encoding: "utf8" });
  const ranges = /: ([\d,-]+)/.exec(stdout ?? "")?.[1].split(",") ?? [];
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => ["taskset", "-c", String(first + index)]);
  });
}
