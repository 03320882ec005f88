import type { VerifyResult } from "@lotka/harness";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { arch, availableParallelism, cpus, platform } from "node:os";
import { join } from "node:path";
import { packageRoot, packageVersion } from "../package-root.ts";

function commit(): string | undefined {
  // An installed copy may lie inside the user's own repository, whose commit says nothing about lotka.
  if (!existsSync(join(packageRoot, ".git"))) return undefined;
  const describe = ["describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"];
  const { status, stdout } = spawnSync("git", describe, { cwd: packageRoot, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Which code ran, when and on what. */
export function provenance(): Pick<VerifyResult, "commit" | "version" | "date" | "machine"> {
  return {
    commit: commit(),
    version: packageVersion(),
    date: new Date().toISOString(),
    machine: {
      cpu: cpus()[0]?.model.trim() ?? "unknown",
      cores: availableParallelism(),
      platform: `${platform()} ${arch()}`,
      node: process.versions.node,
    },
  };
}
