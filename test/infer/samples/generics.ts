// A user's own functions around the library's.
import { type Config, compile, docopt, type LooseArgs, type Parser } from 'synopt';

const withVersion = <Help extends string>(help: Help) => docopt(help, { version: '1' });
withVersion('Usage: cat <file>')['<file>'] satisfies string;

export function anyParser<Help extends string, Settings extends Config>(help: Help, settings: Settings) {
  compile(help, settings);
  compile('Usage: cat <file>', { ...settings, version: '1' });
}

export function converting<Values extends Record<string, (text: string) => unknown>>(values: Values) {
  compile('Usage: cat <file>', { values });
}

declare const text: string;
interface Own {
  file: string;
}
const own = docopt<Own>(text, { version: '1' });
holds<Same<typeof own, Own>>();
compile<LooseArgs>(text) satisfies Parser;
// @ts-expect-error: misspelt
docopt<Own>(text, { verison: '1' });

const misspelt = { version: '1', optionFirst: true };
// @ts-expect-error: the wanted type is no type argument
export const wanted: Own = docopt(text, misspelt);
