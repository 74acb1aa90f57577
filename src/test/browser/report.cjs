// Opens a report in headless Chromium and works its controls, at desktop and phone widths.
// Usage: node report.cjs REPORT_DIR VILLAGE_NAME [SCREENSHOT_DIR], with puppeteer-core on NODE_PATH and CHROMIUM set.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const puppeteer = require('puppeteer-core');

const [folder, name, screenshots] = process.argv.slice(2);
const address = pathToFileURL(path.resolve(folder, 'index.html')).href;
const SCREENS = {desktop: {width: 1280, height: 900}, phone: {width: 375, height: 740, isMobile: true, hasTouch: true}};

async function check(browser, screen) {
  const page = await browser.newPage();
  const faults = [];
  page.on('console', message => ['error', 'warn'].includes(message.type()) && faults.push(message.text()));
  page.on('pageerror', error => faults.push(error.message));
  page.on('request', request => request.url() === address || request.url().startsWith('data:') || faults.push(`request for ${request.url()}`));
  page.on('dialog', dialog => {
    faults.push(`dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  await page.setViewport(SCREENS[screen]);
  await page.goto(address);
  const text = selector => page.$eval(selector, element => element.textContent);
  const shown = selector => page.$$eval(selector, all => all.filter(element => getComputedStyle(element).display !== 'none').length);

  assert.equal(await text('h1'), name);
  assert.equal(await page.$$eval('img', all => all.filter(image => !image.src.startsWith('data:') || !image.naturalWidth).length), 0);
  assert.ok(await page.evaluate(width => document.documentElement.scrollWidth <= width, SCREENS[screen].width), 'the page fits the screen');
  assert.match(await text('#command'), /^hamlet (generate|build) /);
  assert.ok(await shown('#chronicle p') > 0, 'the chronicle has pages');
  assert.match(await text('#texts'), /Books \(\d+\).*Signs \(\d+\)/s);
  assert.equal(await shown('#texts p *'), 0, 'texts hold no markup');
  assert.match(await text('#map-legend'), /home.*street/);
  if (screenshots) await page.screenshot({path: path.join(screenshots, `${screen}.png`), fullPage: true});

  await page.click('[name=view][value=before]');
  assert.deepEqual([await shown('#before'), await shown('#after')], [1, 0]);
  await page.keyboard.press('ArrowRight');
  assert.deepEqual([await shown('#before'), await shown('#after')], [0, 1]);
  await page.click('#zoom');
  assert.ok(await page.$eval('#after', image => image.width === image.naturalWidth));

  for (const layer of ['height', 'liquids', 'segments', 'pheromone', 'roads', 'plots', 'earthworks']) {
    const before = await shown(`#layer-${layer}`);
    await page.click(`#layers [value=${layer}]`);
    assert.equal(await shown(`#layer-${layer}`), 1 - before, layer);
    await page.keyboard.press('Space');
    assert.equal(await shown(`#layer-${layer}`), before, layer);
  }

  const buildings = await shown('.plot');
  await page.focus('#cycle');
  await page.keyboard.press('Home');
  const founding = await shown('.plot');
  assert.ok(founding > 0 && founding < buildings, `${founding} of ${buildings} buildings stand in the first cycle`);
  await page.keyboard.press('End');
  assert.equal(await shown('.plot'), buildings);

  await page.$eval('.plot[data-id="2"]', plot => plot.focus());
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.match(await text('#building-facts'), /^id 3 /);
  await page.select('#choice', '1');
  assert.match(await text('#building-facts'), /^id 1 /);
  assert.doesNotMatch(await text('#household'), /Nobody/);
  assert.ok(await shown('#floors svg') > 0, 'there is a floor plan');
  await page.locator('.plot[data-id="2"]').click();
  assert.match(await text('#building-facts'), /^id 2 /);

  await page.locator('[data-copy=building-visit]').click();
  assert.match(await page.evaluate(() => getSelection().toString()), /^\/tp -?\d+ -?\d+ -?\d+$/);
  assert.deepEqual(faults, []);
  console.log(`ok: the report at ${screen} width`);
}

(async () => {
  // Chromium's own sandbox cannot start for root, which is what containers run as.
  const browser = await puppeteer.launch({executablePath: process.env.CHROMIUM, args: process.getuid() === 0 ? ['--no-sandbox'] : []});
  try {
    for (const screen of Object.keys(SCREENS)) await check(browser, screen);
  } finally {
    await browser.close();
  }
})();
