"use client";

import { useState, type ReactNode } from "react";
import type { IssuedLink } from "../../server/accounts/issue-links.ts";
import { InputField } from "./field.tsx";
import { LocalTime } from "./local-time.tsx";

/** Something that is shown once, ready to be copied. */
export function OneTimeSecret({
  label,
  value,
  children,
}: {
  label: string;
  value: string;
  children: ReactNode;
}): ReactNode {
  const [copy, setCopy] = useState<{ value: string; outcome: string }>();
  async function copyValue(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopy({ value, outcome: "Copied." });
    } catch {
      // A page served over plain HTTP has no clipboard.
      setCopy({ value, outcome: "The browser would not copy it. Select the text and copy it yourself." });
    }
  }
  return (
    <div className="space-y-2 rounded-md bg-sunken p-3 wrap-anywhere">
      <InputField
        key={value}
        label={label}
        value={value}
        hint={children}
        readOnly
        autoFocus
        onFocus={(event) => event.target.select()}
      />
      <div className="flex items-center gap-3">
        <button type="button" className="button shrink-0" onClick={copyValue}>
          Copy
        </button>
        <span role="status" className="text-sm text-muted">
          {copy?.value === value && copy.outcome}
        </span>
      </div>
    </div>
  );
}

export function OneTimeLink({ link, email }: { link: IssuedLink; email: string }): ReactNode {
  return (
    <OneTimeSecret label={`${link.kind === "reset" ? "Reset" : "Invitation"} link for ${email}`} value={link.url}>
      Send it to them alone: whoever has it can set the password. It works once, until{" "}
      <LocalTime iso={link.expiresAt} />, and is not shown again.
    </OneTimeSecret>
  );
}
