import { useEffect, useEffectEvent } from "react";

interface Actions {
  /** Ctrl+S */
  save(): void;
  /** Ctrl+Enter */
  run(): void;
  /** Ctrl+Shift+Enter */
  submit?(): void;
}

/** The shortcuts of a page with an editor. They work wherever the focus is, except in a dialog. */
export function useEditorKeys({ save, run, submit }: Actions): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
    if (event.key !== "s" && event.key !== "Enter") return;
    // On a link, these keys open a new tab.
    if (event.key === "Enter" && event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (event.repeat) return;
    if (event.key === "s") save();
    else if (event.shiftKey) submit?.();
    else run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
