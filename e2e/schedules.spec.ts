import type { Page } from '@playwright/test';
import { errandStreet } from './support/errand-street.ts';
import { expect, test } from './support/studio.ts';
import { choose, typeInto } from './support/window.ts';

const timelineOf = (page: Page) => page.getByRole('listbox', { name: 'Timeline' });

test('a designer learns who does what, why, and how to help those who cannot', async ({ studio }) => {
  const page = await studio.start(errandStreet());
  await page.getByRole('tab', { name: 'Schedules' }).click();
  const rows = timelineOf(page).getByRole('option');
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const day = inspector.getByRole('list', { name: 'Schedule', exact: true });

  await test.step('groups narrow the rows', async () => {
    await choose(page, 'Group by', 'Same tasks and places');
    const groups = page.getByRole('list', { name: 'Groups of schedules' }).getByRole('button');
    await expect(groups).toHaveText([/^60%.*effort 200.*Bank/, /^30%.*effort 380.*Cash machine/, /^10%.*No schedule/]);
    await groups.nth(1).click();
    await expect(rows).toHaveText([/^Late #1/, /^Late #2/, /^Late #3/]);
    await rows
      .first()
      .getByText('Late #1')
      .click({ modifiers: ['Shift'] });
    await page.getByRole('button', { name: 'Clear filters' }).click();
  });

  await test.step('why this, beside a pinned person', async () => {
    await rows.getByText('Early #1').click();
    await expect(day).toContainText('Get cash · Bank');
    await expect(inspector.getByRole('list', { name: 'Next best schedules' })).toContainText(/\+180.*Cash machine/);
    await expect(inspector.getByRole('figure', { name: 'Effort of the pinned people' })).toContainText(
      'Early #1200Late #1380',
    );
    await inspector.getByRole('button', { name: 'The three planners' }).click();
    await expect(inspector.getByRole('list', { name: 'Planners' }).getByRole('listitem')).toContainText([
      'Exact',
      'Paper',
      'Reactive',
    ]);
  });

  await test.step('leaving later', async () => {
    // The bank is 100 s away, and lets nobody in after 16:10.
    await expect(inspector.getByRole('list', { name: 'Best schedule by departure' })).toContainText(
      /16:08:2[01]Cash machine/,
    );
    await timelineOf(page).locator('[data-kind="departure"]').hover();
    await page.mouse.down();
    await page.mouse.move(1000, 800, { steps: 3 });
    await page.mouse.up();
    await expect(day).toContainText('Get cash · Cash machine');
    await typeInto(page, 'Try leaving at', '16h05');
    await expect(day).toContainText(/^16:05.*Get cash · Bank/);
    expect((await studio.stored()).populations[0].leave).toBe('16:00');
  });

  await test.step('why not, and its fix', async () => {
    await choose(page, 'Show', 'Without a schedule');
    await rows.getByText('Clerks #1').click();
    await expect(inspector.getByRole('list', { name: 'Constraints that clash' })).toContainText('16:10');
    await inspector.locator('.person-fix').first().click();
    await expect(day).toContainText('Pay in · Bank');
    await expect(page.getByRole('region', { name: 'Dock' })).toContainText('Nobody matches');
  });

  await test.step('the run lies under the plan', async () => {
    await page.getByRole('button', { name: 'Clear filters' }).click();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('tab', { name: 'Crowd', selected: true })).toBeVisible();
    await page.getByRole('tab', { name: 'Schedules' }).click();
    await expect(page.getByText('Run 1 under the plan')).toBeVisible();
    await choose(page, 'Sort', 'By delay in the run');
    // Six people come at once to a bank with two counters.
    await expect(rows.first().locator('[data-kind="actual"] [data-kind="queue"]')).toHaveCount(1);
    await rows
      .first()
      .getByText(/^Early/)
      .click();
    await expect(inspector).toContainText(/later than planned\..* Queued for/);
  });
});

test('the timeline reaches the last of 100,000 people while holding a few rows', async ({ studio }) => {
  const page = await studio.start(errandStreet({ early: 99_999, late: 1, clerks: 0 }));
  await page.getByRole('tab', { name: 'Schedules' }).click();
  const rows = timelineOf(page).getByRole('option');
  await rows.first().hover({ timeout: 120_000 });
  await page.mouse.wheel(0, 24 * 50_000);
  await expect(rows.getByText('Early #50001')).toBeInViewport();
  await rows.getByText('Early #50001').click();
  await page.keyboard.press('End');
  await expect(timelineOf(page).getByRole('option', { name: /^Late #1/, selected: true })).toBeInViewport();
  expect(await rows.count()).toBeLessThan(30);
});
