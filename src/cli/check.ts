import { type CheckSettings, check, type Remark } from '../tools/check/check.js';
import { nameOf, readHelpFile, readText, refuseSharedInput, withPlaces } from './help-file.js';

/** `synopt check`. It gives the exit status. */
export async function checkFiles(helpPath: string, pagePaths: string[], settings: CheckSettings): Promise<number> {
  refuseSharedInput([helpPath, ...pagePaths]);
  const file = await readHelpFile(helpPath);
  const pages = new Map<string, string>();
  for (const path of pagePaths) pages.set(nameOf(path), await readText(path));
  const { checked, failures, deprecations } = withPlaces(file, () =>
    check(file.help, Object.fromEntries(pages), settings),
  );

  const heading = ({ page, line, text }: Remark) =>
    `${page === undefined ? file.place({ line }) : `${page}:${line}`}: ${text}`;
  const lines = [
    ...deprecations.map((remark) => `${heading(remark)}\n  warning: ${remark.message}`),
    ...failures.map((remark) => `${heading(remark)}\n  ${remark.message}`),
    `Checked ${checked} command ${checked === 1 ? 'line' : 'lines'}: ${failures.length || 'none'} failed.`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return failures.length > 0 ? 1 : 0;
}
