import { useState, type ReactNode } from "react";
import { Alert } from "../../../../_components/alert.tsx";
import { CheckField, CodeField, InputField } from "../../../../_components/field.tsx";
import { binder } from "./bind.ts";
import { errorsIn, type Errors } from "./form-model.ts";
import { REACH_DEFAULTS, type FormReach, type TypedRange } from "./reach-model.ts";
import type { Lines } from "./typed-values.ts";

interface Props<Value> {
  value: Value | undefined;
  errors: Errors;
  onChange(value: Value | undefined): void;
}

const COUNTS = [
  ["threads", "Most threads", "From 1 to 12."],
  ["rounds", "Rounds", "How often one thread may repeat an operation on one object."],
  ["size", "Size", "Repeats of one operation in a row, so how large a structure grows."],
  ["retries", "Retries", "Races that one call is made to lose."],
] as const;

/** All the messages about a list, whichever of its items they name. */
const messagesOf = (errors: Errors): string | undefined => [...new Set(Object.values(errors))].join("\n") || undefined;

/** `note` says why the test cannot have it, if so. */
export function ReachFields({
  value: reach,
  errors,
  note,
  onChange,
}: Props<FormReach> & { note?: ReactNode }): ReactNode {
  // So that unticking by mistake loses nothing.
  const [setAside, putAside] = useState<FormReach>();
  return (
    <div role="group" aria-label="Reach" className="space-y-2">
      <CheckField
        label="Reach further"
        hint={
          note ??
          "Besides the scenarios, tries long runs, edge values, many threads and lost races, made from the problem's operations."
        }
        checked={reach !== undefined}
        onChange={({ target }) => {
          putAside(reach);
          onChange(target.checked ? (setAside ?? {}) : undefined);
        }}
      />
      <Alert>{errors[""]}</Alert>
      {reach && <Bounds reach={reach} errors={errors} onChange={(change) => onChange({ ...reach, ...change })} />}
    </div>
  );
}

interface BoundsProps {
  reach: FormReach;
  errors: Errors;
  onChange(change: FormReach): void;
}

function Bounds({ reach, errors, onChange }: BoundsProps): ReactNode {
  const bind = binder(reach, errors, onChange);
  const part = <Name extends keyof FormReach>(name: Name): Props<NonNullable<FormReach[Name]>> => ({
    value: reach[name] ?? undefined,
    errors: errorsIn(errors, name),
    onChange: (value) => onChange({ [name]: value }),
  });
  return (
    <div className="card space-y-4 p-3">
      <p className="hint mt-0">Go as far as the statement says that a solution must. An empty field has its default.</p>
      <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
        {COUNTS.map(([name, label, hint]) => (
          <InputField
            key={name}
            label={label}
            hint={hint}
            inputMode="numeric"
            placeholder={String(REACH_DEFAULTS[name])}
            {...bind(name)}
          />
        ))}
        <RangeFields noun="value" hint="For v in an operation." defaults={REACH_DEFAULTS.values} {...part("values")} />
        <RangeFields
          noun="key"
          hint="For k, a and b in an operation."
          defaults={REACH_DEFAULTS.keys}
          {...part("keys")}
        />
        <LinesField
          label="Arguments to try"
          hint="The constructor's, one try on each line. The longest run uses the first. By default the test's."
          {...part("args")}
        />
        <LinesField
          label="Operations"
          hint="One on each line, as in put(v): v is a value, k a key, and a and b two keys that differ. By default the problem's."
          {...part("operations")}
        />
      </div>
      <Roles {...part("roles")} />
    </div>
  );
}

function RangeFields(props: Props<TypedRange> & { noun: string; hint: string; defaults: number[] }): ReactNode {
  const { noun, hint, defaults, value: [lowest, highest] = ["", ""], errors, onChange } = props;
  // No numeric keyboard, as a phone's has no minus sign.
  return (
    <>
      <InputField
        label={`Lowest ${noun}`}
        hint={hint}
        placeholder={String(defaults[0])}
        value={lowest}
        error={errors[0] ?? errors[""]}
        onChange={({ target }) => onChange([target.value, highest])}
      />
      <InputField
        label={`Highest ${noun}`}
        placeholder={String(defaults[1])}
        value={highest}
        error={errors[1]}
        onChange={({ target }) => onChange([lowest, target.value])}
      />
    </>
  );
}

function LinesField({
  label,
  hint,
  value = "",
  errors,
  onChange,
}: Props<Lines> & { label: string; hint?: string }): ReactNode {
  return (
    <CodeField
      label={label}
      hint={hint}
      className="col-span-2"
      rows={3}
      value={typeof value === "string" ? value : value.join("\n")}
      error={messagesOf(errors)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function Roles({ value: roles = [], errors, onChange }: Props<Lines[]>): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="label mb-0">Roles</legend>
      <p className="hint">
        For threads that differ, as a producer and a consumer do: the operations of each, one on each line. Leave
        Operations empty then.
      </p>
      <div className="grid grid-cols-2 gap-4 empty:hidden lg:grid-cols-4">
        {roles.map((role, thread) => (
          <LinesField
            key={thread}
            label={`Thread ${thread}${thread === roles.length - 1 ? " and above" : ""}`}
            value={role}
            errors={errorsIn(errors, thread)}
            onChange={(lines = "") => onChange(roles.with(thread, lines))}
          />
        ))}
      </div>
      <Alert>{errors[""]}</Alert>
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button" onClick={() => onChange([...roles, ""])}>
          Add a role
        </button>
        {roles.length > 0 && (
          <button
            type="button"
            className="button button-danger"
            onClick={() => onChange(roles.length > 1 ? roles.slice(0, -1) : undefined)}
          >
            Remove the last role
          </button>
        )}
      </div>
    </fieldset>
  );
}
