import { quote, ValueError } from './value-error';

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

// In order: "**" as a whole part of the path (three forms), stars, a set, an escaped character, plain text, any other
// character.
const TOKEN =
  /(?<=^|[/{,])\*\*\/|\/\*\*(?=$|[},])|^\*\*$|\*+|\[[!^]?(?:\\.|[^\\])(?:\\.|[^\\\]])*\]|\\.|[^*?[{},\\/]+|./gsu;

/**
 * The source of a regular expression, for the `su` flags, that matches what the glob does. Only `* ? [] {}`, `**` and
 * a backslash are special. picomatch is not used because it reads `(` and `|` as a regular expression does, so that
 * `* (1).jpg` would also select `holiday 1.jpg` for sweeping. `literal` gives the source for plain text.
 */
export function globSource(glob: string, literal = escapeRegex): string {
  const refuse = (fault: string, character: string): never => {
    throw new ValueError(`${quote(glob)} has ${fault}; write \\${character} for the character`);
  };
  /** For each brace that is open, whether a comma has followed it. */
  const braces: boolean[] = [];
  const source = glob.replace(TOKEN, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '/**') return '(?:/.*)?';
    if (glob === '**') return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token === '[') refuse('a [ that is not closed', '[');
    if (/^\[.*\[:[a-z]+:\]$/s.test(token)) refuse('a named class, which globs here do not know', '[');
    if (token.startsWith('[')) return setSource(token.slice(1, -1));
    if (token === '{') return (braces.push(false), '(?:');
    if (token === ',' && braces.length > 0) return (braces.fill(true, -1), '|');
    // Shells take {*} for a name in braces, and other tools for any name at all.
    if (token === '}' && braces.length > 0) return braces.pop() ? ')' : refuse('a { } without a comma', '{');
    return literal(token.length > 1 && token.startsWith('\\') ? token.slice(1) : token);
  });
  if (braces.length > 0) refuse('a { that is not closed', '{');
  return source;
}

function setSource(set: string): string {
  const negated = set.length > 1 && /^[!^]/.test(set);
  const members = set
    .slice(negated ? 1 : 0)
    .replace(/\\-|\\?([^-])/gsu, (_, character?: string) => (character ? escapeRegex(character) : '\\-'));
  return `(?!/)[${negated ? '^' : ''}${members}]`;
}
