// The messages between the main process and a utility process.
import type { Failure } from '../app/views';
import type { Operations } from './operations';
import type { Update } from './update';

export type OperationName = keyof Operations;
export type Input<Name extends OperationName> = Parameters<Operations[Name]>[0];
export type Output<Name extends OperationName> = Awaited<ReturnType<Operations[Name]>>;

export interface Request {
  readonly id: number;
  readonly name: OperationName;
  readonly input: unknown;
}

export type Response = { readonly id: number } & (
  | { readonly type: 'update'; readonly update: Update }
  | { readonly type: 'done'; readonly output: unknown }
  | { readonly type: 'failed'; readonly failure: Failure; readonly trace: string }
);
