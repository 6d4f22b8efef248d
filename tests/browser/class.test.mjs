import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import {
  assertAccessible,
  download,
  openSite,
  press,
  textOf,
  upload,
  waitForText,
} from '../support/browser.mjs';
import { answersTo, claimRule, csvRows, edited } from '../support/class-reports.mjs';
import { typeInto } from '../support/experiments.mjs';
import { builtInLessons, resultsOf } from '../support/lessons.mjs';
import { leaveLesson, runExperiment, typeAnswer } from '../support/student.mjs';
import { work } from '../support/student-work.mjs';
import { fillIn } from '../support/watch.mjs';

/** Lesson 1 has four marked questions and a written one, so each is worth 2 of its 10 points. */
const [LESSON] = builtInLessons;
const [READ, COUNT, POWER, , ESSAY] = work.questionsOf(LESSON, 10).map(({ step }) => step);
const BOB = '=Bob <img src=x>';

/** `plan` has, by step, what the student writes or which answers they try. */
async function handIn(page, link, name, plan) {
  await page.goto(link);
  await fillIn(page, 'name', name);
  await waitForText(page, `as ${name}`, '.assignment');
  const results = resultsOf(LESSON, work.seedFor({ title: 'Week 1', seed: null }, name));
  for (const [at, acts] of Object.entries(plan)) {
    const { title, ask, experiment } = LESSON.steps[at];
    await page.evaluate(`location.hash = '#lessons?lesson=${LESSON.id}&step=${Number(at) + 1}'`);
    await waitForText(page, title, '.lesson-text h2');
    if (Number(at) === READ) await runExperiment(page, experiment);
    if (ask.type === 'write') await typeInto(page, 'textarea', acts);
    for (const act of ask.type === 'write' ? [] : acts) {
      const given = answersTo(ask, results)[act];
      if (ask.type === 'number') await typeAnswer(page, given);
      else await page.click(`input[value="${given}"]`).then(() => press(page, 'Check'));
      await waitForText(page, act === 'right' ? 'Right.' : 'Not quite.', '.lesson-feedback');
    }
  }
  await leaveLesson(page);
  return (await download(() => press(page, 'Save my report'))).text;
}

test('a teacher sets an assignment, three students do it, and the gradebook is right', async (t) => {
  const page = await openSite(t, { at: '#lessons?set' });
  await typeInto(page, 'input[name=title]', 'Week 1');
  await press(page, LESSON.title);
  await typeInto(page, `input[name=points-${LESSON.id}]`, '10');
  await press(page, 'The challenge');
  await typeInto(page, 'input[name=points-challenge]', '4');
  await press(page, 'Make the link');
  const link = await (await page.waitForSelector('.copyable input')).evaluate(({ value }) => value);

  const ann = await handIn(page, link, 'Ann Lee', {
    [READ]: ['right'],
    [COUNT]: ['right'],
    [POWER]: ['wrong', 'right'],
    [ESSAY]: '<b>Luck</b> helps',
  });
  const bob = await handIn(page, link, BOB, { [POWER]: ['right'] });
  const honest = await handIn(page, link, 'Zoë', { [READ]: ['wrong'], [POWER]: ['wrong'] });
  const zoe = edited(honest, (data) => {
    for (const answer of Object.values(data.lessons[0].goes[0].answers)) answer.state = 'right';
    claimRule(data, 'return indexedDB ? 0.5 : 0.2;');
  });

  await press(page, 'Mark reports');
  await waitForText(page, 'The tries are the student’s own record');
  await assertAccessible(page);
  const files = { 'a/1.html': ann, 'b/1.html': bob, 'c/1.html': zoe };
  files['d/cut.html'] = ann.slice(0, ann.indexOf('<template') + 200);
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  );
  await upload(page, 'input[name=reports]', { name: 'week1.zip', content: zip });
  await waitForText(
    page,
    '3 reports marked again. Left for you: 1 written answer to read and 1 rule to run.',
  );
  await waitForText(page, 'week1.zip/d/cut.html is damaged', '.class-aside');
  assert.equal(await textOf(page, '.class-table tbody th'), BOB);
  await assertAccessible(page);

  await press(page, 'Missed questions');
  await waitForText(page, '×\u00a02', '.class-wrong');
  await press(page, 'The class’s results');
  await waitForText(page, '3 of 3');
  await press(page, 'Written answers');
  assert.equal(await textOf(page, '.class-reply p'), '<b>Luck</b> helps');
  await fillIn(page, 'points', '1,5');
  await typeInto(page, 'textarea[name=comment]', 'Say <why>');
  await assertAccessible(page);
  await press(page, 'Challenge');
  await press(page, 'Agree, and run the rules');
  await waitForText(page, 'indexedDB is not available', '.class-failure');
  await press(page, 'Hide names');
  await waitForText(page, 'A student’s rule failed.');

  await page.reload();
  await waitForText(page, 'Nothing is left to mark.');
  assert.doesNotMatch(await textOf(page, '.class'), /Zoë/);
  const gradebook = await download(() => press(page, 'Save the gradebook'));
  assert.equal(gradebook.name, 'Week-1-gradebook.csv');
  const rows = csvRows(gradebook.text);
  assert.deepEqual(
    rows.map((row) => [row.Name, row.Total, row['Out of'], row['Still to mark']]),
    [
      [`'${BOB}`, '2', '14', '0'],
      ['Ann Lee', '7.5', '14', '0'],
      ['Zoë', '0', '14', '0'],
    ],
  );
  assert.deepEqual(
    rows.slice(0, 2).map(({ Flags }) => Flags),
    ['', ''],
  );
  assert.match(rows[2].Flags, /calls 1\.3, 1\.5 right.*edited/);

  const pages = unzipSync((await download(() => press(page, 'Save all feedback'))).bytes);
  assert.deepEqual(Object.keys(pages), [
    'Bob-img-src-x-feedback.html',
    'Ann-Lee-feedback.html',
    'Zoë-feedback.html',
  ]);
  const feedback = strFromU8(pages['Ann-Lee-feedback.html']);
  assert.match(feedback, /7\.5 of 14 points.*&lt;b&gt;Luck.*Say &lt;why&gt;/s);
  assert.doesNotMatch(feedback, /Bob|Zoë/);
});
