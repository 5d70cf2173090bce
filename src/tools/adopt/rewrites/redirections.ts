import type { Page } from '../page.js';

/** `> out.json`, `< <input>` or `[< in [> out]]`. The space after the sign tells it from a placeholder. */
const redirection =
  /(?<=^| )(?:(?:<|[12]?>>?) (?:<[^<>]+>|[\w./-]+(?= |$)(?! >$))|\[[<>] (?:[^[\]]|\[[^[\]]*\]){1,80}\])/g;

/** The shell takes a redirection away before the program sees it, so it becomes the comment of its line. */
export function commentRedirections(page: Page): Page {
  if (page.style === 'docopt') return page;
  const patterns = page.patterns.map((pattern) => {
    const found = pattern.text.match(redirection);
    if (!found) return pattern;
    const comment = [...found, pattern.comment].join(' ').trim();
    return { ...pattern, text: pattern.text.replace(redirection, '').trim(), comment };
  });
  return { ...page, patterns };
}
