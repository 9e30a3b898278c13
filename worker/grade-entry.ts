// The grading process: a task on standard input, its report on standard output.
import { json } from "node:stream/consumers";
import { grade } from "../grader/suite/grade.ts";
import type { GradingTask } from "../server/submissions/results.ts";

const { source, assignment } = (await json(process.stdin)) as GradingTask;
process.stdout.write(JSON.stringify(await grade(source, assignment)), () => process.exit(0));
