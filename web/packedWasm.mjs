// Lets the bundle import the WebAssembly, which is a large part of each build. LZMA makes it a
// fifth smaller than deflate does, and that keeps the builds within their size limit.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const LZMA = join(dirname(createRequire(import.meta.url).resolve('lzma1/package.json')), 'lib');

/** @type {(name: string) => string} */
const part = (name) => JSON.stringify(join(LZMA, name));

/**
 * A .wasm file becomes a module whose default export is a function that gives the file's bytes.
 * That module imports only the library's decoder, because its main entry would bundle the encoder.
 * @type {import('vite').Plugin}
 */
export const packedWasm = {
  name: 'packed-wasm',
  enforce: 'pre',
  async load(path) {
    if (!path.endsWith('.wasm')) return undefined;
    const { compress } = await import(join(LZMA, 'index.js'));
    const binary = readFileSync(path);
    const packed = Buffer.from(compress(new Uint8Array(binary))).toString('base64');
    return `
      import { strToU8 } from 'fflate';
      import { Decoder } from ${part('decoder.js')};
      import { InputBuffer, OutputBuffer } from ${part('streams.js')};
      export default function unpackBinary() {
        const output = new OutputBuffer(${binary.length});
        new Decoder().decompress(new InputBuffer(strToU8(atob('${packed}'), true)), output);
        return output.toArray();
      }`;
  },
};
