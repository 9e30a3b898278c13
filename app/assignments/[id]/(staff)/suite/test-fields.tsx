import { useState, type ReactNode } from "react";
import type { SuiteChoices } from "../../../../../server/suites/choices.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { binder } from "./bind.ts";
import { CostFields } from "./cost-fields.tsx";
import { DriverFields } from "./driver-fields.tsx";
import { errorsIn, type Errors, type FormFile, type FormTest } from "./form-model.ts";
import { isOffered, misfit, ProofField, PropertySettings } from "./property-settings.tsx";
import { ReachFields } from "./reach-fields.tsx";
import { ScenarioList } from "./scenario-list.tsx";
import { WithheldOrderings } from "./withheld-orderings.tsx";

interface Props {
  choices: SuiteChoices;
  test: FormTest;
  tests: FormTest[];
  drivers: FormFile[];
  errors: Errors;
  autoFocus: boolean;
  onChange(change: Partial<FormTest>): void;
}

const RARE = ["threads", "args", "seed", "depth", "poolWords"] as const;
const YAML_ONLY = ["random", "methods", "forever"] as const;

export function TestFields({ choices, test, tests, drivers, errors, autoFocus, onChange }: Props): ReactNode {
  const bind = binder(test, errors, onChange);
  const [unfolded, setUnfolded] = useState(false);
  const isDriven = test.driver !== undefined;
  // A cost test makes its own runs. What it does not take is shown while it is set, so that it can be cleared.
  const searches = test.property !== "cost";
  const onlyForSearches = !searches && <span className="text-bad">Clear this, as a cost test makes its own runs.</span>;
  const takesBudget = searches || choices.measures[test.cost?.measure ?? ""]?.takesBudget;
  const memory = test.memory ?? "sc";
  const properties = isDriven ? choices.driverProperties : choices.properties;
  const strategy = choices.strategies[test.strategy ?? ""];
  // A required test that was moved further down stays in the list, so that it can be unticked.
  const requirable = tests.filter(({ key }, index) => index < tests.indexOf(test) || test.requires.includes(key));
  const kept = YAML_ONLY.filter((name) => test[name] !== undefined).map(
    (name) => `${name}: ${JSON.stringify(test[name])}`,
  );
  function chooseProperty(property: string): void {
    // A cost test's budget counts whole runs, so a search's would be far too large for it.
    const keepsUnit = (property !== "cost") === searches;
    onChange(keepsUnit ? { property } : { property, budget: undefined });
  }
  return (
    <>
      <Alert>{errors[""]}</Alert>
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        <InputField label="Name" className="sm:col-span-2" autoFocus={autoFocus} {...bind("name", "")} />
        <InputField label="Points" hint="All or nothing." inputMode="decimal" {...bind("points")} />
        <SelectField label="Visibility" hint="When students see it. It counts either way." {...bind("visibility")}>
          {Object.entries(choices.visibilities).map(([name, label]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </SelectField>
        <SelectField
          label="Property"
          hint={properties[test.property] ?? "A driver cannot be tested for this. Choose another."}
          {...bind("property")}
          onChange={({ target }) => chooseProperty(target.value)}
        >
          {[...new Set([...Object.keys(properties), test.property])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        {(searches || test.strategy) && (
          <SelectField label="Strategy" hint={onlyForSearches || strategy.meaning} {...bind("strategy")}>
            {Object.keys(choices.strategies).map((name) => (
              <option key={name} value={name}>
                {name || "automatic"}
              </option>
            ))}
          </SelectField>
        )}
        {(searches || memory !== "sc") && (
          <SelectField
            label="Memory model"
            hint={
              searches ? (
                choices.memories[memory].meaning
              ) : (
                <span className="text-bad">Costs are counted under sc.</span>
              )
            }
            {...bind("memory")}
            value={memory === "sc" ? "" : memory}
          >
            {Object.entries(choices.memories).map(([name, { title }]) => (
              <option key={name} value={name === "sc" ? "" : name}>
                {name}: {title}
              </option>
            ))}
          </SelectField>
        )}
        {(takesBudget || test.budget !== undefined) && (
          <InputField
            label="Budget"
            hint={
              searches ? (
                `${strategy.unit} for each ${isDriven ? "input" : "scenario"}.`
              ) : takesBudget ? (
                "Schedules at each number of threads or size."
              ) : (
                <span className="text-bad">Clear this, as the measure tries no random schedules.</span>
              )
            }
            inputMode="numeric"
            placeholder="Default"
            {...bind("budget")}
          />
        )}
        <PropertySettings choices={choices} test={test} errors={errors} onChange={onChange} />
      </div>
      <WithheldOrderings orderings={choices.orderings} test={test} errors={errors} onChange={onChange} />
      {isOffered(choices, test, "cost") && (
        <CostFields
          measures={choices.measures}
          value={test.cost}
          errors={errorsIn(errors, "cost")}
          note={misfit(choices, test, "cost")}
          onChange={(cost) => onChange({ cost })}
        />
      )}
      {(searches || test.proof) && <ProofField choices={choices} test={test} onChange={onChange} />}
      <DriverFields test={test} drivers={drivers} errors={errors} onChange={onChange} />
      {/* What does not go with a driver is shown while it is set, so that it can be cleared. */}
      {((searches && !isDriven) || test.scenarios) && (
        <ScenarioList
          scenarios={test.scenarios}
          errors={errorsIn(errors, "scenarios")}
          onChange={(scenarios) => onChange({ scenarios })}
        />
      )}
      {(isDriven ? test.reach : isOffered(choices, test, "reach")) && (
        <ReachFields
          value={test.reach}
          errors={errorsIn(errors, "reach")}
          note={misfit(choices, test, "reach")}
          onChange={(reach) => onChange({ reach })}
        />
      )}
      {(requirable.length > 0 || !searches) && (
        <fieldset className="space-y-2">
          <legend className="label mb-0">Requires</legend>
          <p className="hint">
            The test is skipped unless these hold.{" "}
            {searches
              ? "Code that never returns passes any test of safety, so require one that it fails."
              : "A cost test must require a test of correctness."}
          </p>
          <div className="flex flex-wrap gap-x-6 gap-y-2 wrap-anywhere [&_label]:font-normal">
            {requirable.map(({ key, name }) => (
              <CheckField
                key={key}
                label={name}
                checked={test.requires.includes(key)}
                onChange={({ target }) =>
                  onChange({
                    requires: target.checked ? [...test.requires, key] : test.requires.filter((other) => other !== key),
                  })
                }
              />
            ))}
          </div>
          <Alert>{errors.requires}</Alert>
        </fieldset>
      )}
      <details
        open={unfolded || RARE.some((name) => errors[name])}
        onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}
      >
        <summary className="cursor-pointer text-sm font-medium wrap-anywhere">
          More settings{" "}
          <span className="font-normal text-muted">
            {[...RARE, ...YAML_ONLY].filter((name) => test[name] !== undefined).join(", ")}
          </span>
        </summary>
        <div className="mt-3 grid grid-cols-2 gap-4 lg:grid-cols-5">
          <InputField
            label="Default threads"
            hint={isDriven ? "What threadCount() gives." : "Where a scenario gives no number."}
            inputMode="numeric"
            {...bind("threads")}
          />
          <InputField
            label="Default arguments"
            hint={isDriven ? "Of main, in place of inputs." : "The constructor's."}
            {...bind("args")}
          />
          <InputField label="Seed" hint="For all that is random." inputMode="numeric" {...bind("seed")} />
          <InputField label="Depth" hint="For PCT." inputMode="numeric" {...bind("depth")} />
          <InputField label="Pool words" hint="Forces nodes to be reused." inputMode="numeric" {...bind("poolWords")} />
        </div>
        {kept.length > 0 && (
          <p className="hint mt-3 wrap-anywhere">
            Kept, and changed through YAML: <code>{kept.join("; ")}</code>
          </p>
        )}
      </details>
    </>
  );
}
