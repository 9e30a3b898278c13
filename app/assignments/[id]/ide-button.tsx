import type { ReactNode } from "react";
import { Link } from "../../_components/link.tsx";
import { ModalButton } from "../../_components/modal.tsx";

export function IdeButton(): ReactNode {
  return (
    <ModalButton text="From your IDE" title="Submit from your IDE">
      <Instructions />
    </ModalButton>
  );
}

/** Rendered only once the dialog is open, and so only in the browser. */
function Instructions(): ReactNode {
  return (
    <div className="space-y-3 p-4 text-sm">
      <p>In the folder of your solution, this command submits it and prints the result:</p>
      <pre className="rounded-md bg-sunken px-3 py-2 text-xs whitespace-pre-wrap select-all wrap-anywhere">
        interleave submit . --to {location.origin + location.pathname}
      </pre>
      <p>
        It asks for an API token, which you make on{" "}
        <Link href="/account" className="link">
          your account page
        </Link>
        . It uses an attempt, as Submit does.
      </p>
    </div>
  );
}
