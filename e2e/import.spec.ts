import type { Locator, Page } from '@playwright/test';
import { generatedTownXml } from '../core/bench/generated-town.ts';
import { cottage, dxf, UNIT_CODES } from '../core/formats/import/testing/dxf-writer.ts';
import { expect, test } from './support/studio.ts';
import { choose, runFromPalette, typeInto } from './support/window.ts';

const importButton = (page: Page): Locator =>
  page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true });

test('a town is imported from the welcome page with its people, and a dropped list adds a place', async ({
  studio,
}) => {
  const page = await studio.start();
  await studio.pickFile(studio.write('town.osm', generatedTownXml(2)), () =>
    page.getByRole('button', { name: /^Import/ }).click(),
  );
  await typeInto(page, 'People to add', '40');
  await importButton(page).click();
  const report = page.getByRole('dialog', { name: 'Imported town.osm' });
  await expect(report).toContainText('with 40 people added');
  await expect(report.getByRole('region', { name: 'Read' })).toContainText('Places (Bakery)');
  await report.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByText('Planned routes of 40 people')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Name;Type;X;Y;Hours\nBean;Café;1,5;2;whenever'], 'places.csv'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await importButton(page).click();
  await expect(page.getByRole('region', { name: 'Repaired' })).toContainText('Bean: whenever');
  await expect.poll(async () => (await studio.stored()).places.at(-1)).toMatchObject({ name: 'Bean', type: 'cafe' });
});

test('a plan with wrong units is corrected, and goes onto a new floor as one undo step', async ({ studio }) => {
  const hall = studio.path('hall.footfall.json');
  studio.footfall('import', studio.write('hall.wkt', 'POLYGON ((0 0, 20 0, 20 9, 0 9))'), '-o', hall);
  const page = await studio.start(hall);
  const plan = studio.write('cottage.dxf', dxf(cottage(1 / 0.0254), { units: UNIT_CODES.mm }));
  await studio.pickFile(plan, () => runFromPalette(page, 'Import a map'));

  await expect(page.getByText(/says millimetres.*Which units/)).toBeVisible();
  await expect(importButton(page)).toBeDisabled();
  await page.getByRole('button', { name: 'Use inches' }).click();
  await choose(page, 'Into', /^A new floor on top$/);
  await choose(page, 'Role of A-DIMS', /^Counters$/);
  await importButton(page).click();
  await expect(page.getByRole('region', { name: 'Read' })).toContainText('10 m across, drawn in inches');
  await page.getByRole('button', { name: 'Done' }).click();

  const map = async () => (await studio.stored()).map;
  const upstairs = { floor: 'level-1' };
  await expect.poll(map).toMatchObject({
    floors: [{ id: 'ground' }, { id: 'level-1' }],
    doors: [upstairs, upstairs],
    counters: [upstairs],
  });
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(map).toMatchObject({ floors: [{ id: 'ground' }], areas: [{ id: 'area-1' }], doors: [] });
});

test('a damaged file is named with its line, and cannot be imported', async ({ studio }) => {
  const page = await studio.start();
  await studio.pickFile(studio.write('bad.wkt', 'POLYGON ((0 0,\n9 <b>'), () =>
    page.getByRole('button', { name: /^Import/ }).click(),
  );
  await expect(page.getByRole('dialog')).toContainText('bad.wkt: line 2, column 3: a number is expected');
  await expect(importButton(page)).toBeDisabled();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
});
