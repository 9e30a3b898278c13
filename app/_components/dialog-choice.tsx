import type { MouseEvent, ReactNode } from "react";

interface Props {
  /** For going ahead against a warning. */
  danger?: boolean;
  onConfirm(): void;
  children: ReactNode;
}

/** The foot of a `Modal` that asks before something is done. Both buttons close it. */
export function DialogChoice({ danger, onConfirm, children }: Props): ReactNode {
  // Closed by the browser, so that the focus goes back to where it was.
  const close = ({ currentTarget }: MouseEvent): void => currentTarget.closest("dialog")?.close();
  function confirm(event: MouseEvent): void {
    close(event);
    onConfirm();
  }
  return (
    <div className="sticky bottom-0 z-30 flex gap-3 border-t border-line bg-surface p-4">
      <button type="button" className={`button ${danger ? "button-danger" : "button-primary"}`} onClick={confirm}>
        {children}
      </button>
      <button type="button" className="button" onClick={close}>
        Cancel
      </button>
    </div>
  );
}
