"use client";

import { Children, isValidElement, useId, type ComponentProps, type ReactNode } from "react";
import { useFormField, type FieldValue } from "./form-context.ts";
import { RivalValue } from "./rival-value.tsx";

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** For the box around label and control. */
  className?: string;
}

interface Checked extends Labelled {
  /** What is wrong with the value. */
  error?: string;
}

interface FrameProps extends Checked {
  /** The control's, by which its form knows it. */
  name?: string;
  /** The `<option>` elements, if it has any. */
  options?: ReactNode;
  children(control: { id: string; className: string; "aria-describedby"?: string; "aria-invalid"?: true }): ReactNode;
}

/** A control's label, hint and error. */
function Frame({ name, options, label, hint, error: ownError, className, children }: FrameProps): ReactNode {
  const id = useId();
  const { error: refusal, rival } = useFormField(name);
  const error = ownError ?? refusal;
  const describedBy = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(" ") || undefined;
  return (
    <div className={className}>
      <label htmlFor={id} className="label">
        {label}
      </label>
      {children({
        id,
        // A phone zooms in on a field with smaller text.
        className: "field text-base sm:text-sm aria-invalid:border-bad",
        "aria-describedby": describedBy,
        "aria-invalid": error ? true : undefined,
      })}
      {error && (
        <span id={`${id}-error`} role={refusal && "alert"} className="hint whitespace-pre-wrap text-bad wrap-anywhere">
          {error}
        </span>
      )}
      {rival && (
        <RivalValue
          value={labelOf(rival.value, options)}
          adopt={() => (rival.adopt(), document.getElementById(id)?.focus())}
        />
      )}
      {hint && (
        <span id={`${id}-hint`} className="hint">
          {hint}
        </span>
      )}
    </div>
  );
}

function labelOf(value: FieldValue, options: ReactNode): FieldValue {
  const chosen = Children.toArray(options)
    .filter(isValidElement<ComponentProps<"option">>)
    .find(({ props }) => props.value === value);
  return chosen ? Children.toArray(chosen.props.children).join("") : value;
}

export function InputField({ label, hint, error, className, ...input }: Checked & ComponentProps<"input">): ReactNode {
  const { bound } = useFormField(input.name, input.type);
  return (
    <Frame name={input.name} {...{ label, hint, error, className }}>
      {(control) => <input {...control} {...input} {...bound} />}
    </Frame>
  );
}

export function SelectField({
  label,
  hint,
  error,
  className,
  ...select
}: Checked & ComponentProps<"select">): ReactNode {
  const { bound } = useFormField(select.name);
  return (
    <Frame name={select.name} options={select.children} {...{ label, hint, error, className }}>
      {(control) => <select {...control} {...select} {...bound} />}
    </Frame>
  );
}

export function TextAreaField({
  label,
  hint,
  error,
  className,
  ...area
}: Checked & ComponentProps<"textarea">): ReactNode {
  const { bound } = useFormField(area.name);
  return (
    <Frame name={area.name} {...{ label, hint, error, className }}>
      {(control) => <textarea {...control} {...area} {...bound} />}
    </Frame>
  );
}

export function CheckField({ label, hint, className = "", ...input }: Labelled & ComponentProps<"input">): ReactNode {
  const id = useId();
  const { bound } = useFormField(input.name, "checkbox");
  return (
    <div className={`flex items-start gap-2 ${className}`}>
      <input
        id={id}
        type="checkbox"
        className="mt-0.5 size-4 shrink-0 accent-accent"
        aria-describedby={hint ? `${id}-hint` : undefined}
        {...input}
        {...bound}
      />
      <div>
        <label htmlFor={id} className="label">
          {label}
        </label>
        {hint && (
          <span id={`${id}-hint`} className="hint">
            {hint}
          </span>
        )}
      </div>
    </div>
  );
}

/** For source code and YAML. */
export function CodeField({ className = "", ...area }: ComponentProps<typeof TextAreaField>): ReactNode {
  return (
    <TextAreaField
      className={`min-w-0 [&_textarea]:font-mono [&_textarea]:text-xs [&_textarea]:leading-5 ${className}`}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      {...area}
    />
  );
}
