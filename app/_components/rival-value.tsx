import type { ReactNode } from "react";
import type { Rival } from "./form-context.ts";

/** Beneath a field: what someone else has saved there meanwhile. */
export function RivalValue({ value, adopt }: Rival): ReactNode {
  const text = String(value ?? "").replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d):00(Z|[+-]\d\d:\d\d)$/, "$1 $2");
  const isLong = text.length > 80 || text.includes("\n");
  return (
    <div className="mt-1.5 space-y-1.5 rounded-md bg-warn/10 px-3 py-2 text-sm wrap-anywhere">
      {isLong ? (
        <details>
          <summary className="cursor-pointer">Someone has saved another text meanwhile.</summary>
          <pre tabIndex={0} className="mt-2 max-h-80 overflow-auto text-xs">
            {text}
          </pre>
        </details>
      ) : (
        <p>
          Someone has{" "}
          {text === "" ? (
            "emptied this"
          ) : (
            <>
              saved <strong>{text}</strong> here
            </>
          )}{" "}
          meanwhile.
        </p>
      )}
      <button type="button" className="button" onClick={adopt}>
        Use theirs
      </button>
    </div>
  );
}
