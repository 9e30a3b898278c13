"use client";

import { useState, type ReactNode } from "react";
import type { CatalogView } from "../../../../server/assignments/read-catalog.ts";
import { Card } from "../../../_components/card.tsx";
import { CheckField, SelectField } from "../../../_components/field.tsx";
import { groupByTopic } from "../../../_components/home/group-by-topic.ts";
import { describeLanguages } from "../../../_components/language-choice.tsx";
import { Statement } from "../../../_components/statement.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { plural } from "../../../_lib/plural.ts";
import { useCreate } from "./use-create.ts";

export function CatalogForm({
  courseId,
  assignments,
}: { courseId: string } & Pick<CatalogView, "assignments">): ReactNode {
  const create = useCreate(courseId);
  const [showsJava, setShowsJava] = useState(false);
  const [index, setIndex] = useState(0);
  const { name, languages, statement, javaStatement, tests, maxScore } = assignments[index];
  return (
    <Card title="From the catalog">
      <TaskForm button="Add to the course" onSubmit={() => create({ catalog: name })}>
        <SelectField
          label="Catalog assignment"
          hint={`${plural(tests, "test")} worth ${plural(maxScore, "point")}, in ${describeLanguages(languages)}, with a statement, a starter, and right and wrong solutions${languages.length > 1 ? " for each" : ""}. The course gets a copy that you can change.`}
          value={name}
          onChange={({ target }) => setIndex(target.selectedIndex)}
        >
          {groupByTopic(assignments).map(({ heading, members }) => (
            <optgroup key={members[0].name} label={heading ?? "Assignments"}>
              {members.map(({ name, title, languages }) => (
                <option key={name} value={name}>
                  {title} ({describeLanguages(languages)})
                </option>
              ))}
            </optgroup>
          ))}
        </SelectField>
        {javaStatement && (
          <CheckField
            label="Show the statement for Java"
            checked={showsJava}
            onChange={({ target }) => setShowsJava(target.checked)}
          />
        )}
        <div
          className="max-h-128 overflow-y-auto rounded-md border border-line"
          tabIndex={0}
          role="group"
          aria-label="Statement"
        >
          <Statement markdown={(showsJava && javaStatement) || statement} />
        </div>
      </TaskForm>
    </Card>
  );
}
