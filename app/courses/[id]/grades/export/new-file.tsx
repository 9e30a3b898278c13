import { useState, type ReactNode } from "react";
import type { ExportPreview } from "../../../../../server/exports/export-grades.ts";
import type { GradedAssignment } from "../../../../../server/exports/select-grades.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { NoteList } from "../../../../_components/note-list.tsx";
import { requestApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { saveFile } from "../../../../_lib/save-file.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { useTask } from "../../../../_lib/use-task.ts";

interface Props {
  path: string;
  filters: URLSearchParams;
  /** Those that the filters leave. */
  assignments: GradedAssignment[];
}

const FORMATS = {
  csv: ["CSV", "A row for each student. Choose Excel to keep the zeros of student IDs in a spreadsheet."],
  xlsx: ["Excel (xlsx)", "A row for each student, with student IDs as text."],
  json: ["JSON", "For scripts."],
  canvas: ["Canvas", "Canvas matches students by student ID or login, and columns by title."],
  moodle: ["Moodle", "When Moodle asks, match students by email address, and choose each column’s grade item."],
  blackboard: ["Blackboard", "Blackboard makes new text columns of these. To grade its own columns, fill in its file."],
  brightspace: ["Brightspace", "Brightspace matches students by student ID or login, and columns by title."],
};

export function NewFile({ path, filters, assignments }: Props): ReactNode {
  const [format, setFormat] = useState<keyof typeof FORMATS>("csv");
  const [gradedOnly, setGradedOnly] = useState(true);
  // By assignment, so that one's points are never used for another.
  const [points, setPoints] = useState<Record<string, string>>({});
  const isForLms = !["csv", "xlsx", "json"].includes(format);
  const only = assignments.length === 1 ? assignments[0] : undefined;
  const outOf = (only && points[only.id]) ?? "";
  const query = new URLSearchParams([...filters, ["format", format], ["headings", "titles"]]);
  if (isForLms) query.set("gradedOnly", String(gradedOnly));
  if (isForLms && outOf.trim()) query.set("outOf", outOf.trim().replace(",", "."));
  const { data: preview, error, trouble } = useFetched<ExportPreview>(`${path}?${query}&dryRun=true`);
  const task = useTask();
  const download = (): void => task.run(() => requestApi("GET", `${path}?${query}`).then(saveFile), { refresh: false });
  return (
    <Card title="Download a new file">
      <div className="grid gap-4 p-4 sm:grid-cols-2">
        <SelectField
          label="Format"
          hint={FORMATS[format][1]}
          value={format}
          onChange={({ target }) => setFormat(target.value as typeof format)}
        >
          {Object.entries(FORMATS).map(([value, [label]]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
        {isForLms && (
          <>
            <InputField
              label="Scale to"
              hint={
                only
                  ? `The points of the column in ${FORMATS[format][0]}, if it has one for this assignment.`
                  : "Choose one assignment above to scale its scores."
              }
              error={error?.field === "outOf" ? error.message : undefined}
              inputMode="decimal"
              disabled={!only}
              placeholder={only && String(only.maxScore)}
              value={outOf}
              onChange={({ target }) => setPoints({ ...points, [only!.id]: target.value })}
            />
            <CheckField
              label="Leave out students and assignments with no grade"
              hint="An empty cell may erase what the other system has there."
              checked={gradedOnly}
              onChange={({ target }) => setGradedOnly(target.checked)}
            />
          </>
        )}
      </div>
      <NoteList title="Before you use this file" notes={(!error && preview?.notes) || []} />
      <div className="space-y-4 border-t border-line p-4">
        <Alert>{error?.field === "outOf" ? undefined : (trouble ?? task.error)}</Alert>
        <div className="flex items-center gap-3">
          <Button
            className="button button-primary"
            busy={task.pending}
            disabled={!preview || error !== null}
            onClick={download}
          >
            Download
          </Button>
          <span role="status" className="text-sm text-muted">
            {preview &&
              !error &&
              `${plural(preview.students, "student")}, ${plural(preview.assignments, "assignment")}`}
          </span>
        </div>
      </div>
    </Card>
  );
}
