import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const samplePath = (name: string) => fileURLToPath(new URL(`../rosters/${name}`, import.meta.url));
export const sample = (name: string) => readFileSync(samplePath(name));
export const sampleText = (name: string) =>
  new TextDecoder(name.endsWith(".xls") ? "utf-16le" : "utf-8").decode(sample(name));

/** The invented class that every sample holds. */
export const CLASS = [
  { email: "anunez@example.edu", name: "Ana Núñez", studentId: "00123", section: "A" },
  { email: "boneill@example.edu", name: "Bo O'Neill", studentId: "00456", section: "A" },
  { email: "cli@example.edu", name: "Chen 李", studentId: "10789", section: "B" },
];
