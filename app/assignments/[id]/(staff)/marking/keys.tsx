import { useSearchParams } from "next/navigation";
import { createContext, useContext, useEffect, useEffectEvent, type ReactNode } from "react";

interface KeySwitches {
  /** Keys of one letter get in the way of some screen readers and of speech input, so they can be turned off. */
  areOn: boolean;
  setOn(on: boolean): void;
  /** While other work is on its way, a key that is meant for that must not act on what is still shown. */
  isLeaving: boolean;
  setLeaving(isLeaving: boolean): void;
}

export const KeysContext = createContext<KeySwitches | null>(null);

/** Where a key types, or belongs to something else. */
const NOT_OURS = "textarea, select, input:not([type=checkbox]), [contenteditable], dialog, form";
/** Held down, any other key would give marks or skip work unseen. */
const REPEATING = ["j", "k", "J", "K"];

/** `actions` are by `KeyboardEvent.key`. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  const { areOn, isLeaving } = useContext(KeysContext)!;
  const shown = useSearchParams().toString();
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { target, shiftKey } = event;
    if (!areOn || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (isLeaving || shown !== new URLSearchParams(location.search).toString()) return;
    // Caps Lock must not change what a letter does.
    const key = shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
    const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
    // In a trace, a digit picks a thread.
    if (!actions[key] || isIn(NOT_OURS) || (/\d/.test(key) && isIn(".trace"))) return;
    event.preventDefault();
    if (!event.repeat || REPEATING.includes(key)) actions[key]();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}

/** Beside the name of the button that does the same. */
export function KeyHint({ children }: { children: ReactNode }): ReactNode {
  return (
    <span aria-hidden className="max-sm:hidden">
      {" "}
      <Key>{children}</Key>
    </span>
  );
}

export function Key({ children }: { children: ReactNode }): ReactNode {
  return <kbd className="rounded border border-line bg-sunken px-1 font-mono text-xs text-ink">{children}</kbd>;
}

const KEYS = [
  ["n p", "Next, previous"],
  ["u", "Next unmarked"],
  ["1–9", "Give a level, and move on"],
  ["0", "Type points"],
  ["x", "Clear the mark"],
  ["s w", "Next, previous criterion"],
  ["j k", "Next, previous line"],
  ["J K", "Select more lines"],
  ["t", "Next line of the failure"],
  ["f", "Next file"],
  ["c", "Comment on the line"],
  ["g", "Comment on the whole"],
  ["r", "Answer a second look"],
  ["l", "Back to the list"],
];

export function KeyList(): ReactNode {
  const { areOn, setOn } = useContext(KeysContext)!;
  return (
    <section aria-label="Keys" className="card space-y-2 p-4 text-xs">
      <label className="flex items-center gap-2 text-sm font-semibold">
        <input type="checkbox" checked={areOn} onChange={({ target }) => setOn(target.checked)} /> Use keys
      </label>
      <ul className="grid grid-cols-2 gap-x-3 gap-y-1.5 text-muted">
        {KEYS.map(([keys, meaning]) => (
          <li key={keys} className="flex items-start gap-1">
            {keys.split(" ").map((key) => (
              <span key={key} className="shrink-0">
                <Key>{key}</Key>
              </span>
            ))}
            {meaning}
          </li>
        ))}
      </ul>
    </section>
  );
}
