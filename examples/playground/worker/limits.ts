/** What a page can show without a pause. */
export const most = { problems: 100, names: 2000, words: 200, offers: 200, characters: 20_000 };

export function clipped(text: string): string {
  const surplus = text.length - most.characters;
  return surplus > 0 ? `${text.slice(0, most.characters)}\n… and ${surplus} more characters` : text;
}
