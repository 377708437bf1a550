import type { Locator, Page } from '@playwright/test';
import { generatedTownXml } from '../core/bench/generated-town.ts';
import { clinic } from '../core/formats/import/testing/clinic.ts';
import { cottage, dxf, line, UNIT_CODES } from '../core/formats/import/testing/dxf-writer.ts';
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

type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** The middle of a view that is fitted to a box shows the box's middle, and the scale follows from the margins. */
async function moveTo(page: Page, view: string, box: Box, [x, y]: [number, number]) {
  const frame = await page.getByRole('application', { name: view }).boundingBox();
  if (!frame) throw new Error(`${view} is not shown`);
  const margin = Math.min(56, frame.width / 12, frame.height / 12);
  const scale = Math.min(
    (frame.width - 2 * margin) / (box[2] - box[0]),
    (frame.height - 2 * margin) / (box[3] - box[1]),
  );
  await page.mouse.move(
    frame.x + frame.width / 2 + (x - (box[0] + box[2]) / 2) * scale,
    frame.y + frame.height / 2 - (y - (box[1] + box[3]) / 2) * scale,
  );
}

test('two plans on a sheet are picked as storeys, and a click gives a line its role', async ({ studio }) => {
  const page = await studio.start();
  const screen = line('Sketch', [5, 3.15], [5, 7]);
  const sheet = studio.write('sheet.dxf', dxf([...clinic(), ...clinic({ at: [30, 0], isUpstairs: true }), screen]));
  await studio.pickFile(sheet, () => page.getByRole('button', { name: /^Import/ }).click());
  await expect(page.getByText('The sheet has 2 separate plans')).toBeVisible();
  await expect(importButton(page)).toBeDisabled();

  const drag = async (view: string, box: Box, ...path: [number, number][]) => {
    await moveTo(page, view, box, path[0]);
    await page.mouse.down();
    await moveTo(page, view, box, path[path.length - 1]);
    await page.mouse.up();
    await expect(importButton(page)).toBeEnabled();
  };
  const whole: Box = [0, 0, 48, 10];
  await drag('Sheet', whole, [9, 5]);
  await drag('Sheet', whole, [28, -2], [49, 12]);
  const storeys = page.getByRole('region', { name: 'Storeys' });
  await expect(storeys).toContainText('Level 1A box on the sheet');
  await storeys.getByRole('button', { name: 'Set the common point of Ground floor' }).click();
  for (const x of [0, 30]) await drag('Sheet', whole, [x - 0.1, -0.1]);
  await expect(storeys).toContainText('aligned by their common point');
  await page.getByRole('radio', { name: 'Result' }).click();
  await drag('Preview', [-2.5, -2.5, 20.5, 12.5], [5, 5.5]);
  await expect(page.getByRole('region', { name: 'Picked line' })).toContainText('A line on Sketch');
  await choose(page, 'Role of this line', /^Counters$/);
  await importButton(page).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect
    .poll(async () => (await studio.stored()).map)
    .toMatchObject({ floors: [{}, {}], connectors: [{ kind: 'stairs' }], counters: [{ from: [5, 3.15], to: [5, 7] }] });
});

test('a revised drawing takes the place of the earlier one, and its people stay', async ({ studio }) => {
  const project = studio.path('clinic.footfall.json');
  studio.footfall('import', studio.write('clinic.dxf', dxf(clinic())), '-o', project, '--populate', '30');
  const page = await studio.start(project);
  const before = await studio.stored();
  await studio.pickFile(studio.write('clinic.dxf', dxf(clinic({ partition: 9 }))), () =>
    runFromPalette(page, 'Import a map'),
  );
  await expect(page.getByRole('checkbox', { name: 'Replace the earlier drawing' })).toBeChecked();
  await importButton(page).click();
  await expect(page.getByRole('region', { name: 'Read' })).toContainText('Places that were kept');
  await expect.poll(async () => (await studio.stored()).map.obstacles).not.toEqual(before.map.obstacles);
  const after = await studio.stored();
  expect([after.populations, after.map.doors, after.map.areas.length]).toEqual([
    before.populations,
    before.map.doors,
    1,
  ]);
});
