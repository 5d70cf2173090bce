import { lint } from '../tools/index.js';
import type { Reading } from '../tools/reading.js';
import { Failure, wordsFor } from './failure.js';
import { readHelpFile } from './help-file.js';

/** `synopt lint`. It gives the exit status. A file that cannot be read does not keep the others from being checked. */
export async function lintFiles(paths: string[], reading: Reading): Promise<number> {
  let status = 0;
  for (const path of paths) {
    try {
      const { help, place, renumbered } = await readHelpFile(path);
      const lines = lint(help, reading).map(
        (finding) => `${place(finding)}: ${renumbered(finding.message)} [${finding.code}]\n`,
      );
      process.stdout.write(lines.join(''));
      if (lines.length > 0) status = 1;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      process.stderr.write(`${wordsFor(error)}\n`);
      status = 1;
    }
  }
  return status;
}
