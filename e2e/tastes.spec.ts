import { sentenceIn, stepNamed } from './support/authoring.ts';
import { errandStreet } from './support/errand-street.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { showView, typeInto } from './support/window.ts';

test('a designer makes people differ, and sees why one of them chose as they did', async ({ studio }) => {
  const scenario = errandStreet({ early: 20, late: 0, clerks: 0 });
  const [cash, train] = scenario.activities[0].root.children;
  scenario.activities[0].root.children = [
    { kind: 'repeat', min: 2, max: 2, children: [cash] },
    { kind: 'repeat', min: 0, max: 1, children: [{ kind: 'task', task: 'deposit' }] },
    train,
  ];
  scenario.places[1].hours = undefined;
  scenario.map.streets = [
    {
      id: 'mill',
      name: 'Mill Lane',
      path: [
        [20, 0],
        [80, 0],
      ],
    },
  ];
  const page = await studio.start(scenario);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });

  const sheet = await mapSheet(page, scenario);
  await sheet.click([290, 0]);
  await sheet.fill('Attraction', '3');
  await expect(inspector).toContainText('no effect until a kind of people has a taste');
  await page.getByRole('treeitem', { name: 'Mill Lane' }).click();
  await sheet.fill('Traffic', '0.8');

  await showView(page, 'People');
  await page.getByRole('treeitem', { name: 'adult' }).click();
  await typeInto(page, 'Taste for places', '200');
  await expect(inspector).toContainText('half as many of them for every 139 m more to walk');
  await typeInto(page, 'Liking for shop fronts', '30');
  await expect(inspector).toContainText('Would walk 130 m past shops rather than 100 m past none.');

  await showView(page, 'Activities');
  await stepNamed(page, 'Repeat').click();
  await page.getByRole('checkbox', { name: 'Different places each time' }).click();
  await stepNamed(page, 'Optional').click();
  await typeInto(page, 'Share of people who do it', '40');
  await expect(sentenceIn(page)).toHaveText(
    'Get cash 2 times at different places, then pay in (40% of people), then take the train.',
  );
  await expect(stepNamed(page, 'Optional').locator('.step-share')).toHaveText(/^[2-6]\d%$/);

  await showView(page, 'Schedules');
  await page.getByRole('listbox', { name: 'Timeline' }).getByText('Early #1', { exact: true }).click();
  const likings = inspector.getByRole('list', { name: 'Likings' });
  await expect(likings.getByRole('listitem')).toHaveCount(2);
  await expect(likings).toContainText('Their favourite of 2 places');
  expect((await studio.stored()).map.streets[0].traffic).toBe(0.8);
  await expect
    .poll(async () => (await studio.stored()).archetypes[0])
    .toMatchObject({ taste: 200, routes: { shopFronts: 0.3 } });
});
