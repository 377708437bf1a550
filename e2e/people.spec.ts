import { afterWork } from '../core/scenario/edits/testing/after-work.ts';
import { emptyScenario } from '../core/scenario/scenario.ts';
import { expectAccessible } from './support/accessible.ts';
import { dragTo, pointIn } from './support/authoring.ts';
import { expect, test } from './support/studio.ts';
import { choose, showView, typeInto } from './support/window.ts';

test('a population gets a mix, a drawn curve, arrivals from a file and the map’s edges', async ({ studio }) => {
  const page = await studio.start(afterWork());
  const stored = async () => (await studio.stored()).populations[0];
  await showView(page, 'People');
  await page.getByRole('treeitem', { name: 'parents' }).click();
  const sampled = page.getByRole('table', { name: 'A sample of people' }).getByRole('button');
  await page.getByRole('textbox', { name: 'How many' }).click();
  await page.keyboard.type('7');
  await expect(sampled).toHaveCount(7);
  await page.keyboard.press('Escape');
  await expect(sampled).toHaveCount(4);

  await choose(page, 'Add an activity to the mix', 'Buy food');
  await typeInto(page, 'Weight of Buy food', '3');
  await expect(page.getByText('75%')).toBeVisible();
  await choose(page, 'When they set off', /curve/);
  const curve = page.getByRole('img', { name: 'Departures over the day' });
  await dragTo(page, await pointIn(curve, 0.5, 0.5), await pointIn(curve, 0.6, 0.3));
  await page.mouse.up();
  await expect.poll(async () => (await stored()).leave).toHaveProperty('curve.length', 4);

  const importing = () => page.getByRole('button', { name: 'Import arrivals' }).click();
  await studio.pickFile(studio.write('bad.csv', 'time,count\nsoon,3'), importing);
  await expect(page.getByRole('alert')).toContainText('bad.csv: line 2, column "time"');
  await studio.pickFile(studio.write('trains.csv', 'Arrival;People\n4:05 pm;12\n16h15;8'), importing);
  await expect(sampled).toHaveCount(20);
  await page.getByRole('checkbox', { name: 'Enter at the map’s edges' }).click();
  await expect(page.getByRole('cell', { name: 'West edge' }).first()).toBeVisible();
  await expect.poll(stored).toMatchObject({
    count: 20,
    activityMix: [
      ['way-home', 1],
      ['food', 3],
    ],
    leave: {
      timetable: [
        { time: '16:05', count: 12 },
        { time: '16:15', count: 8 },
      ],
    },
  });
  await expectAccessible(page, 'An editor of people');
});

test('an archetype is exported to another project, whose bare plan is walked after two clicks', async ({ studio }) => {
  let page = await studio.start(afterWork());
  await showView(page, 'People');
  await page.getByRole('treeitem', { name: 'parent', exact: true }).click();
  await page.getByRole('button', { name: 'Vary from person to person: Effort of waiting' }).click();
  await choose(page, 'How it varies', 'Evenly between two');
  await typeInto(page, 'Highest', '2');
  await expect(page.getByRole('dialog').getByText('Would walk 78 m further to save a minute’s wait.')).toBeVisible();
  await expectAccessible(page, 'An editor of people');
  await page.getByRole('button', { name: 'More for this archetype' }).click();
  const file = studio.path('parent.people.json');
  await studio.answerDialog(file, () => page.getByRole('menuitem', { name: 'Export to a file' }).click());
  await expect(page.getByText('Exported to')).toBeVisible();

  page = await studio.start(studio.write('bare.footfall.json', { ...emptyScenario(), map: afterWork().map }));
  await showView(page, 'People');
  const map = page.getByRole('application');
  for (const across of [0.2, 0.8]) await page.mouse.click(...(await pointIn(map, across)));
  await page.getByRole('button', { name: 'Add people who walk there' }).click();
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await studio.pickFile(file, () => page.getByRole('menuitem', { name: 'Import archetypes' }).click());
  await expect.poll(async () => (await studio.stored()).archetypes[1]?.waitCost).toEqual({ uniform: [0, 2] });
  const { agents } = studio.footfall('schedule', studio.projectPath);
  expect(agents.map(({ status }: { status: string }) => status)).toEqual(new Array(100).fill('planned'));
});

test('observed schedules are compared, and a fit is applied', async ({ studio }) => {
  const scenario = afterWork();
  scenario.populations[0].activity = 'food';
  scenario.archetypes[0] = {
    ...scenario.archetypes[0],
    unknownPlaces: [],
    placeEffort: { mall: { uniform: [0, 150] } },
  };
  const page = await studio.start(scenario);
  await showView(page, 'People');
  await showView(page, 'Against observations');
  const rows = ['16:00', '16:30'].flatMap((time) => [
    `parents leave=${time},mall-1,2`,
    `parents leave=${time},bank-1 > bakery-1 > butcher-1,8`,
  ]);
  const file = studio.write('seen.csv', ['setup,visits,count', ...rows].join('\n'));
  await studio.pickFile(file, () => page.getByRole('button', { name: 'Load observed schedules' }).click());
  const { setups, fit } = studio.footfall('representativeness', studio.projectPath, file, '--fit');
  const setup = page.getByRole('region', { name: 'parents leave=16:00' });
  await expect(setup).toContainText(`${Math.round(100 * setups[0].intersection)}% in common`);
  await expect(setup.getByRole('img', { name: /^Observed/ })).toHaveAccessibleName(
    /bank-1 → bakery-1 → butcher-1: 80%/,
  );

  await page.getByRole('button', { name: 'Fit the archetypes' }).click();
  await expect(page.getByText('Left out of the fit', { exact: true })).toBeVisible();
  await expect(page.getByRole('table', { name: 'What the fit changes' }).getByRole('row').nth(1)).toBeVisible();

  await expectAccessible(page, 'A fit');
  await page.getByRole('button', { name: 'Apply the fit' }).click();
  expect(fit.archetypes).not.toEqual(scenario.archetypes);
  await expect.poll(async () => (await studio.stored()).archetypes).toEqual(fit.archetypes);
});
