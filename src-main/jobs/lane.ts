import { utilityProcess, type UtilityProcess } from 'electron';
import { log } from '../app/log';
import type { Failure } from '../app/views';
import { builtPath } from '../assets';
import { CANCELLED, FailureError } from './failure';
import type { Input, OperationName, Output, Request, Response } from './protocol';
import type { Update } from './update';

interface Call {
  resolve(output: unknown): void;
  reject(error: Error): void;
  onUpdate?(update: Update): void;
}

/** An idle process may still hold a large table. */
const IDLE_MS = 5 * 60_000;

/**
 * A utility process that starts when it is needed. It keeps nothing that cannot be read again from the workspace, so
 * cancelling is killing it, and a crash costs only the calls under way.
 */
export class Lane {
  private child?: UtilityProcess;
  private readonly calls = new Map<number, Call>();
  private nextId = 0;
  private idleTimer?: NodeJS.Timeout;

  /** `work` names what it does, to start a sentence. */
  constructor(
    private readonly name: string,
    private readonly work: string,
    private readonly stopsWhenIdle = true,
  ) {}

  call<Name extends OperationName>(
    name: Name,
    input: Input<Name>,
    onUpdate?: (update: Update) => void,
  ): Promise<Output<Name>> {
    clearTimeout(this.idleTimer);
    return new Promise((resolve, reject) => {
      const request: Request = { id: this.nextId++, name, input };
      (this.child ??= this.start()).postMessage(request);
      this.calls.set(request.id, { resolve, reject, onUpdate });
    });
  }

  /** Fails the calls under way at once. */
  stop(failure: Failure = CANCELLED): void {
    const { child } = this;
    this.child = undefined;
    if (child && !child.kill()) child.once('spawn', () => child.kill());
    for (const call of this.calls.values()) call.reject(new FailureError(failure));
    this.calls.clear();
  }

  private start(): UtilityProcess {
    // Its output is dropped because an uncaught error would print data values.
    const child = utilityProcess.fork(builtPath('utility.cjs'), [], {
      serviceName: `NVSD ${this.name}`,
      stdio: 'ignore',
    });
    child.on('message', (response: Response) => this.receive(response));
    child.on('exit', (code) => {
      if (this.child !== child) return;
      log(`The ${this.name} process ended with code ${code}`);
      this.child = undefined;
      this.stop({
        kind: 'crash',
        message: `${this.work} stopped unexpectedly, perhaps for lack of memory. Your project is as it was. Close other programs and try again.`,
      });
    });
    return child;
  }

  private receive(response: Response): void {
    const call = this.calls.get(response.id);
    if (!call) return;
    if (response.type === 'update') return call.onUpdate?.(response.update);

    this.calls.delete(response.id);
    if (this.stopsWhenIdle && this.calls.size === 0) this.idleTimer = setTimeout(() => this.stop(), IDLE_MS);
    if (response.type === 'done') return call.resolve(response.output);
    if (response.failure.kind === 'bug') log(`Fault in the ${this.name} process: ${response.trace}`);
    call.reject(new FailureError(response.failure));
  }
}
