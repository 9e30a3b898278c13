/** In the order in which the queue's page lists them. `worker/job-handlers.ts` says how each is done. */
export const JOB_KINDS = ["submission", "run", "trial", "regrade", "mutant", "scratch", "similarity"] as const;

export type JobKind = (typeof JOB_KINDS)[number];
