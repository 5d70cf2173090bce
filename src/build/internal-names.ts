// Properties that no user, Node or schema ever sees. The build gives them short names, which makes bundles smaller.
// Add new ones at the end: a module that was built with another copy of synopt must agree on the short names.
const internalNames = `
  words option left spellings separator leaf depth parts wordPile fail takes slot wordIndexes to end gap textAt pile
  lines slack isMany piles allowsSurplus needs plain locate word lack reached dots next fault most places pinned slots
  labels isSentence title columnAt implied asksHelp pilesByKey count expected convert term sections rival optionsEnded pin
  demands isLoop runs hasIndentedOptions startRule isLiteral candidates asksVersion budget order isContested
  refills earlier costs unreached isCounted bodyDepth unknown isFlag stack isDoubled drains cost least branches surplus
  tokens said template causes barePositionals reading accepted typed unpinned hasShortcut
`
  .trim()
  .split(/\s+/);

// The letters that are commonest in minified code come first, since those compress best.
const letters = 'etnroisaldupfchmgyxkbwvSOjzqABCDEFGHIJKLMNPQRTUVWXYZ';
const shortName = (at: number) => (at < letters.length ? letters[at] : `e${letters[at - letters.length]}`) as string;

/** esbuild's settings. They are the same for every bundle, since the tools read what the library made. */
export const shortNames = {
  mangleProps: new RegExp(`^(${internalNames.join('|')})$`),
  mangleCache: Object.fromEntries(internalNames.map((name, at) => [name, shortName(at)])),
};
