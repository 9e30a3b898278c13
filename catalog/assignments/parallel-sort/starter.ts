export default function sort(items: number[], compare: (a: number, b: number) => number): number[] {
  // Fork with spawn() from "interleave", and join the task that it returns.
  return items;
}
