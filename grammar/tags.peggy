// The brackets in a description, and the names of those that open a tag, such as [default: 5].
// The caller pairs them: a recursive rule would read the rest again for each bracket that is never closed.

Brackets "brackets" = [^[\]]* @(@Bracket [^[\]]*)*

Bracket
  = "[" tag:TagName? { return node('open', { tag }); }
  / "]" { return node('close'); }

TagName = opening:TagOpening &{ return options.tagOpenedBy(opening); } { return options.tagOpenedBy(opening); }

TagOpening = words:($[a-z]i+)|1..2, [ \t\n]+| colon:$(":" / &"]") { return words.join(' ') + colon; }
