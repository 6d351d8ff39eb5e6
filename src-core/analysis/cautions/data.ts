import { kindOf } from '../../outcomes/kinds';
import { listNames, percent } from '../../outcomes/phrases';
import { followUpCautions } from '../../outcomes/question/cautions';
import type { Roles } from '../../prepare/roles';
import type { Table } from '../../table/table';
import type { Caution, Plan } from '../result';
import { mirrorsOutcome } from './leakage';

interface Facts extends Omit<Plan, 'cautions'> {
  readonly table: Table;
  readonly roles: Roles;
}

const SMALL_SAMPLE = 100;
const HEAVY_IMPUTATION = 0.05;
const MANY_ROWS_LOST = 0.1;
const MOST_WARNINGS = 4;

function nearlyTheOutcome({ roles: { dataset }, flow }: Facts): Caution | undefined {
  const dropped = new Set(flow.dropped.map(({ name }) => name));
  const columns = dataset.candidates
    .filter((candidate) => !dropped.has(candidate.name) && mirrorsOutcome(candidate, dataset))
    .map(({ name }) => name);
  if (columns.length === 0) return undefined;
  const [gives, it] = columns.length > 1 ? ['each give', 'one'] : ['gives', 'it'];
  return {
    code: 'nearly-the-outcome',
    message: `${listNames(columns)} ${gives} the outcome almost exactly. If ${it} was derived from the outcome, or the outcome from it, leave it out: it hides every other relation.`,
    columns,
  };
}

function ofFollowUp({ table, outcome, roles }: Facts): Caution[] {
  return followUpCautions({ table, outcome, unused: new Set(roles.unused.map(({ name }) => name)) });
}

function repeatedPatients({ table, roles, flow }: Facts): Caution | undefined {
  if (flow.groups !== undefined) return undefined;
  const repeats = table.columns.find((column) => {
    if (column.kind !== 'identifier') return false;
    const codes = roles.rowIndex.map((row) => column.codes[row]).filter((code) => code >= 0);
    return new Set(codes).size < codes.length;
  });
  return (
    repeats && {
      code: 'repeated-identifiers',
      message: `Some rows share their ${listNames([repeats.name])}, yet all are taken as independent. If they belong to the same patient, group by that column; otherwise evidence and performance are overstated.`,
      columns: [repeats.name],
    }
  );
}

/** Such as the logarithm of zero, in a column that takes part. The rows concerned are seldom a random few. */
function stepWarnings({ table, roles }: Facts): Caution | undefined {
  const unused = new Set(roles.unused.flatMap(({ name, reason }) => (reason === 'derived' ? [] : name)));
  const warnings = (table.preparation?.records ?? [])
    .flatMap((record) => record.warnings ?? [])
    .filter(({ column }) => !unused.has(column));
  if (warnings.length === 0) return undefined;
  const more = warnings.length > MOST_WARNINGS ? ' The data steps have further warnings.' : '';
  return {
    code: 'data-steps',
    message:
      warnings
        .slice(0, MOST_WARNINGS)
        .map(({ message }) => message)
        .join(' ') + more,
    columns: [...new Set(warnings.map(({ column }) => column))],
  };
}

function smallSample({ flow }: Facts): Caution | undefined {
  const count = flow.groups ?? flow.rowsAnalysed;
  if (count >= SMALL_SAMPLE) return undefined;
  return {
    code: 'small-sample',
    message: `With ${count} ${flow.groups === undefined ? 'rows' : 'patients'}, only strong effects can be found, and the estimates of shape and performance are imprecise.`,
  };
}

function rowsLost({ flow }: Facts): Caution | undefined {
  const lost = flow.rowsRead - flow.rowsAnalysed;
  if (lost <= MANY_ROWS_LOST * flow.rowsRead) return undefined;
  return {
    code: 'rows-lost',
    message: `${lost} of ${flow.rowsRead} rows (${percent(lost / flow.rowsRead)}) could not be analysed. If they differ from the rest, the result may not hold for them.`,
  };
}

export function heavyImputation({ flow }: Pick<Facts, 'flow'>): Caution | undefined {
  const heavy = flow.imputed
    .filter(({ count }) => count > HEAVY_IMPUTATION * flow.rowsAnalysed)
    .sort((a, b) => b.count - a.count);
  if (heavy.length === 0) return undefined;
  const columns = heavy.map(({ name }) => name);
  const ends = [heavy[heavy.length - 1], heavy[0]].map(({ count }) => percent(count / flow.rowsAnalysed));
  return {
    code: 'heavy-imputation',
    message: `${[...new Set(ends)].join(' to ')} of the values of ${listNames(columns)} are missing and filled in from similar rows. That weakens their curves, and the bands do not allow for it. The table of effects does.`,
    columns,
  };
}

function ofTheKind({ roles: { dataset }, outcome }: Facts): Caution[] {
  return kindOf(outcome).cautions(dataset.outcome, outcome);
}

/** What the data alone says about the limits of an analysis, gravest first. */
export function dataCautions(facts: Facts): Caution[] {
  const checks = [
    ofFollowUp,
    nearlyTheOutcome,
    repeatedPatients,
    stepWarnings,
    smallSample,
    ofTheKind,
    rowsLost,
    heavyImputation,
  ];
  return checks.flatMap((check) => check(facts) ?? []);
}
