export type Direction = 'undo' | 'redo';

export interface Step<State> {
  /** Names the change, such as "Change outcome". */
  readonly label: string;
  /** The state to which taking this step leads. */
  readonly state: State;
}

const MOST_STEPS = 200;

export class History<State> {
  private readonly steps: Record<Direction, Step<State>[]> = { undo: [], redo: [] };

  record(label: string, before: State): void {
    this.steps.undo = [...this.steps.undo.slice(1 - MOST_STEPS), { label, state: before }];
    this.steps.redo = [];
  }

  next(direction: Direction): Step<State> | undefined {
    return this.steps[direction].at(-1);
  }

  /** Takes the next step, keeping the state that it leaves for the way back. */
  take(direction: Direction, current: State): void {
    const step = this.steps[direction].pop();
    if (step) this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, state: current });
  }
}
