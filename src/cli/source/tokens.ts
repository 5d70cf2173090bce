// JavaScript or TypeScript as the tokens that matter for finding a string.

import jsTokens from 'js-tokens';

/** A stretch of the file. */
export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  kind: 'string' | 'name' | 'other';
  text: string;
  /** For a template, each `${…}` in it. */
  holes: Span[];
  /** For an opening bracket, the index of the token that closes it. */
  closer?: number;
}

const idle = /Comment|WhiteSpace|LineTerminator/;

/** Comments and white space are left out, and a template is one token with all that its holes contain. */
export function tokensOf(code: string, { jsx }: { jsx: boolean }): Token[] {
  const tokens: Token[] = [];
  const brackets: Token[] = [];
  let end = 0;
  let templates = 0;
  for (const { type, value } of jsTokens(code, { jsx })) {
    const start = end;
    end += value.length;
    const template = templates > 0 ? tokens.at(-1) : undefined;
    if (template) {
      const hole = template.holes.at(-1);
      if (hole && templates === 1 && (type === 'TemplateMiddle' || type === 'TemplateTail')) hole.end = start + 1;
      if (templates === 1 && type === 'TemplateMiddle') template.holes.push({ start: end - 2, end });
      template.end = end;
    } else if (!idle.test(type)) {
      const isString = type === 'StringLiteral' || type === 'NoSubstitutionTemplate' || type === 'TemplateHead';
      const kind = isString ? 'string' : type === 'IdentifierName' ? 'name' : 'other';
      const holes = type === 'TemplateHead' ? [{ start: end - 2, end }] : [];
      const token: Token = { kind, text: value, start, end, holes };
      if (type === 'Punctuator' && '([{'.includes(value)) brackets.push(token);
      const opener = type === 'Punctuator' && ')]}'.includes(value) && brackets.pop();
      if (opener) opener.closer = tokens.length;
      tokens.push(token);
    }
    if (type === 'TemplateHead') templates++;
    if (type === 'TemplateTail') templates--;
  }
  return tokens;
}
