import { describe, expect, test } from 'vitest';
import { countSymbols } from '../../../web/input/countSymbols.js';
import { readFile } from '../../../web/input/readFile.js';
import { readWeights } from '../../../web/input/readWeights.js';
import { allEncodings, nameOfEncoding } from '../../../web/input/text/encodings.js';
import { failureOf, offersOf, utf8 } from './support.js';

/** Finds each character's bytes by decoding every byte and every pair. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  for (let code = 0xfeff; code >= 0; code = code === 0x8100 ? 0xff : code - 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    bytesOf.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character)));
}

describe.each([
  ['windows-1251', 'Windows-1251', 'Короткие слова достаются самым частым буквам этого текста.'],
  ['koi8-r', 'KOI8-R', 'Короткие слова достаются самым частым буквам этого текста.'],
  ['windows-1253', 'Windows-1253', 'Τα συχνά γράμματα παίρνουν τις πιο σύντομες λέξεις.'],
  ['gbk', 'GBK', '最常见的字得到最短的编码，这就是我们要的结果。'],
  ['big5', 'Big5', '最常見的字得到最短的編碼，這就是我們要的結果。'],
  ['shift_jis', 'Shift JIS', 'よく出る文字には、短い符号を割り当てます。'],
  ['euc-jp', 'EUC-JP', 'よく出る文字には、短い符号を割り当てます。'],
  ['euc-kr', 'EUC-KR', '자주 나오는 글자에는 짧은 부호를 줍니다.'],
  ['windows-1250', 'Windows-1250', 'Najczęstsze głoski dostają słowa, które są małe.'],
  ['iso-8859-2', 'ISO-8859-2', 'Częste głoski dostają śmiesznie krótkie słowa, a rzadkie dłuższe.'],
  ['windows-1250', 'Windows-1250', 'A sűrűn előforduló betűk rövid kódszót kapnak.'],
  ['windows-1254', 'Windows-1254', 'Ağacın yaprakları sık kullanılan işaretleri taşır.'],
  ['windows-1257', 'Windows-1257', 'Dažnų raidžių kodai trumpesni, todėl žinutė užima mažiau.'],
  ['windows-1255', 'Windows-1255', 'האותיות הנפוצות מקבלות את מילות הקוד הקצרות ביותר.'],
  ['windows-1256', 'Windows-1256', 'الحروف الأكثر تكرارا تأخذ أقصر الكلمات في هذا النص.'],
  ['windows-874', 'Windows-874', 'ตัวอักษรที่พบบ่อยจะได้รหัสที่สั้นกว่า'],
  ['ibm866', 'IBM866', 'Короткие слова достаются самым частым буквам этого текста.'],
  ['windows-1252', 'Windows-1252', 'Þýðing algengra stafa verður styttri en það sem áður var.'],
  ['windows-1252', 'Windows-1252', '¿Qué señal llegó? Là où ça gêne, Größe für Søren.'],
])('%s', (encoding, name, text) => {
  test('is detected in a running text, and named', () => {
    const { notes, ...table } = countSymbols(encode(text, encoding));
    expect({ ...table, notes: [] }).toEqual(countSymbols(text));
    expect(notes.join()).toContain(name);
  });

  test('can be chosen for a few symbols, and is offered if it is not taken', () => {
    const symbols = [...new Set(text.match(/(?![a-z])\p{L}/giu))].slice(0, 3);
    const bytes = encode(symbols.map((symbol, i) => `${symbol}\t${i + 2}\n`).join(''), encoding);
    expect(readWeights(bytes, { encoding })).toMatchObject({ symbols, alternatives: [] });
    const taken = readWeights(bytes);
    const offered = taken.alternatives.map((other) => readWeights(bytes, other));
    expect([taken, ...offered].map((table) => table.symbols)).toContainEqual(symbols);
  });
});

test('a guess is called weak if little speaks for it, and not otherwise', () => {
  const notesOn = (text, encoding) => countSymbols(encode(text, encoding)).notes.join();
  expect(notesOn('Az első kód', 'windows-1250')).toContain('weak guess');
  expect(notesOn('Là où ça gêne, le café est déjà prêt.', 'macintosh')).toContain('weak guess');
  expect(notesOn('Là où ça gêne, le café est déjà prêt.', 'windows-1252')).not.toContain('weak');
  expect(notesOn('Короткие слова достаются частым буквам.', 'koi8-r')).not.toContain('weak');
});

test('every encoding that is offered can be chosen, and has a name of its own', () => {
  const encodings = allEncodings();
  expect(encodings).toEqual(expect.arrayContaining(['iso-8859-6', 'koi8-u', 'windows-1258']));
  expect(new Set(encodings.map(nameOfEncoding)).size).toBe(encodings.length);
  for (const encoding of encodings.filter((name) => !name.startsWith('utf-16'))) {
    expect(readWeights(utf8('a 4'), { reading: `encoding-${encoding}` }).symbols).toEqual(['a']);
  }
});

test('accented letters beside plain ones stay Western', () => {
  const symbols = [...'abcdefghijklmnopqrstuvwxyzàáâãçéêíóôõú'];
  const text = symbols.map((symbol) => `${symbol};5\n`).join('');
  expect(readWeights(encode(text, 'windows-1252')).symbols).toEqual(symbols);
});

test('GBK is offered where it happens to be valid UTF-8, and not for real UTF-8', () => {
  expect(offersOf(encode('山 4\n水 3', 'gbk'))).toHaveProperty('encoding-gbk');
  expect(offersOf(utf8('é 4\nж 3\n山 2'))).toEqual({});
});

test('a text’s encoding can be chosen by any of its labels, but not against its mark', () => {
  expect(countSymbols(Uint8Array.of(0xe6), 'words', { encoding: 'cp1251' }).symbols).toEqual(['ж']);
  expect(countSymbols(utf8('\ufeffж'), 'words', { encoding: 'gbk' }).symbols).toEqual(['ж']);
  expect(failureOf(() => readWeights(utf8('a 1'), { encoding: 'morse' })).message).toContain(
    'morse',
  );
});

test.each([
  ['a short text\n', 'a short text\n'],
  [`\n\n${'one two three '.repeat(20)}`, 'one two three '.repeat(4).concat('one')],
  [`A title of several words\n\n${'x '.repeat(200)}`, 'A title of several words'],
  ['我们的编码'.repeat(50), '我们的编码'.repeat(12)],
])('the sample of a text is its first words: %#', (text, sample) => {
  expect(readFile(text, 'characters').sample).toBe(sample);
  expect(readFile(encode(text, 'gbk'), 'words').sample).toBe(sample);
});
