import { join } from "node:path";
import { z } from "zod";
import { parseYaml } from "../problem/yaml-file.ts";
import { packageRoot } from "../support/package-root.ts";
import { readTextFile } from "../support/text-file.ts";
import { listAssignments } from "./catalog.ts";

const FILE = "topics.yaml";
const topicsSchema = z.record(z.string(), z.array(z.string()));

/** The topic of each of the catalog's assignments, by name and in teaching order. Those with none come last. */
export function catalogTopics(): Map<string, string | null> {
  const topics = parseYaml(readTextFile(join(packageRoot, "catalog", FILE)), FILE, topicsSchema);
  const present = listAssignments();
  const ordered = new Map<string, string | null>();
  for (const [topic, names] of Object.entries(topics)) {
    for (const name of names) if (present.includes(name)) ordered.set(name, topic);
  }
  for (const name of present) if (!ordered.has(name)) ordered.set(name, null);
  return ordered;
}
