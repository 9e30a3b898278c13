export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  // Start workers with spawn() from "interleave", and have them run each task once it is ready.
}
