export default class Tasks {
  async(body: () => void): void {
    // Start a thread with spawn() from "interleave", and tell the enclosing finish() about it.
  }

  finish(body: () => void): void {
    // Run the body, and wait for the tasks that belong to this call.
  }
}
