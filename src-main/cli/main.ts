import { Command, CommanderError } from 'commander';
import { VERSION } from '../../src-core/version';
import { InputError } from '../../src-core/work/errors';
import { setV8Flags } from '../threads/v8-flags';
import { registerCalculator } from './calculator';
import { registerEnrich } from './enrich';
import { registerInspect } from './inspect';
import { registerModules } from './modules';
import { printNote } from './output';
import { registerPath } from './path';
import { registerPredict } from './predict';
import { registerPrepare } from './prepare';
import { registerRun } from './run';
import { registerSimulate } from './simulate';
import { registerStudy } from './study';

const COMMANDS = [
  registerRun,
  registerPath,
  registerInspect,
  registerPrepare,
  registerPredict,
  registerCalculator,
  registerModules,
  registerEnrich,
  registerSimulate,
  registerStudy,
];

const USER_MISTAKE = 2;
const BUG = 1;

function createProgram(): Command {
  const program = new Command('nvsd')
    .description('Finds which of many measurements relate to an outcome, straight-line or not.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.')
    .configureOutput({ outputError: (message) => printNote(message.trimEnd().replace(/^error:/, 'nvsd:')) });
  for (const register of COMMANDS) register(program);
  return program;
}

function exitStatusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USER_MISTAKE;
  if (error instanceof InputError) {
    printNote(`nvsd: ${error.message}`);
    return USER_MISTAKE;
  }
  printNote('nvsd: This is a fault in NVSD, not in your data. Please report it with the lines below.');
  printNote(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return BUG;
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

setV8Flags();
createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitStatusFor(error)));
