// Paths that unpack inside their folder, and stay distinct, on any file system.

/** Windows takes these for devices, whatever their extension. */
const DEVICE = /^(con|prn|aux|nul|com\p{N}|lpt\p{N}|conin\$|conout\$)(\.|$)/iu;
/** In characters, of up to four bytes each. File systems allow 255 bytes. */
const LONGEST_PART = 60;
const MOST_PARTS = 12;

function safePart(part: string): string {
  const plain = part.normalize("NFC").replace(/[^\p{L}\p{M}\p{N}_$.-]/gu, "_");
  const short = [...plain].slice(-LONGEST_PART).join("");
  const visible = short.replace(/^\.|\.$|^$/g, "_");
  return DEVICE.test(visible) ? `_${visible}` : visible;
}

const keyOf = (path: string): string => path.normalize("NFKD").toUpperCase().toLowerCase();

/** For the files of one submission, in the order given. An ordinary name stays as it is. */
export function safePaths(names: string[]): string[] {
  const split = names.map((name) => name.split(/[/\\]/).slice(-MOST_PARTS).map(safePart));
  // A file may not have the name of a folder either.
  const taken = new Set(split.flatMap((parts) => parts.map((_, length) => keyOf(parts.slice(0, length).join("/")))));
  return split.map((parts) => {
    let path = parts.join("/");
    for (let copy = 2; taken.has(keyOf(path)); copy++) path = parts.with(-1, `${copy}-${parts.at(-1)}`).join("/");
    taken.add(keyOf(path));
    return path;
  });
}
