import { jobs, type JobName } from "./jobs.ts";

export default async function work({ name, input }: { name: JobName; input: unknown }): Promise<unknown> {
  return (await jobs[name]())(input as never);
}
