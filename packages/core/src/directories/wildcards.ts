// Matches one name as a shell does. A regular expression would backtrack for hours on `*a*a*a*a*a*a*a*a*b`, so this
// carries the set of positions that the name can have reached from token to token.
import { StorageError } from '../errors/storage-error.js';

type Token =
  | { readonly kind: 'literal'; readonly character: string }
  | { readonly kind: 'one'; readonly test: (character: string) => boolean }
  | { readonly kind: 'star' }
  | { readonly kind: 'group'; readonly operator: string; readonly choices: readonly Token[][] };

export interface Wildcards {
  /** The name itself, if the text has no wildcard. */
  readonly literal: string | undefined;
  readonly matches: (name: string) => boolean;
}

const DEEPEST_GROUP = 16;
const SET = /^\[([!^]?)((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]/su;
const SET_MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;
const CLASSES = new Map(
  Object.entries({
    alnum: /[\p{L}\d]/u,
    alpha: /\p{L}/u,
    blank: /[ \t]/,
    cntrl: /\p{Cc}/u,
    digit: /\d/,
    lower: /\p{Ll}/u,
    punct: /[\p{P}\p{S}]/u,
    space: /\s/,
    upper: /\p{Lu}/u,
    xdigit: /[\da-f]/i,
  }),
);

/** Unless `dot`, only a literal dot matches the one that a name starts with. */
export function parseWildcards(text: string, dot: boolean): Wildcards {
  const tokens = tokensOf({ rest: text }, 0);
  const characters = tokens.flatMap((token) => (token.kind === 'literal' ? [token.character] : []));
  const literal = characters.length === tokens.length ? characters.join('') : undefined;
  return { literal, matches: (name) => (literal === undefined ? matches(tokens, name, dot) : name === literal) };
}

/** Reads to the end of the text, or within a group to the end of one choice. */
function tokensOf(input: { rest: string }, depth: number): Token[] {
  const take = (expression: RegExp): RegExpExecArray | null => {
    const found = expression.exec(input.rest);
    input.rest = input.rest.slice(found?.[0].length ?? 0);
    return found;
  };
  const tokens: Token[] = [];
  while (input.rest !== '' && !(depth > 0 && /^[|)]/.test(input.rest))) {
    const operator = take(/^([?*+@!])\(/)?.[1];
    if (operator) {
      if (depth === DEEPEST_GROUP) throw malformed(`its groups are nested more than ${DEEPEST_GROUP} deep`);
      const choices = [tokensOf(input, depth + 1)];
      while (take(/^\|/)) choices.push(tokensOf(input, depth + 1));
      if (!take(/^\)/)) throw malformed('a ( is not closed');
      tokens.push({ kind: 'group', operator, choices });
    } else if (input.rest.startsWith('[')) {
      const [, negation, members] = take(SET) ?? [];
      if (members === undefined) throw malformed('a [ is not closed');
      tokens.push({ kind: 'one', test: setOf(members, negation !== '') });
    } else {
      const [token, character = ''] = take(/^\\?(.)/su) ?? [];
      tokens.push(
        token === '*'
          ? { kind: 'star' }
          : token === '?'
            ? { kind: 'one', test: () => true }
            : { kind: 'literal', character },
      );
    }
  }
  return tokens;
}

function setOf(members: string, negated: boolean): (character: string) => boolean {
  const point = (character: string): number => character.codePointAt(0) ?? 0;
  const tests = [...members.matchAll(SET_MEMBER)].map(([, name, first = '', last = first]) => {
    const named = name === undefined ? undefined : CLASSES.get(name);
    if (name !== undefined && !named) throw malformed(`there is no class [:${name}:]`);
    return (it: string): boolean => named?.test(it) ?? (point(first) <= point(it) && point(it) <= point(last));
  });
  return (character) => tests.some((test) => test(character)) !== negated;
}

function matches(tokens: readonly Token[], text: string, dot: boolean): boolean {
  const name = [...text];
  const known = new Map<Token, (readonly number[])[]>();
  const from = (start: number): number[] =>
    Array.from({ length: name.length + 1 - start }, (_, index) => start + index);
  const isWild = (at: number): boolean => at > 0 || dot || name[0] !== '.';

  function through(sequence: readonly Token[], start: number): number[] {
    return sequence.reduce((reached, token) => [...new Set(after(token, reached))], [start]);
  }

  function after(token: Token, starts: readonly number[]): readonly number[] {
    if (token.kind === 'literal') return starts.filter((at) => name[at] === token.character).map((at) => at + 1);
    if (token.kind === 'group') return starts.flatMap((at) => afterGroup(token, at));
    const open = starts.filter(isWild);
    if (token.kind === 'star') return open.length > 0 ? from(Math.min(...open)) : [];
    return open.filter((at) => at < name.length && token.test(name[at] ?? '')).map((at) => at + 1);
  }

  function afterGroup(group: Token & { kind: 'group' }, start: number): readonly number[] {
    const { operator, choices } = group;
    const memory = known.get(group) ?? [];
    known.set(group, memory);
    const once = (at: number): readonly number[] =>
      (memory[at] ??= [...new Set(choices.flatMap((choice) => through(choice, at)))]);
    const ends = new Set(once(start));
    if (operator === '!') return isWild(start) ? from(start).filter((end) => !ends.has(end)) : [];
    if (operator === '*' || operator === '+')
      for (const end of ends) for (const further of once(end)) ends.add(further);
    return operator === '*' || operator === '?' ? [start, ...ends] : [...ends];
  }

  return through(tokens, 0).includes(name.length);
}

function malformed(reason: string): StorageError {
  return new StorageError('EINVAL', `the pattern is malformed: ${reason}; a backslash makes a character literal`);
}
