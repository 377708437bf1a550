import { platformScenario } from '../core/crowd/vehicles/testing.ts';
import { pick, sentenceIn } from './support/authoring.ts';
import { crowdDots, runCrowd, setClock } from './support/crowd.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { choose, showView } from './support/window.ts';

test('a train is drawn, given a timetable and caught, and the run says whom it left behind', async ({ studio }) => {
  const scenario = platformScenario({}, { count: 40 }, { count: 30, activity: 'arrive', name: 'Arrivals' });
  scenario.places.pop();
  scenario.activities[0].root = { kind: 'sequence', children: [] };
  const page = await studio.start(scenario);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const sheet = await mapSheet(page, scenario);
  await sheet.map.focus();
  await page.keyboard.press('y');
  await sheet.drag([0, 5], [120, 5]);
  await sheet.fill('Room for', '25');
  const table = 'Evening trains\n\nDeparture;Alighting;Destination\n5:05 pm;20;Coast\n17.08;4;City\n';
  await studio.pickFile(studio.write('trains.csv', table), () =>
    inspector.getByRole('button', { name: 'Import a timetable' }).click(),
  );
  await expect(inspector.getByRole('textbox', { name: 'Time of departure 2' })).toHaveValue('17:08');
  await choose(page, 'Add a population that gets off', 'Arrivals');
  await expect(inspector).toContainText('24 people');

  await showView(page, 'Activities');
  await page
    .getByRole('button', { name: /^Add a (first )?step/ })
    .first()
    .click();
  await pick(page, 'Catch the 17:05');
  await expect(sentenceIn(page)).toContainText('Catch the 17:05 Coast at Platform');
  await choose(page, 'Catches', 'The next train');
  await expect(sentenceIn(page)).toContainText('Catch the next train');

  await runCrowd(page);
  const rows = inspector.getByRole('table', { name: /^Departures from/ }).getByRole('row');
  await expect(rows.nth(1).getByRole('cell')).toHaveText(['17:05', '20', '25', '15', '0', /^0\.\d/]);
  await expect(rows.nth(2).getByRole('cell')).toHaveText(['17:08', '4', '15', '0', '0', /^0\.\d/]);
  await setClock(page, '17:06');
  const { pixels } = await crowdDots(page);
  await setClock(page, '17:04:19');
  await expect.poll(async () => (await crowdDots(page)).pixels).toBeGreaterThan(pixels + 5000);
});
