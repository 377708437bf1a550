import { rectangle } from '../core/common/geometry.ts';
import { walkScenario } from '../core/crowd/experiments/layouts.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { runFromPalette, typeInto } from './support/window.ts';

const hall = () =>
  walkScenario(rectangle(0, 0, 30, 12), [{ count: 60, from: rectangle(1, 1, 12, 11), to: rectangle(27, 0, 30, 12) }]);

test('a line of gates is drawn; a variant has two more, and Compare tells of the shorter wait', async ({ studio }) => {
  const page = await studio.start(hall());
  const sheet = await mapSheet(page, hall());
  await page.keyboard.press('g');
  await sheet.drag([15, 0], [15, 12]);
  await sheet.fill('Gates to east', '1');
  await expect(page.getByText('4 gates, for at most 100 people a minute.')).toBeVisible();

  await page.getByRole('tab', { name: 'Compare', exact: true }).click();
  await page.getByRole('button', { name: 'Duplicate and edit' }).click();
  await typeInto(page, 'Variant name', 'More gates');
  const variant = await mapSheet(page, hall());
  await page.keyboard.press('v');
  await variant.click([15, 1.5]);
  await variant.fill('Gates to east', '3');
  await expect.poll(async () => (await studio.stored('More gates')).map.doors).toHaveLength(6);

  await page.getByRole('tab', { name: 'Compare', exact: true }).click();
  await page.getByRole('button', { name: 'Walk both' }).click();
  const finding = page.getByTestId('finding');
  await expect(finding).toContainText(/Queueing falls/);
  // Two gates take 72 s over 60 people, and four take 36 s: the mean wait falls by about 18 s.
  const [, before, after] = /Queueing falls from (\d+) s to (\d+) s/.exec(await finding.innerText()) ?? [];
  expect(Number(before) - Number(after)).toBeGreaterThan(12);
  expect(Number(before) - Number(after)).toBeLessThan(24);

  await page.getByRole('tab', { name: 'Crowd', exact: true }).click();
  await page.getByRole('treeitem', { name: /^Gate 1\s*waits/ }).click();
  await expect(page.getByText('Mean wait')).toBeVisible();
});

test('a street and a door are made signals, and the door one-way', async ({ studio }) => {
  const scenario = hall();
  scenario.map.walls = [
    {
      id: 'wall',
      path: [
        [15, 0],
        [15, 12],
      ],
    },
  ];
  scenario.map.doors = [{ id: 'door', from: [15, 5], to: [15, 7] }];
  const page = await studio.start(scenario);
  const sheet = await mapSheet(page, scenario);
  await sheet.click([15, 5.5]);
  await page.getByRole('checkbox', { name: 'One-way, to east' }).click();
  await sheet.fill('Seconds for each person', '1,5');
  await page.getByRole('checkbox', { name: 'Opens and closes in a cycle' }).click();
  await sheet.fill('Closed for', '20');
  await runFromPalette(page, 'Signal');
  await sheet.drag([22, 0], [22, 12]);
  await sheet.fill('Open for', '10');
  await expect
    .poll(() => studio.stored())
    .toMatchObject({
      map: { doors: [{ oneWay: true, service: 1.5 }] },
      events: [{ cycle: { seconds: 50, open: 30 } }, { cycle: { seconds: 70, open: 10 } }],
    });
});
