// A worker thread of `validate --mutants`. It is sent the names of assignments, one at a time.
import { parentPort } from "node:worker_threads";
import type { MutantFindings } from "../grader/formats.ts";
import { validateMutants, type MutantValidation } from "../grader/library.ts";

export type MutantsMessage = { findings: MutantFindings } | { result: MutantValidation };

const post = (message: MutantsMessage): void => parentPort!.postMessage(message);

parentPort!.on("message", async (name: string) => {
  post({ result: await validateMutants(name, (findings) => post({ findings })) });
});
