"use client";

import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  /** Its work is under way. */
  busy?: boolean;
}

/** For a button that can be disabled. It is only marked so, since one that truly is loses the keyboard's focus. */
export function Button({ busy, disabled, className = "button", onClick, ...button }: Props): ReactNode {
  const off = busy || disabled;
  return (
    <button
      type="button"
      className={className}
      aria-busy={busy || undefined}
      aria-disabled={off || undefined}
      onClick={off ? (event) => event.preventDefault() : onClick}
      {...button}
    />
  );
}
