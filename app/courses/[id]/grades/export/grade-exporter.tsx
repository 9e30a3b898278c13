"use client";

import { useState, type ReactNode } from "react";
import type { GradedAssignment } from "../../../../../server/exports/select-grades.ts";
import { Card } from "../../../../_components/card.tsx";
import { SelectField } from "../../../../_components/field.tsx";
import { FillIn } from "./fill-in.tsx";
import { NewFile } from "./new-file.tsx";

interface Props {
  courseId: string;
  assignments: GradedAssignment[];
  sections: string[];
}

export function GradeExporter({ courseId, assignments, sections }: Props): ReactNode {
  const [section, setSection] = useState("");
  const [assignment, setAssignment] = useState("");
  const path = `/courses/${courseId}/grades`;
  const filters = new URLSearchParams({ ...(section && { section }), ...(assignment && { assignment }) });
  const chosen = assignments.filter(({ name }) => !assignment || name === assignment);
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
      <NewFile path={path} filters={filters} assignments={chosen} />
      <FillIn path={path} filters={filters} assignments={chosen} />
    </div>
  );
}
