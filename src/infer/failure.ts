// The two ways in which reading a text can end early.

/** The text has a form that the types do not follow exactly. The result is the loose dictionary, which shows `Why`. */
export type Unsure<out Why = string> = { unsure: Why };

/** The text is certain to throw a `SpecError`, so the call does not compile. */
export type Fault<out Message = string> = { fault: Message };

export type TooLarge = Unsure<'the help text is past the limits of inference; `synopt types` has none'>;

export type RareForm<Line extends string> = Unsure<`the types do not follow a rare form in: ${Line}`>;
