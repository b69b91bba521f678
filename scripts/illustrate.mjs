// Takes the pictures in docs/images from the built demo, by the steps that the guide describes.
import { Operator } from '../test/browser/support/operator.js';
import { launchBrowser } from './browser.mjs';
import { serve } from './serve.mjs';

const STRAIGHTS = [
  [6480315, 5951680],
  [6481700, 5952350],
  [6482755, 5951800],
  [6484265, 5951705],
];
const DIAGRAMS = { en: 'Diagrams', pl: 'Wykresy' };

async function illustrate(operator, language) {
  const { page } = operator;
  const take = async (name) => {
    await page.waitForTimeout(1000);
    await page.screenshot({ path: `docs/images/${name}-${language}.jpg`, quality: 82 });
  };
  await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
  await operator.curve(STRAIGHTS[1], STRAIGHTS[2]);
  await operator.click(STRAIGHTS[2]);
  await operator.click(STRAIGHTS[3]);
  await take('curve');
  await operator.press('Enter', 'Escape', 'Escape', 'r', 'Enter');

  await operator.tool(DIAGRAMS[language]);
  await take('diagrams');
  await operator.tool(DIAGRAMS[language]);
  await operator.press('h');
  await take('checks');
  await operator.press('Escape', 'Escape');

  const [east, north] = (await operator.tracks())[0].elements[2].start;
  await operator.look([east, north], 0.12);
  await operator.click([east, north]);
  await operator.drag([east, north], [east + 2, north + 1.7], () => take('drag'));
  await operator.press('ControlOrMeta+z', 't');
  await take('report');
}

const { server, url } = await serve('build/demo');
const browser = await launchBrowser();
try {
  for (const language of ['en', 'pl']) {
    const operator = new Operator(await browser.newPage({ viewport: { width: 1280, height: 720 } }));
    await operator.page.goto(`${url}?lang=${language}`);
    await illustrate(operator, language);
  }
} finally {
  await browser.close();
  server.close();
}
