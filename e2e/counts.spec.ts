import { COUNTED_STREETS_CSV, countedStreets } from '../core/scenario/testing/counted-streets.ts';
import { expect, test } from './support/studio.ts';
import { showView } from './support/window.ts';

test('counts are loaded, shown and fitted to, and the fit is one undo step', async ({ studio }) => {
  const page = await studio.start(countedStreets());
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const withinTwo = inspector.getByRole('table', { name: 'Agreement' }).getByRole('row', { name: /factor of 2/ });
  await showView(page, 'Compare');
  await page.getByRole('tab', { name: 'Counts' }).click();
  await studio.pickFile(studio.write('counts.csv', COUNTED_STREETS_CSV), () =>
    page.getByRole('button', { name: 'Load counts…' }).click(),
  );
  await expect(inspector).toContainText(/1 site is on no street.*Field/);
  await page.getByLabel('Counted sites', { exact: true }).getByText('East 40').click();
  await expect(inspector).toContainText('1,200 counted and 150 predicted');
  await expect(inspector.getByRole('img', { name: 'This site’s day' })).toBeVisible();

  await inspector.getByRole('button', { name: 'Fit to the counts' }).click();
  await expect(inspector.getByRole('table', { name: 'At sites left out' })).toContainText('Nearby shops');
  await inspector.getByRole('button', { name: 'Apply the fit' }).click();
  await expect(withinTwo).toContainText('100%');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(withinTwo).not.toContainText('100%');
  const stored = await studio.stored();
  expect(stored.populations).toEqual(countedStreets().populations);
  expect(stored.counts).toHaveLength(9);
});
