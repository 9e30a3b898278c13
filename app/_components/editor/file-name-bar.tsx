import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Language } from "../../../grader/formats.ts";
import { Button } from "../button.tsx";
import { EXTENSIONS, fileNameFrom, whyNotNamed } from "./new-file.ts";

interface Props {
  language: Language;
  /** Absent for a new file. */
  oldName?: string;
  /** The names of the other files. */
  others: string[];
  /** Those of files that can be brought back. */
  removed: string[];
  /** Without a name if it was called off. */
  onDone(name?: string): void;
}

function selectStem(input: HTMLInputElement | null): void {
  input?.focus();
  input?.setSelectionRange(0, input.value.lastIndexOf("."));
}

/** Asks for a file's name. It is no form, as it may stand inside one. */
export function FileNameBar({ language, oldName, others, removed, onDone }: Props): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState(oldName ?? "");
  const [error, setError] = useState<string | null>(null);

  function confirm(name = fileNameFrom(typed, language)): void {
    const objection = whyNotNamed(name, language, others);
    if (objection) setError(objection);
    else onDone(name);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Enter") confirm();
    else onDone();
  }

  return (
    <div className="flex flex-wrap items-center gap-2 border-t border-line bg-sunken px-3 py-2 text-sm">
      <label htmlFor={id} className="font-medium">
        {oldName ? "New name" : "Name of the new file"}
      </label>
      <input
        id={id}
        ref={selectStem}
        className="field mt-0 min-w-32 flex-1 py-1.5 text-base aria-invalid:border-bad sm:text-sm"
        placeholder={`Node${EXTENSIONS[language]}`}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        aria-invalid={error !== null}
        aria-describedby={`${id}-error`}
        value={typed}
        onChange={({ target }) => (setTyped(target.value), setError(null))}
        onKeyDown={onKeyDown}
      />
      <Button className="button button-primary" onClick={() => confirm()}>
        {oldName ? "Rename" : "Add"}
      </Button>
      <Button onClick={() => onDone()}>Cancel</Button>
      <p id={`${id}-error`} role="alert" className="w-full text-bad wrap-anywhere empty:hidden">
        {error}
      </p>
      {removed.length > 0 && (
        <p className="flex w-full flex-wrap gap-x-3">
          {removed.map((name) => (
            <Button key={name} className="link cursor-pointer wrap-anywhere" onClick={() => confirm(name)}>
              Bring back {name}
            </Button>
          ))}
        </p>
      )}
    </div>
  );
}
