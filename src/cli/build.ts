import { type BuildSettings, build } from '../tools/build.js';
import { Failure } from './failure.js';
import { nameOf, readHelpFile, readText, withPlaces } from './help-file.js';

/** A built module is some twenty times as long as its help text. */
const mostBytes = 2 ** 28;

/** `synopt build`. Given the path of a module that was built before, it prints nothing and compares. */
export async function buildFile(path: string, settings: BuildSettings, builtPath: string | null): Promise<number> {
  const file = await readHelpFile(path);
  if (file.firstHole) {
    const problem = 'This value is only known when the program runs, and a built module holds a fixed text.';
    throw new Failure(`${file.firstHole}: ${problem} Write it out in the text.`);
  }
  const source = withPlaces(file, () => build(file.help, settings));
  if (builtPath === null) process.stdout.write(source);
  else if (withPlainLineEnds(await readText(builtPath, mostBytes)) !== source.trimEnd()) {
    const command = `synopt build${settings.js ? ' --js' : ''}`;
    throw new Failure(`${nameOf(builtPath)}: It is not what "${command}" writes for ${nameOf(path)}. Build it again.`);
  }
  return 0;
}

/** git may have checked the module out with other line ends. */
function withPlainLineEnds(text: string): string {
  return text.replaceAll('\r\n', '\n').trimEnd();
}
