// keytrail needs TypeScript 5.4 or later. An older compiler would accept typos in paths.
//
// package.json sends such a compiler here for every entry point. This file must export nothing:
// each import then fails with "File '…' is not a module", and the file's name is the message.
// That error is in the user's own file, so `skipLibCheck` does not hide it.
