// Simulations for every kind of outcome: `npm run bench -- kinds [DATA SETS] [noise|planted|follow-up|calibration|speed]`.
import { analyse, predict } from '../../src-core';
import { setUp } from '../../src-core/analysis/plan';
import { fitProcedure } from '../../src-core/analysis/procedure';
import { mean } from '../../src-core/math/vectors';
import { KINDS, SHAPES, survivalColumns } from '../support/outcome-kinds';
import { draws, plainTable } from '../support/plain-table';

const [count = '100', ...parts] = process.argv.slice(2);
const seeds = Array.from({ length: Number(count) }, (_, i) => 1000 + i);
const percent = (hits) => `${(100 * mean(hits.map(Number))).toFixed(0)}%`;
const designs = Object.entries(KINDS).filter(([name]) => name !== 'continuous' && name !== 'binary');

function select(columns, input) {
  const { settings, roles } = setUp(plainTable(columns), { outcome: 'y', ...input });
  return fitProcedure(roles.dataset, undefined, settings, { seed: 1 }).selection.selected;
}

/** Normal, skewed and yes-or-no candidates in turn. */
const mixed = (bystanders) =>
  Object.fromEntries(
    Object.entries(bystanders).map(([name, x], j) => [
      name,
      x.map([Number, Math.exp, (v) => Number(v > 0.5)][j % 3]),
    ]),
  );

const PARTS = {
  noise() {
    for (const [name, { settings, draw }] of designs) {
      const cells = [
        [200, 8],
        [200, 40],
        [400, 300],
      ].map(([rows, candidates]) => {
        const empty = seeds.map((seed) => {
          const { random, column, bystanders } = draws(seed, rows);
          return (
            select(
              {
                ...mixed(bystanders(candidates)),
                ...draw(
                  column(() => 0),
                  random,
                ),
              },
              settings,
            ).length === 0
          );
        });
        return `${rows} × ${candidates}: ${percent(empty)}`;
      });
      console.log(`nothing selected in noise, ${name}: ${cells.join(', ')}`);
    }
  },

  planted() {
    for (const [name, { settings, draw }] of designs) {
      const found = seeds.map((seed) => {
        const { random, column, normal, bystanders } = draws(seed, 400);
        const x = { line: normal(), u: normal(), step: normal() };
        const scores = column(
          (row) => 0.5 * (SHAPES.line(x.line[row]) + SHAPES.u(x.u[row]) + SHAPES.step(x.step[row])),
        );
        return select({ ...x, ...mixed(bystanders(47)), ...draw(scores, random) }, settings);
      });
      const rates = Object.keys(SHAPES).map(
        (shape) => `${shape} ${percent(found.map((names) => names.includes(shape)))}`,
      );
      console.log(
        `found, ${name}: ${rates.join(', ')}; false share ${percent(found.flat().map((one) => !(one in SHAPES)))}`,
      );
    }
  },

  'follow-up'() {
    const found = seeds.map((seed) => {
      const { random, uniform, bystanders } = draws(seed, 500);
      const [entry, other] = [uniform(), uniform()];
      const outcome = survivalColumns(
        other.map(() => 0),
        random,
        { followUp: (row) => 8 - 7.5 * entry[row] },
      );
      return select({ entry, other, ...bystanders(4), ...outcome }, { time: 'time' });
    });
    for (const name of ['entry', 'other'])
      console.log(
        `selected, ${name}: ${found.filter((names) => names.includes(name)).length} of ${found.length}`,
      );
  },

  async calibration() {
    for (const rate of [0, 0.08]) {
      const errors = [];
      for (const seed of seeds.slice(0, 30)) {
        const { random, normal, bystanders } = draws(seed, 800);
        const x = normal();
        const outcome = survivalColumns(
          x.map((v) => 0.7 * v),
          random,
          { competing: (row) => rate * Math.exp(0.5 * x[row]) },
        );
        const input = {
          outcome: 'y',
          time: 'time',
          horizon: 10,
          validate: false,
          ...(rate > 0 && KINDS.competing.settings),
        };
        const result = await analyse(plainTable({ x, ...bystanders(3), ...outcome }), input);
        const at = [-1.5, 0, 1.5];
        const { values } = predict(
          result,
          plainTable({ x: at, noise0: [0, 0, 0], noise1: [0, 0, 0], noise2: [0, 0, 0] }),
        );
        const truth = (v) => {
          const [own, other] = [0.1 * Math.exp(0.7 * v), rate * Math.exp(0.5 * v)];
          return (own / (own + other)) * (1 - Math.exp(-10 * (own + other)));
        };
        const { x: grid, low, high } = result.selected.find(({ name }) => name === 'x').curve;
        errors.push([
          ...at.map((v, i) => values[i] - truth(v)),
          mean(grid.map((v, i) => Number(low[i] <= truth(v) && truth(v) <= high[i]))),
        ]);
      }
      const [a, b, c, covered] = errors[0].map((_, i) => mean(errors.map((each) => each[i])).toFixed(3));
      console.log(
        `competing hazard ${rate}: mean error of the risk at x = −1.5, 0, 1.5: ${a}, ${b}, ${c}; the band covers ${covered}`,
      );
    }
  },

  async speed() {
    async function timed(name, rows) {
      const { random, column, bystanders } = draws(1, rows);
      const x = bystanders(1000);
      const scores = column(
        (row) => 0.5 * (SHAPES.line(x.noise0[row]) + SHAPES.u(x.noise1[row]) + SHAPES.step(x.noise2[row])),
      );
      const table = plainTable({ ...x, ...KINDS[name].draw(scores, random) });
      const started = process.cpuUsage();
      await analyse(table, { outcome: 'y', ...KINDS[name].settings });
      return {
        seconds: process.cpuUsage(started).user / 1e6,
        megabytes: process.resourceUsage().maxRSS / 1024,
      };
    }
    await timed('continuous', 100);
    await timed('survival', 100);
    const [plain, survival, long] = [
      await timed('continuous', 400),
      await timed('survival', 400),
      await timed('survival', 4000),
    ];
    console.log(
      `400 × 1,000, validated: continuous ${plain.seconds.toFixed(1)} s, survival ${(survival.seconds / plain.seconds).toFixed(1)} times that`,
    );
    console.log(
      `ten times the rows: ${(long.seconds / survival.seconds).toFixed(1)} times the time, ${(long.megabytes / survival.megabytes).toFixed(1)} times the memory`,
    );
  },
};

for (const [name, run] of Object.entries(PARTS)) if (parts.length === 0 || parts.includes(name)) await run();
