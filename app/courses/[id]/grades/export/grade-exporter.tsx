"use client";

import { useState, type ReactNode } from "react";
import type { GradedAssignment } from "../../../../../server/exports/select-grades.ts";
import { Card } from "../../../../_components/card.tsx";
import { SelectField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { requestApi } from "../../../../_lib/call-api.ts";
import { saveFile } from "../../../../_lib/save-file.ts";
import { FillIn } from "./fill-in.tsx";

interface Props {
  courseId: string;
  assignments: GradedAssignment[];
  sections: string[];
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

export function GradeExporter({ courseId, assignments, sections }: Props): ReactNode {
  const [format, setFormat] = useState<keyof typeof FORMATS>("csv");
  const [section, setSection] = useState("");
  const [assignment, setAssignment] = useState("");
  const path = `/courses/${courseId}/grades`;
  const filters = new URLSearchParams({ ...(section && { section }), ...(assignment && { assignment }) });
  return (
    <div className="space-y-5">
      <Card title="Grades to export">
        <div className="grid gap-4 p-4 sm:grid-cols-2">
          <SelectField label="Section" value={section} onChange={({ target }) => setSection(target.value)}>
            <option value="">All sections</option>
            {sections.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </SelectField>
          <SelectField label="Assignment" value={assignment} onChange={({ target }) => setAssignment(target.value)}>
            <option value="">All assignments</option>
            {assignments.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </SelectField>
        </div>
      </Card>
      <Card title="Download a new file">
        <TaskForm
          button="Download"
          onSubmit={() => requestApi("GET", `${path}?format=${format}&${filters}`).then(saveFile)}
        >
          <SelectField
            label="Format"
            hint={FORMATS[format][1]}
            className="sm:w-1/2 sm:pr-2"
            value={format}
            onChange={({ target }) => setFormat(target.value as typeof format)}
          >
            {Object.entries(FORMATS).map(([value, [label]]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </SelectField>
        </TaskForm>
      </Card>
      <FillIn
        path={path}
        filters={filters}
        assignments={assignments.filter(({ name }) => !assignment || name === assignment)}
      />
    </div>
  );
}
