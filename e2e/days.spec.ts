import { generatedTownXml } from '../core/bench/generated-town.ts';
import { runCrowd } from './support/crowd.ts';
import { expect, test } from './support/studio.ts';
import { choose, chooseFromMenu, showView, typeInto } from './support/window.ts';

test('a town is imported with a Saturday’s people, and gets more of them without a dead end', async ({
  studio,
  page,
}) => {
  await studio.pickFile(studio.write('town.osm', generatedTownXml(3)), () =>
    page.getByRole('button', { name: /^Import/ }).click(),
  );
  await typeInto(page, 'People to add', '20');
  await typeInto(page, 'Date', '2026-03-14');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Left out' })).toContainText('The school run: it is not a working day');
  await page.getByRole('button', { name: 'Done' }).click();
  await runCrowd(page);
  await expect(page.getByText(/One body is one planned person: 20 walk here/)).toBeVisible();

  const newest = async () => (await studio.stored()).populations.at(-1);
  await showView(page, 'People');
  await page.getByRole('tab', { name: 'Quick start' }).click();
  await choose(page, 'Which people', 'Evenings out');
  await typeInto(page, 'People in the day', '30');
  await page.getByRole('button', { name: 'Replace the day’s people' }).click();
  await expect.poll(newest).toMatchObject({ name: 'Evenings out', count: 30 });

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Tourist/ }).click();
  await page.getByRole('button', { name: 'Add people of this kind' }).click();
  await expect.poll(newest).toMatchObject({ name: 'Visitors (Tourist)', archetype: 'tourist' });
  await choose(page, 'Where they start', 'Any bakery');
  await expect.poll(async () => (await studio.stored()).archetypes.at(-1)?.own?.bakery).toEqual({ bakery: 1 });

  await chooseFromMenu(page, 'Project', 'Scenario settings…');
  await typeInto(page, 'Date', '2026-03-10');
  await page.getByRole('dialog').getByRole('button', { name: 'Replace the day’s people' }).click();
  const names = async () => (await studio.stored()).populations.map(({ name }) => name);
  await expect.poll(names).toEqual(expect.arrayContaining(['Visitors (Tourist)', 'To school']));
});
