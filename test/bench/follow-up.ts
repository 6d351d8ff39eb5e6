// The level of the modules' test of a gene, where genes go with the length of follow-up: `npm run bench -- follow-up`.
import { falseAlarms } from '../support/follow-up-batches';

for (const hazard of [0.04, 0.08, 0.15, 0.5]) {
  const { events, atRisk, free } = falseAlarms({ sets: 1000, hazard });
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  console.log(
    `events ${percent(events)}: among those at risk ${percent(atRisk)}, shuffled freely ${percent(free)}`,
  );
}
