import { setTimeout as pause } from 'node:timers/promises';
import { errorCode } from './file-error';

/** What Windows answers while a virus scanner, the indexer or OneDrive has a file open. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** Four seconds in all: a scanner lets go by then, and a person who has the file open must be told. */
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 400, 500, 500, 1000, 1000];

/** Tries again for as long as another program may be holding the file only briefly. */
export async function patiently<Result>(act: () => Promise<Result>): Promise<Result> {
  for (const wait of PAUSES_MS) {
    try {
      return await act();
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? '')) throw error;
      await pause(wait);
    }
  }
  return act();
}
