/** Adds to `faults` whatever a context's pages throw, or log as an error or a warning. */
export function collectFaults(context, faults) {
  context.on("weberror", (error) => faults.push(error.error().stack ?? String(error.error())));
  context.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
  );
}
