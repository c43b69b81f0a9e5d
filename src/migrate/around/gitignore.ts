/** One line of a .gitignore. It is tried on a path from that file's folder, with `/` between names. */
export interface IgnoreRule {
  pattern: RegExp;
  isNegated: boolean;
  isForFolders: boolean;
}

/** Reads the rules of a .gitignore, for where git cannot be asked. */
export function parseGitignore(text: string): IgnoreRule[] {
  return text.split(/\r?\n/).flatMap((line) => {
    const trimmed = line.replace(/(?<!\\) +$/, '');
    if (trimmed === '' || trimmed.startsWith('#')) return [];
    const glob = trimmed.replace(/^!/, '').replace(/\/$/, '');
    // A slash ties a rule to the folder of its file. Without one it holds at any depth.
    const start = glob.includes('/') ? '^' : '(?:^|/)';
    try {
      const pattern = new RegExp(`${start}${glob.replace(/^\//, '').replace(PART, sourceOf)}$`);
      return { pattern, isNegated: trimmed.startsWith('!'), isForFolders: trimmed.endsWith('/') };
    } catch {
      // Git passes over a malformed rule too, such as `[z-a]`.
      return [];
    }
  });
}

/** `**` as a whole name, a run of stars, a class, an escape, or a sign that may need one. */
const PART = /(?<=^|\/)\*\*(?:\/|$)|\*+|\[[!^]?.[^\]]*\]|\\.|[^\w/]/g;

function sourceOf(part: string, at: number, glob: string): string {
  if (part === '**/') return '(?:.*/)?';
  if (part === '**' && glob[at - 1] === '/' && at + 2 === glob.length) return '.+';
  if (part.startsWith('*')) return '[^/]*';
  if (part === '?') return '[^/]';
  if (/^\[./.test(part)) return `(?!/)${part.replace(/^\[!/, '[^')}`;
  return part.slice(-1).replace(/\W/, '\\$&');
}
