import type { MethodCode } from "../class-file/read-class.ts";

/** Where `assert` statements throw. `javac` begins each by reading a flag, and ends it with `throw new AssertionError`. */
export function throwsOfAsserts({ instructions }: MethodCode): Set<number> {
  const places = new Set<number>();
  let open = 0;
  instructions.forEach((instruction, index) => {
    if (instruction.op === "getField" && instruction.member.name === "$assertionsDisabled") open++;
    if (open === 0 || instruction.op !== "throw") return;
    const before = instructions[index - 1];
    if (before.op !== "invoke" || before.member.owner !== "java/lang/AssertionError") return;
    places.add(instruction.pc);
    open--;
  });
  return places;
}
