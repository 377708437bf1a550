import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { minuteOf } from '../core/common/clock.ts';
import type { Schedule } from '../core/planning/schedule.ts';
import { nameIn } from '../core/scenario/names.ts';
import { emptyScenario, type Scenario } from '../core/scenario/scenario.ts';
import { pick, sentenceIn, stepNamed } from './support/authoring.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { choose, chooseFromMenu, showView, typeInto } from './support/window.ts';

async function buildTheActivity(page: Page): Promise<void> {
  const add = async (...answers: string[]): Promise<void> => {
    await page.keyboard.press('a');
    await pick(page, ...answers);
  };
  const addInside = async (group: string, ...answers: string[]): Promise<void> => {
    await page
      .getByRole('button', { name: `Add a step inside ${group}` })
      .first()
      .click();
    await pick(page, ...answers);
  };
  await showView(page, 'Activities');
  await page.getByRole('button', { name: 'New activity' }).click();
  await page.keyboard.type('Way home\n');
  await addInside('In this order', 'Mixed together');
  await add('One of');
  await add('Shop', 'Mall');
  await typeInto(page, 'Load to carry afterwards', '0.5');
  await addInside('One of', 'In this order');
  await add('Get cash', 'Bank');
  await add('In any order');
  await add('Buy bread', 'Bakery');
  await add('Buy meat', 'Butcher');
  await addInside('Mixed together', 'Collect the children', 'School');
  await typeInto(page, 'Earliest start', '4:30 pm');
  await typeInto(page, 'Latest start', '16h35');
  await addInside('Mixed together', 'Optional');
  await add('Drop bags', 'Their own home');
  await page.getByRole('checkbox', { name: 'People put down what they carry' }).click();
  await addInside('In this order', 'Go home', 'Home');
  await choose(page, 'Where', 'Their own home');
}

async function drawTheStreet(page: Page): Promise<void> {
  const sheet = await mapSheet(page, emptyScenario());
  await page.keyboard.press('a');
  await sheet.drag([4, 7], [36, 13]);
  await page.keyboard.press('p');
  for (const [index, type] of ['Bank', 'Bakery', 'Mall', 'Butcher', 'School', 'Home'].entries()) {
    await page.getByRole('group', { name: 'Types of place' }).getByRole('button', { name: type }).first().click();
    await sheet.click([14 + 4 * index, 10]);
  }
}

async function addThePeople(page: Page): Promise<void> {
  await showView(page, 'People');
  await page.getByRole('button', { name: /^Parent/ }).click();
  await typeInto(page, 'Speed of Hurry', '2,1');
  await page.getByRole('button', { name: 'Add people of this kind' }).click();
  await typeInto(page, 'How many', '4');
  await choose(page, 'Where they start', 'Bank 1');
  await typeInto(page, 'Latest', '16:34');
}

test('the paper’s activity and its people are built from nothing, and planned as on the command line', async ({
  studio,
  page,
}) => {
  await page.getByRole('button', { name: /^New project/ }).click();
  await buildTheActivity(page);
  await expect(sentenceIn(page)).toHaveText(
    'Mixed together: either shop, or (get cash, then buy bread and buy meat in any order); ' +
      'collect the children between 16:30 and 16:35; perhaps drop bags at their own home. Then go home.',
  );
  // With the children among 1 or 3 errands (the latter in 2 orders): 2 + 8 ways; with the bags too, 2 × 3 + 8 × 5 more.
  await expect(page.getByText('21 situations · 56 ways')).toBeVisible();

  await drawTheStreet(page);
  await addThePeople(page);

  const file = studio.path('way-home.footfall.json');
  await studio.answerDialog(file, () => chooseFromMenu(page, 'Project', 'Export', 'Export the scenario as JSON…'));
  await showView(page, 'Schedules');
  const rows = page.getByRole('listbox', { name: 'Timeline' }).getByRole('option');
  await expect(rows).toHaveCount(4);
  const exported: Scenario = JSON.parse(readFileSync(file, 'utf8'));
  const agents: Schedule[] = studio.footfall('schedule', file).agents;
  expect(agents.map(({ status }) => status)).toEqual(new Array(4).fill('planned'));
  for (const [index, { leave, from, visits }] of agents.entries()) {
    await rows.filter({ hasText: `#${index + 1}` }).click();
    const stops = page.getByRole('list', { name: 'Schedule', exact: true }).getByRole('listitem');
    await expect(stops).toContainText([
      `Leave ${nameIn(exported.places, from)}`,
      ...visits.map(({ task, place }) => `${nameIn(exported.tasks, task)} · ${nameIn(exported.places, place)}`),
    ]);
    await expect(stops).toContainText([leave, ...visits.map(({ start }) => start)].map(minuteOf));
  }
  await showView(page, 'Activities');
  await expect(stepNamed(page, 'Shop')).toContainText(/\d%/);
});
