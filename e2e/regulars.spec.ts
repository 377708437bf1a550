import { twoBakeries } from '../core/scenario/testing/two-bakeries.ts';
import { runCrowd } from './support/crowd.ts';
import { expect, test } from './support/studio.ts';
import { choose, chooseFromMenu, showView, typeInto } from './support/window.ts';

test('regulars learn to use the far bakery, and their schedules say what they expected', async ({ studio }) => {
  const page = await studio.start(twoBakeries());
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const groups = page.getByRole('list', { name: 'Groups of schedules' }).getByRole('button');
  await showView(page, 'Schedules');
  await choose(page, 'Group by', 'Same tasks and places');
  await expect(groups).toHaveText([/^100%.*Near bakery/]);

  await chooseFromMenu(page, 'Project', 'Scenario settings…');
  await typeInto(page, 'Days', '6');
  await page.getByRole('button', { name: 'Done' }).click();
  await runCrowd(page);
  await expect(inspector.getByRole('table', { name: 'Days' }).getByRole('row')).toHaveCount(7);
  expect((await studio.stored()).settings).toEqual({ days: 6 });

  await showView(page, 'Schedules');
  await expect(inspector).toContainText('These are the schedules of day 6 of run 1');
  await expect(groups).toHaveCount(2);
  await groups.filter({ hasText: 'Far bakery' }).click();
  await page
    .getByRole('listbox', { name: 'Timeline' })
    .getByRole('option')
    .last()
    .getByText(/^all #/)
    .click();
  await expect(inspector).toContainText(/They last planned on day [2-6], and expected/);
  await expect(inspector.getByRole('list', { name: 'Next best schedules' })).toContainText(
    /in the queue at Near bakery/,
  );
});
