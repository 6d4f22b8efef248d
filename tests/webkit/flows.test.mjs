// The main flows in Safari's engine. Every number is checked against the command or Node.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from '../../bin/serve.mjs';
import { press, textOf, waitForText } from '../support/browser.mjs';
import { commandPath, outputOf } from '../support/command.mjs';
import { coursePage, runsForeignScript } from '../support/course-page.mjs';
import {
  commandsMeans,
  fillBuilder,
  finished,
  shownMeans,
  typeInto,
} from '../support/experiments.mjs';
import { dist, temporaryFolder } from '../support/files.mjs';
import { builtInLessons, engine } from '../support/lessons.mjs';
import { complete, leaveLesson } from '../support/student.mjs';
import { atRest, commandsFigures, figures, restsAt } from '../support/watch.mjs';
import { openInWebKit } from './webdriver.mjs';

const RACE = '#watch?v=1&instance=random100&f=10&m=0.5&seed=7&iterations=45&speed=max';

async function openHosted(t, at) {
  const site = await serve(dist);
  t.after(site.close);
  return openInWebKit(t, site.url + at);
}

async function playRace(page) {
  await atRest(page);
  await press(page, 'Play');
  await restsAt(page, 45);
}

test("from a file, a race gives the command's numbers", async (t) => {
  const algorithms = ['fixed-0.2', 'fixed-0.8'];
  const at = `${RACE}&algorithms=${algorithms}`;
  const page = await openInWebKit(t, pathToFileURL(join(dist, 'index.html')) + at);
  await playRace(page);
  const flags = '--frequency 10 --magnitude 0.5 --seed 7 --iterations 45';
  assert.deepEqual(await figures(page), commandsFigures('random100', algorithms, flags));
});

test("a user's rule is added to a race, and gives Node's number", async (t) => {
  const page = await openHosted(t, `${RACE}&algorithms=fixed-0.2`);
  await atRest(page);
  await press(page, 'Add a colony');
  await (await page.waitForSelector('input[value=custom]')).click();
  await (await page.waitForSelector('textarea[name=rule]')).evaluate((area) => {
    area.value = 'return 1 / iteration;';
    area.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await press(page, 'Add and start again');
  await page.waitForSelector('dialog', { hidden: true });
  await playRace(page);
  const settings = { instance: 'random100', frequency: 10, magnitude: 0.5, seed: 7 };
  const run = engine.run({ ...settings, rule: ({ iteration }) => 1 / iteration });
  t.after(() => run.dispose());
  run.step(45);
  assert.equal((await figures(page))[1], Math.round(run.offlinePerformance));
});

test("a study refuses a bad setting, and then gives the command's means", async (t) => {
  const page = await openHosted(t, '#experiments');
  await fillBuilder(page, { frequencies: 5, magnitudes: 2, runs: 3, iterations: 20 });
  // The core's message shows that a C++ exception was thrown and caught.
  await waitForText(page, 'magnitude', 'dialog [role=alert]');
  await typeInto(page, 'input[name=magnitudes]', '0.1, 0.5');
  await waitForText(page, ' runs: ', 'dialog');
  const cwd = temporaryFolder();
  outputOf(commandPath, (await textOf(page, '.builder-command code')).split(' ').slice(1), { cwd });
  await press(page, 'Start the study');
  await finished(page);
  await page.waitForSelector('#means td b');
  assert.deepEqual(await shownMeans(page), commandsMeans(join(cwd, 'my-study')));
});

test("under bare allow-scripts, a lesson accepts Node's answers and offers its report", async (t) => {
  const [lesson] = builtInLessons;
  const course = await coursePage(t, 'allow-scripts', `#lessons?lesson=${lesson.id}`);
  const page = await openInWebKit(t, course);
  await page.enterFrame();
  await complete(page, lesson, 7);
  await press(page, 'Dismiss');
  await leaveLesson(page);
  await (await page.waitForSelector('input[name=student]')).type('Ada');
  await press(page, 'Save my report');
  await press(page, 'Copy the text');
  await waitForText(page, 'Copied.');
});

test('in a sandboxed frame the site runs no script from another origin', async (t) => {
  const page = await openInWebKit(t, await coursePage(t, 'allow-scripts', '#lessons'));
  assert.equal(await runsForeignScript(t, page), true);
  await page.enterFrame();
  await page.waitForSelector('input[name=student]');
  assert.equal(await runsForeignScript(t, page), false);
});
