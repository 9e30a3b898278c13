/** So many from 1 on, or the range in `JAVA_SEEDS`, such as `100-600`. */
export function seeds(count) {
  const [first, last = first] = (process.env.JAVA_SEEDS ?? `1-${count}`).split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
