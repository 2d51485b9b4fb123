// One measured drag in a fresh page.

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function keepWasmMemory() {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiateStreaming(...args);
    window.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

/** Lifts row 1, makes 60 moves a frame apart down to row 11, drops, and lets the page settle. */
export async function measure(browser, url, rows) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  await page.goto(new URL("/blank.html", url).href);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpu = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === "TaskDuration").value * 1000;
  };
  const run = (expression) =>
    session
      .send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true })
      .then(({ result }) => result.value);
  const frame = () => run("new Promise(requestAnimationFrame)");
  const mouse = (type, y, buttons) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: 20,
      y,
      buttons,
      button: buttons || type !== "mouseMoved" ? "left" : "none",
      clickCount: 1,
    });
  // The same wait for all: some contenders work on every frame while a row is held.
  const settle = async (milliseconds) => {
    await pause(milliseconds);
    await frame();
    await frame();
    return cpu();
  };

  await page.addInitScript(keepWasmMemory);
  await page.goto(url);
  while (!(await run('document.querySelector("[data-id=row-1]") !== null'))) await pause(20);
  const mount = await settle(1000);
  await session.send("HeapProfiler.collectGarbage");
  const heap = await session.send("Runtime.getHeapUsage");
  const wasm = await run("window.wasmMemory?.buffer.byteLength ?? 0");
  await mouse("mouseMoved", 60, 0);
  const start = await settle(100);

  await mouse("mousePressed", 60, 1);
  for (const y of [63, 66, 68]) {
    await mouse("mouseMoved", y, 1);
    await frame();
  }
  const lifted = await settle(100);
  for (let step = 1; step <= 60; step++) {
    await mouse("mouseMoved", 68 + (step * 398) / 60, 1);
    await frame();
  }
  const moved = await settle(200);
  await mouse("mouseReleased", 466, 0);
  const dropped = await settle(1000);

  const index = await run(
    '[...document.querySelectorAll("[data-sortable] > [data-id]")].findIndex((row) => row.dataset.id === "row-1")',
  );
  await page.close();
  if (index !== 11) throw new Error(`${url}: among ${rows} rows, row 1 landed at ${index}`);
  const memory = (heap.usedSize + heap.embedderHeapUsedSize + wasm) / 2 ** 20;
  return {
    lift: lifted - start,
    move: moved - lifted,
    drop: dropped - moved,
    all: dropped - start,
    mount,
    memory,
  };
}
