// Text that pdflatex sets as it stands, with no package and any font encoding. It holds no #,
// which a Beamer frame would take for a parameter.

import { codePointName } from '../model/visibleName.js';

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );
const GREEK_CAPITALS = 'ΓΔΘΛΞΠΣΦΨΩ';
const ACCENTS: Record<string, string> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
  '\u0327': 'c',
};
const COMMANDS: Record<string, string> = {
  ß: '\\ss',
  æ: '\\ae',
  Æ: '\\AE',
  œ: '\\oe',
  Œ: '\\OE',
  ø: '\\o',
  Ø: '\\O',
  ł: '\\l',
  Ł: '\\L',
  '–': '--',
  '…': '\\dots',
  '’': "'",
  '‘': '`',
  '“': '``',
  '”': "''",
  '×': '$\\times$',
  '✗': '$\\times$',
  '∞': '$\\infty$',
  '°': '$^\\circ$',
  '␣': '\\textvisiblespace',
  '↵': '$\\hookleftarrow$',
  '‹': '$\\langle$',
  '›': '$\\rangle$',
  '<': '$<$',
  '>': '$>$',
  '%': '\\%',
  '&': '\\&',
  $: '\\$',
};

function greek(character: string): string | undefined {
  const name = GREEK[character.toLowerCase().charCodeAt(0) - 0x3b1]?.replace('var', (prefix) =>
    GREEK_CAPITALS.includes(character) ? '' : prefix,
  );
  if (!name) return undefined;
  if (character >= 'α') return name === 'o' ? '$o$' : `$\\${name}$`;
  return GREEK_CAPITALS.includes(character)
    ? `$\\${name[0]?.toUpperCase()}${name.slice(1)}$`
    : undefined;
}

function letter(character: string): string {
  if (/[A-Za-z\d .,:;()+*/=@?]/.test(character)) return character;
  // The braces stop ligatures such as -- and !`, and hide brackets from forest.
  if (/[-!'[\]]/.test(character)) return `{\\relax${character}}`;
  const known = COMMANDS[character] ?? greek(character);
  if (known) return `{${known}}`;
  // The typewriter font has every ASCII character in its own place.
  if (character < '\x7f') return `{\\ttfamily\\char${character.charCodeAt(0)}}`;
  const [, base, mark = ''] = /^([A-Za-z])(.)$/u.exec(character.normalize('NFD')) ?? [];
  if (ACCENTS[mark]) return `\\${ACCENTS[mark]}{${base}}`;
  return `{\\ttfamily\\scriptsize ${codePointName(character)}}`;
}

/** A character that pdflatex lacks, such as an emoji, is set as its code point. */
export function latexText(text: string): string {
  return Array.from(text.normalize(), letter).join('');
}
