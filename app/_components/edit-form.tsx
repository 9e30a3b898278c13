"use client";

import { useState, useSyncExternalStore, type ReactNode } from "react";
import { EXPECTED } from "../../server/refusal.ts";
import { ApiError } from "../_lib/call-api.ts";
import type { CallReviewed } from "../_lib/call-reviewed.ts";
import { useUnsavedGuard } from "../_lib/use-unsaved-guard.ts";
import { EditingContext, type Editing, type FieldValue } from "./form-context.ts";
import { TaskForm, type TaskFormProps } from "./task-form.tsx";

/** The changed values, and under `expected` those that they replace. */
export type EditBody<Values> = Partial<Values> & { expected: Partial<Values> };

interface Props<Values> extends Omit<TaskFormProps, "onSubmit" | "children"> {
  /** What the server holds, by the fields' names. A field follows it until the user types there. */
  saved: Values;
  save(body: EditBody<Values>, callReviewed: CallReviewed): Promise<unknown>;
  /** Sends and expects every value, for a route that replaces them all. */
  whole?: boolean;
  /** A function gets the values as they stand in the form. */
  children: ReactNode | ((values: Values) => ReactNode);
}

interface Entry {
  shown: string | boolean;
  value: FieldValue;
  /** What was saved when the user began to type. */
  from: FieldValue;
  /** A conflict has told the user what is saved now, so saving again replaces that. */
  warned?: true;
}

type Entries = Record<string, Entry>;

const mapEntries = <T,>(entries: Entries, change: (entry: Entry, name: string) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, change(entry, name)]));

const without = (entries: Entries, isGone: (name: string) => boolean): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([name]) => !isGone(name)));

const subscribeToNothing = (): (() => void) => () => undefined;

/** Changes stored values, and cannot undo what someone else has changed meanwhile. Its fields need only a `name`. */
export function EditForm<Values extends object>({
  saved,
  save,
  whole,
  done,
  onDone,
  children,
  ...form
}: Props<Values>): ReactNode {
  const stored = saved as Record<string, FieldValue>;
  const [entries, setEntries] = useState<Entries>({});
  const [wasIdle, setWasIdle] = useState(false);
  const ready = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const changes = mapEntries(entries, ({ value }) => value);
  const isChanged = Object.keys(entries).length > 0;
  useUnsavedGuard(isChanged);

  const drop = (name: string): void => setEntries((all) => without(all, (other) => other === name));
  const editing: Editing = {
    ready,
    fieldOf(name) {
      if (!Object.hasOwn(stored, name)) return undefined;
      const entry: Entry | undefined = entries[name];
      const hasRival = entry && stored[name] !== entry.from && stored[name] !== entry.value;
      const rival = hasRival ? { value: stored[name], adopt: () => drop(name) } : undefined;
      return { saved: stored[name], typed: entry?.shown, rival };
    },
    type(name, shown, value) {
      if (value === undefined) return drop(name);
      setEntries((all) => ({ ...all, [name]: { ...(all[name] ?? { from: stored[name] }), shown, value } }));
    },
  };

  async function submit(callReviewed: CallReviewed): Promise<void> {
    const isIdle = !isChanged && !whole;
    setWasIdle(isIdle);
    if (isIdle) return;
    const rest = whole ? stored : {};
    const expected = mapEntries(entries, ({ from, warned }, name) => (warned ? stored[name] : from));
    try {
      await save({ ...rest, ...changes, expected: { ...rest, ...expected } } as EditBody<Values>, callReviewed);
    } catch (error) {
      if (!(error instanceof ApiError) || error.field !== EXPECTED) throw error;
      setEntries((all) => mapEntries(all, (entry) => ({ ...entry, warned: true })));
      const advice = "What you typed is still here. Check the form, and save again if you still want it.";
      throw new ApiError(`${error.message} ${advice}`, error.status, error.field);
    }
  }

  /** What was typed while the save was under way stays, as a change to what was sent. */
  function settle(): void {
    setEntries((all) =>
      mapEntries(
        without(all, (name) => all[name].shown === entries[name]?.shown),
        (entry, name) => (name in changes ? { ...entry, from: changes[name], warned: undefined } : entry),
      ),
    );
    onDone?.();
  }

  return (
    <TaskForm
      {...form}
      done={wasIdle ? "Nothing was changed." : done}
      onSubmit={(_values, _form, callReviewed) => submit(callReviewed)}
      onDone={settle}
    >
      <EditingContext value={editing}>
        {typeof children === "function" ? children({ ...saved, ...changes }) : children}
      </EditingContext>
    </TaskForm>
  );
}
