/**
 * A test of keys against a glob, which has at least one `*`. Taking the first place where each
 * piece fits never rules out a match, so nothing is tried twice.
 */
export function globOf(glob: string): (key: string) => boolean {
  const [prefix, ...pieces] = glob.split('*');
  const suffix = pieces.pop() ?? '';
  return (key) => {
    if (!key.startsWith(prefix) || !key.endsWith(suffix)) return false;
    let at = prefix.length;
    for (const piece of pieces) {
      const found = key.indexOf(piece, at);
      if (found < 0) return false;
      at = found + piece.length;
    }
    return at <= key.length - suffix.length;
  };
}
