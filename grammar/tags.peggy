// The tags in one description, such as [default: 5].
// Brackets are paired with a stack: a recursive rule would read the rest again for each one that is never closed.

Tags = (OpeningBracket / ClosingBracket / [^[\]]+)* { return tags; }

OpeningBracket = "[" name:TagName? { brackets.push(node(name, null, tags.length)); }

ClosingBracket
  = "]" {
      const { kind, value: earlier, at, end } = brackets.pop() ?? {};
      // A tag inside another tag's value is part of that value.
      if (kind) tags.splice(earlier, Infinity, { name: kind, value: input.slice(end, offset()), at });
    }

TagName
  = ("default:"i / "type:"i / "range:"i / "choices:"i / "env:"i) { return text().slice(0, -1).toLowerCase(); }
  / "possible"i Blank "values:"i { return 'choices'; }
  / "repeatable"i &"]" { return 'repeatable'; }
