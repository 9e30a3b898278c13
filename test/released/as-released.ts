/** Takes out of an answer what has been added or corrected since the release. All else must be the same. */
export function asReleased(current, stored, key = "") {
  if (key === "message" && current) return current.replace(/(keeps? taking steps) at lines? [^,]+/, "$1");
  if (key === "notes") return current.filter((note) => !note.includes("still in its store buffer"));
  if (key === "text") return current.replace(/^this\.(free|used)\./, "this.");
  // The release said of a starving thread that it kept running, if the mutex happened to be free at the end.
  if (key === "on" && stored === null && current === "this.mutex.lock()") return null;
  if (typeof current !== "object" || current === null || typeof stored !== "object" || stored === null) return current;
  // The release gave a regrade's change as the difference of two scores, even if they were out of different totals.
  if (key === "submissions" && stored[0]?.change !== undefined && current.length === stored.length)
    return stored
      .map(({ id }) => current.find((row) => row.id === id))
      .map((row) => ({ ...row, change: row.worth === row.before ? row.change : row.after - row.before }));
  // The release allowed one spurious wake-up in a run.
  if (key === "choices")
    return current.filter(
      ({ move, detail }) => detail !== "wakes spuriously" || stored.some((old) => old.move === move),
    );
  const entries = Object.entries(current).map(([name, value]) => [name, asReleased(value, stored[name], name)]);
  return Array.isArray(current) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
