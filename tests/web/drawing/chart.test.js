import { expect, test } from 'vitest';
import { decimalsOf, plot } from '../../../web/drawing/chart.js';

const [WIDTH, HEIGHT] = [340, 260];

test.each([1, 2, 3, 9, Infinity])(
  'D = %s is a labelled point, however far above the rest',
  (current) => {
    const values = [5000, 40, 11.5, 11.25];
    const chart = { title: 'Bits', series: [{ name: 'Prefix', values }], columns: 5, current };
    const { labels, spots } = plot(chart, WIDTH, HEIGHT);
    const label = labels.find(({ key }) => key === 'current');
    expect(label.text).toContain(values[Math.min(current, 4) - 1].toFixed(3));
    expect(spots).toHaveLength(5);
    for (const { x, y } of [label, ...spots]) {
      expect(Math.min(x, y, WIDTH - x, HEIGHT - y)).toBeGreaterThan(0);
    }
  },
);

test('there are as many decimals as it takes to tell points apart', () => {
  expect(decimalsOf([{ values: [4.2, 4.1, 4.1] }])).toBe(3);
  expect(decimalsOf([{ values: [4.2, 4.10002] }, { values: [undefined, 4.10001] }])).toBe(5);
});
