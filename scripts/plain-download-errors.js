// Loaded before Electron's installer, which waits minutes for an answer and then prints "fetch failed" and a stack.
const PATIENCE_SECONDS = 30;

const plainFetch = globalThis.fetch;

/** @type {(error: Error) => NodeJS.ErrnoException} */
const rootCause = (error) => (error.cause instanceof Error ? rootCause(error.cause) : error);

Error.stackTraceLimit = 0;

/** @type {typeof fetch} */
const explainingFetch = async (url, options) => {
  const waiting = new AbortController();
  const giveUp = () => waiting.abort(new Error(`no answer in ${PATIENCE_SECONDS} seconds`));
  const timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000);
  try {
    return await plainFetch(url, { ...options, signal: waiting.signal });
  } catch (error) {
    const { message, code } = rootCause(/** @type {Error} */ (error));
    throw new Error(`${new URL(String(url)).host} cannot be reached: ${message || code}`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
};

globalThis.fetch = explainingFetch;
