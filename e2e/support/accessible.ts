import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Every rule in the light theme; in the dark one only contrast can differ. */
export async function expectAccessible(page: Page, where: string) {
  // What is being computed is dimmed on purpose.
  await expect(page.locator('.stale, [aria-busy="true"], [role="progressbar"]')).toHaveCount(0);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Electron cannot open the blank page in which axe would otherwise gather its results.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const faults = serious.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
    );
    expect.soft(faults, `${where}, ${colorScheme}`).toEqual([]);
  }
}
