import { quote, ValueError } from './value-error';

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

// In order: "**" as a whole part of the path (three forms), stars, a set, an escaped character, any other character.
const TOKEN = /(?<=^|[/{,])\*\*\/|\/\*\*(?=$|[},])|^\*\*$|\*+|\[[!^]?.[^\]]*\]|\\.|./gsu;

/**
 * The source of a regular expression, for the `su` flags, that matches what the glob does. Only `* ? [] {}`, `**` and
 * a backslash are special. picomatch is not used because it reads `(` and `|` as a regular expression does, so that
 * `* (1).jpg` would also select `holiday 1.jpg` for sweeping.
 */
export function globSource(glob: string): string {
  let depth = 0;
  const source = glob.replace(TOKEN, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '/**') return '(?:/.*)?';
    if (glob === '**') return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token === '[') throw new ValueError(`${quote(glob)} has a [ that is not closed; write \\[ for the character`);
    if (token.startsWith('[')) return setSource(token.slice(1, -1));
    if (token === '{') return (depth++, '(?:');
    if (token === ',' && depth > 0) return '|';
    if (token === '}' && depth > 0) return (depth--, ')');
    return escapeRegex(token.length > 1 && token.startsWith('\\') ? token.slice(1) : token);
  });
  if (depth > 0) throw new ValueError(`${quote(glob)} has a { that is not closed; write \\{ for the character`);
  return source;
}

function setSource(set: string): string {
  const negated = set.length > 1 && /^[!^]/.test(set);
  return `(?!/)[${negated ? '^' : ''}${set.slice(negated ? 1 : 0).replace(/[\\^[\]]/g, '\\$&')}]`;
}
