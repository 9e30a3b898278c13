import { useSyncExternalStore } from "react";

const NONE: never[] = [];

/** A list that outlives the page, in the browser's storage. Each item has a key of its own, so tabs do not overwrite each other's. */
export class KeptItems<Item extends { id: string; madeAt: number }> {
  /** Oldest first. */
  items: Item[] = NONE;
  /** False once storage has turned out to be full or off. The items then last only as long as the tab. */
  isDurable = true;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly prefix: string) {
    if (typeof window === "undefined") return;
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
      this.items = keys.map((key): Item => JSON.parse(localStorage.getItem(key)!)).sort((a, b) => a.madeAt - b.madeAt);
    } catch {
      this.isDurable = false;
    }
    // What another tab has sent or discarded is done with here too.
    window.addEventListener("storage", ({ key, newValue }) => {
      if (newValue === null) this.replace(this.items.filter(({ id }) => prefix + id !== key));
    });
  }

  get(id: string): Item | undefined {
    return this.items.find((item) => item.id === id);
  }

  put(item: Item): void {
    this.store(() => localStorage.setItem(this.prefix + item.id, JSON.stringify(item)));
    this.replace(
      this.get(item.id) ? this.items.map((old) => (old.id === item.id ? item : old)) : [...this.items, item],
    );
  }

  remove(id: string): void {
    this.store(() => localStorage.removeItem(this.prefix + id));
    this.replace(this.items.filter((item) => item.id !== id));
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private store(write: () => void): void {
    try {
      write();
    } catch {
      this.isDurable = false;
    }
  }

  private replace(items: Item[]): void {
    this.items = items;
    for (const listener of this.listeners) listener();
  }
}

export function useItems<Item extends { id: string; madeAt: number }>(kept: KeptItems<Item>): Item[] {
  return useSyncExternalStore(
    kept.subscribe,
    () => kept.items,
    () => NONE,
  );
}
