"use client";

import { useEffect, useId, useRef, useState, type ReactNode } from "react";

interface Props {
  title: string;
  wide?: boolean;
  /** A class, for a width between the usual and the wide. */
  width?: string;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser keeps the focus inside, and gives it back on closing. */
export function Modal({ title, wide, width = wide ? "w-6xl" : "w-xl", onClose, children }: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    // The browser would start on Close.
    dialog.current?.querySelector<HTMLElement>("form .field")?.focus();
  }, []);
  // The browser's own `close` event comes a moment later, and would shut a dialog that was opened again in between.
  function close(): void {
    dialog.current?.close();
    onClose();
  }
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onCancel={(event) => event.target === event.currentTarget && close()}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      className={`card m-auto max-w-[calc(100%-1.5rem)] scroll-pt-20 text-left text-base text-ink shadow-xl backdrop:bg-black/50 ${width}`}
    >
      <div className="card-header sticky top-0 z-30 flex-nowrap bg-surface">
        <h2 id={id} className="font-semibold wrap-anywhere">
          {title}
        </h2>
        <button type="button" className="button shrink-0" onClick={close}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}

interface ButtonProps {
  /** On the button. */
  text: string;
  /** For a screen reader, where many rows have the same button. */
  label?: string;
  className?: string;
  title: string;
  children: ReactNode;
}

/** Its contents begin afresh each time that it is opened. */
export function ModalButton({ text, label, className = "button", title, children }: ButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={label}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {text}
      </button>
      {open && (
        <Modal title={title} onClose={() => setOpen(false)}>
          {children}
        </Modal>
      )}
    </>
  );
}
