// One usage pattern. Which words are values of options is decided later, with the descriptions at hand.

Pattern
  = Name parts:Choice ([)\]] { source.fail(`This "${text()}" closes no bracket.`, offset()); })? {
      usage.push(node('group', parts));
    }

Choice
  = parts:Some|1.., &"|" !(&{ return !nesting; } NextPattern) "|"| {
      return parts.length > 1 ? [node('choice', parts)] : parts[0];
    }

Some
  = parts:Sequence|1.., "||"| { return parts.length > 1 ? [node('some', parts)] : parts[0]; }

Sequence = Space @(![\n|)\]] @Item)*

// Most items are words, so what can only be one is tried first.
Item = item:(![-([{] @Word / Group / Option / Braces / Word) Space dots:("..." Space)* {
      item.dots = dots.length > 0;
      return item;
    }

Group
  = Open parts:Choice close:[)\]]? {
      const wanted = text()[0] === '(' ? ')' : ']';
      if (close !== wanted) source.fail(`This "${text()[0]}" is never closed. Add a "${wanted}"${close ? ` before the "${close}"` : ''}.`, offset());
      nesting--;
      return node('group', parts);
    }

Open = [([] { if (++nesting > 100) source.fail('Brackets are nested more than 100 deep.', offset()); }

Braces
  = "{" _ parts:Member|2.., _ [,|] Space| _ "}" {
      return node('group', [node('choice', parts.map((part) => [part]))]);
    }

Member
  = @OptionName &(_ [,|}])
  / [^ \t\n,|{}()[\]]+ { words.add(text()); return { isLiteral: true, ...node('word') }; }

Option = name:OptionName value:AttachedValue? &(WordEnd / "{") { name.value = value; return name; }

AttachedValue
  = ("=" / &"<") @(value:(Members / Word)? WordText? { return node('value', null, value); })
  / "[=" value:Members? InBrackets { return node('optional', null, value); }

Members = &"(" @Group / Braces

OptionName = ("--[no-]"i / "--" / "-") NameCharacters { return node('name'); }
NameCharacters = ([^ \t\n,=<(){}[\]|./:]+ / !("..." / "/" [ ]* "-" / ":" [ \t\n]) [./:])+

Word = (WordText / "...") { words.add(text()); return node('word'); }

WordText = ([^ \t\n()[\]|<.]+ / &[<.] (Placeholder / !"..." [<.]))+
WordEnd = [ \t\n()[\]|] / "..."
Placeholder = "<" [^<>\n]* ">"
