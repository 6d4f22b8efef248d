import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  download,
  inEveryBrowser,
  openSite,
  press,
  takeProblems,
  waitForText,
} from '../support/browser.mjs';
import { coursePage, runsForeignScript } from '../support/course-page.mjs';
import { builtInLessons } from '../support/lessons.mjs';
import { complete, leaveLesson } from '../support/student.mjs';
import { atRest } from '../support/watch.mjs';

async function openInFrame(t, tokens, at) {
  const page = await openSite(t, { url: await coursePage(t, tokens, at) });
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  return { page, frame: Object.assign(frame, { keyboard: page.keyboard }) };
}

const offeredText = async (frame) =>
  (await frame.waitForSelector('dialog .copyable textarea')).evaluate((area) => area.value);

async function pastedText(page) {
  const area = await page.evaluateHandle(() =>
    document.body.appendChild(document.createElement('textarea')),
  );
  await area.click();
  await page.keyboard.down('Control');
  await page.keyboard.press('v');
  await page.keyboard.up('Control');
  return area.evaluate(({ value }) => value);
}

test(
  'under bare allow-scripts a lesson can be done, and its report copied out',
  inEveryBrowser,
  async (t) => {
    const [lesson] = builtInLessons;
    const { page, frame } = await openInFrame(t, 'allow-scripts', `#lessons?lesson=${lesson.id}`);
    await complete(frame, lesson, 7);
    await waitForText(frame, 'blocks storage');
    await press(frame, 'Dismiss');
    await leaveLesson(frame);
    await (await frame.waitForSelector('input[name=student]')).type('Zoë');
    await press(frame, 'Save my report');
    const report = await offeredText(frame);
    assert.ok(report.includes(lesson.title) && report.includes('Zoë'));
    await press(frame, 'Copy the text');
    await waitForText(frame, 'Copied.');
    assert.equal(await pastedText(page), report);
    assert.deepEqual(
      takeProblems(page).filter((problem) => !/download/i.test(problem)),
      [],
    );
  },
);

test(
  'with allow-downloads the file arrives, and is the text that is offered',
  inEveryBrowser,
  async (t) => {
    const { frame } = await openInFrame(t, 'allow-scripts allow-downloads', '#watch');
    await atRest(frame);
    await press(frame, 'Share');
    const { text } = await download(() => press(frame, 'Save this run'));
    assert.equal(await offeredText(frame), text);
  },
);

test('the site runs no script from another origin', inEveryBrowser, async (t) => {
  const { page, frame } = await openInFrame(t, 'allow-scripts', '#lessons');
  await frame.waitForSelector('input[name=student]');
  assert.equal(await runsForeignScript(t, page), true);
  assert.equal(await runsForeignScript(t, frame), false);
  assert.deepEqual(
    takeProblems(page).filter((problem) => !problem.includes('script.js')),
    [],
  );
});
