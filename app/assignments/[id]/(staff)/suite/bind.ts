import type { Errors } from "./form-model.ts";

interface Binding {
  value: string;
  error: string | undefined;
  onChange(event: { target: { value: string } }): void;
}

/** Ties a control to a field. An optional field is left out while its control is empty. */
export function binder<Fields>(
  fields: Fields,
  errors: Errors,
  onChange: (change: Partial<Fields>) => void,
): (name: keyof Fields & string, empty?: "") => Binding {
  return (name, empty) => ({
    value: String(fields[name] ?? ""),
    error: errors[name],
    onChange: ({ target }) => onChange({ [name]: target.value || empty } as Partial<Fields>),
  });
}
