import { extract, tryExtract } from 'keytrail';

// A check is a type guard, or a schema from a library such as Zod or Valibot.
const isText = (value: unknown) => typeof value === 'string';
const isNumber = (value: unknown) => typeof value === 'number';

const response: unknown = JSON.parse(`{
  "issue": {
    "number": 7,
    "milestone": null,
    "labels": [{ "name": "bug", "color": "red" }, { "name": "urgent" }]
  }
}`);

// Each field is a path and a check, and may have a fallback. [*] reads a list.
extract(response, {
  id: ['issue.number', isNumber],
  milestone: ['issue.milestone.title', isText, 'none'],
  labels: ['issue.labels[*].name', isText],
});

// `extract` throws one error for all the bad fields. `tryExtract` returns them.
// Try it: check the id with isNumber, and give the second label a color.
const { issues = [] } = tryExtract(response, {
  id: ['issue.number', isText],
  colors: ['issue.labels[*].color', isText],
});
for (const { field, message } of issues) console.log(`${field}: ${message}`);
