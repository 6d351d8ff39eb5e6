// The entry of every utility process.
import { toFailure, traceOf } from './failure';
import { OPERATIONS } from './operations';
import type { Request, Response } from './protocol';
import type { Update } from './update';

const respond = (response: Response) => process.parentPort.postMessage(response);

async function perform({ id, name, input }: Request): Promise<void> {
  const operation = OPERATIONS[name] as (input: unknown, send: (update: Update) => void) => Promise<unknown>;
  try {
    const output = await operation(input, (update) => respond({ id, type: 'update', update }));
    respond({ id, type: 'done', output });
  } catch (error) {
    respond({ id, type: 'failed', failure: toFailure(error), trace: traceOf(error) });
  }
}

process.parentPort.on('message', ({ data }) => void perform(data));
