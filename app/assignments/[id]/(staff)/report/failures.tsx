import type { ReactNode } from "react";
import type { AssignmentReport } from "../../../../../server/statistics/assignment-report.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { BarChart } from "./charts.tsx";
import { VIOLATIONS } from "./violation-names.ts";

export function Failures({ counted, rejected, tests, violations }: AssignmentReport): ReactNode {
  const testBars = tests.map(({ name, students, failed, notRun }) => ({
    label: name,
    count: failed,
    secondary: notRun,
    outOf: students,
    href: `?${new URLSearchParams({ test: name })}`,
    text: `${failed} of ${students} failed${notRun > 0 ? `, ${notRun} not run` : ""}`,
  }));
  const violationBars = violations.map(({ kind, students }) => ({
    label: VIOLATIONS[kind],
    count: students,
    outOf: counted,
    href: `?violation=${kind}`,
    text: `${students} of ${plural(counted, "student")}`,
  }));
  return (
    <div className="space-y-3">
      {rejected > 0 && (
        <p className="text-sm text-warn">
          The source was rejected for {rejected} of {plural(counted, "student")}, so no test ran on it.
        </p>
      )}
      <div className="grid gap-5 lg:grid-cols-2">
        <Card title="Tests that fail most">
          {tests.length > 0 ? (
            <BarChart label="Failures by test" bars={testBars} />
          ) : (
            <Empty>No test has been run.</Empty>
          )}
        </Card>
        <Card title="Most common violations">
          {violations.length > 0 ? (
            <BarChart label="Students by violation" bars={violationBars} />
          ) : (
            <Empty>No violation was found in a submission that counts.</Empty>
          )}
        </Card>
      </div>
      <p className="text-sm text-muted">
        Both charts cover the one submission that counts for each student. A name leads to those students and their
        traces. A test is not run when one that it requires does not hold, or the source is rejected.
      </p>
    </div>
  );
}
