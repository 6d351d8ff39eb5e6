export interface HelpTopic {
  readonly id: string;
  readonly title: string;
  /** Plain text. The first paragraph is the short answer. */
  readonly paragraphs: readonly string[];
  /** Terms and what they mean, after the paragraphs. */
  readonly terms?: readonly (readonly [term: string, meaning: string])[];
}
