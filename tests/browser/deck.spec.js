import { readFileSync } from 'node:fs';
import {
  button,
  expect,
  expectCost,
  onesBox,
  settled,
  tableBox,
  test,
  withScript,
} from './support.js';

const ofReveal = (name) =>
  readFileSync(new URL(`../../node_modules/reveal.js/dist/${name}`, import.meta.url), 'utf8');

const SLIDES = [
  ['A code', 'controls="ones,input"'],
  ['Its steps', 'controls="details" tab="steps" symbols="x,y,z" weights="1,1,2"'],
  ['Your turn', 'view="practice" tasks="ones" ones="1" symbols="a,b,c,d" weights="4,3,3,3"'],
];

function deck(site, theme) {
  const slides = SLIDES.map(
    ([title, attributes]) =>
      `<section><h3>${title}</h3><few-ones height="560" ${attributes}></few-ones></section>`,
  );
  const styles = ['reveal.css', `theme/${theme}.css`].map((name) => ofReveal(name));
  site.page(ofReveal('reveal.js'), '/reveal.js');
  return withScript(
    site,
    `<style>${styles.join('')}</style><div class="reveal"><div class="slides">${slides.join('')}</div></div>
    <script src="/reveal.js"></script><script>Reveal.initialize({ transition: 'none' })</script>`,
  );
}

for (const [theme, paper] of [
  ['white', 'rgb(252, 251, 248)'],
  ['black', 'rgb(23, 22, 20)'],
]) {
  test(`a ${theme} reveal.js deck is presented by keyboard alone`, async ({ page, site }) => {
    const { keyboard } = page;
    const slide = page.locator('.slides > .present');
    const tabTo = async (control) => {
      const isFocused = () => control.evaluate((each) => each.matches(':focus'));
      for (let presses = 0; presses < 40 && !(await isFocused()); presses++)
        await keyboard.press('Tab');
      await expect(control).toBeFocused();
    };
    const expectSlide = async (at) => {
      await expect(slide.locator('> h3')).toHaveText(SLIDES[at][0]);
      await settled(slide);
      await expect(slide.locator('.app')).toBeInViewport({ ratio: 0.99 });
      await expect(slide.locator('.app')).toHaveCSS('background-color', paper);
      expect(await page.evaluate(() => [Reveal.isPaused(), Reveal.isOverview()])).toEqual([
        false,
        false,
      ]);
    };
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(deck(site, theme));

    await expectSlide(0);
    await tabTo(slide.getByRole('slider'));
    await keyboard.press('ArrowLeft');
    await expectCost(slide, '234');
    await tabTo(slide.getByText('Change the input'));
    await keyboard.press('Space');
    await tabTo(tableBox(slide));
    await keyboard.press('Control+a');
    await keyboard.type('n 0.5\nb 0.25\no 0.25');
    await expect(tableBox(slide)).toHaveValue('n 0.5\nb 0.25\no 0.25');
    await expectCost(slide, '1.5');
    await expectSlide(0);
    await keyboard.press('PageDown');

    await expectSlide(1);
    await tabTo(button(slide, 'Forward'));
    const steps = Number(await slide.getByRole('slider', { name: 'Step' }).getAttribute('max'));
    for (let step = 2; step <= steps; step++) {
      await keyboard.press(step % 2 ? 'PageDown' : 'ArrowRight');
      await expect(slide.getByText(`Step ${step} of`)).toBeVisible();
    }
    await keyboard.press('PageDown');

    await expectSlide(2);
    for (const [symbol, word] of Object.entries({ a: '1', b: '01', c: '001', d: '000' })) {
      await tabTo(slide.getByLabel(`Codeword for ${symbol}`));
      await keyboard.type(word);
    }
    await tabTo(button(slide, 'Check'));
    await keyboard.press('Enter');
    await expect(slide.getByText(/1 of 1 solved/)).toBeVisible();
    await keyboard.press('PageUp');
    await expectSlide(1);
    await keyboard.press('PageUp');
    await expectSlide(0);
    await expect(onesBox(slide)).toHaveValue('1');
  });
}
