import type { ReactNode } from "react";
import { Button } from "../../../../_components/button.tsx";
import { InputField, TextAreaField } from "../../../../_components/field.tsx";
import { randomKey } from "../../../../_lib/random-key.ts";
import type { TypedCriterion, TypedLevel } from "./typed-rubric.ts";

interface Props {
  criterion: TypedCriterion;
  index: number;
  onChange(criterion: TypedCriterion): void;
  /** Buttons for the criterion as a whole. */
  children: ReactNode;
}

const POINTS = { type: "number", min: 0, step: 0.01, required: true };
/** One for each digit key. */
const MOST_LEVELS = 9;

export function CriterionFields({ criterion, index, onChange, children }: Props): ReactNode {
  const { title, points, guidance, levels } = criterion;
  const path = `criteria.${index}`;
  const change = (changes: Partial<TypedCriterion>): void => onChange({ ...criterion, ...changes });
  const changeLevel = (at: number, changes: Partial<TypedLevel>): void =>
    change({ levels: levels.with(at, { ...levels[at], ...changes }) });
  const addLevel = (): void =>
    change({ levels: [...levels, { id: randomKey(), label: "", points: levels.length === 0 ? points : "" }] });
  return (
    <div role="group" aria-label={`Criterion ${index + 1}`} className="space-y-3 border-t border-line p-4">
      <div className="grid grid-cols-[minmax(0,1fr)_6rem] gap-3">
        <InputField
          label="Title"
          name={`${path}.title`}
          required
          autoFocus={title === ""}
          value={title}
          onChange={({ target }) => change({ title: target.value })}
        />
        <InputField
          label="Points"
          name={`${path}.points`}
          {...POINTS}
          value={points}
          onChange={({ target }) => change({ points: target.value })}
        />
      </div>
      <TextAreaField
        label="Guidance for markers"
        hint="Students never see this."
        name={`${path}.guidance`}
        rows={2}
        value={guidance}
        onChange={({ target }) => change({ guidance: target.value })}
      />
      {levels.map((level, at) => (
        <div key={level.id} className="grid grid-cols-[minmax(0,1fr)_6rem_auto] gap-3 border-l-2 border-line pl-3">
          <InputField
            label={`Level ${at + 1}`}
            name={`${path}.levels.${at}.label`}
            required
            autoFocus={level.label === ""}
            value={level.label}
            onChange={({ target }) => changeLevel(at, { label: target.value })}
          />
          <InputField
            label="Gives"
            aria-label={`Level ${at + 1} gives`}
            name={`${path}.levels.${at}.points`}
            {...POINTS}
            value={level.points}
            onChange={({ target }) => changeLevel(at, { points: target.value })}
          />
          <Button
            className="button button-danger mt-6 self-start py-2"
            aria-label={`Remove level ${at + 1}`}
            onClick={() => change({ levels: levels.toSpliced(at, 1) })}
          >
            ✕
          </Button>
        </div>
      ))}
      {levels.length > 0 && (
        <p className="hint">
          A marker picks a level by its number&apos;s key. The student reads its text with the mark.
        </p>
      )}
      <div className="flex flex-wrap justify-between gap-2">
        <Button disabled={levels.length >= MOST_LEVELS} onClick={addLevel}>
          Add a level
        </Button>
        {children}
      </div>
    </div>
  );
}
