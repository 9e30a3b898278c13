import type { ReactNode } from "react";
import type { PropertySetting, SuiteChoices } from "../../../../../server/suites/choices.ts";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { binder } from "./bind.ts";
import type { Errors, FormTest } from "./form-model.ts";

interface Props {
  choices: SuiteChoices;
  test: FormTest;
  errors: Errors;
  onChange(change: Partial<FormTest>): void;
}

/** Why the test's property cannot have this setting. Undefined if it can. */
export function misfit({ takers }: SuiteChoices, { property }: FormTest, name: PropertySetting): ReactNode {
  if (takers[name].includes(property)) return undefined;
  return <span className="text-bad">Clear this, as it applies only to {takers[name].join(", ")}.</span>;
}

/** A setting that the property does not take is shown while it is set, so that it can be cleared. */
export function isOffered(choices: SuiteChoices, test: FormTest, name: PropertySetting): boolean {
  return test[name] !== undefined || !misfit(choices, test, name);
}

/** What the test demands beyond its property's name. These are cells of the test's grid. */
export function PropertySettings({ choices, test, errors, onChange }: Props): ReactNode {
  const bind = binder(test, errors, onChange);
  return (
    <>
      {isOffered(choices, test, "bypass") && (
        <InputField
          label="Bypass"
          hint={misfit(choices, test, "bypass") ?? "How many later calls may enter before one that waits."}
          inputMode="numeric"
          placeholder="0"
          {...bind("bypass")}
        />
      )}
      {isOffered(choices, test, "fairness") && (
        <SelectField
          label="Fairness"
          hint={
            misfit(choices, test, "fairness") ??
            (test.fairness === "strong"
              ? "A thread that can move again and again gets a turn."
              : "A thread that stays able to move gets a turn.")
          }
          {...bind("fairness")}
        >
          <option value="">default (weak)</option>
          <option>weak</option>
          <option>strong</option>
        </SelectField>
      )}
      {isOffered(choices, test, "mayWait") && (
        <CheckField
          label="Calls may wait"
          hint={
            misfit(choices, test, "mayWait") ??
            "While the specification gives a reason, as for take() on an empty buffer, but never for a stopped thread."
          }
          className="sm:col-span-2"
          checked={test.mayWait ?? false}
          onChange={({ target }) => onChange({ mayWait: target.checked || undefined })}
        />
      )}
      {(test.mayWait || test.running !== undefined) && isOffered(choices, test, "running") && (
        <InputField
          label="Running threads"
          hint={
            misfit(choices, test, "running") ??
            "Where calls may wait: progress is asked only while at least this many threads are running in calls."
          }
          className="sm:col-span-2"
          inputMode="numeric"
          placeholder="1"
          {...bind("running")}
        />
      )}
    </>
  );
}

export function ProofField({ choices, test, onChange }: Omit<Props, "errors">): ReactNode {
  const { canProve } = choices.strategies[test.strategy ?? ""];
  const sampler = test.reach ? "A test that reaches further" : !canProve && `The strategy ${test.strategy}`;
  return (
    <CheckField
      label="Needs a proof"
      hint={
        sampler ? (
          <span className={test.proof ? "text-bad" : undefined}>{sampler} only samples, so it cannot give one.</span>
        ) : (
          "A search that leaves anything out fails the test, so give it a budget within which every correct solution can be proved."
        )
      }
      checked={test.proof ?? false}
      disabled={Boolean(sampler) && !test.proof}
      onChange={({ target }) => onChange({ proof: target.checked || undefined })}
    />
  );
}
