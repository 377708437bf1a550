import type { Page } from '@playwright/test';
import { centreOf } from '../core/common/bounds.ts';
import { type Bounds, boundsOf, rectangle, roundedPoint } from '../core/common/geometry.ts';
import type { Point } from '../core/scenario/map.ts';
import { parseScenario } from '../core/scenario/parse.ts';
import type { Scenario } from '../core/scenario/scenario.ts';
import { emptyScenario } from '../core/scenario/scenario.ts';
import { type MapSheet, mapSheet } from './support/map-sheet.ts';
import { expect, type StudioUnderTest, test } from './support/studio.ts';

/** A hall with a bakery in a room of its own, and somebody who crosses the hall to buy bread. */
function hall(): Scenario {
  const map = {
    areas: [
      { id: 'hall', outline: rectangle(0, 0, 40, 24), wallThickness: 0.2 },
      { id: 'shop', outline: rectangle(4, 14, 12, 20), wallThickness: 0.2 },
    ],
    doors: [{ id: 'door', from: [7, 14], to: [9, 14] }],
  };
  return parseScenario({
    ...emptyScenario('Hall'),
    map,
    tasks: [{ id: 'bread', duration: 60 }],
    placeTypes: [{ id: 'bakery', tasks: ['bread'] }, { id: 'entrance' }],
    places: [
      { id: 'bakery', type: 'bakery', at: [8, 17] },
      { id: 'entrance', type: 'entrance', at: [8, 2] },
    ],
    activities: [{ id: 'errand', root: { kind: 'task', task: 'bread' } }],
    archetypes: [{ id: 'walker', paces: [{ id: 'walk', speed: 1.3, cost: 1 }] }],
    populations: [
      { id: 'buyers', archetype: 'walker', activity: 'errand', count: 1, from: { place: 'entrance' }, leave: '16:00' },
    ],
  });
}

async function openHall(studio: StudioUnderTest): Promise<[Page, MapSheet]> {
  const page = await studio.start(hall());
  return [page, await mapSheet(page, hall())];
}

const eventually = <Part>(studio: StudioUnderTest, read: (scenario: Scenario) => Part) =>
  expect.poll(async () => read(await studio.stored()), { intervals: [30, 100] });

const shopBox = ({ map }: Scenario): Bounds => boundsOf(map.areas[1].outline);

test('moves, resizes, rotates and reshapes a room, a step for each gesture', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await sheet.drag([5, 18], [15, 16]);
  await eventually(studio, (now) => [shopBox(now), now.map.doors[0].from, now.places[0].at]).toEqual([
    { minX: 14, minY: 12, maxX: 22, maxY: 18 },
    [17, 12],
    [18, 15],
  ]);
  await sheet.drag([22, 18], [26, 20]);
  await eventually(studio, shopBox).toEqual({ minX: 14, minY: 12, maxX: 26, maxY: 20 });

  await sheet.hold([15, 18], [25, 8]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await page.keyboard.press('Shift+ArrowDown');
  await eventually(studio, shopBox).toEqual({ minX: 14, minY: 11, maxX: 26, maxY: 19 });

  const [x, y] = sheet.screen([20, 19]);
  await page.mouse.move(x, y - 22);
  await page.mouse.down();
  await page.keyboard.down('Shift');
  await sheet.hover([10, 15.5]);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await eventually(studio, shopBox).toEqual({ minX: 16, minY: 9, maxX: 24, maxY: 21 });

  await sheet.click([18, 19], { clickCount: 2 });
  await sheet.drag([20, 9], [20, 6]);
  await eventually(studio, (now) => now.map.areas[1].outline).toContainEqual([20, 6]);
  await page.keyboard.press('Delete');
  await eventually(studio, (now) => now.map.areas[1].outline.length).toBe(4);

  for (let step = 0; step < 6; step++) await page.keyboard.press('Control+z');
  await eventually(studio, (now) => now).toEqual(hall());
});

test('selects with a marquee, arranges, copies and says what a deletion takes', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await page.keyboard.press('i');
  for (const at of [
    [20, 4],
    [24, 6],
    [34, 8],
  ] as Point[])
    await sheet.click(at);
  await page.keyboard.press('Escape');
  await sheet.drag([18, 2], [37, 10]);
  await expect(page.getByRole('heading', { name: '3 selected' })).toBeVisible();
  await page.getByRole('button', { name: 'Align top' }).click();
  await page.getByRole('button', { name: 'Distribute across' }).click();
  const columns = ({ map }: Scenario): Point[] =>
    map.obstacles.map(({ outline }) => roundedPoint(centreOf(boundsOf(outline))));
  await eventually(studio, columns).toEqual([
    [20, 8],
    [27, 8],
    [34, 8],
  ]);

  await sheet.click([5, 18]);
  await page.keyboard.press('Control+c');
  await sheet.click([8, 17], { button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await sheet.click([8, 2]);
  await page.keyboard.press('Delete');
  await expect(page.getByRole('dialog')).toContainText('“buyers” will need another place');
  await page.getByRole('button', { name: 'Cancel' }).click();

  await page.getByRole('button', { name: /^Project:/ }).click();
  await page.getByRole('menuitem', { name: 'New project' }).click();
  await expect(page.getByRole('button', { name: 'Draw a room' })).toBeVisible();
  await sheet.map.focus();
  await page.keyboard.press('Control+v');
  await eventually(studio, (now) =>
    [now.map.areas, now.map.doors, now.places, now.tasks].map((list) => list.map(({ id }) => id)),
  ).toEqual([['shop'], ['door'], ['bakery'], ['bread']]);
});

test('lets a pinned person follow a drag, and sets hours on the grid', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await expect(async () => {
    await sheet.click([8, 8]);
    await page
      .getByRole('region', { name: /^Probe/ })
      .getByRole('button', { name: 'Pin' })
      .click({ timeout: 1000 });
  }).toPass();
  const probe = page.getByRole('region', { name: /^Probe/ });
  await expect(probe).toContainText('15 m');
  await sheet.hold([5, 18], [5, 12]);
  await expect(probe).toContainText('−6 m');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(probe).toContainText('15 m');

  await sheet.click([8, 17]);
  const grid = page.getByRole('img', { name: 'Week grid' });
  await grid.scrollIntoViewIfNeeded();
  const { width, height } = (await grid.boundingBox()) ?? { width: 0, height: 0 };
  const cell = (row: number, hour: number) => ({ x: (width * hour) / 24, y: (height * (row + 0.5)) / 8 });
  await grid.dragTo(grid, { sourcePosition: cell(0, 7), targetPosition: cell(4, 13) });
  await eventually(studio, (now) => now.places[0].hours).toBe('Mo-Fr 07:00-13:00');
  await expect(probe).toContainText('No schedule');
});

test('draws, splits and joins a roadmap, and goes back to the derived one', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await page.getByRole('button', { name: 'Turn into a drawn one' }).click();
  await eventually(studio, (now) => now.map.roadmap?.edges.length ?? 0).toBeGreaterThan(2);
  await page.getByRole('button', { name: 'Back to derived' }).click();

  await page.keyboard.press('n');
  for (const at of [
    [16, 4],
    [36, 4],
    [36, 12],
  ] as Point[])
    await sheet.click(at);
  await page.keyboard.press('Enter');
  await page.keyboard.press('v');
  await sheet.click([26, 4], { clickCount: 2 });
  await sheet.drag([36, 4], [36, 12]);
  await sheet.click([20, 4]);
  await page.getByRole('checkbox', { name: 'One way' }).click();
  await sheet.fill('Width', '2,5');
  await eventually(studio, (now) => now.map.roadmap?.edges).toEqual([
    { from: 'node-1', to: 'node-4', oneWay: true, width: 2.5 },
    { from: 'node-4', to: 'node-3' },
  ]);
});

/** One page, 200 by 100 points, with a line on it. Readers rebuild the table of offsets that it lacks. */
const PDF = `%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 200 100] /Contents 4 0 R>> endobj
4 0 obj <</Length 20>> stream
20 20 160 60 re S   
endstream endobj
trailer <</Root 1 0 R>>
%%EOF`;

test('scales a PDF underlay by two points, and refuses a file that is none', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  const trace = (): Promise<void> => page.getByRole('button', { name: 'Trace an image or a PDF' }).click();
  await studio.pickFile(studio.write('notes.pdf', 'not a plan'), trace);
  await expect(page.getByRole('alert')).toContainText('notes.pdf: it is not a PDF that can be read');
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await studio.pickFile(studio.write('plan.pdf', PDF), trace);
  await eventually(studio, (now) => now.map.underlays.length).toBe(1);
  const [{ metresPerPixel }] = (await studio.stored()).map.underlays;
  await sheet.click([10, 10]);
  await sheet.click([30, 10]);
  await page.getByRole('textbox', { name: 'Real length in metres' }).fill('60 m');
  await page.keyboard.press('Enter');
  await eventually(studio, (now) => now.map.underlays[0].metresPerPixel / metresPerPixel).toBeCloseTo(3, 1);
});

test('zooms about the pointer, pans, and measures in metres throughout', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await sheet.hover([8, 17]);
  await page.mouse.wheel(0, -300);
  await page.keyboard.down('Space');
  await sheet.drag([20, 10], [30, 5]);
  await page.keyboard.up('Space');
  await sheet.click([18, 12]);
  await expect(page.getByRole('heading', { name: 'bakery', exact: true })).toBeVisible();

  await page.keyboard.press('Shift+1');
  await page.keyboard.press('m');
  await sheet.drag([0, 0], [4, 14]);
  await expect(page.getByRole('status').filter({ hasText: '14.56 m' })).toBeVisible();
  expect(await studio.stored()).toEqual(hall());
});

test('a drag that is held at the edge pans the view, and takes its load along', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await sheet.hold([8, 2], [50, 2]);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
  });
  await page.mouse.up();
  await eventually(studio, ({ places }) => places[1].at[0]).toBeGreaterThan(55);
});

test('a door is closed from its menu, and opened again in the inspector', async ({ studio }) => {
  const [page, sheet] = await openHall(studio);
  await sheet.click([7.3, 14], { button: 'right' });
  await page.getByRole('menu').getByText('Closed from the start').click();
  await eventually(studio, ({ events }) => events).toMatchObject([{ change: 'close', target: { door: 'door' } }]);
  await page.getByRole('checkbox', { name: 'Closed from the start' }).click();
  await eventually(studio, ({ events }) => events).toEqual([]);
});
