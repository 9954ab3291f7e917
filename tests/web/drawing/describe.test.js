import { expect, test } from 'vitest';
import { pack } from '../../../wasm/packed.js';
import { CodeTree } from '../../../web/drawing/codeTree.js';
import { describeNode } from '../../../web/drawing/describe.js';
import { firstOpened, shownTree } from '../../../web/drawing/fold.js';
import { packWords } from '../../../web/model/figure.js';
import { visibleName } from '../../../web/model/visibleName.js';

test.each([
  ['membership', 'First: >65?'],
  ['comparison', 'First: Greater than <18?'],
])('a spoken %s question keeps the > of a name', (asks, spoken) => {
  const tree = new CodeTree({ asks, symbols: pack(['<18', '>65']), words: packWords(['1', '0']) });
  expect(describeNode(tree, shownTree(tree, firstOpened(tree, 2)))).toBe(spoken);
});

test('a control byte is named as a byte', () => {
  expect(['\0', '\x7f'].map((byte) => visibleName(byte).text)).toEqual(['0x00', '0x7F']);
});
