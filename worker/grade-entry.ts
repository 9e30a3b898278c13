// The grading process. It notes each test as it finishes, and answers with the report.
import { serveRequests } from "../grader/serve-requests.ts";
import { grade } from "../grader/suite/grade.ts";
import type { GradeReport, TestResult } from "../grader/suite/report.ts";
import type { GradingTask } from "../server/submissions/results.ts";

await serveRequests<GradingTask, GradeReport, TestResult>(({ source, assignment }, note, pause) =>
  grade(source, assignment, {
    beforeTest: ({ strategy }) => pause(strategy ?? "auto"),
    onTest: (test) => note({ ...test, trace: null }),
  }),
);
