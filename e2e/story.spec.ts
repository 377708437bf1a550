import { generatedTownXml } from '../core/bench/generated-town.ts';
import { street } from '../core/scenario/testing/street.ts';
import { crowdDots, runCrowd, setClock } from './support/crowd.ts';
import { expect, test } from './support/studio.ts';
import { choose, chooseFromMenu, typeInto } from './support/window.ts';

test('a town is imported, peopled, scheduled, walked, saved and reopened', async ({ studio, page }) => {
  const extract = studio.write('small-town.osm', generatedTownXml(3, 1));
  await studio.pickFile(extract, () => page.getByRole('button', { name: /^Import/ }).click());
  await choose(page, 'Which people', 'After-work errands');
  await typeInto(page, 'People to add', '60');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: 'Done' }).click();

  await page.getByRole('listbox', { name: 'Timeline' }).getByRole('option').first().click();
  const shownSchedule = page.getByRole('list', { name: 'Schedule', exact: true });
  await expect(shownSchedule).toContainText(/home/i);
  await page.keyboard.press('Escape');

  await runCrowd(page);
  await setClock(page, '16:20');
  await expect.poll(async () => (await crowdDots(page)).pixels).toBeGreaterThan(100);
  const saved = studio.path('town.footfall');
  await studio.answerDialog(saved, () => page.keyboard.press('Control+s'));
  await expect(page.getByRole('button', { name: /^Project: town/ })).toBeVisible();

  const again = await studio.start();
  await again.getByRole('button', { name: /^town/ }).click();
  await again.getByRole('tab', { name: 'Crowd' }).click();
  await setClock(again, '16:20');
  await expect.poll(async () => (await crowdDots(again)).pixels).toBeGreaterThan(100);

  const headless = studio.path('town.footfall.json');
  studio.footfall('import', extract, '-o', headless, '--populate', '60');
  expect(studio.footfall('schedule', saved)).toEqual(studio.footfall('schedule', headless));
  const { finished } = studio.footfall('simulate', headless);
  expect(finished).toBeGreaterThan(55);
  await expect(again.getByRole('complementary', { name: 'Inspector' })).toContainText(`Finished${finished}`);
});

test('after a crash an untitled project is back at its last edit', async ({ studio }) => {
  const page = await studio.start(street());
  await chooseFromMenu(page, 'Project', 'Scenario settings…');
  await typeInto(page, 'Name', 'Not lost');
  await expect.poll(async () => (await studio.stored()).name).toBe('Not lost');
  await studio.crash();

  const again = await studio.start();
  await expect(again.getByRole('button', { name: /^Project: Not lost/ })).toBeVisible();
  await expect(again.getByText('did not close properly')).toBeVisible();
});
