// The licence notices that each bundle must carry.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MIT =
  'Permission is hereby granted, free of charge, to any person obtaining a copy of this software and associated documentation files (the "Software"), to deal in the Software without restriction, including without limitation the rights to use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is furnished to do so, subject to the following conditions: The above copyright notice and this permission notice shall be included in all copies or substantial portions of the Software. THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.';

/**
 * What Emscripten links into the WebAssembly and its loader. The texts stand here because not
 * every installation of Emscripten has its licence files.
 *
 * In musl, exp, log and log2 are Arm's, and expm1 is Sun's. Check the source of any other function
 * of <cmath> that the core begins to use. The LLVM exception waives the Apache licence's demand for
 * its text and its notices when the libraries are compiled into a program, so they are only named.
 */
const LINKED = [
  `Emscripten: Copyright (c) 2010-2022 The Emscripten Authors. ${MIT}`,
  `musl: Copyright (c) 2005-2020 Rich Felker, et al. Copyright (c) 2018, Arm Limited. ${MIT}`,
  "musl's expm1: Copyright (C) 1993 by Sun Microsystems, Inc. All rights reserved. Developed at SunPro, a Sun Microsystems, Inc. business. Permission to use, copy, modify, and distribute this software is freely granted, provided that this notice is preserved.",
  'libc++, libc++abi, libunwind and compiler-rt: Part of the LLVM Project, under the Apache License v2.0 with LLVM Exceptions. See https://llvm.org/LICENSE.txt for license information.',
];

/**
 * A comment with the licence of each library in a bundle.
 * @param {string[]} modules their paths
 * @returns {string}
 */
export function notices(modules) {
  const folders = modules.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    const text = readFileSync(join(folder, file), 'utf8').replace(/\s+/g, ' ').trim();
    return `${folder.split('node_modules/').pop()}: ${text}`;
  });
  return `/*! Few Ones includes these libraries.\n\n${[...texts, ...LINKED].join('\n\n')}\n*/\n`;
}
