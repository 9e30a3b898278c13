import { useId, type ComponentProps, type ReactNode } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** For the box around label and control. */
  className?: string;
}

interface FrameProps extends Labelled {
  children(control: { id: string; className: string; "aria-describedby"?: string }): ReactNode;
}

function Frame({ label, hint, className, children }: FrameProps): ReactNode {
  const id = useId();
  return (
    <div className={className}>
      <label htmlFor={id} className="label">
        {label}
      </label>
      {children({ id, className: "field text-sm", "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <span id={`${id}-hint`} className="hint">
          {hint}
        </span>
      )}
    </div>
  );
}

export function InputField({ label, hint, className, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  return <Frame {...{ label, hint, className }}>{(control) => <input {...control} {...input} />}</Frame>;
}

export function SelectField({ label, hint, className, ...select }: Labelled & ComponentProps<"select">): ReactNode {
  return <Frame {...{ label, hint, className }}>{(control) => <select {...control} {...select} />}</Frame>;
}

export function TextAreaField({ label, hint, className, ...area }: Labelled & ComponentProps<"textarea">): ReactNode {
  return <Frame {...{ label, hint, className }}>{(control) => <textarea {...control} {...area} />}</Frame>;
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
