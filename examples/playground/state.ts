// All that a visitor can change, and the link that holds it.

/** Each setting as its form field holds it. An empty text leaves it unset. */
export const unset = {
  strict: '',
  lastWins: '',
  abbreviations: '',
  keys: '',
  optionsFirst: '',
  allowUnknown: '',
  help: '',
  version: '',
  program: '',
  stopAt: '',
  env: '',
  defaults: '',
};

export type Settings = typeof unset;

export interface State {
  readonly text: string;
  /** The command line, without the program's name. */
  readonly line: string;
  readonly settings: Settings;
}

/** Takes the settings from a form or a link. */
export function settingsFrom(fields: FormData | URLSearchParams): Settings {
  const settings = { ...unset };
  for (const name of Object.keys(unset) as (keyof Settings)[]) settings[name] = String(fields.get(name) ?? '');
  return settings;
}

/** The part of a link after `#`, which a browser sends to no server. */
export function fragmentOf({ text, line, settings }: State): string {
  return String(
    new URLSearchParams([['text', text], ['line', line], ...Object.entries(settings).filter(([, value]) => value)]),
  );
}

export function stateFrom(fragment: string): State | undefined {
  const fields = new URLSearchParams(fragment);
  const text = fields.get('text');
  return text === null ? undefined : { text, line: fields.get('line') ?? '', settings: settingsFrom(fields) };
}
