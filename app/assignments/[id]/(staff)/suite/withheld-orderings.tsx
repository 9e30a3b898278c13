import type { ReactNode } from "react";
import type { Ordering } from "../../../../../grader/formats.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import type { Errors, FormTest } from "./form-model.ts";

interface Props {
  orderings: readonly Ordering[];
  test: FormTest;
  errors: Errors;
  onChange(change: Partial<FormTest>): void;
}

/** Offered under c11. Under another model it is shown while it is set, so that it can be cleared. */
export function WithheldOrderings({ orderings, test, errors, onChange }: Props): ReactNode {
  const { memory, withhold = [] } = test;
  if (memory !== "c11" && withhold.length === 0) return null;
  function choose(ordering: Ordering, isWithheld: boolean): void {
    const chosen = orderings.filter((other) => (other === ordering ? isWithheld : withhold.includes(other)));
    onChange({ withhold: chosen.length > 0 ? chosen : undefined });
  }
  return (
    <fieldset className="space-y-2">
      <legend className="label mb-0">Withheld orderings</legend>
      <p className="hint">
        {memory === "c11" ? (
          "The test fails if the student's code runs an atomic access or a fence with one of these, once threads have started."
        ) : (
          <span className="text-bad">Clear these, as they apply only under c11.</span>
        )}
      </p>
      <div className="flex flex-wrap gap-x-6 gap-y-2 [&_label]:font-normal">
        {orderings.map((ordering) => (
          <CheckField
            key={ordering}
            label={ordering}
            checked={withhold.includes(ordering)}
            onChange={({ target }) => choose(ordering, target.checked)}
          />
        ))}
      </div>
      <Alert>{errors.withhold}</Alert>
    </fieldset>
  );
}
