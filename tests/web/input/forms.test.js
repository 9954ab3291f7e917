import { describe, expect, test } from 'vitest';
import { readWeights } from '../../../web/input/readWeights.js';
import { ABC, notesOf, tableOf } from './support.js';

const CLEAN = {
  spaces: 'a 45\nb 13\nc 12',
  'aligned with blanks': '  a    45\n  b    13 \n\n  c\t12\n',
  'no-break spaces': 'a\u00a045\nb\u00a013\nc\u00a012',
  commas: 'a,45\r\nb,13\r\nc,12\r\n',
  'commas and spaces': 'a, 45\nb , 13\nc, 12',
  'old Mac line ends': 'a;45\rb;13\rc;12\r',
  'every cell quoted': '"a","45"\n"b","13"\n"c","12"',
  'empty columns around': ',a,45,,\n,b,13,,\n,,,,\n,c,12,,',
  'uniq -c': '     45 a\n     13 b\n     12 c\n',
  'uniq -c on BSD': '  45 a\n  13 b\n  12 c\n',
  'uniq -c, trimmed': '45 a\n     13 b\n     12 c',
  'weights first': '45,a\n13,b\n12,c',
  'equals signs': 'a = 45\nb = 13\nc = 12',
  colons: 'a: 45,\nb: 13,\nc: 12',
  'tight colons': 'a:45\nb:13\nc:12',
  arrows: 'a -> 45\nb → 13\nc => 12',
  dashes: 'a - 45\nb – 13\nc - 12',
  bullets: '- a: 45\n- b: 13\n- c: 12',
  'Python strings': "'a' 45\n'b' 13\n'c' 12",
  'curly quotes': '“a” 45\n“b” 13\n“c” 12',
  'on one line': 'a:45, b:13, c:12',
  'on one line, with equals signs': 'a=45 b=13 c=12',
  'on one line, with blanks': 'a 45, b 13, c 12',
  'on one line, with commas': 'a,45,b,13,c,12',
  'pairs that wrap': 'a:45, b:13,\nc:12',
  'JSON in a code fence': '```json\n// counts\n{"a": 45, "b": 13, "c": 12}\n```',
  'a comment after a weight': 'a: 45\nb: 13  # rare\nc: 12',
  'Ctrl-Z at the end': 'a,45\r\nb,13\r\nc,12\x1a',
  JSON: '{"a": 45, "b": 13, "c": 12}',
  'JSON over lines': '{\n  "a": 45,\n  "b": "13",\n  "\\u0063": 1.2e1\n}\n',
  'JSON pairs': '[["a", 45], ["b", 13], ["c", 12]]',
  'JSON records': '[{"s": "a", "n": 45}, {"n": 13, "s": "b"}, {"s": "c", "n": 12}]',
  'JSON objects of one key': '[{"a": 45}, {"b": 13}, {"c": 12}]',
  'JSON lines': '{"word":"a","count":45}\n{"word":"b","count":13}\n{"word":"c","count":12}\n',
  'JSON parallel arrays': '{"weights": [45, 13, 12], "symbols": ["a", "b", "c"]}',
  'JSON under a key': '{"counts": {"a": 45, "b": 13, "c": 12}}',
  'JSON records by key': '{"a": {"count": 45}, "b": {"count": 13}, "c": {"count": 12}}',
  JavaScript: 'const table = { a: 45, b: 13, c: 12, };',
  Counter: "Counter({'a': 45, 'b': 13, 'c': 12})",
  defaultdict: "defaultdict(<class 'int'>, {'a': 45, 'b': 13, 'c': 12})",
  OrderedDict: "OrderedDict([('a', 45), ('b', 13), ('c', 12)])",
  most_common: "[('a', 45),\n ('b', 13),  # rare\n ('c', 12)]",
  'bare tuples': '(a, 45), (b, 13), (c, 12)',
  'NumPy scalars': "{np.str_('a'): np.int64(45), 'b': np.int64(13), 'c': np.float64(12.0)}",
  'Python lists': "symbols = ['a', 'b', 'c']\nweights = [45, 13, 12]",
  'an R vector': 'x <- c(a = 45L, b = 13L, c = 12L)',
  'LaTeX rows': 'a & 45 \\\\\nb & 13 \\\\ \\hline\n$c$ & $12$',
};

const NOTED = {
  header: 'symbol,weight\na,45\nb,13\nc,12\n',
  'a header in another language': 'Знак;Число\na;45\nb;13\nc;12',
  'pasted from a spreadsheet': 'Letter\tCount\r\na\t45\r\nb\t13\r\n\t\r\nc\t12\r\n',
  'title and total': 'Letter counts, week 3\n\nLetter;Count\na;45\nb;13\nc;12\nTotal;70\n',
  'a title that ends in a number': 'Letter counts, week 3\n\na 45\nb 13\nc 12',
  'a caption': 'Table 1\n\na 45\nb 13\nc 12',
  'a caption above a header': 'Table 1\nletter count\na 45\nb 13\nc 12',
  'a title in its own cell': 'Counts,\n,\na,45\nb,13\nc,12',
  'a date above the header': 'Year,2024\nletter,count\na,45\nb,13\nc,12',
  'a row of units': 'letter,count\n,-\na,45\nb,13\nc,12',
  'pairs after a label': 'Weights: a=45, b=13, c=12',
  'shares in brackets': 'a: 45 (64%)\nb: 13 (19%)\nc: 12 (17%)',
  'side by side': 'Letter\tCount\t\tLetter\tCount\na\t45\t\tc\t12\nb\t13\t\t\t',
  'a footnote': 'a,45\nb,13\nc,12\n\nSource: our own count',
  comments: '# made by hand\na 45\n# d 9\nb 13\nc 12',
  'a repeated header': 'letter,count\na,45\nletter,count\nb,13\nc,12',
  'a total without a label': 'a\t45\nb\t13\nc\t12\n\t70',
  'wc -l': '  45 a\n  13 b\n  12 c\n  70 total',
  'a declared separator': 'sep=;\na;45\nb;13\nc;12',
  'more columns': 'rank,symbol,count,share\n1,a,45,64%\n2,b,13,19%\n3,c,12,17%',
  'more columns, without a header': '1 a 45 64%\n2 b 13 19%\n3 c 12 17%',
  'a short total row': 'rank symbol count share\n1 a 45 64%\n2 b 13 19%\n3 c 12 17%\nTotal 70 100%',
  'a column of remarks': 'a,45,"often, very"\nb,13\nc,12,x;3',
  'a column of remarks with separators': 'a,45,x;1\nb,13,y;2\nc,12,z;3',
  'codewords beside the weights': 'letter,code,n\na,0,45\nb,10,13\nc,11,12',
  'running totals': 'letter,cumulative frequency,frequency\na,45,45\nb,58,13\nc,70,12',
  'pandas to_csv': ',letter,n\n2,a,45\n0,b,13\n1,c,12\n',
  'pandas print':
    '  letter  count\n7      a     45\n3      b     13\n5      c     12\n\n[3 rows x 2 columns]',
  'pandas value_counts': 'x\na    45\nb    13\nc    12\nName: count, dtype: int64',
  'pandas Series': 'a    45\nb    13\nc    12\ndtype: int64',
  'pandas with a named index':
    '        count\nletter       \na          45\nb          13\nc          12',
  'pandas to_json': '{"letter":{"0":"a","1":"b","2":"c"},"count":{"0":45,"1":13,"2":12}}',
  'pandas split JSON': '{"columns":["x","n"],"index":[0,1,2],"data":[["a",45],["b",13],["c",12]]}',
  'JSON with a title': '{"title": "Counts", "year": 2024, "data": {"a": 45, "b": 13, "c": 12}}',
  'JSON with a description': '{"about": {"year": 2024}, "counts": {"a": 45, "b": 13, "c": 12}}',
  'JSON rows with a header': '[["letter", "count"], ["a", 45], ["b", 13], ["c", 12]]',
  'numpy.unique': "(array(['a', 'b', 'c'], dtype='<U1'), array([45, 13, 12]))",
  'R table': 'x\n a  b  c \n45 13 12 ',
  'R table that wraps': ' a  b \n45 13 \n c \n12 ',
  'R write.csv': '"","Var1","Freq"\n"1","a",45\n"2","b",13\n"3","c",12',
  'R tibble':
    '# A tibble: 3 × 2\n  letter     n\n  <chr>  <int>\n1 a         45\n2 b         13\n3 c         12',
  SQL: ' letter | count\n--------+------\n a      |    45\n b      |    13\n c      |    12\n(3 rows)',
  Markdown: '| symbol | count |\n|---|--:|\n| a | 45 |\n| b | 13 |\n| c | 12 |',
  'Markdown with markup': 'x | n\n:-|-:\n`a` | 45\n`b` | 13\n`c` | 12\n**Total** | **70**',
  'box drawing':
    '┌───┬────┐\n│ x │ n  │\n├───┼────┤\n│ a │ 45 │\n│ b │ 13 │\n│ c │ 12 │\n└───┴────┘',
  LaTeX:
    '\\begin{tabular}{l|r}\n\\hline\nSymbol & Count \\\\ \\hline\n\\texttt{a} & 45 \\\\\nb & 13 \\\\\nc & 12 \\\\\n\\end{tabular}',
  across: 'Symbol\ta\tb\tc\nFrequency\t45\t13\t12',
  'across, without labels': 'a,b,c\n45,13,12',
  'across, with an empty corner': 'a b c\nFrequency (in thousands) 45 13 12',
  'across, with a total': 'Our letters\nx;a;b;c;Total\nn;45;13;12;70',
  'across, with codewords': 'Symbol a b c\nFrequency 45 13 12\nCodeword 0 10 11',
  'across, in Markdown': '| | a | b | c |\n|-|-|-|-|\n| p | 45 | 13 | 12 |',
  'across, as two lists': 'symbols: a, b, c\nweights: 45, 13, 12',
};

describe('one table in many forms', () => {
  test.each(Object.entries(CLEAN))('%s', (_, text) => {
    expect(readWeights(text)).toEqual({ ...ABC, notes: [], alternatives: [] });
  });

  test.each(Object.entries(NOTED))('%s, with a note', (_, text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).not.toBe('');
  });
});

test.each([
  '45 13 12',
  '45,13,12',
  ',45\n,13\n,12',
  '45, 13, 12.',
  '45; 13; 12',
  '45\t13\t12',
  '45\n13\n12\n',
  '   45\n   13\n   12\n',
  '45,\n13,\n12',
  '45, 13,\n12',
  'count\n45\n13\n12',
  'Weights: 45 13 12',
  '[45, 13, 12]',
  '[45. 13.\n 12.]',
  'array([45, 13, 12], dtype=int32)',
  '[[45]\n [13]\n [12]]',
  'c(45, 13, 12)',
  '[1] 45 13\n[3] 12',
  '{"weights": [45, 13, 12]}',
])('weights without symbols: %j', (text) => {
  expect(tableOf(text)).toEqual({ symbols: ['s1', 's2', 's3'], weights: ABC.weights });
});

test.each([
  ['" ",186\n",",20\n"""",3\n#,1', [' ', ',', '"', '#'], [186, 20, 3, 1]],
  ['e,9\n ,186\n,,20\n",3\nt,1', ['e', ' ', ',', '"', 't'], [9, 186, 20, 3, 1]],
  ['e 9\n  186\n" 3\n: 2\n, 1', ['e', ' ', '"', ':', ','], [9, 186, 3, 2, 1]],
  ['  186\ne 9\nt 3', [' ', 'e', 't'], [186, 9, 3]],
  ['    186  \n     20 ,\n      3 "\n      2 1\n', [' ', ',', '"', '1'], [186, 20, 3, 2]],
  ['     20 65\n      3 66\n', ['65', '66'], [20, 3]],
  ['     20 to be, or\n      3 not 2\n      1 be', ['to be, or', 'not 2', 'be'], [20, 3, 1]],
  ["' ': 5\n'\\n': 3\n\"'\": 2\n':': 1", [' ', '\n', "'", ':'], [5, 3, 2, 1]],
  ['"a\r\nb",2\n"\\n",1', ['a\r\nb', '\\n'], [2, 1]],
  ['| \\| | 2 |\n|   | 5 |\n| a | 1 |', ['|', ' ', 'a'], [2, 5, 1]],
  ['( 3\n) 2', ['(', ')'], [3, 2]],
  ['[UNK] 5\n[PAD] 3', ['[UNK]', '[PAD]'], [5, 3]],
  ['[0,1)\t5\n[1,2)\t3', ['[0,1)', '[1,2)'], [5, 3]],
  ['P(a) = 0.75\nP(b) = 0.25', ['P(a)', 'P(b)'], [0.75, 0.25]],
  ["you 9\n's 4\n'n' 3\nn 2\nto 1", ['you', "'s", "'n'", 'n', 'to'], [9, 4, 3, 2, 1]],
  ['New York 8\nParis 2', ['New York', 'Paris'], [8, 2]],
  ['Group 1,45\nGroup 2,13', ['Group 1', 'Group 2'], [45, 13]],
  ['{"10": 4, "2": 7, "1": 1}', ['10', '2', '1'], [4, 7, 1]],
  ['byte,count\n65,4\n10,7', ['65', '10'], [4, 7]],
  ['count,digit\n4,65\n7,10', ['65', '10'], [4, 7]],
  ['0    45\n1    13\ndtype: int64', ['0', '1'], [45, 13]],
  ['0,45\n1,13\n2,12', ['0', '1', '2'], [45, 13, 12]],
  ['1: 45\n2: 13', ['1', '2'], [45, 13]],
  ['7 4\n8 3\n9 2\nJ 1', ['7', '8', '9', 'J'], [4, 3, 2, 1]],
  ['Face 1 2 3\nCount 45 13 12', ['1', '2', '3'], [45, 13, 12]],
  ['letter,count,share\nn,3,0.75\np,1,0.25', ['n', 'p'], [3, 1]],
  ['[{"symbol": "a", "weight": 4}]', ['a'], [4]],
  ['[["a", 4]]', ['a'], [4]],
  ['a,45', ['a'], [45]],
  [
    'null 5\nconstructor 3\n__proto__ 2\nNaN 1',
    ['null', 'constructor', '__proto__', 'NaN'],
    [5, 3, 2, 1],
  ],
  ['{"__proto__": 2, "symbol": 3, "count": 4}', ['__proto__', 'symbol', 'count'], [2, 3, 4]],
  ['the 9\ntotal 4\nsum 2', ['the', 'total', 'sum'], [9, 4, 2]],
  ['a 2\nb 1\n"total" 3', ['a', 'b', 'total'], [2, 1, 3]],
  ['a 2\nA 1', ['a', 'A'], [2, 1]],
])('symbols of %j', (text, symbols, weights) => {
  expect(tableOf(text)).toEqual({ symbols, weights });
});

test('notes name what was left out', () => {
  const notes = notesOf('My title\nrank,symbol,count\n1,a,45\n2,b,13\n,Total,58');
  for (const part of ['My title', '“rank”', 'total on line 5']) expect(notes).toContain(part);
});

test('a total that is not the sum stays, with a note', () => {
  const text = 'a 45\nb 13\nTotal 59';
  expect(tableOf(text).symbols).toEqual(['a', 'b', 'Total']);
  expect(notesOf(text)).toContain('not the sum');
});

test('a total of rounded shares is a total', () => {
  expect(tableOf('a 33%\nb 33%\nc 33%\nTotal 100%').symbols).toEqual(ABC.symbols);
});

test('a first row that may be a header with a year gets a note', () => {
  expect(notesOf('word,2020\na,4')).toContain('not as a header');
});
