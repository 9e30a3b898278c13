import type { ReactNode } from "react";
import type { StaffReport, StudentReport, SubmissionView } from "../../../server/submissions/views.ts";
import { CompileErrors } from "./compile-errors.tsx";
import { Standing } from "./standing.tsx";
import { TestOutcome } from "./test-outcome.tsx";

export function SubmissionResult({ number, submission }: { number: number; submission: SubmissionView }): ReactNode {
  // The line ends that TypeScript counts.
  const lines = submission.source.split(/\r\n|[\n\r\u2028\u2029]/);
  return (
    <section id="result" className="card scroll-mt-4 overflow-hidden" aria-label="Result">
      <div className="card-header" role="status">
        <h2 className="font-semibold">Submission {number}</h2>
        <span className="text-lg">
          <Standing {...submission} />
        </span>
      </div>
      {submission.status === "graded" ? (
        <Report report={submission} lines={lines} />
      ) : (
        <p className="p-4 text-sm whitespace-pre-wrap text-muted wrap-anywhere">
          {submission.status === "error" ? submission.message : "The result will appear here. You can keep editing."}
        </p>
      )}
      <details className="border-t border-line">
        <summary className="cursor-pointer px-4 py-2.5 text-sm text-muted -outline-offset-2">
          The code that was submitted
        </summary>
        <pre className="overflow-x-auto px-4 pb-4 text-xs leading-5" tabIndex={0}>
          {lines.map((line, index) => `${String(index + 1).padStart(String(lines.length).length)}  ${line}`).join("\n")}
        </pre>
      </details>
    </section>
  );
}

function Report({ report, lines }: { report: StudentReport | StaffReport; lines: string[] }): ReactNode {
  if (report.diagnostics.length > 0) return <CompileErrors diagnostics={report.diagnostics} lines={lines} />;
  const firstTrace = report.tests.findIndex((test) => test.trace);
  return (
    <ul className="divide-y divide-line">
      {report.tests.map((test, index) => (
        <TestOutcome key={index} test={test} lines={lines} open={index === firstTrace} />
      ))}
      {report.audience === "student" && report.hasHiddenTests && (
        <li className="p-4 text-sm text-muted">
          This assignment also has hidden tests. They are not in the score above.
        </li>
      )}
    </ul>
  );
}
