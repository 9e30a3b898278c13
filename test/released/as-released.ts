/** Takes out of an answer what has been added or corrected since the release. All else must be the same. */
export function asReleased(current, stored, key = "") {
  if (key === "message" && current) return current.replace(/(keeps? taking steps) at lines? [^,]+/, "$1");
  if (key === "notes") return current.filter((note) => !note.includes("still in its store buffer"));
  if (key === "text") return current.replace(/^this\.(free|used)\./, "this.");
  // An object is named by its address, which moves as the library grows.
  if (key === "thawed") return current.map((name, index) => (name.startsWith("object ") ? stored[index] : name));
  // The release said of a starving thread that it kept running, if the mutex happened to be free at the end.
  if (key === "on" && stored === null && current === "this.mutex.lock()") return null;
  if (typeof current !== "object" || current === null || typeof stored !== "object" || stored === null) return current;
  if (stored.progress?.changed !== undefined && stored.submissions) return withUnscaledChanges(current, stored);
  // The release allowed one spurious wake-up in a run.
  if (key === "choices")
    return current.filter(
      ({ move, detail }) => detail !== "wakes spuriously" || stored.some((old) => old.move === move),
    );
  const entries = Object.entries(current).map(([name, value]) => [name, asReleased(value, stored[name], name)]);
  return Array.isArray(current) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** The release compared a regrade's scores as they stood, even if they were out of different totals. */
function withUnscaledChanges({ progress, submissions, ...rest }, stored) {
  const place = ({ id }) => stored.submissions.findIndex((row) => row.id === id);
  const unscaled = submissions
    .toSorted((a, b) => place(a) - place(b))
    .map((row) => (row.worth === row.before ? row : { ...row, change: row.after - row.before }));
  const moved = (rows) => rows.filter(({ change }) => change !== 0).length;
  const changed = progress.changed + moved(unscaled) - moved(submissions);
  return { ...rest, progress: { ...progress, changed }, submissions: unscaled };
}
