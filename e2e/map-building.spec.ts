import { boundsOf } from '../core/common/geometry.ts';
import type { Point } from '../core/scenario/map.ts';
import { emptyScenario } from '../core/scenario/scenario.ts';
import { runCrowd } from './support/crowd.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { typeInto } from './support/window.ts';

test('a two-floor building is drawn with pointer and keys, walked through, and undone to nothing', async ({
  studio,
}) => {
  const page = await studio.start(emptyScenario());
  const sheet = await mapSheet(page, emptyScenario());
  const { keyboard } = page;

  await keyboard.press('r');
  await sheet.drag([4, 4], [34, 22]);
  await keyboard.press('d');
  await sheet.click([4.1, 8]);
  await keyboard.press('p');
  await page.getByRole('button', { name: 'Entrance' }).click();
  await sheet.click([4.2, 8.2]);
  await keyboard.press('w');
  await sheet.click([10, 4]);
  await sheet.hover([10, 8]);
  await keyboard.type('12,5');
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await keyboard.press('s');
  await sheet.drag([16, 8], [24, 8]);

  await keyboard.press('PageUp');
  await keyboard.press('r');
  for (const corner of [
    [4, 4],
    [34, 4],
    [20, 12],
  ] as Point[])
    await sheet.click(corner);
  await keyboard.press('Backspace');
  for (const corner of [
    [34.2, 22.1],
    [4, 22],
    [4, 4],
  ] as Point[])
    await sheet.click(corner);
  await sheet.click([26, 16]);
  await sheet.hover([30, 20]);
  await keyboard.type('8x6\n');
  await keyboard.press('d');
  await sheet.click([30, 15.9]);
  await keyboard.press('p');
  await page.getByRole('button', { name: 'Bakery' }).click();
  await sheet.click([30, 19]);

  await expect.poll(async () => (await studio.stored()).places.length).toBe(2);
  const { map, places } = await studio.stored();
  expect(map.areas.map(({ outline, floor }) => [floor, boundsOf(outline), outline.length])).toEqual([
    [undefined, { minX: 4, minY: 4, maxX: 34, maxY: 22 }, 4],
    ['floor-1', { minX: 4, minY: 4, maxX: 34, maxY: 22 }, 4],
    ['floor-1', { minX: 26, minY: 16, maxX: 34, maxY: 22 }, 4],
  ]);
  expect(map.walls[0].path.flat()).toEqual([10, 4, 10, 16.5]);
  expect(places.flatMap(({ at }) => at)).toEqual([4, 8, 30, 19]);

  await page.getByRole('tab', { name: 'People' }).click();
  await typeInto(page, 'Number of people', '12');
  for (const [end, place] of [
    ['From A', /^Entrance 1/],
    ['To B', /^Bakery 1/],
  ] as const) {
    await page.getByRole('combobox', { name: end }).click();
    await page.getByRole('option', { name: place }).click();
  }
  await page.getByRole('button', { name: 'Add people who walk there' }).click();
  await runCrowd(page);
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(/Finished\s*12/);

  await page.getByRole('tab', { name: 'Map' }).click();
  const undo = page.getByRole('button', { name: /^Undo/ });
  while (await undo.isEnabled()) await keyboard.press('Control+z');
  await expect.poll(() => studio.stored()).toEqual(emptyScenario());
  await expect(page.getByRole('button', { name: 'Draw a room' })).toBeVisible();
});
