// How a field learns from the form around it what to show.
import { createContext, useContext, useEffect, type ChangeEvent } from "react";

export type FieldValue = string | number | boolean | null;

/** A value that someone else saved while the user was typing another. */
export interface Rival {
  value: FieldValue;
  /** Drops what the user typed. */
  adopt(): void;
}

export interface Refusals {
  error: { field: string; reason: string } | undefined;
  /** Says that a field of this name shows its own errors. Returns what takes that back. */
  register(name: string): () => void;
}

export interface Editing {
  /** Undefined for a field that is no part of the edit. */
  fieldOf(name: string): { saved: FieldValue; typed?: string | boolean; rival?: Rival } | undefined;
  /** `shown` is what the control holds. Without a `value`, the field is back at what is saved. */
  type(name: string, shown: string | boolean, value?: FieldValue): void;
  /** Before the page's script has loaded, what is typed would go unnoticed. */
  ready: boolean;
}

export const RefusalsContext = createContext<Refusals | null>(null);
export const EditingContext = createContext<Editing | null>(null);

interface FormField {
  error?: string;
  rival?: Rival;
  /** In an `EditForm`: the text, and how to change it, for a control that is no HTML input. */
  text?: string;
  setText?(text: string): void;
  /** In an `EditForm`: the props for an HTML input. */
  bound?: object;
}

/** `type` is that of an HTML input. */
export function useFormField(name: string | undefined, type = "text"): FormField {
  const refusals = useContext(RefusalsContext);
  const editing = useContext(EditingContext);
  const register = type === "checkbox" ? undefined : refusals?.register;
  useEffect(() => (name === undefined ? undefined : register?.(name)), [register, name]);
  if (name === undefined) return {};

  const error = refusals?.error?.field === name ? refusals.error.reason : undefined;
  const field = editing?.fieldOf(name);
  if (!editing || !field) return { error };

  const saved = toShown(field.saved, type);
  const shown = field.typed ?? saved;
  const set = (typed: string | boolean): void =>
    editing.type(name, typed, typed === saved ? undefined : toValue(typed, type));
  const bound = {
    ...(typeof shown === "boolean" ? { checked: shown } : { value: shown }),
    ...(!editing.ready && { disabled: true }),
    defaultValue: undefined,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => set(type === "checkbox" ? target.checked : target.value),
  };
  // A time is saved with seconds and an offset, so the same one differs from what was typed.
  const rival = shown === saved ? undefined : field.rival;
  return { error, rival, text: String(shown), setText: set, bound };
}

function toShown(value: FieldValue, type: string): string | boolean {
  if (type === "checkbox") return value === true;
  // The server writes times with the course's offset, so their start is the course's wall clock.
  return type === "datetime-local" ? String(value ?? "").slice(0, 16) : String(value ?? "");
}

function toValue(shown: string | boolean, type: string): FieldValue {
  if (type === "number") return shown === "" ? null : Number(shown);
  return type === "datetime-local" && shown === "" ? null : shown;
}
