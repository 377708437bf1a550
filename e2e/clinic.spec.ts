import { buildClinic } from '../resources/examples/clinic/clinic.ts';
import { stepNamed } from './support/authoring.ts';
import { mapSheet } from './support/map-sheet.ts';
import { expect, test } from './support/studio.ts';
import { choose, showView, typeInto } from './support/window.ts';

test('a clinic is given a shared queue, a waiting area, durations that vary and appointments', async ({ studio }) => {
  const bare = buildClinic();
  delete bare.map.queues;
  for (const place of bare.places) delete place.queue;
  bare.populations[0].leave = '08:00';
  const page = await studio.start(bare);
  const sheet = await mapSheet(page, bare);
  const queues = async () => (await studio.stored()).places.flatMap(({ id, queue }) => (queue ? `${id} ${queue}` : []));

  await sheet.map.focus();
  await page.keyboard.press('q');
  for (const corner of [
    [9, 3],
    [6, 3],
    [6, 7],
    [4, 7],
  ])
    await sheet.click(corner);
  await page.keyboard.press('Enter');
  await expect.poll(queues).toEqual(['desk-1 queue-1', 'desk-2 queue-1']);
  expect((await studio.stored()).map.queues[0].path[0][0]).toBeCloseTo(4, 0);

  await page.getByRole('button', { name: 'More tools' }).click();
  await page.getByRole('menuitem', { name: 'Waiting area' }).click();
  await sheet.drag([14, 7], [22, 11]);
  await expect.poll(queues).toContain('room-2 waiting-area-1');
  await choose(page, 'Add a place that it serves', 'Blood tests');
  await expect.poll(queues).toContain('blood-tests waiting-area-1');

  await showView(page, 'Activities');
  await stepNamed(page, 'See the doctor').click();
  await typeInto(page, 'Duration', '2-4 min');
  await typeInto(page, 'Earliest start', 'slot - 5 min');
  await typeInto(page, 'Latest start', '+90 min');
  await expect
    .poll(async () => (await studio.stored()).activities[0].root.children[1].window)
    .toEqual(['slot-00:05', 'leave+01:30']);
  expect((await studio.stored()).tasks[1].duration).toEqual({ uniform: [120, 240] });

  await showView(page, 'People');
  await page.getByRole('treeitem', { name: 'Patients of room 1' }).click();
  await choose(page, 'When they set off', 'Before an appointment');
  await typeInto(page, 'Time between slots', '12 min');
  await typeInto(page, 'Time before the slot', '5-10 min');
  await expect
    .poll(async () => (await studio.stored()).populations[0].leave)
    .toEqual({ slots: { first: '08:00', every: 720 }, before: { uniform: [300, 600] } });
});
