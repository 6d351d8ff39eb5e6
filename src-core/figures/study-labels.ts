import type { Arm, Scenario, StudyDesign } from '../study/grid/design';
import { RIVAL_LABELS } from '../study/rivals/names';

/** Names the roughening and the step size only where the design varies them. */
export function armLabel({ method, roughening, stepSize }: Arm, design: StudyDesign): string {
  if (method !== 'published' && method !== 'refined') return RIVAL_LABELS[method];
  const parts = [`NVSD ${method}`];
  if (design.roughening.length > 1) parts.push(roughening === 'dcol' ? 'DCOL' : 'spline');
  if (design.stepSize.length > 1) parts.push(`step ${stepSize}`);
  return parts.join(', ');
}

export function scenarioLabel({ distribution, outcome, correlation }: Scenario): string {
  return `${distribution} predictors, ${outcome} outcome, ${correlation === 'identity' ? 'no' : correlation} correlation`;
}

const ERROR_LABELS: Readonly<Record<Scenario['outcome'], string>> = {
  continuous: 'NRMSE',
  binary: 'Error rate',
};

export function errorLabel({ outcome }: Scenario): string {
  return ERROR_LABELS[outcome];
}
