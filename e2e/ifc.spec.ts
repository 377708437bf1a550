import { mkdirSync } from 'node:fs';
import { officeIfc } from '../core/formats/import/testing/ifc-office.ts';
import { venueFiles } from '../core/formats/import/testing/venue.ts';
import { runCrowd } from './support/crowd.ts';
import { expect, test } from './support/studio.ts';
import { typeInto } from './support/window.ts';

test('an IFC office is imported, and the people upstairs walk down its stairs and out', async ({ studio }) => {
  const page = await studio.start();
  await studio.pickFile(studio.write('office.ifc', officeIfc({ unit: 'mm' })), () =>
    page.getByRole('button', { name: /^Import/ }).click(),
  );
  await typeInto(page, 'People to add', '24');
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  const report = page.getByRole('dialog', { name: 'Imported office.ifc' });
  await expect(report.getByRole('region', { name: 'Left out' })).toContainText('flat roofs');
  await report.getByRole('button', { name: 'Done' }).click();

  const { map, places, populations } = await studio.stored();
  expect(map.connectors).toMatchObject([{ kind: 'stairs' }]);
  const isUpstairs = ({ from }) => places.find(({ id }) => id === from.place).floor === 'level-1';
  expect(populations.filter(isUpstairs).reduce((sum, { count }) => sum + count, 0)).toBe(12);

  await runCrowd(page);
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(/Finished24/);
});

test('a folder of IMDF is dropped on the window', async ({ studio }) => {
  mkdirSync(studio.path('station'));
  for (const [name, text] of Object.entries(venueFiles())) studio.write(`station/${name}`, text);
  const page = await studio.start();
  await expect(page.getByRole('button', { name: /^Import/ })).toBeVisible();
  // Only the browser itself can drop a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [studio.path('station')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Read' })).toContainText('Places (Bakery)');
  expect((await studio.stored()).map.floors.map(({ name }) => name)).toEqual(['Rez', 'Gallery']);
});
