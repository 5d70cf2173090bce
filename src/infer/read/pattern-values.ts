// A pattern may repeat an option's value form (`--size <w> <h>`). That copy belongs to the option, as in
// src/read/pattern-values.ts.

import type { WithoutEnd, WithoutStart } from '../text.js';
import type { Form } from './names.js';
import type { Dotted, GroupItem, OptionItem, WordItem } from './syntax.js';
import type { AsChoices } from './words.js';

/** Gives the items that copy the form, and those after them. */
export type CopyOf<Written extends Form, Items, IsAttached, IsGlued> =
  Placeholders<IsAttached extends true ? Rest<Written['needed']> : Written['needed'], Items> extends [
    infer Copy extends unknown[],
    infer After,
  ]
    ? After extends [infer Next, ...infer Others]
      ? EndsCopy<Written, Next, [Copy, IsAttached] extends [[], false] ? true : false, IsGlued> extends true
        ? [[...Copy, Next], Others]
        : [Copy, After]
      : [Copy, After]
    : never;

type Rest<Members> = Members extends [unknown, ...infer Others] ? Others : [];

type Placeholders<Needed, Items, Copy extends unknown[] = []> = Needed extends [unknown, ...infer Fewer]
  ? Items extends [infer Next, ...infer Others]
    ? IsPlaceholder<Next> extends true
      ? Placeholders<Fewer, Others, [...Copy, Next]>
      : [Copy, Items]
    : [Copy, Items]
  : [Copy, Items];

/** Whether an item copies the part of the form that may be left out. */
type EndsCopy<Written extends Form, Item, IsBare, IsGlued> = Written['kind'] extends 'list'
  ? [IsBare, Item] extends [true, WordItem & Dotted]
    ? true
    : IsBracketed<Item> extends true
      ? HasDots<Item>
      : false
  : IsBare extends true
    ? Item extends { text: Unbracketed<Written['placeholder']> }
      ? true
      : [Written['kind'], IsGlued] extends ['attached', false]
        ? false
        : IsBracketed<Item>
    : false;

type Unbracketed<Text extends string> = WithoutEnd<Text extends `[${infer Rest}` ? WithoutStart<Rest, '='> : Text, ']'>;

/** The members of `(a|b)` or `{a,b}`, unless the list only hints at values. */
export type PinsOf<Item> = AsChoices<MemberText<AlternativesOf<Item>>>;

type MemberText<Member> = Member extends Dotted
  ? '...'
  : Member extends OptionItem<infer Name extends string, { text: infer Value extends string }>
    ? `${Name}=${Value}`
    : Member extends { text: infer Text }
      ? Text
      : never;

/** The items of a group that holds only single items between bars. */
type AlternativesOf<Item> =
  Item extends GroupItem<'(' | '{', [infer First, '|', ...infer Others]> ? Alternatives<Others, First> : never;

type Alternatives<Items, Found> = Items extends [infer Next, '|', ...infer Others]
  ? Alternatives<Others, Found | Next>
  : Items extends [infer Last]
    ? [Found | Last] extends [{ text: string }]
      ? Found | Last
      : never
    : never;

type IsPlaceholder<Item> = Item extends WordItem
  ? Item['text'] extends '--'
    ? false
    : true
  : [Extract<AlternativesOf<Item>, WordItem>] extends [never]
    ? false
    : true;

/** `[<n>]`, `[KEY ...]` or `[KEY [KEY ...]]`, but not `[options]` or `[--flag]`. */
type IsBracketed<Item> =
  Item extends GroupItem<'[', [infer First, ...infer Others]>
    ? First extends WordItem<'options'>
      ? false
      : false extends IsPlaceholder<First> | IsBracketed<Others[number]>
        ? false
        : true
    : false;

type HasDots<Item> = Item extends Dotted
  ? true
  : Item extends GroupItem
    ? true extends HasDots<Item['body'][number]>
      ? true
      : false
    : false;
