import { InputError } from '../../src-core/work/errors';

const NO_PERMISSION = 'you do not have permission. Check its permissions, or choose another place';
const IN_USE = 'another program is using it. Close it there and try again';
const FULL = 'the disk is full. Free some space, or choose another place';
const OUT_OF_REACH =
  'it may be stored only online (OneDrive, iCloud) or on a drive that is not connected. Connect and try again, or choose "Always keep on this device" for it';

const CAUSES: Partial<Record<string, string>> = {
  EACCES: NO_PERMISSION,
  // Windows also answers EPERM for a file that is open in Excel or a PDF viewer.
  EPERM: 'you do not have permission, or another program has it open. Close it, or choose another place',
  EBUSY: IN_USE,
  ETXTBSY: IN_USE,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: 'the file is too large for this disk. Choose another place',
  EROFS: 'the disk is read-only. Choose another place',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ELOOP: 'its links go round in a circle. Check the path',
  // Node has no name for the errors of Windows’ cloud files, nor for most of its network errors.
  UNKNOWN: OUT_OF_REACH,
  ETIMEDOUT: OUT_OF_REACH,
  EIO: 'the disk or the network drive did not answer. Check the connection and try again',
};

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

/** The system's refusal in the user's words. Any other error is returned as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = errorCode(error);
  if (code === undefined || !/^(E[A-Z]+|UNKNOWN|Unknown system error.*)$/.test(code)) return error;
  const absent = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  const cause =
    code === 'ENOENT' ? `${absent}. Check the path` : CAUSES[code.startsWith('Unknown') ? 'UNKNOWN' : code];
  return new InputError(`Cannot ${action} ${path}: ${cause ?? `the system answered ${code}`}.`, {
    cause: error,
  });
}
