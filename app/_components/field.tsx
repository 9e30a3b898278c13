import { useId, type ComponentProps, type ReactNode } from "react";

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
  children(control: { id: string; className: string; "aria-describedby"?: string; "aria-invalid"?: true }): ReactNode;
}

function Frame({ label, hint, error, className, children }: FrameProps): ReactNode {
  const id = useId();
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
        <span id={`${id}-error`} className="hint whitespace-pre-wrap text-bad wrap-anywhere">
          {error}
        </span>
      )}
      {hint && (
        <span id={`${id}-hint`} className="hint">
          {hint}
        </span>
      )}
    </div>
  );
}

export function InputField({ label, hint, error, className, ...input }: Checked & ComponentProps<"input">): ReactNode {
  return <Frame {...{ label, hint, error, className }}>{(control) => <input {...control} {...input} />}</Frame>;
}

export function SelectField({
  label,
  hint,
  error,
  className,
  ...select
}: Checked & ComponentProps<"select">): ReactNode {
  return <Frame {...{ label, hint, error, className }}>{(control) => <select {...control} {...select} />}</Frame>;
}

export function TextAreaField({
  label,
  hint,
  error,
  className,
  ...area
}: Checked & ComponentProps<"textarea">): ReactNode {
  return <Frame {...{ label, hint, error, className }}>{(control) => <textarea {...control} {...area} />}</Frame>;
}

export function CheckField({ label, hint, className = "", ...input }: Labelled & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <div className={`flex items-start gap-2 ${className}`}>
      <input
        id={id}
        type="checkbox"
        className="mt-0.5 size-4 shrink-0 accent-accent"
        aria-describedby={hint ? `${id}-hint` : undefined}
        {...input}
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
