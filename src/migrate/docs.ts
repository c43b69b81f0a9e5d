const FOLDER = 'node_modules/keytrail/docs';

/** The pages of the installed package that the command points to. */
export const DOCS = {
  differences: `${FOLDER}/lodash.md`,
  compileErrors: `${FOLDER}/lodash.md#what-the-compiler-will-point-out`,
  oldResolvers: `${FOLDER}/migrate.md#jest-27-and-webpack-4`,
};
