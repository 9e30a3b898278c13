import type { ReactNode } from "react";
import type { SuiteChoices } from "../../../../../server/suites/choices.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { CodeField, InputField, SelectField } from "../../../../_components/field.tsx";
import { binder } from "./bind.ts";
import type { FormCost } from "./cost-model.ts";
import { errorsIn, type Errors } from "./form-model.ts";

interface Props {
  measures: SuiteChoices["measures"];
  value: FormCost | undefined;
  errors: Errors;
  /** Why the test cannot have a cost. */
  note: ReactNode;
  onChange(cost: FormCost | undefined): void;
}

export function CostFields({ measures, value: cost = {}, errors, note, onChange }: Props): ReactNode {
  const bind = binder(cost, errors, (change) => onChange({ ...cost, ...change }));
  /** An error in an item is shown at its list. */
  function bindList(name: "threads" | "sizes" | "operations", between: string): ReturnType<typeof bind> {
    const typed = cost[name];
    return {
      ...bind(name),
      value: typeof typed === "string" ? typed : (typed?.join(between) ?? ""),
      error: [...new Set(Object.values(errorsIn(errors, name)))].join("\n") || undefined,
    };
  }
  const measure = measures[cost.measure ?? ""];
  const takesOperations = !measure?.needsDriver;
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="label mb-0">Cost</legend>
      <p className="hint">
        {note ?? "Counted at each number of threads, or at each size. Only one of the two may list several."}
      </p>
      {note && (
        <button type="button" className="button" onClick={() => onChange(undefined)}>
          Clear the cost
        </button>
      )}
      <Alert>{errors[""]}</Alert>
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        <SelectField
          label="Measure"
          hint={
            measure &&
            `${measure.meaning}${measure.needsDriver ? " It needs a driver, whose main gets each size or number of threads." : ""}`
          }
          {...bind("measure")}
        >
          <option value="" disabled>
            Choose one…
          </option>
          {Object.keys(measures).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        <InputField
          label="Bound"
          hint="Such as 20 + 4 * log2(size). It may use n (threads), size, + - * / ^, log2, sqrt, ceil, min and max."
          spellCheck={false}
          autoCapitalize="off"
          {...bind("bound")}
        />
        <InputField
          label="Threads to measure at"
          hint="In rising order, such as 2, 4, 8."
          placeholder="Default"
          {...bindList("threads", ", ")}
        />
        <InputField
          label="Sizes to measure at"
          hint="In rising order, such as 16, 64, 256."
          placeholder="Default"
          {...bindList("sizes", ", ")}
        />
        {(takesOperations || cost.operations !== undefined) && (
          <CodeField
            label="Operations to measure"
            className="sm:col-span-2"
            hint="One on each line. Each is charged as a whole, as lock() unlock() is."
            placeholder="The problem's own"
            rows={2}
            {...bindList("operations", "\n")}
          />
        )}
        {(takesOperations || cost.fill !== undefined) && (
          <InputField
            label="Fill with"
            className="sm:col-span-2"
            hint="The operation that adds one item, to bring the structure to each size."
            placeholder="The problem's first"
            {...bind("fill")}
          />
        )}
      </div>
    </fieldset>
  );
}
