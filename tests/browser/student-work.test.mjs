import assert from 'node:assert/strict';
import { test } from 'node:test';
import jsQR from 'jsqr';
import {
  assertAccessible,
  download,
  inEveryBrowser,
  openSite,
  press,
  textOf,
  until,
  upload,
  waitForText,
} from '../support/browser.mjs';
import { typeInto } from '../support/experiments.mjs';
import { leaveLesson, restart, restsAt, typeAnswer } from '../support/student.mjs';
import { atRest, fillIn, iterationOf, openWatch, slide } from '../support/watch.mjs';

const ESSAY = 'lesson=change&step=8';
const valueIn = async (page, selector) =>
  (await page.waitForSelector(selector)).evaluate((field) => field.value);
const hasValue = (page, selector, value) =>
  until(async () => (await valueIn(page, selector)) === value, `${value} in ${selector}`);
const visit = (page, query) => page.evaluate(`location.hash = '#lessons?${query}'`);

async function saveReport(page) {
  await visit(page, '');
  return download(() => press(page, 'Save my report'));
}

test(
  'work outlasts a second tab and a reload, stays its student’s, and travels in the report',
  inEveryBrowser,
  async (t) => {
    const page = await openSite(t, { at: '#lessons?lesson=change&step=3&seed=41' });
    await page.waitForSelector('.lesson-race[data-busy=false] canvas[aria-label*="a map of"]');
    await slide(page, 'timeline', 12);
    await restsAt(page, 12);
    await typeInto(page, 'input[name=answer]', '123');
    const other = await page.browserContext().newPage();
    await other.goto(page.url());
    await hasValue(other, 'input[name=answer]', '123');
    await visit(other, ESSAY);
    await typeInto(other, 'textarea', 'Ann’s essay');
    await page.bringToFront();
    await visit(page, ESSAY);
    await hasValue(page, 'textarea', 'Ann’s essay');
    await other.close();
    await page.goBack();
    await page.reload();
    await restsAt(page, 12);
    assert.equal(await valueIn(page, 'input[name=answer]'), '123');

    await visit(page, 'lesson=change&seed=42');
    await waitForText(page, 'You began this lesson on seed 41');
    await press(page, 'Keep seed 41');
    await leaveLesson(page);
    await typeInto(page, 'input[name=student]', 'Ann');
    const report = await saveReport(page);
    assert.match(report.text, /Seed 41\./);

    await press(page, 'Switch student…');
    await assertAccessible(page);
    await fillIn(page, 'name', 'Bob');
    await waitForText(page, 'Bob', '.student-button > b');
    assert.doesNotMatch((await saveReport(page)).text, /Ann/);

    const home = await openSite(t, { at: '#lessons' });
    await upload(home, 'input[name=report]', { name: 'report (1).html', content: report.bytes });
    await waitForText(home, 'Ann’s work of');
    await visit(home, ESSAY);
    await hasValue(home, 'textarea', 'Ann’s essay');
  },
);

test('with storage blocked, closing the tab asks until the report is saved', async (t) => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('refused', 'SecurityError');
      };
    });
  const page = await openSite(t, { at: `#lessons?${ESSAY}`, prepare });
  const asks = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await waitForText(page, 'your report in Lessons', '.notices');
  assert.equal(await asks(), false);
  await typeInto(page, 'textarea', 'Mine');
  await until(asks);
  await press(page, 'Dismiss');
  assert.match((await saveReport(page)).text, /Mine/);
  assert.equal(await asks(), false);
});

/** What a camera reads from the code on the projector. */
async function scan(page) {
  const picture = await page.screenshot({ encoding: 'base64' });
  const { width, height, grey } = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const bitmap = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(bitmap.width / 2, bitmap.height / 2).getContext('2d');
    const { width, height } = context.canvas;
    context.drawImage(bitmap, 0, 0, width, height);
    const reds = context.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 === 0);
    return { width, height, grey: reds.join() };
  }, picture);
  const pixels = grey.split(',').flatMap((level) => [level, level, level, 255]);
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
}

test('a teacher sets an assignment, and a student does it within its limits', async (t) => {
  const page = await openSite(t, { at: '#lessons' });
  await press(page, 'Set an assignment');
  await typeInto(page, 'input[name=title]', 'Week <b>3</b>');
  await press(page, 'When the map changes');
  await typeInto(page, 'input[name=points-change]', '7,5');
  await page.select('select[name=tries]', '2');
  await page.click('input[name=show-answers]');
  await press(page, 'Make the link');
  const link = await valueIn(page, '.copyable input');
  await assertAccessible(page);
  await press(page, 'Show on the projector');
  await page.waitForSelector('dialog .qr-code');
  assert.equal(await scan(page), link);

  await page.goto(link);
  await waitForText(
    page,
    '7.5 points. 2 tries for each marked question. Answers cannot be shown.',
    'dialog',
  );
  await fillIn(page, 'name', 'Ann Lee');
  await waitForText(page, '7 of 7 tasks left', '.assignment');
  assert.equal(await textOf(page, '.assignment h2'), 'Assignment Week <b>3</b>');
  await assertAccessible(page);
  await visit(page, 'lesson=change&step=5');
  await typeAnswer(page, '26');
  await waitForText(page, '1 try left.');
  await press(page, 'Start again…');
  await press(page, 'Clear and start again');
  await visit(page, 'lesson=change&step=5');
  await typeAnswer(page, '28');
  await waitForText(page, 'No tries left.');
  assert.equal(await page.$('.lesson-ask button'), null);
  const { name, text } = await saveReport(page);
  assert.equal(name, 'antdrift-Ann-Lee-report.html');
  assert.match(text, /Started again 1 time/);
});

test('an answer that was shown is never reported as right at the first try', async (t) => {
  const page = await openSite(t, { at: '#lessons?lesson=change&step=5&seed=7' });
  for (const wrong of ['26', '28']) await typeAnswer(page, wrong);
  await press(page, 'Show the answer');
  await restart(page, 7);
  await visit(page, 'lesson=change&step=5');
  await typeAnswer(page, '30');
  await waitForText(page, 'Right.');
  const { text } = await saveReport(page);
  assert.match(
    text,
    /1 of \d marked answers right, 0 at the first try\. Seed 7\.<b> 1 answer shown/,
  );
});

test('Watch reads a decimal comma or refuses it, and its race outlasts a reload in another view', async (t) => {
  const page = await openWatch(t, 'v=2&instance=small&algorithms=fixed-0.2&hand=0,add,3,4');
  await fillIn(page, 'frequency', '2,5');
  await waitForText(page, 'whole number', '[role=alert]');
  await fillIn(page, 'magnitude', '1,2,3');
  await waitForText(page, '“1,2,3” is not a number');
  await fillIn(page, 'magnitude', '0,1');
  await until(() => page.url().includes('&m=0.1&'));
  // A race that plays leaves its address behind.
  await press(page, 'Play');
  await until(async () => (await iterationOf(page)) > 20);
  await page.reload();
  await atRest(page);
  assert.ok((await iterationOf(page)) > 20);
  await press(page, 'Lessons');
  await page.reload();
  await press(page, 'Watch');
  await atRest(page);
  await until(() =>
    page.url().includes('instance=small&algorithms=fixed-0.2&m=0.1&hand=0,add,3,4'),
  );
});
