import checker from '../../core/proof/check.py?raw';
import { record, reject } from '../../wasm/checks.js';
import type { Certificate } from '../../wasm/types.js';
import { invalid } from '../model/failure.js';

/** A certificate is often spread over its table or its request. These fields claim nothing. */
const LEFT_OUT = ['notes', 'alternatives', 'method', 'timeLimitMs', 'onProgress'];

/** JSON in printable ASCII with no apostrophe, so that nothing in it can end a Python string. */
function inertJson(name: string, value: unknown): string {
  try {
    return JSON.stringify(value).replace(
      /[^ -&(-~]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  } catch {
    throw invalid(`A certificate holds only what JSON can, and its ${name} is something else.`);
  }
}

/**
 * Returns the checker with the certificate inside, as a script that needs only Python's standard
 * library. It is the script that judges the certificate, and that refuses any unknown field.
 */
export function toPython(certificate: Certificate): string {
  const entries = Object.entries(record('A certificate', certificate));
  for (const name of ['weights', 'codewords'] as const) {
    const list = certificate[name];
    if (!Array.isArray(list)) reject(`A certificate's ${name}`, 'an array', list);
  }
  const lines = entries
    .filter(([name, value]) => value !== undefined && !LEFT_OUT.includes(name))
    .map(([name, value]) => `  ${inertJson(name, name)}: ${inertJson(name, value)}`);
  return checker.replace(
    'CERTIFICATE = ""',
    () => `CERTIFICATE = r'''{\n${lines.join(',\n')}\n}'''`,
  );
}
