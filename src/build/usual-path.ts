import { Session } from 'node:inspector/promises';
import { pathToFileURL } from 'node:url';

const usualHelp = `Greet someone.

Usage:
  greet all <name>... [--quiet]
  greet bye <name> [--times=<n>] [options]

Options:
  -t, --times=<n>  How often [default: 1].
  -q, --quiet      Say less.
  -l, --loud       In capitals.`;

/** The offsets of the functions that run while a built library is loaded and reads one usual command line. */
export async function calledOnUsualPath(file: string): Promise<Set<number>> {
  const url = pathToFileURL(file).href;
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const { compile } = await import(url);
  compile(usualHelp).parse(['bye', 'Ada', '--times', '2', '-l']);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const functions = result.find((script) => script.url === url)?.functions ?? [];
  return new Set(functions.flatMap(({ ranges: [whole] }) => (whole?.count ? whole.startOffset : [])));
}
