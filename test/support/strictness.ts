/** Whether the user's projects that the tests compile have `strict` on. `STRICT=off` turns it off. */
export const isStrict = process.env.STRICT !== 'off';
