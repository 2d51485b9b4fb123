// A fresh page, with real mouse input and a meter of its main thread.

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
/** A page that uses less CPU than this in a tenth of a second is idle, in milliseconds. */
const IDLE = 1;

/** Asks every `interval` milliseconds, for up to a minute. */
async function until(holds, interval, failure) {
  const end = Date.now() + 60_000;
  do {
    if (Date.now() > end) throw new Error(failure);
    await pause(interval);
  } while (!(await holds()));
}

function keepWasmMemory() {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiateStreaming(...args);
    window.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

export class Tab {
  /** Opens `url` with `stored` in its localStorage, and waits for the rows. */
  static async open(browser, url, stored = {}) {
    const tab = new Tab();
    tab.page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    tab.session = await tab.page.context().newCDPSession(tab.page);
    await tab.page.goto(new URL("/blank.html", url).href);
    await tab.page.evaluate((stored) => void Object.assign(localStorage, stored), stored);
    await tab.session.send("Performance.enable", { timeDomain: "threadTicks" });
    await tab.page.addInitScript(keepWasmMemory);
    await tab.page.goto(url);
    const hasRows = () => tab.run('document.querySelector("[data-id]") !== null');
    await until(hasRows, 20, `${url} shows no rows`);
    return tab;
  }

  /** Unlike Playwright's `evaluate`, this adds no script of its own to the page. */
  async run(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true };
    return (await this.session.send("Runtime.evaluate", options)).result.value;
  }

  frame() {
    return this.run("new Promise(requestAnimationFrame)");
  }

  mouse(type, { x, y }, buttons) {
    const button = buttons || type !== "mouseMoved" ? "left" : "none";
    const event = { type, x, y, buttons, button, clickCount: 1 };
    return this.session.send("Input.dispatchMouseEvent", event);
  }

  /** The main thread's CPU time so far, in milliseconds. */
  async cpu() {
    const { metrics } = await this.session.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === "TaskDuration").value * 1000;
  }

  /** The CPU time after a fixed wait: some contenders work on every frame while a row is held. */
  async cpuAfter(milliseconds) {
    await pause(milliseconds);
    await this.frame();
    await this.frame();
    return this.cpu();
  }

  /** The CPU time once a second has passed and the page is idle. */
  async cpuWhenIdle() {
    let now = await this.cpuAfter(1000);
    const isIdle = async () => {
      const was = now;
      now = await this.cpu();
      return now - was <= IDLE;
    };
    await until(isIdle, 100, `${this.page.url()} is never idle`);
    return now;
  }

  /** The JavaScript heap, the DOM's and wasm's, in MB. */
  async memory() {
    await this.session.send("HeapProfiler.collectGarbage");
    const heap = await this.session.send("Runtime.getHeapUsage");
    const wasm = await this.run("window.wasmMemory?.buffer.byteLength ?? 0");
    return (heap.usedSize + heap.embedderHeapUsedSize + wasm) / 2 ** 20;
  }
}
