import { isDecimal } from '../../../text/words.js';
import { mapOptions, type Page } from '../page.js';
import { placeholderFor } from '../vocabulary.js';

/** citty's `--host="local"` and kubectl's `--follow=false` show a default in place of a placeholder. */
export function detachDefaults(page: Page): Page {
  if (page.style === 'docopt') return page;
  // cobra's own placeholders follow a space.
  const attached = page.style === 'cobra' ? /^=(?![<A-Z])(.+)$/ : /^=("[^"]*")$/;
  return mapOptions(page, (option) => {
    const [, shown] = attached.exec(option.value) ?? [];
    if (!shown || option.verbatim) return option;
    const isFlag = shown === 'true' || shown === 'false';
    const literal = isFlag || isDecimal(shown) || /^["'[]/.test(shown) ? shown : `"${shown}"`;
    const prose = shown === "''" ? option.prose : `${option.prose} (default: ${literal})`;
    // Such a flag is also written `--follow=true`, which only this form takes.
    if (isFlag) return { ...option, names: option.names.map(negatable), value: '', isFlag, prose };
    return { ...option, value: `=${placeholderFor(option)}`, prose };
  });
}

function negatable(name: string): string {
  return name.replace(/^--(?!no-)/, '--[no-]');
}
