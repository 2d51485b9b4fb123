// Reads the functions of a wasm file that still has its names.
import { readFileSync } from "node:fs";

const CODE_SECTION = 10;
const DATA_SECTION = 11;
const FUNCTION_NAMES = 1;

class Reader {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  /** @returns {number} an unsigned LEB128 number */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  }

  /** @returns {Uint8Array} the bytes that follow their length */
  block() {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /**
   * @template T
   * @param {() => T} read
   * @returns {T[]} the values that follow their count
   */
  list(read) {
    return Array.from({ length: this.number() }, read);
  }

  /** @returns {Map<number, Reader>} the remaining sections, by id */
  sections() {
    const sections = new Map();
    while (this.at < this.bytes.length) sections.set(this.number(), new Reader(this.block()));
    return sections;
  }
}

/**
 * @param {string} path
 * @returns {{functions: {name: string, bytes: number}[], dataBytes: number}}
 */
export function readWasm(path) {
  const file = readFileSync(path);
  const module = new WebAssembly.Module(file);
  const [nameSection] = WebAssembly.Module.customSections(module, "name");
  const reader = new Reader(new Uint8Array(nameSection)).sections().get(FUNCTION_NAMES);
  const decoder = new TextDecoder();
  const names = new Map(reader.list(() => [reader.number(), decoder.decode(reader.block())]));

  // The sections follow an 8-byte header, and the imported functions have the first numbers.
  const sections = new Reader(file.subarray(8)).sections();
  const first = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function").length;
  const code = sections.get(CODE_SECTION);
  const functions = code
    .list(() => code.block().length)
    .map((bytes, index) => ({ name: names.get(first + index) ?? "", bytes }));
  return { functions, dataBytes: sections.get(DATA_SECTION).bytes.length };
}
