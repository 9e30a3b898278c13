"use client";

import { useState, type ReactNode } from "react";
import type { Rubric } from "../../../../../server/marks/views.ts";
import { EXPECTED } from "../../../../../server/refusal.ts";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { SelectField, TextAreaField } from "../../../../_components/field.tsx";
import { OrderButtons } from "../../../../_components/order-buttons.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { ApiError } from "../../../../_lib/call-api.ts";
import type { CallReviewed } from "../../../../_lib/call-reviewed.ts";
import { plural } from "../../../../_lib/plural.ts";
import { randomKey } from "../../../../_lib/random-key.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";
import { CriterionFields } from "./criterion-fields.tsx";
import { moved, toBody, toTyped, type TypedRubric } from "./typed-rubric.ts";

export function RubricForm({ assignmentId, saved }: { assignmentId: string; saved: Rubric }): ReactNode {
  const [draft, setDraft] = useState<TypedRubric | null>(null);
  // Null until the server has said that this very draft touches marks or answers.
  const [existing, setExisting] = useState<string | null>(null);
  const rubric = draft ?? toTyped(saved);
  const { criteria, questions } = rubric;
  const total = criteria.reduce((sum, { points }) => sum + Math.round(Number(points) * 100), 0) / 100;
  useUnsavedGuard(draft !== null);

  function change(changes: Partial<TypedRubric>): void {
    setDraft({ ...rubric, ...changes });
    setExisting(null);
  }

  async function save(callReviewed: CallReviewed): Promise<void> {
    try {
      const body = { ...toBody(rubric), existing: existing || undefined };
      await callReviewed("PUT", `/assignments/${assignmentId}/rubric`, body);
    } catch (error) {
      if (error instanceof ApiError && error.field === "existing") setExisting("");
      if (!(error instanceof ApiError) || error.field !== EXPECTED) throw error;
      throw new ApiError(`${error.message} What you typed is still here.`, error.status, error.field);
    }
  }

  /** What was typed while the save was under way stays. */
  function settle(): void {
    setDraft((now) => (now === draft || !now ? null : { ...now, revision: now.revision + 1 }));
    setExisting(null);
  }

  const addCriterion = (): void =>
    change({ criteria: [...criteria, { id: randomKey(), title: "", points: "", guidance: "", levels: [] }] });
  return (
    <TaskForm
      className="space-y-5"
      button="Save the rubric"
      done={draft ? undefined : "Saved."}
      onSubmit={(_values, _form, callReviewed) => save(callReviewed)}
      onDone={settle}
    >
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[3fr_2fr]">
        <Card
          title="Criteria"
          actions={<span className="text-sm text-muted">{plural(total, "point")} on top of the tests</span>}
        >
          <Empty>
            What staff mark. Students see each title and its points from the start, and their marks once grades are
            released.
          </Empty>
          {criteria.map((criterion, index) => (
            <CriterionFields
              key={criterion.id}
              criterion={criterion}
              index={index}
              onChange={(next) => change({ criteria: criteria.with(index, next) })}
            >
              <ItemButtons
                noun="criterion"
                items={criteria}
                index={index}
                onChange={(next) => change({ criteria: next })}
              />
            </CriterionFields>
          ))}
          <div className="border-t border-line p-4">
            <Button onClick={addCriterion}>Add a criterion</Button>
          </div>
        </Card>
        <Card title="Questions">
          <Empty>
            Students answer these in writing, beside the statement. To give points for one, add a criterion.
          </Empty>
          {questions.map(({ id, prompt }, index) => (
            <div key={id} className="space-y-3 border-t border-line p-4">
              <TextAreaField
                label={`Question ${index + 1}`}
                hint="In Markdown."
                name={`questions.${index}.prompt`}
                rows={3}
                required
                autoFocus={prompt === ""}
                value={prompt}
                onChange={({ target }) => change({ questions: questions.with(index, { id, prompt: target.value }) })}
              />
              <ItemButtons
                noun="question"
                items={questions}
                index={index}
                onChange={(next) => change({ questions: next })}
              />
            </div>
          ))}
          <div className="border-t border-line p-4">
            <Button onClick={() => change({ questions: [...questions, { id: randomKey(), prompt: "" }] })}>
              Add a question
            </Button>
          </div>
        </Card>
      </div>
      {existing !== null && (
        <SelectField
          label="Marks that were given already"
          name="existing"
          className="max-w-xl"
          hint="Either way, the marks of a criterion that you removed are deleted. You see whose grades move first."
          value={existing}
          onChange={({ target }) => setExisting(target.value)}
        >
          <option value="">Choose…</option>
          <option value="keep">Keep their points, up to the new maximum</option>
          <option value="rescale">Rescale them, and follow their levels</option>
        </SelectField>
      )}
      {draft && draft.revision < saved.revision && (
        <div className="page-warning flex flex-wrap items-center gap-3">
          <p>Someone has saved another rubric since you began. Open this page in a new tab to read it.</p>
          <Button onClick={() => (setDraft(null), setExisting(null))}>Use theirs</Button>
          <Button onClick={() => change({ revision: saved.revision })}>Go on with mine</Button>
        </div>
      )}
    </TaskForm>
  );
}

interface ItemProps<Item> {
  noun: string;
  items: Item[];
  index: number;
  onChange(items: Item[]): void;
}

function ItemButtons<Item>({ noun, items, index, onChange }: ItemProps<Item>): ReactNode {
  const name = `${noun} ${index + 1}`;
  return (
    <div className="flex flex-wrap justify-end gap-2">
      <OrderButtons
        name={name}
        index={index}
        length={items.length}
        onMove={(to) => onChange(moved(items, index, to))}
      />
      <Button className="button button-danger" onClick={() => onChange(items.toSpliced(index, 1))}>
        Remove {name}
      </Button>
    </div>
  );
}
