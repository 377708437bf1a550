import { generatedTownXml } from '../core/bench/generated-town.ts';
import { pointBetween } from '../core/common/geometry.ts';
import { direction, leftOf, plus, times } from '../core/scenario/edits/map-geometry.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { showView, typeInto } from './support/window.ts';

const figureIn = (text: string): number => Number(text.replaceAll(',', '').replace('−', '-'));

test('on a Saturday a street is read by the hour and closed, and its shops lose trade', async ({ studio }) => {
  const page = await studio.start();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const cellsOf = (table: string, column: number) =>
    page.getByRole('table', { name: table, exact: true }).locator(`tbody td:nth-child(${column})`);
  await studio.pickFile(studio.write('town.osm', generatedTownXml(4)), () =>
    page.getByRole('button', { name: /^Import/ }).click(),
  );
  await typeInto(page, 'People to add', '300');
  await typeInto(page, 'Date', '2026-03-14');
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await button('Done').click();

  await showView(page, 'Compare');
  await showView(page, 'Footfall');
  const busiest = page.getByRole('treeitem').nth(1);
  await busiest.click();
  await expect(cellsOf('Over the day', 1)).toHaveText(['Here', 'Whole street']);
  const [here, whole] = (await cellsOf('Over the day', 2).allInnerTexts()).map(figureIn);
  const hours = (await cellsOf('By the hour', 2).allInnerTexts()).map(figureIn);
  expect(hours.filter(Boolean).length).toBeGreaterThan(6);
  expect(hours.reduce((sum, count) => sum + count)).toBe(here);
  await expect(busiest).toContainText(whole.toLocaleString('en'));
  await expect(page.getByText(/^From the schedules/)).toBeVisible();
  const [town, title] = [await studio.stored(), await busiest.innerText()];

  // The list has put the street in the middle of the map.
  await button('Back to the totals').click();
  await page.getByRole('application', { name: 'Map of footfall' }).click();
  await expect(cellsOf('Over the day', 1)).toHaveText(['Here', 'Whole street']);

  await showView(page, 'Side by side');
  await button('Duplicate and edit').click();
  await typeInto(page, 'Variant name', 'Street closed');
  await expect(page.getByRole('button', { name: /^Variant:.*Street closed/ })).toBeVisible();
  const ways = town.map.streets.filter(({ name }) => name === title.split('\n')[0]);
  const [, from, to] = ways[ways.length >> 1].path;
  const [middle, across] = [pointBetween(from, to), leftOf(direction(from, to))];
  const sheet = await mapSheet(page, town);
  await page.keyboard.press('x');
  await sheet.drag(plus(middle, times(across, 15)), plus(middle, times(across, -15)));

  await showView(page, 'Compare');
  const losers = page.getByRole('table', { name: 'Places that lose trade' });
  await expect(losers).toBeVisible();
  await page.getByText('By passers-by').first().click();
  const lost = figureIn((await cellsOf('Places that lose trade', 3).first().innerText()).split('\n')[0]);
  expect(lost).toBeLessThan(0);
  await losers.getByRole('button').first().click();
  await expect(cellsOf('Over the day', 1)).toHaveText(['Visits', 'Passers-by']);
  expect(figureIn(await cellsOf('Over the day', 4).nth(1).innerText())).toBe(lost);
});
