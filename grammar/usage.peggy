// One usage pattern, after the program's name. Which words are values of options is decided later.

Pattern "a pattern" = @Choice ([)\]] { options.fail(`This "${text()}" closes no bracket.`, here()); })?

Choice = members:Some|1.., "|"| { return members.length > 1 ? [node('choice', { members })] : members[0]; }

Some = members:Sequence|1.., "||"| { return members.length > 1 ? [node('some', { members })] : members[0]; }

Sequence = Space @(![|)\]] @Item Space)*

// Most items are words, so what can only be one is tried first.
Item
  = item:(![-([{] @Word / Group / Option / Braces / Word) dots:(Space "...")* {
      if (dots.length > 0) item.dotsEnd = here() + text().length;
      return item;
    }

Group
  = open:[([] items:Choice close:[)\]]? {
      const wanted = open === '(' ? ')' : ']';
      const where = close ? ` before the "${close}"` : '';
      if (close !== wanted) options.fail(`This "${open}" is never closed. Add a "${wanted}"${where}.`, here());
      return node('group', { isOptional: open === '[', items });
    }

Braces
  = "{" _ members:Member|2.., _ [,|] Space| _ "}" {
      return node('group', { isOptional: false, items: [node('choice', { members })] });
    }

Member
  = name:OptionName &(_ [,|}]) { return [node('option', { name })]; }
  / [^ \t\n,|{}()[\]]+ { return [node('word', { isLiteral: true })]; }

Option = name:OptionName value:AttachedValue? &([ \t\n()[\]|{] / "...") { return node('option', { name, value }); }

AttachedValue
  = ("=" / &"<") @(item:(ValueList / Word)? WordText? { return node('value', { item }); })
  / "[=" item:ValueList? InBrackets { return node('optional-value', { item }); }

ValueList = &"(" @Group / Braces

Word = (WordText / "...") { return node('word'); }

WordText = ([^ \t\n()[\]|<.]+ / "<" [^<>\n]* ">" / !"..." [<.])+

Space = ([ \t]+ ("#" &[ \t\n] [^\n]*)? / "\n")*
