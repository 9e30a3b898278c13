// fails: Tasks run side by side
// fails: The span is logarithmic
// why: async() runs the body itself.
export default class Tasks {
  async(body: () => void): void {
    body();
  }

  finish(body: () => void): void {
    body();
  }
}
