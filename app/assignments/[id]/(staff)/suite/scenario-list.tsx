import type { ReactNode } from "react";
import { Alert } from "../../../../_components/alert.tsx";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { binder } from "./bind.ts";
import { errorsIn, newKey, type Errors, type FormScenario } from "./form-model.ts";

interface Props {
  scenarios: FormScenario[] | undefined;
  errors: Errors;
  onChange(scenarios: FormScenario[] | undefined): void;
}

export function ScenarioList({ scenarios, errors, onChange }: Props): ReactNode {
  const list = scenarios ?? [];
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="label mb-0">Scenarios</legend>
      {list.length > 0 ? (
        <p className="hint">In place of the problem's default scenarios.</p>
      ) : (
        <CheckField
          label="Use the problem's default scenarios"
          hint={
            scenarios
              ? "None is listed, so the test has only those that it generates."
              : "Add one to use your own in their place."
          }
          className="mt-2 [&_label]:font-normal"
          checked={!scenarios}
          onChange={({ target }) => onChange(target.checked ? undefined : [])}
        />
      )}
      <Alert>{errors[""]}</Alert>
      {list.map((scenario, index) => (
        <ScenarioFields
          key={scenario.key}
          number={index + 1}
          scenario={scenario}
          errors={errorsIn(errors, scenario.key)}
          onChange={(change) => onChange(list.with(index, { ...scenario, ...change }))}
          onRemove={() => onChange(list.length > 1 ? list.toSpliced(index, 1) : undefined)}
        />
      ))}
      <button type="button" className="button" onClick={() => onChange([...list, { key: newKey(), calls: "" }])}>
        Add a scenario
      </button>
    </fieldset>
  );
}

interface FieldsProps {
  number: number;
  scenario: FormScenario;
  errors: Errors;
  onChange(change: Partial<FormScenario>): void;
  onRemove(): void;
}

function ScenarioFields({ number, scenario, errors, onChange, onRemove }: FieldsProps): ReactNode {
  const bind = binder(scenario, errors, onChange);
  const alike = scenario.each !== undefined;
  const text = scenario.each ?? scenario.calls;
  const limits = (["only", "except"] as const).flatMap((name) =>
    scenario[name] ? `${name} for ${scenario[name].join(", ")}` : [],
  );
  return (
    <div role="group" aria-label={`Scenario ${number}`} className="card space-y-2 p-3">
      <div className="grid grid-cols-2 gap-3 lg:grid-cols-[9rem_1fr_5rem_6rem_5rem_9rem_auto]">
        <SelectField
          label="Threads make"
          className="max-lg:col-span-2"
          value={alike ? "each" : "calls"}
          onChange={() =>
            onChange(alike ? { calls: text, each: undefined, threads: undefined } : { each: text, calls: undefined })
          }
        >
          <option value="calls">their own calls</option>
          <option value="each">the same calls</option>
        </SelectField>
        <InputField
          label="Calls"
          className={`max-lg:col-span-2 [&_input]:font-mono ${alike ? "" : "lg:col-span-2"}`}
          hint={
            alike ? "i is the thread's number, as in push(i) pop()" : "| stands between threads, as in push(1) | pop()"
          }
          spellCheck={false}
          autoCapitalize="off"
          {...bind(alike ? "each" : "calls", "")}
          error={errors[""]}
        />
        {alike && <InputField label="Threads" inputMode="numeric" {...bind("threads")} />}
        <InputField label="Arguments" {...bind("args")} />
        <InputField label="Repeat" inputMode="numeric" placeholder="1" {...bind("repeat")} />
        <SelectField
          label="Runs"
          hint={scenario.rounds && !scenario.forever && "Twice, and for liveness also for ever."}
          value={scenario.forever ? "forever" : scenario.rounds ? "rounds" : ""}
          onChange={({ target: { value } }) =>
            onChange({ forever: value === "forever" || undefined, rounds: value === "rounds" || undefined })
          }
        >
          <option value="">once</option>
          <option value="rounds">in rounds</option>
          <option value="forever">for ever</option>
        </SelectField>
        <button
          type="button"
          className="button button-danger self-start justify-self-start max-lg:col-span-2 lg:mt-6.5"
          aria-label={`Remove scenario ${number}`}
          onClick={onRemove}
        >
          Remove
        </button>
      </div>
      {!alike && <Alert>{errors.threads}</Alert>}
      {limits.length > 0 && <p className="hint">Used {limits.join(", and ")}. Change that through YAML.</p>}
    </div>
  );
}
