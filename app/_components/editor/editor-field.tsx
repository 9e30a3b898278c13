import { useId, useRef, useState, type ChangeEvent, type ReactNode } from "react";
import { filesOf } from "../../../grader/program/source-files.ts";
import { useFormField } from "../form-context.ts";
import { RivalValue } from "../rival-value.tsx";

export interface FieldProps {
  label: string;
  /** An `EditForm` gives these two to a field that has a name. */
  value?: string;
  onChange?(event: ChangeEvent<HTMLTextAreaElement>): void;
  name?: string;
  hint?: ReactNode;
  /** What is wrong with the value. */
  error?: string;
  required?: boolean;
  rows?: number;
  /** For the box around label and editor. */
  className?: string;
}

export interface Control {
  /** The label's and the messages' ids begin with it. */
  id: string;
  value: string;
  isInvalid: boolean;
  onChange(value: string): void;
}

/** For the element that holds the editor's text. */
export function attributesOf(id: string, isInvalid: boolean): Record<string, string> {
  return {
    "aria-labelledby": `${id}-label`,
    "aria-describedby": `${id}-error ${id}-hint`,
    "aria-invalid": String(isInvalid),
    tabindex: "0",
  };
}

type Props = FieldProps & { children(control: Control): ReactNode };

/** Makes an editor a field of a form. A text area out of sight mirrors it, so the form sees an ordinary control. */
export function EditorField({ label, hint, error, rows = 12, className = "", children, ...own }: Props): ReactNode {
  const { error: refusal, rival, bound } = useFormField(own.name);
  const area = { value: "", ...own, ...bound };
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [isMissed, setIsMissed] = useState(false);
  const fault = error ?? refusal ?? (isMissed && area.value === "" ? "Fill this in." : undefined);
  const onChange = (value: string): void => typeInto(document.getElementById(`${id}-mirror`)!, value);
  const focus = (): void => box.current?.querySelector<HTMLElement>(".cm-content")?.focus();
  return (
    <div className={`relative min-w-0 ${className}`}>
      <span id={`${id}-label`} className="label" onClick={focus}>
        {label}
      </span>
      <div
        ref={box}
        style={{ height: `${rows * 1.3 + 0.75}rem` }}
        className={`mt-1 flex min-h-16 resize-y flex-col overflow-hidden rounded-md border bg-surface font-normal ${fault ? "border-bad" : "border-muted/60"}`}
        // Escape is for leaving the editor, and would also close a dialog around it.
        onKeyDown={(event) => event.key === "Escape" && event.preventDefault()}
      >
        {children({ id, value: area.value, isInvalid: fault !== undefined, onChange })}
      </div>
      <textarea
        id={`${id}-mirror`}
        aria-hidden
        tabIndex={-1}
        className="sr-only"
        onFocus={focus}
        onInvalid={() => setIsMissed(true)}
        {...area}
      />
      <span
        id={`${id}-error`}
        role={refusal && "alert"}
        className="hint whitespace-pre-wrap text-bad wrap-anywhere empty:hidden"
      >
        {fault}
      </span>
      {rival && <RivalValue {...rival} value={readable(String(rival.value ?? ""))} />}
      <span id={`${id}-hint`} className="hint">
        {hint} <span className="whitespace-nowrap">Esc, then Tab, leaves the editor.</span>
      </span>
    </div>
  );
}

/** React takes a value that is set through the element's own property for its own doing, and reports no change. */
function typeInto(area: HTMLElement, text: string): void {
  Reflect.set(HTMLTextAreaElement.prototype, "value", text, area);
  area.dispatchEvent(new Event("input", { bubbles: true }));
}

/** A packed source as its files, one below another. */
function readable(value: string): string {
  const files = filesOf(value);
  return files[0].text === value ? value : files.map(({ name, text }) => `// ${name}\n${text}`).join("\n");
}
