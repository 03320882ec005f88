/** What a worker can do. Each job is a function from cloneable data to cloneable data. */
export const jobs = {
  sweep: async () => (await import("../sweep/sweep-job.ts")).sweepJob,
  verify: async () => (await import("../verify/verify-job.ts")).verifyJob,
};

export type JobName = keyof typeof jobs;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<Job<Name>>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;
