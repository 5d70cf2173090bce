// Finds the web addresses in prose.

const addressLike = /((?:(?:https?|ftp):\/\/|\bwww\.(?=\w))[\p{L}\d[][^\s<>`"\\]*)/iu;
const openerOf: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Prose and addresses in turn, so those at odd places are the addresses. */
export function splitAtAddresses(text: string): string[] {
  const pieces = text.split(addressLike);
  for (let at = 1; at < pieces.length; at += 2) {
    const found = pieces[at] ?? '';
    const end = endOf(found);
    pieces[at] = found.slice(0, end);
    pieces[at + 1] = found.slice(end) + pieces[at + 1];
  }
  return pieces;
}

/** An address ends before a bracket that it did not open, and without the punctuation of its sentence. */
function endOf(found: string): number {
  const open: string[] = [];
  let end = 0;
  for (const [at, character] of found.split('').entries()) {
    if ('([{'.includes(character)) open.push(character);
    else if (character in openerOf && open.pop() !== openerOf[character]) break;
    if (!`.,:;!?*'([{’”»。，`.includes(character)) end = at + 1;
  }
  return end;
}
