import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  assertAccessible,
  download,
  openSite,
  press,
  textOf,
  upload,
  waitForText,
} from '../support/browser.mjs';
import { root } from '../support/files.mjs';
import { builtInLessons, read } from '../support/lessons.mjs';
import { complete, leaveLesson, restsAt, runExperiment, typeAnswer } from '../support/student.mjs';
import { figures, slide } from '../support/watch.mjs';

const fixture = readFileSync(join(root, 'tests/fixtures/v1/lesson.json'), 'utf8');
const load = (page, content, name = 'mine.json') =>
  upload(page, 'input[name=lesson]', { name, content });

test('a student completes all six lessons, reloads, and saves a report', async (t) => {
  const page = await openSite(t, { at: '#lessons' });
  await press(page, builtInLessons[0].title);
  for (const lesson of builtInLessons) {
    await waitForText(page, lesson.title, 'h1');
    await complete(page, lesson, 7);
    await press(page, 'On to the next');
  }
  await waitForText(page, 'The challenge', 'h1');
  await leaveLesson(page);
  await page.reload();
  await (await page.waitForSelector('input[name=student]')).type('Zoë <i>');
  const states = await page.$$eval('.lesson-list .row', (all) => all.map((row) => row.textContent));
  assert.deepEqual(states, Array(6).fill('✓ Complete'));
  await assertAccessible(page);

  const { name, text } = await download(() => press(page, 'Save my report'));
  assert.equal(name, 'antdrift-Zoë-i-report.html');
  assert.ok(text.includes('Zoë &lt;i&gt;’s report'));
  assert.doesNotMatch(text, /<script|src=|href=|url\(|NaN|undefined|Not answered|✗/);
  assert.equal(text.match(/Because &lt;script&gt;/g).length, 6);
  for (const { title } of builtInLessons) assert.ok(text.includes(`<h2><bdi>${title}</bdi></h2>`));
  assert.match(text, /<polyline points="\d/);
});

test('an answer is marked against the run on screen, with hints, and a prediction is binding', async (t) => {
  const page = await openSite(t, { at: '#lessons?lesson=change&step=8' });
  await waitForText(page, 'This step uses your results from step 3');
  await page.click('.lesson-steps a:nth-child(2)');
  await press(page, 'It jumps up and stays up');
  await press(page, 'Next');
  await typeAnswer(page, '1');
  await waitForText(page, 'Run the experiment to its end first');
  await runExperiment(page, builtInLessons[2].experiments[0]);
  await typeAnswer(page, 'lots');
  await waitForText(page, 'Type a number');
  await typeAnswer(page, '1');
  await waitForText(page, 'Not quite. Drag the Iteration slider');
  await slide(page, 'timeline', 51);
  await restsAt(page, 51);
  await typeAnswer(page, (await figures(page, 'best'))[0]);
  await waitForText(page, 'Right.');

  await page.reload();
  await waitForText(page, 'Right.');
  await page.goBack();
  await page.waitForSelector('.lesson-ask fieldset:disabled');
  await page.click('.lesson-steps a:nth-child(5)');
  await waitForText(page, 'How do we keep score?');
  await typeAnswer(page, '26');
  await typeAnswer(page, '28');
  await press(page, 'Show the answer');
  await waitForText(page, 'The answer: 30.');
});

test('a teacher’s lesson loads, lasts, and is accessible in both themes on a phone', async (t) => {
  const page = await openSite(t, { at: '#lessons?lesson=own-ring', width: 390, height: 844 });
  await waitForText(page, 'This browser has no lesson');
  await load(page, fixture.replace('"circle"', '"square"'));
  await waitForText(page, 'mine.json, “experiments”, “ring”, “instance”:');
  await load(page, ' '.repeat(200_001));
  await waitForText(page, 'mine.json is too large');
  await load(page, Buffer.from(`\ufeff${fixture.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await waitForText(page, 'Ants on a ring', 'h1');
  await page.reload();
  const inspect = async () => {
    assert.equal(await textOf(page, '.notices'), '');
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 390));
    for (const theme of ['dark', 'light']) {
      await press(page, `Use the ${theme} theme`);
      await assertAccessible(page);
    }
  };
  await complete(page, read(fixture), 1, (at) => at > 0 && inspect());
  await press(page, 'On to the next');
  await inspect();

  await load(page, (await download(() => press(page, 'Save an example'))).text);
  await waitForText(page, '“Why no fixed ρ always wins” is now in the list');
  await load(page, fixture.replace('Ants on a ring', 'Ants <b>on</b> a ring'));
  await waitForText(page, 'Ants <b>on</b> a ring', '.lesson-list');
  assert.equal(await textOf(page, '.lesson-list li:last-child .row'), '✓ Complete');
  await press(page, 'Remove Ants <b>on</b> a ring');
  await page.waitForSelector('.lesson-list li:nth-child(8)', { hidden: true });
});

test('code in a lesson is shown, and runs only once the student agrees', async (t) => {
  const page = await openSite(t, { at: '#lessons' });
  const coded = {
    instance: 'small',
    colonies: ['custom'],
    rule: 'return 0.125;',
    iterations: 3,
    plots: ['rho'],
  };
  const steps = [{ kind: 'experiment', title: 'Run it', experiment: 'coded' }];
  await load(page, JSON.stringify({ ...JSON.parse(fixture), experiments: { coded }, steps }));
  await press(page, 'Ants on a ring');
  assert.equal(await textOf(page, '.lesson-code'), 'return 0.125;');
  assert.equal(await page.$('.lesson-race'), null);
  await press(page, 'Run this code');
  await page.waitForSelector('canvas[aria-label*="a map of"]');
  await press(page, 'Play');
  await restsAt(page, 3);
  assert.deepEqual(await figures(page, 'rho'), [0.125]);
  await waitForText(page, 'Lesson complete');
});

test('work that version 1 stored is taken up again', async (t) => {
  const page = await openSite(t, { at: '#lessons' });
  await waitForText(page, 'Hand in your work');
  const stored = JSON.parse(readFileSync(join(root, 'tests/fixtures/v1/lesson-work.json'), 'utf8'));
  await page.evaluate(async (entries) => {
    const opening = indexedDB.open('keyval-store');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const writing = opening.result.transaction('keyval', 'readwrite');
    for (const [key, value] of Object.entries(entries))
      writing.objectStore('keyval').put(value, key);
    await new Promise((resolve) => writing.addEventListener('complete', resolve));
  }, stored);
  await page.reload();
  await waitForText(page, 'Your best score is');
  await waitForText(page, 'Ants on a ring', '.lesson-list');
  await waitForText(page, '5 of 7 tasks done', '.lesson-list li:first-child');
  await press(page, 'How an ant chooses');
  await waitForText(page, 'Race the three colonies');
});
