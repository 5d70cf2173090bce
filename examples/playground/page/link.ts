// Keeps the page's address in step with its state.

import { fragmentOf, type State, stateFrom } from '../state.js';

/** Browsers refuse an address much longer than this. */
const longestFragment = 1_000_000;
/** Some also refuse to change it more than a few times a second. */
const delay = 400;

let timer: ReturnType<typeof setTimeout> | undefined;

export function linkedState(): State | undefined {
  return stateFrom(location.hash.slice(1));
}

export function keepInAddress(state: State): void {
  clearTimeout(timer);
  timer = setTimeout(putInAddress, delay, state);
}

/** Gives a sentence on how it went. */
export async function copyLink(state: State): Promise<string> {
  if (!putInAddress(state)) return 'This text is too long for a link.';
  try {
    await navigator.clipboard.writeText(location.href);
    return 'The link is copied.';
  } catch {
    return 'Copy the link from the address bar.';
  }
}

/** A state that does not fit leaves no older one behind. */
function putInAddress(state: State): boolean {
  const fragment = fragmentOf(state);
  const fits = fragment.length <= longestFragment;
  history.replaceState(null, '', fits ? `#${fragment}` : '#');
  return fits;
}
