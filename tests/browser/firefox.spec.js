import puppeteer from 'puppeteer-core';
import { findFirefox } from '../runner/tools.mjs';
import { COMB, expect, test } from './support.js';

const executablePath = findFirefox();
test.skip(!executablePath, 'No Firefox was found');

test('in Firefox: open, type, share, reopen, and the one file', async ({ site }) => {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  try {
    const page = await browser.newPage();
    const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
    const expectWords = (words) => expect.poll(() => texts('.leaf .word')).toEqual(words);
    const comb = ['00000', '00001', '0001', '001', '01', '1'];
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(site.app + COMB);
    await expectWords(comb);

    await page.$eval('textarea', (box) => box.select());
    await page.type('textarea', 'x 1\ny 1\nσ 2');
    await expectWords(['00', '01', '1']);
    await page.click('.actions button:nth-child(2)');
    const link = await (await page.waitForSelector('dialog textarea')).evaluate((box) => box.value);
    await page.goto('about:blank');
    await page.goto(link);
    await expect.poll(() => texts('tbody th')).toEqual(['x', 'y', 'σ']);

    // A seed gives the task that it gives natively.
    await page.goto(`${site.app}#view=practice&tasks=huffman&seed=1&v=1`);
    await expect.poll(() => texts('.forest .detail')).toEqual(['10', '9', '12', '6', '12']);

    await page.goto(new URL('../../dist/few-ones.html', import.meta.url) + COMB);
    await expectWords(comb);
  } finally {
    await browser.close();
  }
});
