import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessible.ts';
import { errandStreet } from './support/errand-street.ts';
import { expect, test } from './support/studio.ts';
import { chooseFromMenu, runFromPalette } from './support/window.ts';

const goTo = (page: Page, view: string) =>
  page.getByRole('tablist', { name: 'Views' }).getByRole('tab', { name: view }).click();

test('axe finds nothing serious in any view, in either theme', async ({ studio }) => {
  const page = await studio.start(errandStreet());
  await chooseFromMenu(page, 'Variant', 'Duplicate as a new variant…');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Variant: Variant 2' }).waitFor();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('tab', { name: 'Crowd', selected: true })).toBeVisible();
  await goTo(page, 'Schedules');
  await expect(page.getByText('Run 1 under the plan')).toBeVisible();
  await page.getByRole('button', { name: 'Pause' }).click();

  for (const view of ['Schedules', 'Map', 'Activities', 'People', 'Crowd', 'Compare']) {
    await goTo(page, view);
    await expectAccessible(page, view);
  }
  for (const thing of ['Cash machine', 'Pay in', 'adult', 'Clerks']) {
    await runFromPalette(page, thing);
    await expectAccessible(page, `The inspector of ${thing}`);
  }
  await goTo(page, 'Schedules');
  await page.getByRole('listbox', { name: 'Timeline' }).getByRole('option').first().click();
  await page.keyboard.press('p');
  await expect(page.getByRole('list', { name: 'Schedule', exact: true })).toBeVisible();
  await expectAccessible(page, 'A person');
});

test('axe finds nothing serious on the welcome page or in the dialogs', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  await expectAccessible(page, 'Welcome');
  await page.getByRole('button', { name: /^New project/ }).click();
  await expect(page.getByRole('tab', { name: 'Map', selected: true })).toBeVisible();
  for (const keys of ['ControlOrMeta+k', 'ControlOrMeta+,', '?']) {
    await page.keyboard.press(keys);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page, `The dialog of ${keys}`);
    await page.getByRole('dialog').focus();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
});
