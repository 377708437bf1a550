import { readFileSync } from 'node:fs';
import { errandStreet } from './support/errand-street.ts';
import { expect, test } from './support/studio.ts';
import { chooseFromMenu, runFromPalette, typeInto } from './support/window.ts';

test('the tour opens an example, and keys, palette and clock drive the window', async ({ page }) => {
  await page.getByRole('button', { name: 'Take the tour' }).click();
  const tour = page.getByRole('dialog', { name: 'Tour' });
  await tour.getByRole('button', { name: 'Next' }).click();
  await expect(tour).toContainText('2 of 5');
  await tour.getByRole('button', { name: 'Skip the tour' }).click();
  await expect(page.getByText('Planned routes of')).toBeVisible();

  await page.keyboard.press('Alt+3');
  await expect(page.getByRole('tab', { name: 'People', selected: true })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('dark');
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Play or pause');
  await page.keyboard.press('Escape');

  const clock = page.getByRole('textbox', { name: 'Clock' });
  await typeInto(page, 'Clock', '4:30 pm');
  await page.keyboard.press('Escape');
  await page.keyboard.press('.');
  await expect(clock).toHaveValue('16:31:00');
  await page.keyboard.press('k');
  await expect(clock).not.toHaveValue('16:31:00');
  await page.getByRole('button', { name: 'Pause' }).click();

  await runFromPalette(page, 'About Footfall');
  await page.getByText(/^react-dom /).click();
  await expect(page.locator('details[open]')).toContainText('Permission is hereby granted');
});

test('settings, revisions and variants survive saving, closing and opening', async ({ studio }) => {
  const page = await studio.start(errandStreet());
  await chooseFromMenu(page, 'Variant', 'Name this revision…');
  await typeInto(page, 'Revision name', 'As drawn');

  await chooseFromMenu(page, 'Project', 'Scenario settings…');
  await typeInto(page, 'End of the day', '3 pm');
  await expect(page.getByRole('alert')).toContainText('The day must end after it starts');
  await typeInto(page, 'End of the day', '18h30');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect.poll(async () => (await studio.stored()).day.end).toBe('18:30');

  await chooseFromMenu(page, 'Variant', 'Duplicate as a new variant…');
  await typeInto(page, 'Variant name', 'Long day');
  await expect(page.getByRole('button', { name: 'Variant: Long day' })).toBeVisible();
  await chooseFromMenu(page, 'Variant', 'Revisions…');
  await page.getByRole('button', { name: 'Restore As drawn' }).click();
  await expect.poll(async () => (await studio.stored()).day.end).toBe('16:40');

  await studio.answerDialog(studio.path('street.footfall'), () => page.keyboard.press('ControlOrMeta+s'));
  await expect(page.getByRole('button', { name: 'Saved' })).toBeVisible();
  await chooseFromMenu(page, 'Project', 'Close the project');
  await page.getByRole('button', { name: /street\.footfall/ }).click();
  await chooseFromMenu(page, 'Variant', 'Long day');

  const exported = studio.path('long.footfall.json');
  await studio.answerDialog(exported, () => chooseFromMenu(page, 'Project', 'Export', 'Export the scenario as JSON…'));
  await expect(page.getByText('Exported the scenario.')).toBeVisible();
  expect(JSON.parse(readFileSync(exported, 'utf8')).day.end).toBe('18:30');

  await chooseFromMenu(page, 'Variant', 'Delete the variant…');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Variant: Original' })).toBeVisible();
});

test('a dropped scenario opens, and its problem stops a run until it is fixed', async ({ page }) => {
  async function drop(name: string, text: string) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], fileName));
        return transfer;
      },
      [name, text],
    );
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }
  await drop('notes.docx', '');
  await expect(page.getByRole('alert')).toContainText('notes.docx is not a kind of file that opens here');
  await page.getByRole('button', { name: 'Dismiss' }).click();

  const scenario = errandStreet({ early: 1, late: 0, clerks: 0 });
  scenario.places[1].hours = 'whenever it suits';
  await drop('street.footfall.json', JSON.stringify(scenario));
  await expect(page.getByRole('button', { name: '1 problem' })).toBeVisible();
  await page.getByRole('tab', { name: 'People' }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const problem = page.getByRole('list', { name: 'Problems' }).getByRole('listitem').filter({ hasText: 'Bank' });
  await problem.getByRole('button', { name: 'Remove these hours' }).click();
  await expect(problem).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(problem).toHaveCount(1);
  await problem.getByRole('button').first().click();
  await expect(page.getByRole('tab', { name: 'Map', selected: true })).toBeVisible();
});
