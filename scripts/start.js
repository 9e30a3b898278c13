const npm = process.ppid;

await import("./build.js");

// npm cannot pass on a `kill -9`, which would leave the server holding its port unseen.
const watch = setInterval(() => {
  if (process.ppid === npm) return;
  clearInterval(watch);
  process.kill(process.pid, "SIGTERM");
}, 200).unref();

process.argv.splice(2, 0, "serve");
await import("../bin/interleave.js");
