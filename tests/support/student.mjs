// Works through a lesson in the page as a student would.

import { press, waitForText } from './browser.mjs';
import { resultsOf, source } from './lessons.mjs';
import { fillIn, slide } from './watch.mjs';

export const typeAnswer = (page, answer) => fillIn(page, 'answer', answer);

export async function restart(page, seed) {
  await press(page, 'Start again…');
  await fillIn(page, 'seed', seed);
  await page.waitForSelector('dialog', { hidden: true });
}

const AT_REST = '.lesson-race[data-preview=false][data-busy=false]';

export const restsAt = (page, iteration) =>
  page.waitForSelector(`${AT_REST} canvas[aria-label*="After ${iteration} "]`);

export async function runExperiment(page, { runs, inside, iterations }) {
  if (runs > 1) {
    await press(page, 'Run');
    await waitForText(page, 'Finished:');
    return;
  }
  await page.waitForSelector(`${AT_REST} canvas[aria-label*="a map of"]`);
  if (inside) await press(page, 'Send out the ants');
  else await slide(page, 'timeline', iterations);
  if (inside) await page.waitForSelector('.inside-table');
  await restsAt(page, iterations);
}

async function answer(page, ask, results) {
  if (ask.type === 'write') return page.type('textarea[name=answer]', 'Because <script>');
  if (ask.type === 'number')
    await typeAnswer(page, source.evaluate(ask.answer, results).toFixed(4));
  else {
    const right = ask.options.indexOf(source.rightOptions(ask.options, results)[0]);
    await page.click(`input[name=answer][value="${right}"]`);
    if (ask.type === 'choose') await press(page, 'Check');
  }
  await waitForText(page, ask.type === 'predict' ? 'Noted.' : 'Right.', '.lesson-feedback');
}

/** The answers come from the same seed run in Node. `onStep` is called when a step is done. */
export async function complete(page, lesson, seed, onStep) {
  await restart(page, seed);
  const results = resultsOf(lesson, seed);
  const run = new Set();
  for (const [at, { kind, title, experiment, ask }] of lesson.steps.entries()) {
    if (at > 0) await press(page, 'Next');
    await waitForText(page, title, '.lesson-text h2');
    if (kind === 'experiment' && !run.has(experiment)) await runExperiment(page, experiment);
    if (kind === 'experiment') run.add(experiment);
    if (ask) await answer(page, ask, results);
    await onStep?.(at);
  }
  await waitForText(page, 'Lesson complete');
}

/** A lesson has a name field and a Save button of its own, which must be gone before the next click. */
export async function leaveLesson(page) {
  await press(page, 'All lessons');
  await page.waitForSelector('.lesson-top', { hidden: true });
}
