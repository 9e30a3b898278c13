import { useState, type ReactNode } from "react";
import type { FillReport } from "../../../../../server/exports/fill-grades.ts";
import type { GradedAssignment } from "../../../../../server/exports/select-grades.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { NoteList } from "../../../../_components/note-list.tsx";
import { FORMAT_NAMES, NO_FILE, TableFileFields } from "../../../../_components/table-file-fields.tsx";
import { requestApi } from "../../../../_lib/call-api.ts";
import { saveFile } from "../../../../_lib/save-file.ts";
import { usePreview } from "../../../../_lib/use-preview.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { ColumnTable, type Choices } from "./column-table.tsx";

interface Props {
  path: string;
  filters: URLSearchParams;
  /** Those that the filters leave. */
  assignments: GradedAssignment[];
}

export function FillIn({ path, filters, assignments }: Props): ReactNode {
  const [file, setFile] = useState(NO_FILE);
  const [allChoices, setChoices] = useState<Choices>({});
  const titles = new Map(assignments.map(({ name, title }) => [name, title]));
  const choices = Object.entries(allChoices).filter(([, { assignment }]) => !assignment || titles.has(assignment));
  const query = new URLSearchParams(filters);
  if (file.encoding) query.set("encoding", file.encoding);
  for (const [column, { assignment, points }] of choices) {
    query.append("map", `${column}:${assignment}${points ? `:${points}` : ""}`);
  }
  const { answer: report, error, pending } = usePreview<FillReport>(path, query, file.bytes);
  const task = useTask();
  const download = (): void =>
    task.run(() => requestApi("POST", `${path}?${query}`, file.bytes).then(saveFile), { refresh: false });
  return (
    <Card title="Fill in your own file">
      <div className="space-y-4 p-4">
        <p className="max-w-prose text-sm text-muted">
          The safest way into Canvas, Moodle, Blackboard or Brightspace. Download the gradebook there, have the grades
          written into it here, and upload the result.
        </p>
        <TableFileFields
          label="Downloaded gradebook"
          hint="Up to 5 MB. Excused cells stay, and so do those of students with no grade here."
          value={file}
          onChange={(next) => {
            if (next.bytes !== file.bytes) setChoices({});
            setFile(next);
          }}
        />
        <Alert>{error}</Alert>
        <p role="status" className="text-sm font-medium empty:sr-only">
          {report
            ? `Read as ${FORMAT_NAMES[report.format]}. Students matched: ${report.matchedStudents}.`
            : pending && "Reading the file…"}
        </p>
      </div>
      {report && (
        <>
          <ColumnTable
            columns={report.columns}
            assignments={assignments}
            choices={Object.fromEntries(choices)}
            onChange={setChoices}
          />
          <NoteList title="To check" notes={report.problems.map(({ message }) => message)} />
          <NoteList
            title="In the file but not in this course"
            notes={report.unmatchedRows.map(
              ({ row, name, identifier }) => `Row ${row}: ${name ? `${name}, ` : ""}${identifier}`,
            )}
          />
          <NoteList
            title="Students who are not in the file"
            notes={report.missingStudents.map(({ name, email }) => `${name}, ${email}`)}
          />
          <NoteList
            title="Assignments with no column"
            notes={report.unmatchedAssignments.map((name) => titles.get(name) ?? name)}
          />
          <div className="space-y-4 border-t border-line p-4">
            <Alert>{task.error}</Alert>
            <Button
              className="button button-primary"
              busy={task.pending}
              disabled={pending || report.columns.every(({ assignment }) => !assignment)}
              onClick={download}
            >
              Download the filled file
            </Button>
          </div>
        </>
      )}
    </Card>
  );
}
