import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { corridor } from '../core/analysis/testing/fixtures.ts';
import type { Scenario } from '../core/scenario/scenario.ts';
import { EXAMPLES } from '../resources/examples/index.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, type StudioUnderTest, test } from './support/studio.ts';
import { choose, runFromPalette, typeInto } from './support/window.ts';

const button = (page: Page | Locator, name: string): Locator => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name, exact: true });

async function exportTo(studio: StudioUnderTest, name: string): Promise<string> {
  const { page } = studio;
  await studio.answerDialog(studio.path(name), () => button(page.getByRole('dialog'), 'Export').click());
  await expect(page.getByText(studio.path(name)).first()).toBeVisible();
  return readFileSync(studio.path(name), 'utf8');
}

async function moveBakeryAndCloseHighStreet(page: Page, town: Scenario): Promise<void> {
  const sheet = await mapSheet(page, town);
  await sheet.drag(town.places.find(({ id }) => id === 'bakery-2')?.at ?? [0, 0], [410, 229]);
  await page.keyboard.press('x');
  await sheet.drag([150, 208], [144, 234]);
}

test('a bakery is moved and a street closed; those affected are found, and reported', async ({ studio }) => {
  const town = EXAMPLES[0].build();
  const page = await studio.start(town);
  await tab(page, 'Compare').click();
  await button(page, 'Duplicate and edit').click();
  await typeInto(page, 'Variant name', 'Bakery <b>moved</b>');
  await expect(page.getByRole('button', { name: /^Variant:.*Bakery/ })).toBeVisible();
  await moveBakeryAndCloseHighStreet(page, town);

  await tab(page, 'Compare').click();
  const changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
  await expect(changes).toHaveText([
    /Orchard Bakery moved \d+ m south.*, to School Street/,
    /High Street closes at 16:00/,
  ]);
  const expected = studio.footfall('compare', studio.projectPath);
  expect(Math.min(expected.gain, expected.lose)).toBeGreaterThan(10);
  const finding = `${expected.gain} gain and ${expected.lose} lose; ${expected.changed} change their plans`;
  await expect(page.getByTestId('finding')).toContainText(finding);
  await expect(page.getByRole('application')).toHaveCount(2);
  await expect(page.getByText('Change in footfall, people passing')).toBeVisible();

  await page.getByRole('treeitem', { name: /^Lose/ }).click();
  const worst = page.getByRole('treeitem', { name: /#\d+/ }).first();
  await worst.click();
  const days = page.getByRole('region', { name: /^The day of/ }).getByRole('listitem');
  await expect(days).toHaveCount(2);
  await expect(worst).toContainText(`#${expected.people[0].id.split('#')[1]}`);
  await expect(days.last()).toContainText(
    expected.people[0].effortChange === null ? 'No schedule' : `+${Math.round(expected.people[0].effortChange)} effort`,
  );

  await runFromPalette(page, 'Export a report');
  const report = await exportTo(studio, 'report.html');
  expect(report).toContain(finding);
  expect(report).toContain('High Street closes at 16:00');
  expect(report).toContain('Bakery &#60;b&#62;moved');
});

test('a sweep, the best spot, a run and an export are made from the Compare view', async ({ studio }) => {
  const page = await studio.start(corridor());
  await tab(page, 'Compare').click();
  await tab(page, 'Footfall').click();
  await expect(page.getByRole('treeitem', { name: /^Counter in Corridor/ })).toContainText('12');

  await tab(page, 'Study').click();
  await choose(page, 'What differs', /^Opening time/);
  await choose(page, 'Place', /^Far Bakery/);
  await typeInto(page, 'Values', '16:00, 4:20 pm');
  await button(page, 'Run the study').click();
  const visits = page.getByRole('table', { name: /^Visits to Far Bakery/ });
  await expect(visits.getByRole('row', { name: /^16:20/ })).toHaveText(/16:20\s*0\s*−12\s*lower/);

  await tab(page, 'Best spot').click();
  await choose(page, 'Place to move', /^Near Bakery/);
  await button(page, 'Find the best spot').click();
  await expect(page.getByRole('row', { name: /^Visits won/ })).toContainText('+12');
  await button(page, 'Try it in a new variant').click();
  await expect(page.getByTestId('finding')).toContainText('12 gain and 0 lose');

  await choose(page, 'Shown on the maps', /^Level of service/);
  await button(page, 'Run B').click();
  await page.getByRole('checkbox', { name: 'Run 1, seed 1' }).click();
  await expect(page.getByRole('application')).toHaveCount(3);
  await expect(page.getByText('Worst level of service')).toHaveCount(2);

  await button(page, 'Export plans and data').click();
  await choose(page, 'What to export', /^Visits by the hour/);
  expect(await exportTo(studio, 'visits.csv')).toContain('near,Near Bakery,bakery,12,12');
});

test('one button walks both sides, and the verdict turns to what people lived', async ({ studio }) => {
  const scenario = corridor();
  scenario.places = scenario.places.filter(({ id }) => id !== 'near');
  scenario.places[1].capacity = 1;
  const page = await studio.start(scenario);
  await tab(page, 'Compare').click();
  await button(page, 'Duplicate and edit').click();
  await typeInto(page, 'Variant name', 'More tills');
  await expect(page.getByRole('button', { name: /^Variant:.*More tills/ })).toBeVisible();
  await (await mapSheet(page, scenario)).click([80, 5]);
  await typeInto(page, 'Serves at once', '12');

  await tab(page, 'Compare').click();
  const [verdict, finding] = [page.getByRole('region', { name: 'The verdict' }), page.getByTestId('finding')];
  await expect(finding).toContainText(/^Schedules alone cannot tell which is better: they overload Far Bakery\./);
  await button(verdict, 'Walk both').click();
  await expect(finding).toContainText(/^With “More tills”, the average trip is 1 min \d+ s shorter/);
  await expect(verdict).toContainText('From runs 1 and 2');
  await expect(verdict.getByRole('button', { name: /^Walk/ })).toHaveCount(0);
  const words = await finding.innerText();
  expect(words.replace(/\s+/g, ' ')).toBe(studio.footfall('compare', studio.projectPath, '--crowd').finding);

  await runFromPalette(page, 'Export a report');
  const report = (await exportTo(studio, 'report.html')).replace(/<\/?span[^>]*>/g, '');
  expect(report).toContain(`class="first">${words.split('\n')[0]}<`);
  await verdict.getByText('As planned').click();
  await expect(finding).toContainText('nothing changes for any of the 12 people');
});
