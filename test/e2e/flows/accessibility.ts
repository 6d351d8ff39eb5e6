import { AxeBuilder } from '@axe-core/playwright';
import { expect } from 'vitest';
import type { App } from '../support/app';

async function violations(app: App, theme: 'light' | 'dark', rules?: string[]) {
  await app.call('app:set-theme', { theme });
  await app.page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
  const axe = new AxeBuilder({ page: app.page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${theme}, ${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}

/** Of the screen in view. The themes differ in nothing but colour, so the dark one needs only the rules on colour. */
export async function expectAccessible(app: App): Promise<void> {
  const dark = await violations(app, 'dark', ['color-contrast', 'link-in-text-block']);
  expect([...dark, ...(await violations(app, 'light'))]).toEqual([]);

  const alternatives = await app.page
    .locator('canvas')
    .evaluateAll((charts) =>
      charts.map((chart) => chart.closest('[role=img]')?.getAttribute('aria-label') ?? ''),
    );
  expect(alternatives.filter((text) => text.length < 30)).toEqual([]);
}
