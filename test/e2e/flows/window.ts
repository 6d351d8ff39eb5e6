// The window as a user meets it: by role and by name.
import type { Locator, Page } from 'playwright-core';

export const button = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const tab = (page: Page, name: string) => page.getByRole('tab', { name });
export const answer = (page: Page) => page.getByRole('region', { name: 'The answer' });

export async function goToStep(page: Page, name: 'Data' | 'Question' | 'Results' | 'Report'): Promise<void> {
  await page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
  await page.getByRole('heading', { name, level: 1 }).waitFor();
}

export async function pickColumn(page: Page, picker: string, column: string): Promise<void> {
  await page.getByRole('combobox', { name: picker }).fill(column);
  await page.keyboard.press('Enter');
}

/** Waits for the outcome of long work, and throws the window's message as soon as the work fails. */
export async function outcomeOfWork(expected: Locator): Promise<void> {
  const failure = expected.page().getByRole('alert');
  await expected.or(failure).first().waitFor({ timeout: 170_000 });
  if (!(await expected.first().isVisible())) throw new Error(await failure.first().innerText());
}

/** Gives the answer's text. */
export async function run(page: Page): Promise<string> {
  await button(page, 'Find variables').click();
  await outcomeOfWork(answer(page));
  return answer(page).innerText();
}

/** The name and the shape on the card of each variable of the model. */
export function cards(page: Page): Promise<string[][]> {
  return page
    .getByRole('article')
    .filter({ hasText: 'Strength' })
    .evaluateAll((cards) => cards.map((card) => (card as HTMLElement).innerText.split(/\n+/, 2)));
}
