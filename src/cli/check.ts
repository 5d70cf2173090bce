import { type CheckSettings, check } from '../tools/check/check.js';
import { nameOf, readHelpFile, readText, withPlaces } from './help-file.js';

/** `synopt check`. It gives the exit status. */
export async function checkFiles(helpPath: string, pagePaths: string[], settings: CheckSettings): Promise<number> {
  const file = await readHelpFile(helpPath);
  const pages = new Map<string, string>();
  for (const path of pagePaths) pages.set(nameOf(path), await readText(path));
  const { checked, failures } = withPlaces(file, () => check(file.help, Object.fromEntries(pages), settings));

  const reports = failures.map(({ page, line, text, message }) => {
    return `${page === undefined ? file.place({ line }) : `${page}:${line}`}: ${text}\n  ${message}\n`;
  });
  const count = `${checked} command ${checked === 1 ? 'line' : 'lines'}`;
  process.stdout.write(`${reports.join('')}Checked ${count}: ${failures.length || 'none'} failed.\n`);
  return failures.length > 0 ? 1 : 0;
}
