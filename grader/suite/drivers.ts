// A suite's drivers, and the names by which tests ask for them.
import { LANGUAGE_NAMES, languageOfFile, type Language, type SourceFile } from "../program/source-files.ts";
import { joinWords } from "../support/phrases.ts";

/** `runs-tasks`, `runs-tasks.ts` and `RunsTasks.java` all name one driver. */
export function driverKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/\.(ts|java)$/, "")
    .replace(/[-_ ]/g, "");
}

export function findDriver(
  name: string,
  language: Language,
  drivers: readonly SourceFile[] = [],
): SourceFile | undefined {
  return drivers.find((file) => languageOfFile(file.name) === language && driverKey(file.name) === driverKey(name));
}

export function whyNoDriver(name: string, language: Language, drivers: readonly SourceFile[] = []): string {
  const present = drivers.length > 0 ? `. The drivers are ${joinWords(drivers.map((file) => file.name))}` : "";
  return `there is no ${LANGUAGE_NAMES[language]} driver named "${name}"${present}`;
}

export function flawsOfDrivers(drivers: readonly SourceFile[], given: readonly SourceFile[]): string[] {
  return drivers.flatMap((driver) => {
    const { name } = driver;
    const first = findDriver(name, languageOfFile(name), drivers)!;
    if (name.includes("/")) return `${name} is in a folder, but a driver is one file beside the others`;
    if (first !== driver) return `${first.name} and ${name} count as the same name`;
    return given.some((file) => file.name.toLowerCase() === name.toLowerCase())
      ? `a given file is also named ${name}`
      : [];
  });
}
