// Runs Azurite until standard input closes: when the parent asks for that, or dies.
import process from "node:process";
import { setTimeout } from "node:timers";

const azurite = "azurite/dist/src/azurite.js";
const signals = ["SIGINT", "SIGTERM"];
const ignore = () => {};

// Ctrl-C reaches every process of the terminal at once, but storage must outlast the host that uses it.
signals.forEach((signal) => process.on(signal, ignore));
process.on("newListener", (event, listener) => {
  if (signals.includes(event)) {
    process.nextTick(() => process.off(event, listener));
  }
});

// With the parent gone, a write fails, and that must not end the process before it has saved.
process.stdout.on("error", ignore);
process.stdin.resume().on("close", () => {
  process.emit("message", "shutdown", undefined);
  setTimeout(() => process.exit(), 10_000).unref();
});

await import(azurite);
