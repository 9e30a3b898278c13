import type { ReactNode } from "react";
import type { RegradeForecast } from "../../server/regrades/forecast.ts";
import { plural } from "../_lib/plural.ts";
import { DataTable } from "./data-table.tsx";
import { DialogChoice } from "./dialog-choice.tsx";
import { Modal } from "./modal.tsx";
import { PagedRows } from "./paged-rows.tsx";

interface Props {
  forecast: RegradeForecast;
  afresh?: boolean;
  onConfirm(): void;
  onClose(): void;
}

/** Says whose grades a regrade can move. */
export function RegradeDialog({ forecast, afresh, onConfirm, onClose }: Props): ReactNode {
  const { version, maxScore, submissions, notTaken, students, hasGraceDays, anotherIsRunning } = forecast;
  const work = plural(submissions, "submission");
  const title = afresh
    ? `Publish the same tests as version ${version + 1}, and grade ${work} afresh?`
    : `Regrade ${work} with version ${version} of the tests?`;
  const exposed = students.filter(({ overridden }) => !overridden).length;
  return (
    <Modal title={title} onClose={onClose}>
      <div className="space-y-3 p-4 text-sm">
        {anotherIsRunning && <p className="font-medium text-warn">Another regrade is still running.</p>}
        {notTaken > 0 && (
          <p className="font-medium text-bad">
            {plural(notTaken, "submission")} will be rejected and score nothing, as the tests no longer take{" "}
            {notTaken === 1 ? "its" : "their"} language.
          </p>
        )}
        {students.length === 0 && (
          <p>No grade will move, as no enrolled student&rsquo;s work would get a new result.</p>
        )}
        {students.length > 0 && exposed === 0 && <p>No grade in this assignment will move, as overrides stand.</p>}
        {exposed > 0 && (
          <p>
            <strong>This can raise or lower the grades of {plural(exposed, "student")}.</strong> Which way, and how far,
            cannot be known until it has run. Students see each new score at once, and a regrade cannot be cancelled.
          </p>
        )}
        {students.length > 0 && hasGraceDays && (
          <p>
            Late work with a new score may use more or fewer grace days, which can move the student&rsquo;s later
            grades.
          </p>
        )}
      </div>
      {students.length > 0 && (
        <PagedRows of="students" rows={students}>
          {(shown) => (
            <DataTable label="Students whose work gets a new result">
              <thead>
                <tr>
                  <th scope="col">Student</th>
                  <th scope="col">Now</th>
                  <th scope="col">After the regrade</th>
                </tr>
              </thead>
              <tbody>
                {shown.map(({ id, name, email, grade, overridden }) => (
                  <tr key={id}>
                    <th scope="row" className="font-medium wrap-anywhere">
                      {name}
                      <span className="hint mt-0">{email}</span>
                    </th>
                    <td className="whitespace-nowrap">{grade === null ? "No grade" : `${grade} / ${maxScore}`}</td>
                    <td className="text-muted">{overridden ? "The override stands" : "Not known yet"}</td>
                  </tr>
                ))}
              </tbody>
            </DataTable>
          )}
        </PagedRows>
      )}
      <DialogChoice onConfirm={onConfirm}>Start the regrade</DialogChoice>
    </Modal>
  );
}
